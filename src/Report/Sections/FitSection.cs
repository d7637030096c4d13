namespace Metocean.Report;

/// <summary>Each fit with its diagnostics, after a comparison of the fits of one variable.</summary>
internal static class FitSection
{
    public static IEnumerable<Block> Of(Study study) =>
        [
            .. study
                .Fits.Where(fit => fit.Fitted.Margin is { HasReturnValues: true })
                .GroupBy(fit => fit.Fitted.Margin?.Variable.Name)
                .Where(group => group.Count() > 1)
                .SelectMany(group => Compare(study, [.. group])),
            .. study.Fits.SelectMany(fit => Of(study, fit)),
        ];

    private static IEnumerable<Block> Compare(Study study, FitOutcome[] fits)
    {
        (FitOutcome Fit, Margin Margin)[] all =
        [
            .. from fit in fits let margin = fit.Fitted.Margin where margin is not null select (fit, margin),
        ];
        var variable = all[0].Margin.Variable;
        yield return new Heading($"The fits of {variable.Name} compared");
        yield return new Grid(
            ResultTables.Ranking(
                study with
                {
                    Ranking = [.. study.Ranking.Where(each => each.Margin.Variable.Name == variable.Name)],
                }
            )
        );
        var kinds = all.DistinctBy(each => each.Margin.Counts).OrderBy(each => each.Margin.Counts).Take(2);
        yield return Picture.Of(
            "compare",
            new(
                variable.Name,
                $"The return values of every fit of {variable.Name}. Equal curves hide each other.",
                MarginFigures.Years,
                new(variable.Title),
                [
                    .. kinds.SelectMany(
                        (each, i) =>
                            MarginFigures.Observations(
                                each.Margin.Fitted,
                                i == 0 ? Mark.Points : Mark.Crosses,
                                $"observed {ResultsJson.Counts(each.Margin.Counts).Replace('-', ' ')}",
                                0
                            )
                    ),
                    .. all.Select(
                        (each, i) => new MarginFigures(each.Fit, each.Margin, null).Curve(each.Fit.Name, i + 1)
                    ),
                ]
            )
        );
    }

    private static IEnumerable<Block> Of(Study study, FitOutcome fit)
    {
        var owner = $"fit-{Paths.Slug(fit.Name)}";
        yield return new Heading($"Fit {Show.Quote(fit.Name)}");
        yield return new Paragraph(
            $"{Answer.Model(fit)}: {fit.Model.Summary} Fitted to {Show.Count(fit.Fitted.SampleSize)} values of {string.Join(" and ", FitSettings.VariableNames(fit.Settings))}"
                + (
                    fit.LogLikelihood is { } likelihood
                        ? $", with a log-likelihood of {Show.Number(likelihood, 7)}."
                        : "."
                )
        );
        foreach (var chunk in fit.Fitted.Parameters.Index().Chunk(12).Take(8))
        {
            object?[] values = ["estimate", .. chunk.Select(each => (object?)each.Item.Value)],
                errors = ["standard error", .. chunk.Select(each => (object?)fit.Error(each.Index))];
            yield return new Grid(
                new(
                    "",
                    chunk[0].Index == 0 ? "Parameters" : "",
                    ["", .. chunk.Select(each => each.Item.Key)],
                    errors[1] is null ? [values] : [values, errors]
                )
            );
        }
        if (fit.Uncertainty is not null)
            yield return new Paragraph($"Bootstrap: {fit.Uncertainty.Run.Description}.");
        yield return new Grid(ResultTables.Assessments(study with { Fits = [fit] }));
        yield return new Grid(ResultTables.Subsets(study with { Fits = [fit] }));
        foreach (var table in fit.Tables())
            yield return new Grid(table);
        IEnumerable<Figure> figures =
        [
            .. fit.Fitted.Margin is { } margin
                ? new MarginFigures(
                    fit,
                    margin,
                    study.Holdout is null ? null : margin.Observe(study.Holdout.Record)
                ).All()
                : [],
            .. fit.Fitted.Figures(fit.Uncertainty?.Tracked ?? []),
            .. fit.Settings["variables"].Texts is { Length: > 1 } variables
                ? JointFigures.Of(fit, study.Record.Complete(variables))
                : [],
        ];
        foreach (var figure in figures)
            yield return Picture.Of(owner, figure);
    }
}
