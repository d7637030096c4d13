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
    public double[]? EstimateReturnValues(StormPeaks peaks, IReadOnlyList<double> periods, Resample? resample)
    {
        var lowestShape = Math.Max(ShapeBounds.Lower, ParetoTail.LowestShape);
        var highestShape = Math.Clamp(ShapeBounds.Upper, ParetoTail.LowestShape, ParetoTail.HighestShape);
        var tail = peaks.FitTail(Share, lowestShape, highestShape, resample);
        if (tail is null)
            return null;

        var values = new double[periods.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = tail.ReturnValue(periods[i]);
        return values;
    }
}
