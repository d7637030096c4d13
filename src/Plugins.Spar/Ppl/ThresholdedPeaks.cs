namespace Metocean.Plugins.Spar;

/// <summary>Storm peaks with their threshold, and those of them that exceed it.</summary>
/// <param name="Peaks">All peaks.</param>
/// <param name="Surface">The threshold, if it varies.</param>
/// <param name="Exceedances">The peaks above it.</param>
internal sealed record ThresholdedPeaks(Peaks Peaks, QuantileSurface? Surface, Exceedances Exceedances)
{
    /// <summary>Applies a level, or fits a quantile on a mesh. With too few peaks for that, none exceeds it.</summary>
    public static ThresholdedPeaks ApplyThreshold(
        Peaks peaks,
        PeakThreshold threshold,
        Mesh? mesh,
        QuantileSurface? earlier
    )
    {
        if (mesh is null || peaks.Count < 2 || threshold.Quantile is not { } quantile)
            return new(peaks, null, peaks.AboveLevel(threshold.Level ?? double.MaxValue));
        var fitted = QuantileSurface.Fit(mesh, peaks.Covariates, peaks.Values, quantile, earlier);
        return new(peaks, fitted.Surface, fitted.Exceedances);
    }

    /// <summary>The threshold at these covariates.</summary>
    public double ThresholdAt(double[] point) => Surface?.ThresholdAt(point) ?? Exceedances.Thresholds[0];
}
