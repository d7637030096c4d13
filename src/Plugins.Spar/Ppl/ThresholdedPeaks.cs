namespace Metocean.Plugins.Spar;

/// <summary>Storm peaks with their threshold, and those of them that exceed it.</summary>
/// <param name="Peaks">All peaks.</param>
/// <param name="Surface">The threshold, if it varies.</param>
/// <param name="Exceedances">The peaks above it.</param>
internal sealed record ThresholdedPeaks(Peaks Peaks, QuantileSurface? Surface, Exceedances Exceedances)
{
    /// <summary>A number for each exceedance, which copies of one storm share.</summary>
    public int[] Originals => Kernels.PickRows(Peaks.Originals, Exceedances.Rows);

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
        if (earlier is null && peaks.Originals.Distinct().Count() < peaks.Count)
            return FitWithoutCopies(peaks, mesh, quantile);
        var fitted = QuantileSurface.Fit(mesh, peaks.Covariates, peaks.Values, quantile, earlier);
        return new(peaks, fitted.Surface, fitted.Exceedances);
    }

    /// <summary>The threshold at these covariates.</summary>
    public double ThresholdAt(double[] point) => Surface?.ThresholdAt(point) ?? Exceedances.Thresholds[0];

    /// <summary>Fits the threshold to each storm once, and applies it to all.</summary>
    private static ThresholdedPeaks FitWithoutCopies(Peaks peaks, Mesh mesh, double quantile)
    {
        int[] originals = [.. peaks.Originals.Distinct()];
        var columns = Array.ConvertAll(peaks.Covariates, column => Kernels.PickRows(column, originals));
        var values = Kernels.PickRows(peaks.Values, originals);
        var surface = QuantileSurface.Fit(mesh, columns, values, quantile, earlier: null).Surface;
        var thresholds = Kernels.Generate(peaks.Count, peak => surface.ThresholdAt(peaks.CovariatesOf(peak)));
        return new(peaks, surface, Exceedances.FindAbove(thresholds, peaks.Values, peaks.Covariates));
    }
}
