namespace Metocean.Pipeline;

/// <summary>The fourth stage: how well each fit matches the records, its return values, and how sure they are.</summary>
internal static class AssessStage
{
    public static Fin<Study> Run(Study study) =>
        study
            .Fits.Select(fit => One(study, fit).About(fit.Subject, fit.Settings.NamePlace))
            .Gather()
            .Map(assessed =>
            {
                FitOutcome[] fits = [.. assessed.Select(each => each.Fit)];
                Variable[] variables =
                [
                    .. fits.Select(fit => fit.Fitted.Margin?.Variable)
                        .OfType<Variable>()
                        .DistinctBy(variable => variable.Name),
                ];
                return (
                    study with
                    {
                        Fits = fits,
                        Ranking = Ranking.Of(fits),
                        Clustering = [.. variables.SelectMany(variable => Clustering.Of(study.Record, variable))],
                    }
                ).Warn([
                    .. assessed.SelectMany(each => each.Warnings.Select(warning => warning.About(each.Fit.Subject))),
                    .. Ranking.Disagreements(fits),
                ]);
            });

    private static Fin<(FitOutcome Fit, List<Notice> Warnings)> One(Study study, FitOutcome fit)
    {
        List<Notice> warnings = [];
        if (fit.Fitted.LogLikelihood() is { } likelihood)
        {
            if (double.IsFinite(likelihood))
                fit = fit with { LogLikelihood = likelihood };
            else
                warnings.Add(
                    new(
                        "outside-support",
                        "some observations lie outside the range that the fitted model allows, so it has no log-likelihood."
                    )
                );
        }
        if (
            Exceedance
                .Of(study, fit)
                .Bind(joint => Valued(study, fit with { Exceedances = joint }, warnings))
                .Failed(out var valued, out var error) || Subsets.Of(fit).Failed(out var subsets, out error)
        )
            return error;
        // A subset that cannot be resampled keeps its values, without intervals.
        fit = valued with
        {
            Subsets =
            [
                .. subsets.Select(subset =>
                    subset.Fit is null
                        ? subset
                        : subset with
                        {
                            Fit = Valued(study, subset.Fit, []).IfFail(WithValues(study, subset.Fit)),
                        }
                ),
            ],
        };
        warnings.AddRange(Subsets.Doubts(fit));
        if (fit.Fitted.Margin is not { } margin)
            return (fit, warnings);

        var later = study.Holdout is null ? null : margin.Observe(study.Holdout.Record);
        if (margin.HasReturnValues)
        {
            warnings.AddRange(
                study
                    .Plan["assess"]["return-periods"]
                    .Numbers.Except(fit.ReturnValues.Select(value => value.Years))
                    .Select(years => new Notice(
                        "no-return-value",
                        $"there is no {Show.Number(years)}-year value, since the model sees only {(margin.Counts == Counting.Years ? "one maximum" : $"{Show.Number(margin.Fitted.PerYear, 3)} events")} a year."
                    ))
            );
            warnings.AddRange(
                fit.ReturnValues.SelectMany(value => Plausibility.OfValue(margin.Variable, value.Years, value.Value))
                    .Take(1)
            );
            warnings.AddRange(Plausibility.OfObservations(margin, study.Record, "fitted"));
            if (study.Holdout is not null)
                warnings.AddRange(Plausibility.OfObservations(margin, study.Holdout.Record, "holdout"));
        }
        return (
            fit with
            {
                OnFitted = Assessment.Of(margin.Distribution, margin.Fitted),
                OnHoldout = later is null ? null : Assessment.Of(margin.Distribution, later),
                ReturnPeriods =
                [
                    .. study
                        .Plan["assess"]["values"][margin.Variable.Name]
                        .Numbers.Select(value => new ReturnPeriod(value, margin)),
                ],
            },
            warnings
        );
    }

    private static FitOutcome WithValues(Study study, FitOutcome fit) =>
        fit.Fitted.Margin is not { } margin
            ? fit
            : fit with
            {
                ReturnValues =
                [
                    .. from years in study.Plan["assess"]["return-periods"].Numbers
                    let value = margin.ReturnValue(years)
                    where value is not null
                    select new ReturnValue(years, value.Value),
                ],
            };

    private static Fin<FitOutcome> Valued(Study study, FitOutcome fit, List<Notice> warnings)
    {
        if (!study.Plan["assess"]["bootstrap"].IsSet)
            return WithValues(study, fit);
        var isDrawnFrom = study
            .Plan["contour"]
            .Children.Any(contour => contour["fit"].IsSet && contour["fit"].Text == fit.Name);
        if (Bootstrap.Of(study, WithValues(study, fit), isDrawnFrom).Failed(out var done, out var error))
            return error;
        warnings.AddRange(done.Warnings);
        return done.Fit;
    }
}
