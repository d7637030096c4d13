namespace Metocean.Pipeline;

/// <summary>A record in order of time, with the doubts that ordering it raised.</summary>
internal sealed record OrderedRecord(SeaRecord Record, Notice[] Warnings);

/// <summary>Puts rows in order of time and leaves one row for each time.</summary>
internal static class Ordering
{
    /// <summary>
    /// A clock that is set back once a year repeats a far smaller share of the times than this; two stations in one
    /// file repeat far more.
    /// </summary>
    private const double ToleratedConflicts = 0.01;

    /// <summary>
    /// Files that overlap give two rows for a time. More, throughout, are rarely versions of one observation.
    /// </summary>
    private const double CrowdedRows = 2.5;

    private const string Remedy = "Set duplicates: under load to first, last, mean or max.";

    /// <summary>
    /// Orders a record. Without a rule, rows that have one time but differ are a warning or an error.
    /// </summary>
    public static Fin<OrderedRecord> OrderByTime(SeaRecord record, DuplicateRule? rule)
    {
        if (record.Times is not { } times)
            return new OrderedRecord(record, []);
        var hasRepeats = false;
        for (var row = 1; row < times.Length; row++)
        {
            if (times[row] < times[row - 1])
                return OrderByTime(SortByTime(record, times), rule);
            hasRepeats |= times[row] == times[row - 1];
        }
        return hasRepeats ? MergeRepeats(record, times, rule) : new OrderedRecord(record, []);
    }

    private static SeaRecord SortByTime(SeaRecord record, long[] times)
    {
        long[] sorted = [.. times];
        int[] rows = [.. Enumerable.Range(0, times.Length)];
        Array.Sort(sorted, rows);

        // The sort is not stable, and "first" means first in the file.
        var start = 0;
        for (var end = 1; end <= sorted.Length; end++)
        {
            if (end < sorted.Length && sorted[end] == sorted[start])
                continue;
            if (end - start > 1)
                Array.Sort(rows, start, end - start);
            start = end;
        }
        var untimed = record with { Times = null };
        return untimed.PickRows(rows) with { Times = sorted };
    }

    private static Fin<OrderedRecord> MergeRepeats(SeaRecord record, long[] times, DuplicateRule? rule)
    {
        var firstRows = Kernels.IndicesWhere(times.Length, row => row == 0 || times[row] != times[row - 1]);
        var mergedTimes = Kernels.PickRows(times, firstRows);
        var hasConflict = new bool[firstRows.Length];
        Variable[] variables =
        [
            .. record.Variables.Select(variable => MergeVariable(record, variable, firstRows, rule, hasConflict)),
        ];
        var merged = record with { Times = mergedTimes, Variables = variables };

        var conflicts = hasConflict.AsSpan().Count(true);
        if (conflicts == 0)
            return new OrderedRecord(merged, []);
        var isCrowded = 2 * conflicts > firstRows.Length && times.Length >= CrowdedRows * firstRows.Length;
        if (rule is not null)
            return new OrderedRecord(merged, isCrowded ? [WarnOfMerging(times.Length, mergedTimes)] : []);
        var firstConflict = record.Almanac.FormatTime(mergedTimes[Array.IndexOf(hasConflict, true)]);
        var cause = $"rows with the same time differ at {Show.Count(conflicts, "time")}, first at {firstConflict}.";
        if (conflicts <= Math.Max(1, ToleratedConflicts * firstRows.Length))
            return new OrderedRecord(merged, [new("duplicate-times", $"{cause} The first of each was kept. {Remedy}")]);
        var advice = AdviseOnSharedTimes(mergedTimes);
        if (isCrowded)
            return Problem.Input("duplicate-times", cause, advice);
        return Problem.Input(
            "duplicate-times",
            cause,
            $"{advice} Only if the rows are versions of one observation: {Remedy}"
        );
    }

    /// <summary>Why many rows may share a time. Merging them would then discard or blend sound observations.</summary>
    private static string AdviseOnSharedTimes(long[] times)
    {
        const long Hour = Almanac.Day / 24;
        const string Sites =
            "If the file holds several sites, heights or quantities, choose one with where: under load.";
        if (times.All(time => time % Almanac.Day == 0))
            return $"No time of day was read: name the columns of the date and the clock, as in time: [1, 2]. {Sites}";
        if (times.All(time => time % Hour == 0))
            return $"{Sites} If minutes have a column, list it with the others under time:.";
        return Sites;
    }

    private static Notice WarnOfMerging(int rows, long[] times) =>
        new(
            "duplicates-merged",
            $"duplicates: merged {Show.Count(rows, "row")} into {Show.Count(times.Length, "time")}, "
                + $"which is right only if they are versions of the same observations. {AdviseOnSharedTimes(times)}"
        );

    /// <summary>One value for each time. Marks the times at which the variable's values differ.</summary>
    private static Variable MergeVariable(
        SeaRecord record,
        Variable variable,
        int[] firstRows,
        DuplicateRule? rule,
        bool[] hasConflict
    )
    {
        var merged = new double[firstRows.Length];
        for (var time = 0; time < merged.Length; time++)
        {
            var end = time + 1 < firstRows.Length ? firstRows[time + 1] : variable.Data.Length;
            var rows = firstRows[time]..end;
            var values = variable.Data.AsSpan(rows);
            var summary = Kernels.Summarise(values);
            if (summary.Count == 0 || summary.Min == summary.Max)
            {
                merged[time] = summary.Count == 0 ? double.NaN : summary.Min;
                continue;
            }
            hasConflict[time] = true;
            merged[time] = rule switch
            {
                DuplicateRule.Max when variable.Quantity.IsDirection() => DirectionOfHighest(record, variable, rows),
                DuplicateRule.Max => summary.Max,
                DuplicateRule.Mean => Averages.MeanOf(variable, values),
                DuplicateRule.Last => values[values.LastIndexOfAnyExcept(double.NaN)],
                _ => values[values.IndexOfAnyExcept(double.NaN)],
            };
        }
        return variable.WithValues(merged);
    }

    /// <summary>No direction is highest, so that of the highest waves or wind is kept, or else the first.</summary>
    private static double DirectionOfHighest(SeaRecord record, Variable direction, Range rows)
    {
        var size = record.FindSizeOf(direction)?.Data[rows];
        var directions = direction.Data[rows];
        var known = Kernels.IndicesWhere(directions.Length, row => !double.IsNaN(directions[row]));
        return directions[size is null ? known[0] : known.MaxBy(row => size[row])];
    }
}
