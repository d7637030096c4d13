namespace Metocean.Report;

/// <summary>Lines of constant steepness in a plane of wave height and period.</summary>
internal static class SteepnessLines
{
    // A line is drawn from 0 to 30 s, at every quarter of a second.
    private const double LongestPeriod = 30;
    private const int PointsOnLine = 121;

    /// <summary>
    /// The limits at which the sets were cut. If none was, the usual limit with Tz is shown as a guide.
    /// </summary>
    public static IEnumerable<Layer> CreateLayers(Plane plane, IEnumerable<ContourSet> sets)
    {
        if (HeightAndPeriod.FindIn([plane.X, plane.Y]) is not { } waves)
            return [];
        double[] used =
        [
            .. sets.Where(set => IsCutIn(plane, set))
                .Select(set => set.Request.Options.Get(SteepnessLimit.Key))
                .OfType<double>()
                .Distinct(),
        ];
        if (used.Length > 0)
            return used.Select(limit => CreateLine(waves, limit, $"steepness limit {Show.Number(limit, 3)}, applied"));
        if (plane.X.Quantity != Quantity.ZeroCrossingPeriod)
            return [];
        return [CreateLine(waves, HeightAndPeriod.BreakingLimit, "breaking limit 1/15, not applied")];
    }

    /// <summary>Of several periods, a limit applies to the first.</summary>
    private static bool IsCutIn(Plane plane, ContourSet set) =>
        HeightAndPeriod.FindIn(set.Variables) is { } waves
        && waves.Period == plane.XIndex
        && waves.Height == plane.YIndex;

    private static Layer CreateLine(HeightAndPeriod waves, double steepness, string label)
    {
        var periods = Kernels.EvenlySpaced(0, LongestPeriod, PointsOnLine);
        var points = periods.Select(period => (period, waves.HeightAt(steepness, period)));
        return Plots.Series(Mark.Dashed, label, points, Ink.Grey) with { IsGuide = true };
    }
}
