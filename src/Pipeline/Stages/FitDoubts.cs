namespace Metocean.Pipeline;

/// <summary>The warnings that the assessment of fits can give.</summary>
internal static class FitDoubts
{
    /// <summary>Models disagree widely if their values of one return period differ by more than this ratio.</summary>
    private const double WideRatio = 1.3;

    /// <summary>A record that lacks this share of a return period, as through leap days, still covers it.</summary>
    private const double YearsTolerance = 1e-3;

    /// <summary>For a fit whose log-likelihood is not finite.</summary>
    public static Notice OutsideSupport { get; } =
        new(
            "outside-support",
            "some observations lie outside the range that the fitted model allows, so it has no log-likelihood."
        );

    /// <summary>For a fit without a <see cref="FittedModel.Margin"/>.</summary>
    public static Notice NoMargin { get; } =
        new(
            "no-margin",
            "the model offers no distribution of one variable, so it has no return values, assessment or rank. "
                + "Its author can give it one by overriding FittedModel.Margin."
        );

    /// <summary>
    /// Return values that are missing or implausible, and observations that the margin cannot explain.
    /// </summary>
    public static List<Notice> AboutReturnValues(Study study, Margin margin, IReadOnlyList<ReturnValue> values)
    {
        if (!margin.HasReturnValues)
            return [];

        var missingPeriods = study.Plan.Assess.ReturnPeriods.Except(values.Select(value => value.Years));
        var implausible = values.SelectMany(value =>
            Plausibility.CheckDesignValue(margin.Variable, value.Years, value.Value)
        );
        List<Notice> doubts =
        [
            .. missingPeriods.Select(years => NoReturnValue(margin, years)),
            .. implausible.Take(1),
            .. Plausibility.CheckHighestObserved(margin, study.Record, RecordRoles.Fitted),
        ];
        if (study.Holdout is not null)
            doubts.AddRange(Plausibility.CheckHighestObserved(margin, study.Holdout.Record, RecordRoles.Holdout));
        return doubts;
    }

    /// <summary>A storm tail with only its best parameters, asked for a period longer than its record.</summary>
    public static Notice[] AboutBestFitTail(FitOutcome fit)
    {
        var isGiven = fit.Fitted is FittedFamily { Estimation.FreeCount: 0 };
        if (fit.Fitted.Estimator == PredictiveMethod.Name || isGiven || fit.Fitted.Margin is not { } margin)
            return [];
        var offersPredictive = OffersPredictive(fit);
        if (margin.Counts != Counting.Storms && !offersPredictive)
            return [];

        var observed = fit.Request.Record.YearsOf(margin.Variable.Sample.Count);
        var longest = fit.ReturnValues.Select(value => value.Years).DefaultIfEmpty().Max();
        if (longest <= observed * (1 + YearsTolerance))
            return [];
        var remedy = offersPredictive
            ? "Add estimator: predictive to this fit."
            : "Use {model: generalized-pareto, sample: peaks, estimator: predictive}.";
        var message =
            $"the {Show.Number(longest)}-year value lies beyond the {Show.Number(observed, 3)} years observed, "
            + "where a best-fit tail is passed more often than its return period says, since it ignores how uncertain "
            + $"it is. {remedy}";
        return [new("best-fit-tail", message)];
    }

    /// <summary>The requested exceedances that the model gives no probability for.</summary>
    public static IEnumerable<Notice> AboutExceedances(IEnumerable<Exceedance> exceedances) =>
        from exceedance in exceedances
        where exceedance.Note is not null
        select new Notice("no-exceedance", $"there is no probability of {exceedance.Description}: {exceedance.Note}");

    /// <summary>Profile-likelihood intervals that lack an end.</summary>
    public static Notice[] AboutOpenIntervals(FitOutcome fit)
    {
        ReturnValue[] open =
        [
            .. fit.ReturnValues.Where(value => value.ProfileLower is null || value.ProfileUpper is null),
        ];
        if (fit.ProfileLevel is not { } level || open.Length == 0)
            return [];
        var periods = Show.List(open.Select(value => Show.Number(value.Years)));
        var end = open.All(value => value.ProfileLower is not null) ? "no upper end" : "an end missing";
        var message =
            $"the {Show.Percent(level)} profile-likelihood interval has {end} at {periods} years: "
            + "the likelihood was not found to fall far enough within the bounds of the parameters. "
            + "Do not rely on a bootstrap's end in its place; fit more events, or fewer parameters.";
        return [new("open-interval", message)];
    }

    /// <summary>A warning for each variable whose fits differ widely at the longest return period.</summary>
    public static IEnumerable<Notice> AboutDisagreements(IReadOnlyList<FitOutcome> fits)
    {
        var answers =
            from fit in fits
            from value in fit.ReturnValues
            select new Answer(fit.Name, fit.Fitted.Margin?.Variable, value.Years, value.Value);

        foreach (var peers in answers.GroupBy(answer => answer.Variable?.Name))
        {
            var years = peers.Max(answer => answer.Years);
            Answer[] ascending = [.. peers.Where(answer => answer.Years == years).OrderBy(answer => answer.Value)];
            var lowest = ascending[0];
            var highest = ascending[^1];
            if (lowest.Value > 0 && highest.Value > WideRatio * lowest.Value)
                yield return new(
                    "models-disagree",
                    $"the {Show.Number(years)}-year {peers.Key} runs from {lowest.Describe()} to {highest.Describe()}. "
                        + "The choice of model is itself a large uncertainty, which no interval includes."
                );
        }
    }

    /// <summary>True for a model of its own that takes the keys of predictive estimation.</summary>
    private static bool OffersPredictive(FitOutcome fit) =>
        fit.Model is not FamilyModel
        && fit.Model.Options(fit.Request.Catalog).Intersect(PredictiveOptions.TailKeys).Any();

    private static Notice NoReturnValue(Margin margin, double years)
    {
        var seen =
            margin.Counts == Counting.Years
                ? "one maximum"
                : $"{Show.Number(margin.FittedObservations.PerYear, 3)} events";
        return new(
            "no-return-value",
            $"there is no {Show.Number(years)}-year value, since the model sees only {seen} a year."
        );
    }

    /// <summary>One fit's value of one return period.</summary>
    private sealed record Answer(string FitName, Variable? Variable, double Years, double Value)
    {
        public string Describe() => $"{Variable?.FormatValue(Value)} (fit {Show.Quote(FitName)})";
    }
}
