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
            .. longestFirst.SelectMany(curve => AboutStorms(set, curve, curve.Storms, RecordRoles.Fitted)).Take(1),
            .. longestFirst
                .SelectMany(curve => AboutStorms(set, curve, curve.HoldoutStorms, RecordRoles.Holdout))
                .Take(1),
        ];
        return doubts.Select(doubt => doubt.About(set.Subject));
    }

    private static IEnumerable<Notice> AboutHighestValues(ContourSet set, int variable) =>
        from curve in set.Curves
        from doubt in Plausibility.CheckDesignValue(set.Variables[variable], curve.Years, curve.HighestValue(variable))
        select doubt;

    /// <summary>Far more storms beyond a tangent than the return period allows.</summary>
    private static IEnumerable<Notice> AboutStorms(
        ContourSet set,
        ContourOutcome curve,
        PassingStorms? storms,
        string record
    )
    {
        if (storms is not { AreFarTooMany: true })
            yield break;
        var place = set.Variables.Zip(storms.State, (variable, value) =>
            $"{variable.Name} {variable.FormatValue(value)}"
        );
        var aboveHighest =
            from variable in set.Variables.Index()
            let count = storms.AboveHighest[variable.Index]
            where count > storms.Expected
            let highest = variable.Item.FormatValue(curve.HighestValue(variable.Index))
            select $" Its highest {variable.Item.Name}, {highest}, is passed by {count}.";
        yield return new(
            "contour-exceeded",
            $"the {Show.Number(curve.Years)}-year contour is passed by {Show.Count(storms.Exceeded, "storm")} "
                + $"of the {record} record, against {Show.Number(storms.Expected, 2)} expected, "
                + $"beyond its tangent at {Show.List(place)}."
                + $"{string.Concat(aboveHighest)} Unless those storms are faulty, it is too small there: "
                + "compare other methods with assess.backtest."
        );
    }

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
