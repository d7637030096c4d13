namespace Metocean.Pipeline;

/// <summary>The warnings about the contours of one entry.</summary>
internal static class ContourDoubts
{
    /// <summary>Those of the bootstrap and the method, and then the first of each kind of implausibility.</summary>
    public static IEnumerable<Notice> FindDoubts(ContourSet set)
    {
        var longestFirst = set.Curves.OrderByDescending(curve => curve.Years);
        Notice[] doubts =
        [
            .. set.Warnings,
            .. set.Curves.SelectMany(curve => curve.Contour.Warnings),
            .. set.Variables.SelectMany((_, index) => AboutHighestValues(set, index).Take(1)),
            .. longestFirst.SelectMany(curve => AboutFittedOutside(set, curve)).Take(1),
            .. longestFirst.SelectMany(curve => AboutHoldoutOutside(set, curve)).Take(1),
        ];
        return doubts.Select(doubt => doubt.About(set.Subject));
    }

    private static IEnumerable<Notice> AboutHighestValues(ContourSet set, int variable) =>
        from curve in set.Curves
        from doubt in Plausibility.CheckDesignValue(set.Variables[variable], curve.Years, curve.HighestValue(variable))
        select doubt;

    private static IEnumerable<Notice> AboutFittedOutside(ContourSet set, ContourOutcome curve) =>
        Plausibility.CheckStatesOutside(
            curve.Years,
            curve.Outside.Length,
            set.ExpectedOutside(curve),
            RecordRoles.Fitted
        );

    private static IEnumerable<Notice> AboutHoldoutOutside(ContourSet set, ContourOutcome curve)
    {
        var expected = set.HoldoutExpectedOutside(curve);
        return Plausibility.CheckStatesOutside(
            curve.Years,
            curve.HoldoutOutside?.Length,
            expected,
            RecordRoles.Holdout
        );
    }
}
