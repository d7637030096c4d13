namespace Metocean.Plugins.Extremes;

/// <summary>The warnings about a direct IFORM contour whose tails are best fits.</summary>
internal static class BestFitDoubts
{
    private const string Remedy = "Use estimator: predictive.";

    /// <summary>Those of the contour of the longest return period.</summary>
    public static IEnumerable<Notice> FindDoubts(
        ContourRequest request,
        Projection projection,
        StormPeaks[] peaks,
        PeakTailEstimator estimator
    )
    {
        var longest = request.Years.Max();
        var observed = peaks[0].Years;
        if (longest > observed)
        {
            yield return new(
                "best-fit-tail",
                $"its {Show.Number(longest)}-year tails are best fits to {Show.Number(observed, 3)} years "
                    + "of storms. Such "
                    + $"values are passed several times as often as they promise. {Remedy}"
            );
        }

        var bounded = request.Record.Variables.Where(
            (_, i) => estimator.IsOnBound(peaks[projection.AxisOf(i, isRising: true)])
        );
        if (bounded.Any())
        {
            yield return new(
                "on-bound",
                $"the tail of {Show.List(bounded.Select(variable => variable.Name))} ended on one of the "
                    + "shape-bounds, so the "
                    + $"bound sets its highest value, and a heavy tail comes out too low. {Remedy}"
            );
        }
    }
}
