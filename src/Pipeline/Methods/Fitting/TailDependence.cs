namespace Metocean.Pipeline;

/// <summary>
/// The measures of Coles, Heffernan and Tawn (1999) at one level: with q the probability that either variable exceeds it and
/// p that both do, χ = p/q and χ̄ = 2·ln q/ln p − 1.
/// </summary>
internal sealed record TailDependence(double Exceedance, double Chi, double ChiBar)
{
    private const int FewestAbove = 30;

    /// <summary>The empirical measures, from the median up to the level that a few dozen values still exceed.</summary>
    public static TailDependence[] Of(double[] first, double[] second)
    {
        // A state exceeds both levels if the lower of its two ranks does.
        var lower = new double[first.Length];
        foreach (var (rank, row) in Sorting.Sort(first).Rows.Index())
            lower[row] = rank;
        foreach (var (rank, row) in Sorting.Sort(second).Rows.Index())
            lower[row] = Math.Min(lower[row], rank);
        var ranks = Sample.FromValues(lower);
        return
        [
            .. from above in Kernels
                .EvenlySpaced(Math.Log(first.Length / 2), Math.Log(FewestAbove), 16)
                .Select(log => Math.Round(Math.Exp(log)))
            let q = above / first.Length
            let p = (double)(first.Length - ranks.CountUpTo(first.Length - above - 1)) / first.Length
            select new TailDependence(q, p / q, p > 0 ? 2 * Math.Log(q) / Math.Log(p) - 1 : double.NaN),
        ];
    }
}
