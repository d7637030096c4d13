namespace Metocean.Pipeline;

/// <summary>The results as tables, which the terminal, the CSV files and the report share.</summary>
internal static class ResultTables
{
    /// <summary>Every table with its path in the results folder.</summary>
    public static IEnumerable<(string Path, Table Table)> Files(Study study) =>
        [
            .. new[]
            {
                Variables(study),
                Steps(study),
                Parameters(study),
                Assessments(study),
                ReturnValues(study),
                ReturnPeriods(study),
                Exceedances(study),
                Subsets(study),
                Ranking(study),
                Clustering(study),
            }
                .Concat([
                    ContourTables.Summary(study),
                    ContourTables.DesignPoints(study),
                    ContourTables.Responses(study),
                ])
                .Where(table => table.Rows.Count > 0)
                .Select(table => ($"tables/{table.Name}.csv", table)),
            .. study.Fits.SelectMany(fit =>
                fit.Tables()
                    .Concat(fit.Simulated is null ? [] : [fit.Simulated])
                    .Select(table => ($"fits/{Paths.Slug(fit.Name)}.{Paths.Slug(table.Name)}.csv", table))
            ),
            .. study.Contours.SelectMany(ContourTables.Files),
        ];

    public static Table Variables(Study study) =>
        new(
            "variables",
            "The variables after preprocessing",
            ["record", "variable", "unit", "count", "min", "mean", "max"],
            [
                .. from each in Records(study)
                from variable in each.Data.Record.Variables
                let summary = Kernels.Summarise(variable.Data)
                select new object?[]
                {
                    each.Name,
                    variable.Name,
                    variable.Unit,
                    summary.Count,
                    summary.Min,
                    summary.Mean,
                    summary.Max,
                },
            ]
        );

    public static Table Steps(Study study) =>
        new(
            "preprocessing",
            "What each step removed",
            ["record", "step", "rows removed", "values removed", "rows left"],
            [
                .. from each in Records(study)
                from step in each.Data.Steps
                select new object?[] { each.Name, step.Step, step.RowsRemoved, step.ValuesRemoved, step.RowsLeft },
            ]
        );

    public static Table Parameters(Study study) =>
        new(
            "parameters",
            "Fitted parameters",
            ["fit", "model", "parameter", "value", "standard error"],
            [
                .. from fit in study.Fits
                from each in fit.Fitted.Parameters.Index()
                select new object?[]
                {
                    fit.Name,
                    fit.Model.Name,
                    each.Item.Key,
                    each.Item.Value,
                    fit.Error(each.Index),
                },
            ]
        );

    public static Table Assessments(Study study) =>
        new(
            "assessment",
            "Mean absolute error of the quantiles, and the 1-year value as a share of the observed one",
            ["fit", "record", "MAE", "MAE p>0.99", "MAE p>0.999", "1-year ratio"],
            [
                .. from fit in study.Fits
                from each in new[] { (Name: "fitted", Result: fit.OnFitted), (Name: "holdout", Result: fit.OnHoldout) }
                where each.Result is not null
                select new object?[]
                {
                    fit.Name,
                    each.Name,
                    each.Result.Mae,
                    each.Result.MaeTail,
                    each.Result.MaeVeryTail,
                    each.Result.NormalizedOneYear,
                },
            ]
        );

    public static Table ReturnValues(Study study) =>
        new(
            "return-values",
            "Return values",
            ["fit", "model", "counts", "variable", "years", "value", "lower", "upper", "unit"],
            [
                .. from fit in study.Fits
                let margin = fit.Fitted.Margin
                where margin is not null
                from value in fit.ReturnValues
                select new object?[]
                {
                    fit.Name,
                    fit.Model.Name,
                    ResultsJson.Counts(margin.Counts),
                    margin.Variable.Name,
                    value.Years,
                    value.Value,
                    value.Lower,
                    value.Upper,
                    margin.Variable.Unit,
                },
            ]
        );

    public static Table ReturnPeriods(Study study) =>
        new(
            "return-periods",
            "The return periods of given values",
            ["fit", "variable", "value", "years", "note"],
            [
                .. from fit in study.Fits
                from each in fit.ReturnPeriods
                select new object?[] { fit.Name, each.Margin.Variable.Label, each.Value, each.Years, each.Note },
            ]
        );

    public static Table Exceedances(Study study) =>
        new(
            "exceedances",
            "Joint exceedance of one sea state",
            ["fit", "event", "probability", "lower", "upper", "return period (years)"],
            [
                .. from fit in study.Fits
                from each in fit.Exceedances
                select new object?[]
                {
                    fit.Name,
                    each.Description,
                    each.Probability,
                    each.Spread?.Lower,
                    each.Spread?.Upper,
                    each.Years,
                },
            ]
        );

    public static Table Subsets(Study study) =>
        new(
            "subsets",
            "Return values by month and sector",
            ["fit", "by", "subset", "status", "states", "years", "value", "lower", "upper", "note"],
            [
                .. from fit in study.Fits
                from subset in fit.Subsets
                from value in (subset.Fit?.ReturnValues ?? []).DefaultIfEmpty()
                select new object?[]
                {
                    fit.Name,
                    subset.By,
                    subset.Name,
                    subset.Status,
                    subset.States,
                    value?.Years,
                    value?.Value,
                    value?.Lower,
                    value?.Upper,
                    subset.Note,
                },
            ]
        );

    public static Table Ranking(Study study) =>
        new(
            "ranking",
            "Ranking among fits that count alike, by the error above p = 0.999 (for events, of all); AIC where likelihoods are comparable",
            ["variable", "counts", "fit", "tail rank", "tail error", "holdout rank", "holdout error", "AIC"],
            [
                .. study.Ranking.Select(each =>
                    new object?[]
                    {
                        each.Margin.Variable.Label,
                        ResultsJson.Counts(each.Margin.Counts),
                        each.Fit.Name,
                        each.TailRank,
                        each.TailError,
                        each.HoldoutRank,
                        each.HoldoutError,
                        each.Aic,
                    }
                ),
            ]
        );

    public static Table Clustering(Study study) =>
        new(
            "clustering",
            "Counting sea states against counting storms: a value's return period in storms is longer by the number of states in a storm",
            ["variable", "quantile", "threshold", "states above", "storms", "extremal index", "states in a storm"],
            [
                .. study.Clustering.Select(each =>
                    new object?[]
                    {
                        each.Variable,
                        each.Quantile,
                        each.Threshold,
                        each.States,
                        each.Storms,
                        each.ExtremalIndex,
                        1 / each.ExtremalIndex,
                    }
                ),
            ]
        );

    /// <summary>The table without the columns that are empty, for people to read.</summary>
    public static Table Trimmed(this Table table)
    {
        var kept = Kernels.IndicesWhere(table.Columns.Count, column =>
            table.Rows.Any(row => row[column] is not (null or ""))
        );
        return table with
        {
            Columns = [.. kept.Select(column => table.Columns[column])],
            Rows = [.. table.Rows.Select(row => kept.Select(column => row[column]).ToArray())],
        };
    }

    /// <summary>A cell as people read it.</summary>
    public static string Text(object? cell) =>
        cell switch
        {
            double number => double.IsFinite(number) ? Show.Number(number) : "",
            int count => Show.Count(count),
            _ => $"{cell}",
        };

    private static IEnumerable<(string Name, PreparedRecord Data)> Records(Study study) =>
        study.Holdout is null ? [("fitted", study.Data)] : [("fitted", study.Data), ("holdout", study.Holdout)];
}
