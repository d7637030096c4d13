namespace Metocean.Plugins.Extremes;

/// <summary>
/// The return values of one direction, from a generalized Pareto tail fitted to its highest storm peaks by maximum
/// likelihood.
/// </summary>
/// <param name="Share">The share of the peaks whose tail is fitted.</param>
/// <param name="ShapeBounds">The range of the tail's shape that the user allows.</param>
internal sealed record PeakTailEstimator(double Share, Bounds ShapeBounds)
{
    /// <summary>The value for each return period in years; null if the tail cannot be fitted.</summary>
    public double[]? EstimateReturnValues(StormPeaks peaks, IReadOnlyList<double> periods, Resample? resample) =>
        FitTail(peaks, resample) is { } tail ? [.. periods.Select(tail.ReturnValue)] : null;

    /// <summary>True if the shape of these peaks ends on a bound, other than one that fixes it.</summary>
    public bool IsOnBound(StormPeaks peaks) =>
        ShapeBounds.Lower < ShapeBounds.Upper
        && FitTail(peaks, resample: null) is { IsOnHighestShape: true } or { IsOnLowestShape: true };

    private PeakTail? FitTail(StormPeaks peaks, Resample? resample)
    {
        var lowestShape = Math.Max(ShapeBounds.Lower, ParetoTail.LowestShape);
        var highestShape = Math.Clamp(ShapeBounds.Upper, ParetoTail.LowestShape, ParetoTail.HighestShape);
        return peaks.FitTail(Share, lowestShape, highestShape, resample);
    }
}
