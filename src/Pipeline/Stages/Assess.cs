namespace Metocean.Pipeline;

/// <summary>The fourth stage: how well each fit matches the records, and its return values.</summary>
internal static class Assess
{
    public static OptionType Periods { get; } = OptionType.ListOf(OptionType.Positive).Where((list, _) =>
        list.Numbers.Distinct().Count() < list.Children.Count ? [list.Mistake("duplicate", "a return period is listed twice.", "List each once.")]
        : list.Numbers.Max() > 1e9 ? [list.Mistake("bad-value", "a return period is longer than 1e9 years.", "Give return periods in years.")] : []);

    public static OptionType Type { get; } = OptionType.Group(
        new OptionInfo("return-periods", Periods, "The return periods, in years.") { Default = "[1, 50]" });

    public static Fin<Study> Run(Study study)
    {
        var periods = study.Plan["assess"]["return-periods"].Numbers;
        var assessed = study.Fits.Select(fit => One(fit, study.Holdout?.Record, periods)).ToArray();
        return (study with { Fits = [.. assessed.Select(each => each.Fit)] }).Warn(assessed.SelectMany(each => each.Warnings.Select(warning => warning.About(each.Fit.Subject))));
    }

    private static (FitOutcome Fit, List<Notice> Warnings) One(FitOutcome fit, SeaRecord? holdout, double[] periods)
    {
        List<Notice> warnings = [];
        if (fit.Fitted.LogLikelihood() is { } likelihood)
        {
            if (double.IsFinite(likelihood)) fit = fit with { LogLikelihood = likelihood };
            else warnings.Add(new("outside-support", "some observations lie outside the range that the fitted model allows, so it has no log-likelihood."));
        }
        if (fit.Fitted.Margin is not { } margin) return (fit, warnings);

        ReturnValue[] values = [.. periods.Where(years => margin.ReturnValue(years) is not null).Select(years => new ReturnValue(years, margin.ReturnValue(years).GetValueOrDefault()))];
        var later = holdout is null ? null : margin.Observe(holdout);
        warnings.AddRange(periods.Except(values.Select(value => value.Years)).Select(years => new Notice("no-return-value",
            $"there is no {Show.Number(years)}-year value, since the model sees only {Show.Number(margin.Fitted.PerYear, 3)} {(margin.Counts == Counting.Years ? "maximum" : "events")} a year.")));
        warnings.AddRange(values.SelectMany(value => Plausibility.OfValue(margin.Variable, value.Years, value.Value)).Take(1));
        warnings.AddRange(Plausibility.OfObservations(margin, margin.Fitted, "fitted"));
        if (later is not null) warnings.AddRange(Plausibility.OfObservations(margin, later, "holdout"));
        return (fit with { ReturnValues = values, OnFitted = Assessment.Of(margin.Distribution, margin.Fitted), OnHoldout = later is null ? null : Assessment.Of(margin.Distribution, later) }, warnings);
    }
}
