namespace Metocean.Pipeline;

/// <summary>
/// The independent peaks of a series, and the return values that follow from their ranks or from the tail of the
/// highest.
/// </summary>
public sealed class StormPeaks
{
    /// <summary>Fewer excesses than this do not settle a tail.</summary>
    internal const int FewestExcesses = 20;

    /// <summary>The fewest excesses in a resample, and the fewest peaks below a threshold.</summary>
    private const int Handful = 5;

    private readonly double[] peaks;
    private readonly int[] rows;

    internal StormPeaks(long[] clock, ReadOnlySpan<double> values, double separationHours, double years)
    {
        var peakRows = Storms.LocalPeaks(clock, values, separationHours);
        var inTimeOrder = new double[peakRows.Length];
        for (var i = 0; i < peakRows.Length; i++)
            inTimeOrder[i] = values[peakRows[i]];

        var (ascending, order) = Sorting.Sort(inTimeOrder);
        peaks = ascending;
        rows = Kernels.PickRows(peakRows, order);
        Years = years;
    }

    /// <summary>The peaks of an observed series, whose years allow for its gaps and seasons.</summary>
    internal StormPeaks(long[] clock, ReadOnlySpan<double> values, double separationHours, StormExposure exposure)
        : this(clock, values, separationHours, exposure.Years) => Years = exposure.YearsOfStorms(rows, values);

    /// <summary>The number of peaks.</summary>
    public int Count => peaks.Length;

    /// <summary>The peaks from lowest to highest.</summary>
    public ReadOnlySpan<double> Values => peaks;

    /// <summary>The record's row of each.</summary>
    public ReadOnlySpan<int> Rows => rows;

    /// <summary>The years that they stand for, which allow for short gaps and unevenly observed seasons.</summary>
    public double Years { get; }

    /// <summary>
    /// The peak whose rank from the top is the number of return periods observed; null beyond the record.
    /// </summary>
    public double? ObservedValue(double period) => ValueAtRank(peaks, Years / period);

    /// <summary>
    /// Fits a generalized Pareto tail to the highest peaks by maximum likelihood, and gives the return value of any
    /// period; null if there are too few peaks or the fit does not converge.
    /// </summary>
    /// <param name="share">The share of the peaks that are excesses.</param>
    /// <param name="lowestShape">The lower bound of the shape.</param>
    /// <param name="highestShape">Its upper bound.</param>
    /// <param name="resample">Counts each peak as often as its row occurs, with the threshold held.</param>
    public PeakTail? FitTail(double share, double lowestShape, double highestShape, Resample? resample = null)
    {
        if (Count <= FewestExcesses + Handful)
            return null;
        var wanted = Math.Clamp((int)Math.Round(share * Count), FewestExcesses, Count - 1);
        var threshold = peaks[^(wanted + 1)];
        var first = Kernels.CountUpTo(peaks, threshold);
        var counts = Kernels.Generate(Count - first, i => resample?.Counts[rows[first + i]] ?? 1);
        var total = Enumerable.Sum(counts);
        if (total < Handful)
        {
            // Peaks that all have one value, as at a sensor's limit, have that value as their end.
            var areTied = counts.Length < Handful;
            return areTied ? new(_ => peaks[^1]) : null;
        }

        var excesses = Kernels.Map(peaks[first..], peak => peak - threshold);
        var (tail, converged) = ParetoTail.FitByLikelihood(excesses, counts, lowestShape, highestShape);
        if (!converged)
            return null;
        var perYear = total / Years / (resample?.Size ?? 1);
        double ReturnValueAt(double period) =>
            period * perYear > 1
                ? threshold + tail.UpperQuantile(1 / (period * perYear))
                : ObservedValue(period) ?? double.NaN;

        var isShapeFree = lowestShape < highestShape;
        return new(ReturnValueAt)
        {
            IsOnLowestShape = isShapeFree && tail.HasShape(lowestShape),
            IsOnHighestShape = isShapeFree && tail.HasShape(highestShape),
        };
    }

    /// <summary>The value with this rank from the top, interpolated; null outside the values.</summary>
    internal static double? ValueAtRank(ReadOnlySpan<double> ascending, double rank)
    {
        if (rank < 1 || rank > ascending.Length)
            return null;
        var higher = ascending[^(int)rank];
        var lower = ascending[^Math.Min((int)rank + 1, ascending.Length)];
        return double.Lerp(higher, lower, rank % 1);
    }
}
