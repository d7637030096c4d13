namespace Metocean.Formats;

/// <summary>Removes the flagged values from the rows of one sheet.</summary>
internal sealed class FlagScreen
{
    private readonly Rows? cells;
    private readonly FlagRule[] rules;
    private readonly FlagTally.Counter[] counters;
    private readonly UnusedFlags[] unused;

    /// <summary>For each rule, the place of its flag in a row of numbers.</summary>
    private readonly int[] flagSlots;

    /// <summary>Prepares to read these columns of a sheet.</summary>
    public FlagScreen(Sheet sheet, int[] columns, FlagPlan plan, FlagTally tally)
    {
        cells = sheet.Cells;
        rules = plan.Rules;
        counters = Array.ConvertAll(rules, tally.CounterFor);
        unused = Array.ConvertAll(plan.Unused, column => new UnusedFlags(column, sheet.Columns[column].Heading));

        // A table's flags may be words, so they are taken from its cells.
        ColumnsToRead = cells is null ? [.. columns, .. rules.Select(rule => rule.Column).Distinct()] : columns;
        flagSlots = Array.ConvertAll(rules, rule => Array.LastIndexOf(ColumnsToRead, rule.Column));
    }

    /// <summary>The columns of the variables, and after them any flags that are read as numbers.</summary>
    public int[] ColumnsToRead { get; }

    /// <summary>The warnings about the flags that were not used.</summary>
    public IEnumerable<Notice> Warnings => unused.Select(flags => flags.ToWarning()).OfType<Notice>();

    /// <summary>Sets the flagged values of the current row to NaN.</summary>
    /// <param name="row">The row as it was read.</param>
    /// <param name="values">The values of its variables.</param>
    public void Screen(ReadOnlySpan<double> row, Span<double> values)
    {
        for (var index = 0; index < rules.Length; index++)
        {
            var rule = rules[index];
            var grade = cells is null
                ? rule.Scale.GradeOf(row[flagSlots[index]])
                : rule.Scale.GradeOf(cells.CellOrEmpty(rule.Column));
            values[rule.Slot] = counters[index].Screen(values[rule.Slot], grade, rule.Factor);
        }
        if (cells is null)
            return;
        foreach (var flags in unused)
            flags.Note(cells);
    }
}
