namespace Metocean.Pipeline;

/// <summary>
/// The measures of Coles, Heffernan and Tawn (1999) at one level: with q the probability that one variable exceeds it,
/// which is the same for either, and p that both do, χ = p/q and χ̄ = 2·ln q/ln p − 1.
/// </summary>
/// <param name="Exceedance">The probability q.</param>
/// <param name="Chi">χ.</param>
/// <param name="ChiBar">χ̄; NaN where no state exceeds the level in both variables.</param>
internal sealed record TailDependence(double Exceedance, double Chi, double ChiBar)
{
    private const int Levels = 16;
    private const int FewestAbove = 30;

    /// <summary>The empirical measures, from the median up to the level that a few dozen values still exceed.</summary>
    public static TailDependence[] MeasureAtLevels(double[] first, double[] second)
    {
        var count = first.Length;
        var lowerRanks = Sample.FromValues(FindLowerRanks(first, second));
        var aboveMedian = count / 2;
        var logCounts = Kernels.EvenlySpaced(Math.Log(aboveMedian), Math.Log(FewestAbove), Levels);
        return Array.ConvertAll(logCounts, logCount =>
            MeasureAtLevel(lowerRanks, count, Math.Round(Math.Exp(logCount)))
        );
    }

    /// <summary>
    /// The lower of each state's two ranks. A state exceeds a level in both variables if that one does.
    /// </summary>
    private static double[] FindLowerRanks(double[] first, double[] second)
    {
        var lower = new double[first.Length];
        foreach (var (rank, row) in Sorting.Sort(first).Rows.Index())
            lower[row] = rank;
        foreach (var (rank, row) in Sorting.Sort(second).Rows.Index())
            lower[row] = Math.Min(lower[row], rank);
        return lower;
    }

    /// <summary>The measures at the level that so many values of each variable lie above.</summary>
    private static TailDependence MeasureAtLevel(Sample lowerRanks, int count, double above)
    {
        var bothAbove = count - lowerRanks.CountUpTo(count - above - 1);
        var q = above / count;
        var p = (double)bothAbove / count;
        var chiBar = p > 0 ? 2 * Math.Log(q) / Math.Log(p) - 1 : double.NaN;
        return new(q, p / q, chiBar);
    }
}
