namespace Metocean.Pipeline;

/// <summary>The steps that remove values or rows by what they hold.</summary>
internal static class Filters
{
    /// <summary>The share of a record's years that <c>range</c> may remove without a warning.</summary>
    private const double HarmlessLoss = 0.05;

    private static readonly OptionKey<MapEntry<double[]>[]> MissingKey = OptionKey.Required(
        "missing",
        OptionTypes.MapOf(OptionType.Variable, OptionTypes.ListOf(OptionTypes.Number)),
        "Codes that stand for a missing value, by variable."
    );

    private static readonly OptionKey<string[]> DropMissingKey = OptionKey.Required(
        "drop-missing",
        OptionTypes.ListOf(OptionTypes.Variable),
        "Removes the rows in which any of these variables is missing."
    );

    private static readonly OptionKey<MapEntry<Bounds>[]> RangeKey = OptionKey.Required(
        "range",
        OptionTypes.MapOf(OptionType.Variable, OptionTypes.Range),
        "Removes the rows in which a variable lies outside [lowest, highest]."
    );

    public static Step Missing { get; } = Step.ForKey(MissingKey, RemoveCodes);

    public static Step DropMissing { get; } = Step.ForKey(DropMissingKey, KeepCompleteRows);

    public static Step Range { get; } = Step.ForKey(RangeKey, KeepRanges);

    /// <summary>Marks values as missing in each variable that an entry is named after.</summary>
    /// <param name="record">The record.</param>
    /// <param name="entries">A step's setting for each variable.</param>
    /// <param name="findBadRows">Gives the rows to mark, from a variable and its setting.</param>
    public static StepResult MarkMissing<T>(
        SeaRecord record,
        MapEntry<T>[] entries,
        Func<Variable, T, int[]> findBadRows
    )
    {
        var removed = 0;
        foreach (var entry in entries)
        {
            var variable = record[entry.Name];
            double[] cleaned = [.. variable.Data];
            foreach (var row in findBadRows(variable, entry.Value))
                cleaned[row] = double.NaN;
            removed += variable.Summary.Count - Kernels.CountValid(cleaned);
            record = record.WithVariable(variable.WithValues(cleaned));
        }
        return new(Cadence.SettleStep(record), removed);
    }

    private static Fin<StepResult> RemoveCodes(StepRequest request, MapEntry<double[]>[] codes)
    {
        var record = request.Record;
        var doubts = codes.SelectMany(entry => CodeRemoval.WarnOfKeptCodes(record[entry.Name], entry.Value));
        return MarkMissing(record, codes, CodeRemoval.FindCodedRows) with { Warnings = [.. doubts] };
    }

    private static Fin<StepResult> KeepCompleteRows(StepRequest request, string[] variables)
    {
        var complete = request.Record.RowsWith(variables);
        var doubts = new RowLoss(request.Record, variables).FindDoubts();
        return new StepResult(request.Record.KeepRows(complete))
        {
            Warnings = [.. doubts.Select(doubt => doubt.About(DropMissingKey.Name))],
        };
    }

    private static Fin<StepResult> KeepRanges(StepRequest request, MapEntry<Bounds>[] ranges)
    {
        var record = request.Record;
        var rows = FindRowsInRange(record, ranges);

        // A list of events covers its years whichever events are kept.
        if (record.HasGivenLength)
            return new StepResult(record.SelectRows(rows));

        var kept = Cadence.SettleStep(record.KeepRows(rows));
        var lost = 1 - kept.Years / record.Years;
        return new StepResult(kept) { Warnings = lost <= HarmlessLoss ? [] : [WarnOfLoss(lost)] };
    }

    /// <summary>The rows in which no variable lies outside its range. A missing value does not.</summary>
    private static int[] FindRowsInRange(SeaRecord record, MapEntry<Bounds>[] ranges)
    {
        var isOutside = new bool[record.Rows];
        foreach (var range in ranges)
        {
            var values = record[range.Name].Data;
            var (lowest, highest) = range.Value;
            for (var row = 0; row < values.Length; row++)
                isOutside[row] |= values[row] < lowest || values[row] > highest;
        }
        return Kernels.IndicesWhere(record.Rows, row => !isOutside[row]);
    }

    private static Notice WarnOfLoss(double lost) =>
        new(
            "range-removed-much",
            $"range removed {Show.Percent(lost)} of the record. Those rows now count as gaps, "
                + "so return values are wrong if they were real sea states. "
                + "To fit only high values, use sample: {peaks: ...}."
        );
}
