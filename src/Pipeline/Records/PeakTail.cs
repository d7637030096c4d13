namespace Metocean.Pipeline;

/// <summary>The independent peaks of a series, and the return values that follow from their ranks or from the tail of the highest.</summary>
internal sealed class PeakTail
{
    /// <summary>Fewer excesses than this do not settle a tail.</summary>
    public const int FewestExcesses = 20;

    private readonly double[] peaks;
    private readonly int[] rows;
    private readonly double years;

    public PeakTail(long[] clock, double[] values, double separationHours, double years)
    {
        var found = Storms.LocalPeaks(clock, values, separationHours);
        (peaks, var order) = Sorting.Sort(Kernels.Pick(values, found));
        (rows, this.years) = (Kernels.Pick(found, order), years);
    }

    public int Count => peaks.Length;

    /// <summary>The peak whose rank from the top is the number of return periods observed, interpolated; null beyond the record.</summary>
    public double? Observed(double period) => AtRank(peaks, years / period);

    public static double? AtRank(ReadOnlySpan<double> ascending, double rank) =>
        rank < 1 || rank > ascending.Length
            ? null
            : double.Lerp(ascending[^(int)rank], ascending[^Math.Min((int)rank + 1, ascending.Length)], rank % 1);

    /// <summary>Fits the excesses of the highest share of peaks, and gives the return value of any period; null if there are too few.</summary>
    public Func<double, double>? Fit(double share, double lowestShape, double highestShape, Resample? resample = null)
    {
        if (Count <= FewestExcesses + 5)
            return null;
        var threshold = peaks[^(Math.Clamp((int)Math.Round(share * Count), FewestExcesses, Count - 1) + 1)];
        var first = Kernels.CountUpTo(peaks, threshold);
        var counts = Kernels.Generate(Count - first, i => resample?.Counts[rows[first + i]] ?? 1);
        // Peaks that all have one value, as at a sensor's limit, have that value as their end.
        if (Enumerable.Sum(counts) < 5)
            return first < Count - 4 ? null : _ => peaks[^1];
        var (tail, converged) = ParetoTail.FitByLikelihood(
            Kernels.Map(peaks[first..], x => x - threshold),
            counts,
            lowestShape,
            highestShape
        );
        var rate = Enumerable.Sum(counts) / years / (resample?.Size ?? 1);
        return converged
            ? period =>
                period * rate > 1 ? threshold + tail.UpperQuantile(1 / (period * rate)) : Observed(period) ?? double.NaN
            : null;
    }
}
