namespace Metocean.Report;

/// <summary>The opening of the report: the design values, what they mean and what is doubtful.</summary>
internal static class Answer
{
    public static IEnumerable<Block> Of(Study study)
    {
        yield return new Heading("Design values");
        var periods = study.Plan["assess"]["return-periods"].Numbers;
        FitOutcome[] fits = [.. study.Fits.Where(fit => fit.ReturnValues.Count > 0)];
        yield return new Grid(
            new(
                "",
                "Return values",
                ["fit", "model", "variable", "counts", .. periods.Select(years => $"{Show.Number(years)}-year")],
                [
                    .. from fit in fits
                    let margin = fit.Fitted.Margin
                    where margin is not null
                    select (object?[])
                        [
                            fit.Name,
                            Model(fit),
                            margin.Variable.Name,
                            ResultsJson.Counts(margin.Counts).Replace('-', ' '),
                            .. periods.Select(years => Cell(fit, years, margin.Variable)),
                        ],
                ]
            )
        );
        if (fits.Length > 0)
        {
            yield return new Paragraph(
                fits.Select(fit => fit.Uncertainty?.Run).FirstOrDefault(run => run is not null) is { } run
                    ? $"In brackets: {(run with { Failed = 0 }).Description}. They show the uncertainty of a finite record, not that of choosing the model."
                    : "These values have no confidence intervals, since the pipeline has no bootstrap."
            );
        }
        yield return new Grid(ResultTables.ReturnPeriods(study));
        yield return new Grid(ResultTables.Exceedances(study));
        yield return new Grid(ContourTables.Summary(study));
        Counting[] kinds =
        [
            .. fits.Select(fit => fit.Fitted.Margin?.Counts ?? default),
            .. study.Contours.Select(set => set.Counts),
        ];
        yield return kinds.Length == 0
            ? new Paragraph("The pipeline asks for no design values.")
            : new Bullets([.. kinds.Distinct().Order().Select(kind => Meaning(kind, study.Record))]);
        yield return new Heading("Warnings", 3);
        yield return study.Warnings.Count == 0
            ? new Paragraph("There are none.")
            : new Bullets(
                [
                    .. study.Warnings.Select(warning =>
                        char.ToUpperInvariant(warning.Message.FirstOrDefault(' '))
                        + string.Concat(warning.Message.Skip(1))
                    ),
                ],
                true
            );
    }

    public static string Model(FitOutcome fit) =>
        fit.Model.Name
        + ((fit.Fitted.Estimator ?? fit.Settings["preset"].Text) is { Length: > 0 } detail ? $", {detail}" : "");

    public static string? Cell(FitOutcome fit, double years, Variable variable) =>
        fit.ReturnValues.FirstOrDefault(value => value.Years == years) is { } found
            ? variable.FormatValue(found.Value)
                + (
                    found is { Lower: { } lower, Upper: { } upper }
                        ? $" ({Show.Number(lower, 3)} to {Show.Number(upper, 3)})"
                        : ""
                )
            : null;

    private static string Meaning(Counting kind, SeaRecord record) =>
        kind switch
        {
            Counting.States => record.HasGivenLength
                ? $"Counting sea states: a T-year value is exceeded by one row of the record in T years on average, at {Show.Number(record.StatesPerYear)} rows a year."
                : $"Counting sea states: a T-year value is exceeded by one sea state of {Show.Hours(record.StateHours)} in T years on average. A storm brings several in a row, so storms that exceed it are rarer.",
            Counting.Storms =>
                "Counting storms: a T-year value is exceeded by one storm in T years on average, however long that storm lasts.",
            _ => "Counting annual maxima: a T-year value is exceeded in any one year with probability 1/T.",
        };
}
