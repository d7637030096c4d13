namespace Metocean.Pipeline;

// The tables about the records.
internal static partial class ResultTables
{
    /// <summary>The range and mean of each variable in each record.</summary>
    public static Table VariablesTable(Study study)
    {
        var rows =
            from record in RecordsWithRoles(study)
            from variable in record.Data.Record.Variables
            let summary = variable.Summary
            select Row(
                record.Role,
                variable.Name,
                variable.Unit,
                summary.Count,
                summary.Min,
                Averages.StatedMean(variable),
                summary.Max
            );
        string[] columns = ["record", "variable", "unit", "count", "min", "mean", "max"];
        return new("variables", "The variables after preprocessing", columns, [.. rows]);
    }

    /// <summary>What each step of preprocessing removed from each record.</summary>
    public static Table StepsTable(Study study)
    {
        var rows =
            from record in RecordsWithRoles(study)
            from step in record.Data.Steps
            select Row(record.Role, step.Step, step.RowsRemoved, step.ValuesRemoved, step.RowsLeft);
        string[] columns = ["record", "step", "rows removed", "values removed", "rows left"];
        return new("preprocessing", "What each step removed", columns, [.. rows]);
    }

    /// <summary>What each column of quality flags removed from each variable.</summary>
    public static Table FlagsTable(Study study)
    {
        var rows =
            from record in RecordsWithRoles(study)
            from count in record.Data.Flags
            select Row(record.Role, count.Variable, count.Column, count.ValuesRemoved);
        string[] columns = ["record", "variable", "flags", "values removed"];
        return new("flags", "What the quality flags removed", columns, [.. rows]);
    }

    /// <summary>How the high values of each fitted variable cluster in storms.</summary>
    public static Table ClusteringTable(Study study)
    {
        const string Caption =
            "Counting sea states against counting storms: "
            + "a value's return period in storms is longer by the number of states in a storm";
        var rows =
            from level in study.Clustering
            let statesInStorm = 1 / level.ExtremalIndex
            select Row(
                level.Variable,
                level.Quantile,
                level.Threshold,
                level.States,
                level.Storms,
                level.ExtremalIndex,
                statesInStorm
            );
        string[] columns =
        [
            "variable",
            "quantile",
            "threshold",
            "states above",
            "storms",
            "extremal index",
            "states in a storm",
        ];
        return new("clustering", Caption, columns, [.. rows]);
    }

    private static IEnumerable<(string Role, PreparedRecord Data)> RecordsWithRoles(Study study)
    {
        yield return (RecordRoles.Fitted, study.Data);
        if (study.Holdout is not null)
            yield return (RecordRoles.Holdout, study.Holdout);
    }
}
