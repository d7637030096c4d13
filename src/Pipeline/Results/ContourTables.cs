namespace Metocean.Pipeline;

/// <summary>The tables about contours and responses.</summary>
internal static class ContourTables
{
    /// <summary>The files of points, with their paths in the results folder.</summary>
    public static IEnumerable<(string Path, Table Table)> Files(ContourSet set) =>
        set.Curves.SelectMany(curve =>
            (IEnumerable<(string, Table)>)
                [
                    (set.File(curve.Years), Points(set.Variables, curve.Contour.Parts)),
                    .. curve.Band is { Lower: { } lower, Upper: { } upper }
                        ?
                        [
                            (set.File(curve.Years, "-lower"), Points(set.Variables, [lower])),
                            (set.File(curve.Years, "-upper"), Points(set.Variables, [upper])),
                        ]
                        : Array.Empty<(string, Table)>(),
                    .. curve.Slices.Select(slice => (set.File(curve.Years, slice), Points(set.Variables, slice.Parts))),
                ]
        );

    public static Table Summary(Study study)
    {
        var variables = Variables(study);
        return new(
            "contours",
            "Contours, and the sea states outside them",
            [
                "contour",
                "method",
                "counts",
                "years",
                .. variables.Select(variable => $"max {variable.Label}"),
                "outside",
                "expected",
                "holdout outside",
                "holdout expected",
            ],
            [
                .. from set in study.Contours
                from curve in set.Curves
                select (object?[])
                    [
                        set.Name,
                        set.Method.Name,
                        ResultsJson.Counts(set.Counts),
                        curve.Years,
                        .. Cells(variables, set, i => curve.Contour.Points.Max(point => point[i])),
                        curve.Outside.Length,
                        curve.Contour.ProbabilityOutside * set.Request.Record.Rows,
                        curve.HoldoutOutside?.Length,
                        curve.Contour.ProbabilityOutside * set.Holdout?.Rows,
                    ],
            ]
        );
    }

    public static Table DesignPoints(Study study)
    {
        var variables = Variables(study);
        return new(
            "design-points",
            "Design points",
            ["contour", "years", "condition", .. variables.Select(variable => variable.Label), "note"],
            [
                .. from set in study.Contours
                from curve in set.Curves
                from point in curve.DesignPoints
                select (object?[])
                    [
                        set.Name,
                        curve.Years,
                        point.Condition,
                        .. Cells(variables, set, i => point.State?[i]),
                        point.State is null ? "the contour does not reach there" : null,
                    ],
            ]
        );
    }

    public static Table Responses(Study study) =>
        new(
            "responses",
            "Responses: the highest on each contour, beside the long-term values of the joint models and of the record's own storms",
            [
                "response",
                "years",
                "source",
                "name",
                "counts",
                "value",
                "unit",
                "ratio to storm peaks",
                "governing sea state",
            ],
            [
                .. from outcome in study.Responses
                from value in outcome.Values
                let storms = outcome.Values.FirstOrDefault(other =>
                    other.Source == "storm-peaks" && other.Years == value.Years
                )
                select new object?[]
                {
                    outcome.Response.Name,
                    value.Years,
                    value.Source,
                    value.Name,
                    ResultsJson.Counts(value.Counts),
                    value.Value,
                    outcome.Response.Unit,
                    value.Value / storms?.Value,
                    value.State is null
                        ? null
                        : Show.List(value.State.Select(each => $"{each.Key} {Show.Number(each.Value)}")),
                },
            ]
        );

    private static Variable[] Variables(Study study) =>
        [.. study.Contours.SelectMany(set => set.Variables).DistinctBy(variable => variable.Name)];

    private static IEnumerable<object?> Cells(Variable[] columns, ContourSet set, Func<int, double?> value) =>
        columns.Select(column =>
            set.Variables.ToList().FindIndex(variable => variable.Name == column.Name) is >= 0 and var i
                ? value(i)
                : (object?)null
        );

    private static Table Points(IEnumerable<Variable> variables, IReadOnlyList<IReadOnlyList<double[]>> parts) =>
        new(
            "points",
            "",
            [.. variables.Select(variable => variable.Name), .. parts.Count > 1 ? ["part"] : Array.Empty<string>()],
            [
                .. parts.SelectMany(
                    (part, index) =>
                        part.Select(point =>
                            parts.Count > 1 ? [.. point.Cast<object?>(), index + 1] : point.Cast<object?>().ToArray()
                        )
                ),
            ]
        );
}
