namespace Metocean.Pipeline;

/// <summary>One estimate of the response with a return period.</summary>
/// <param name="Years">The return period.</param>
/// <param name="Source">Where it comes from: contour, joint-model, storm-peaks, observed or holdout.</param>
/// <param name="Name">The contour or fit, if any.</param>
/// <param name="Counts">What the return period counts.</param>
/// <param name="Value">The response.</param>
/// <param name="State">On a contour, the sea state that governs.</param>
internal sealed record ResponseValue(
    double Years,
    string Source,
    string? Name,
    Counting Counts,
    double Value,
    IReadOnlyList<KeyValuePair<string, double>>? State = null
);

internal sealed record ResponseOutcome(
    Response Response,
    IReadOnlyList<ResponseValue> Values,
    IReadOnlyList<Notice> Warnings
);

/// <summary>A response's highest value on each contour, beside what the record and the joint models say of it directly.</summary>
internal static class LongTermResponse
{
    public static Fin<Study> Run(Study study) =>
        study
            .Work.TrackProgress("Computing responses", study.Plan["response"].Children)
            .Select(settings =>
                Response
                    .From(settings, study.Record, study.ResponseFiles.GetValueOrDefault(settings.Name))
                    .Bind(response => Of(study, response))
                    .About($"response {Show.Quote(settings.Name)}", settings.NamePlace)
            )
            .Gather()
            .Map(outcomes =>
                (study with { Responses = outcomes }).Warn(
                    outcomes.SelectMany(outcome =>
                        outcome.Warnings.Select(warning =>
                            warning.About($"response {Show.Quote(outcome.Response.Name)}")
                        )
                    )
                )
            );

    /// <summary>The response in every row of columns that hold its variables.</summary>
    public static double[] Series(Rays.OfState function, double[][] columns)
    {
        var state = new double[columns.Length];
        return Kernels.Generate(columns[0].Length, row =>
        {
            for (var i = 0; i < state.Length; i++)
                state[i] = columns[i][row];
            return function(state) is var value && double.IsFinite(value) ? value : double.NaN;
        });
    }

    private static Fin<ResponseOutcome> Of(Study study, Response response)
    {
        var periods = study.Contours.SelectMany(set => set.Request.Years).Distinct().ToArray() is { Length: > 0 } drawn
            ? drawn
            : study.Plan["assess"]["return-periods"].Numbers;
        List<ResponseValue> values = [];
        List<Notice> warnings = [];
        foreach (var (set, curve) in study.Contours.SelectMany(set => set.Curves.Select(curve => (set, curve))))
        {
            var names = set.Variables.Select(variable => variable.Name).ToList();
            if (response.Over(names) is not { } function)
                continue;
            if (curve.Contour.Points.FirstOrDefault(point => !double.IsFinite(function(point))) is { } undefined)
                return Problem.Analysis(
                    "not-finite",
                    $"it has no finite value at {Show.List(names.Select((name, i) => $"{name} = {Show.Number(undefined[i])}"))}, on {set.Subject}.",
                    "Make it defined there, with max() for example."
                );
            var worst = curve.Contour.Points.OrderByDescending(point => function(point)).First();
            values.Add(
                new(
                    curve.Years,
                    "contour",
                    set.Name,
                    set.Counts,
                    function(worst),
                    [.. names.Select((name, i) => KeyValuePair.Create(name, worst[i]))]
                )
            );
            if (!response.Covers([.. response.Variables.Select(name => worst[names.IndexOf(name)])]))
                warnings.Add(
                    new(
                        "beyond-table",
                        $"the governing sea state of {set.Subject} lies outside the table, which was continued in straight lines. Extend the table."
                    )
                );
        }
        foreach (var fit in study.Fits)
        {
            if (response.Over(FitSettings.VariableNames(fit.Settings)) is not { } function)
                continue;
            if (
                FromModel(study, fit, function, periods, response.Settings["separation"].Number)
                    .Failed(out var modelled, out var error)
            )
                warnings.Add(new("no-model-response", $"{fit.Subject} gives none: {Problem.In(error)[0].Message}"));
            else
                values.AddRange(modelled);
        }
        values.AddRange(FromRecord(study.Record, response, periods, "observed", warnings));
        if (study.Holdout is not null)
            values.AddRange(FromRecord(study.Holdout.Record, response, periods, "holdout", null));
        return new ResponseOutcome(response, [.. values.OrderBy(value => value.Years)], warnings);
    }

    private static Fin<ResponseValue[]> FromModel(
        Study study,
        FitOutcome fit,
        Rays.OfState function,
        double[] periods,
        double separation
    )
    {
        if (fit.Fitted.LongRecord is { } storms)
        {
            return storms
                .ReturnValues(
                    1,
                    columns => _ => Series(function, columns),
                    periods,
                    separation,
                    isDraft: false,
                    study.Work
                )
                .Map(found =>
                    periods
                        .Select(
                            (years, i) =>
                                new ResponseValue(years, "joint-model", fit.Name, Counting.Storms, found[0][i])
                        )
                        .ToArray()
                );
        }
        if (fit.Fitted.Joint is not { } joint)
            return Array.Empty<ResponseValue>();
        double Probability(double years) => 1 / (years * study.Record.StatesPerYear);
        var rays = new Rays(joint, Probability(periods.Max()), isDraft: false);
        return periods
            .Where(years => Probability(years) < 0.25)
            .Select(years =>
                rays.UpperQuantile(function, Probability(years))
                    .Map(value => new ResponseValue(years, "joint-model", fit.Name, Counting.States, value))
            )
            .Gather();
    }

    /// <summary>The observed storm peaks by rank, and, where there are <paramref name="warnings"/> to add to, their fitted tail.</summary>
    private static IEnumerable<ResponseValue> FromRecord(
        SeaRecord whole,
        Response response,
        double[] periods,
        string source,
        List<Notice>? warnings
    )
    {
        var record = whole.Complete(response.Variables);
        var series = Series(response.Of, record.Columns);
        var peaks = new PeakTail(
            Storms.ClockOf(record),
            series,
            response.Settings["separation"].Number,
            record.YearsOf(Kernels.CountValid(series))
        );
        var tail = warnings is null ? null : peaks.Fit(0.1, -0.5, 0.5);
        if (tail is null)
            warnings?.Add(new("too-few-storms", "the record has too few storms to fit the tail of their response."));
        return
        [
            .. from years in periods
            let value = tail?.Invoke(years) ?? double.NaN
            where double.IsFinite(value)
            select new ResponseValue(years, "storm-peaks", null, Counting.Storms, value),
            .. from years in periods
            let value = peaks.Observed(years)
            where value is not null
            select new ResponseValue(years, source, null, Counting.Storms, value.Value),
        ];
    }
}
