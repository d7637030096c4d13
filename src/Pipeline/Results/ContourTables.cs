namespace Metocean.Pipeline;

/// <summary>The tables about contours and responses.</summary>
internal static class ContourTables
{
    /// <summary>The files with the points of each contour, of its band and of its slices.</summary>
    public static IEnumerable<TableFile> PointFiles(ContourSet set)
    {
        foreach (var curve in set.Curves)
        {
            var contour = $"{Show.Number(curve.Years)}-year contour {Show.Quote(set.Name)}";
            Table Tabulate(string what, IReadOnlyList<IReadOnlyList<double[]>> parts) =>
                ListPoints($"{what} of the {contour}", set.Variables, parts);

            yield return new(set.FilePath(curve.Years), Tabulate("The points", curve.Contour.Parts));
            if (curve.Band is { Lower: { } lower, Upper: { } upper })
            {
                yield return new(set.LowerBandFile(curve.Years), Tabulate("The lower edge of the band", [lower]));
                yield return new(set.UpperBandFile(curve.Years), Tabulate("The upper edge of the band", [upper]));
            }
            foreach (var slice in curve.Slices)
                yield return new(set.FilePath(curve.Years, slice), Tabulate("A slice", slice.Parts));
        }
    }

    /// <summary>Each contour's highest values, and the states outside it beside the number expected.</summary>
    public static Table SummaryTable(Study study)
    {
        var variables = VariablesOfAllContours(study);
        var rows = from set in study.Contours from curve in set.Curves select SummaryRow(set, curve, variables);
        string[] columns =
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
        ];
        return new("contours", "Contours, and the sea states outside them", columns, [.. rows]);
    }

    /// <summary>The design points of every contour.</summary>
    public static Table DesignPointsTable(Study study)
    {
        var variables = VariablesOfAllContours(study);
        var rows =
            from set in study.Contours
            from curve in set.Curves
            from point in curve.DesignPoints
            select DesignPointRow(set, curve.Years, point, variables);
        string[] columns = ["contour", "years", "condition", .. variables.Select(variable => variable.Label), "note"];
        return new("design-points", "Design points", columns, [.. rows]);
    }

    /// <summary>Every estimate of every response.</summary>
    public static Table ResponsesTable(Study study)
    {
        const string Caption =
            "Responses: the highest on each contour, "
            + "beside the long-term values of the joint models and of the record's own storms";
        var rows = from outcome in study.Responses from value in outcome.Values select ResponseRow(outcome, value);
        string[] columns =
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
            "lower",
            "upper",
        ];
        return new("responses", Caption, columns, [.. rows]);
    }

    private static object?[] SummaryRow(ContourSet set, ContourOutcome curve, Variable[] variables) =>
        [
            set.Name,
            set.Method.Name,
            ResultsJson.CountingName(set.Counts),
            curve.Years,
            .. CellsByVariable(variables, set, index => curve.HighestValue(index)),
            curve.Outside.Length,
            set.ExpectedOutside(curve),
            curve.HoldoutOutside?.Length,
            set.HoldoutExpectedOutside(curve),
        ];

    private static object?[] DesignPointRow(ContourSet set, double years, DesignPoint point, Variable[] variables)
    {
        var state = CellsByVariable(variables, set, index => point.State?[index]);
        var note = point.State is null ? "the contour does not reach there" : null;
        return [set.Name, years, point.Condition, .. state, note];
    }

    private static object?[] ResponseRow(ResponseOutcome outcome, ResponseValue value)
    {
        var ofStormPeaks = outcome.Values.FirstOrDefault(other =>
            other.Source == ResponseSources.StormPeaks && other.Years == value.Years
        );
        var state = value.State?.Select(variable => $"{variable.Key} {Show.Number(variable.Value)}");
        return
        [
            outcome.Response.Name,
            value.Years,
            value.Source,
            value.Name,
            ResultsJson.CountingName(value.Counts),
            value.Value,
            outcome.Response.Unit,
            value.Value / ofStormPeaks?.Value,
            state is null ? null : Show.List(state),
            value.Posterior?.Lower,
            value.Posterior?.Upper,
        ];
    }

    private static Variable[] VariablesOfAllContours(Study study) =>
        [.. study.Contours.SelectMany(set => set.Variables).DistinctBy(variable => variable.Name)];

    /// <summary>A cell for each column, from its variable's index in the set; empty if the set lacks it.</summary>
    private static IEnumerable<object?> CellsByVariable(Variable[] columns, ContourSet set, Func<int, double?> valueAt)
    {
        string[] names = [.. set.Variables.Select(variable => variable.Name)];
        foreach (var column in columns)
        {
            var index = Array.IndexOf(names, column.Name);
            yield return index < 0 ? null : valueAt(index);
        }
    }

    /// <summary>A row for each point. If there are several parts, a last column numbers them from 1.</summary>
    private static Table ListPoints(
        string caption,
        IEnumerable<Variable> variables,
        IReadOnlyList<IReadOnlyList<double[]>> parts
    )
    {
        var isNumbered = parts.Count > 1;
        List<string> columns = [.. variables.Select(variable => variable.Name)];
        if (isNumbered)
            columns.Add("part");

        List<object?[]> rows = [];
        for (var index = 0; index < parts.Count; index++)
        {
            foreach (var point in parts[index])
                rows.Add(isNumbered ? [.. point, index + 1] : [.. point]);
        }
        return new("points", caption, columns, rows);
    }
}
