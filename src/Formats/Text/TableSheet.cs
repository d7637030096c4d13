namespace Metocean.Formats;

/// <summary>A table of text cells with titles, headings and notes around it.</summary>
internal class TableSheet : Sheet
{
    private const int FooterRows = 20;
    private readonly Rows rows;
    private readonly Layout layout;
    private readonly TimeColumns? time;
    private readonly Setting load;
    private readonly Column[] columnsRead;

    public TableSheet(Input input, Rows rows, Setting load, Func<Rows, Layout>? arrange = null)
        : base(input)
    {
        (this.rows, this.load) = (rows, load);
        try
        {
            layout = arrange?.Invoke(rows) ?? Layout.Of(rows, input, load);
            time = TimeColumns.Find(layout, input, load);
        }
        catch (RefusalException)
        {
            rows.Dispose();
            throw;
        }
        columnsRead =
        [
            .. layout.Columns.Select(
                (column, i) => time?.Uses(i) == true ? column with { HasNumbers = false } : column
            ),
        ];
    }

    public override IReadOnlyList<Column> Columns => columnsRead;

    public override bool HasTimes => time is not null;

    public override string? WhyUnnamed => layout.WhyUnnamed;

    public override void Read(int[] columns, RowSink sink)
    {
        var numbers = new Numbers(Input, load["decimal"]);
        foreach (var row in layout.Data.Take(30))
        foreach (var cell in row.Cells)
            numbers.Witness(cell, row.Line);
        // Cells may be left off the end of a row only if they hold no numbers; among blanks, a lost cell shifts the others.
        int width = layout.Columns.Count,
            firstLine = layout.Data[0].Line;
        var needed =
            rows.Separator == ' '
                ? width
                : 1
                    + Enumerable
                        .Range(0, width)
                        .LastOrDefault(i =>
                            layout.Columns[i].HasNumbers || columns.Contains(i) || time?.Uses(i) == true
                        );
        var values = new double[columns.Length];
        Problem? pending = null;
        var notes = 0;
        while (rows.MoveNext())
        {
            if (rows.Line < firstLine || rows.IsComment)
                continue;
            if (ReadRow(columns, needed, numbers, values, out var stamp) is not { } problem)
            {
                if (pending is not null)
                    throw new RefusalException(pending);
                sink(stamp, values, rows.Line);
            }
            else if (rows.Cells() is var cells && !layout.Above.Any(row => row.Cells.AsSpan().SequenceEqual(cells)))
            {
                // Notes and totals below a table start with a word. Anything else, or anything with data after it, is a fault.
                pending ??= problem;
                if (
                    cells.First(cell => cell != "")
                        is [>= '0' and <= '9' or '.' or '+', ..]
                            or ['-', >= '0' and <= '9', ..]
                    || ++notes > FooterRows
                )
                    throw new RefusalException(pending);
            }
        }
        numbers.Settle();
        if (pending is not null)
            Warnings.Add(
                new(
                    "footer-skipped",
                    $"{Show.Count(notes, "line")} from line {pending.Place?.Line} on, below the table, held no data and {(notes == 1 ? "was" : "were")} skipped."
                )
            );
    }

    public override void Dispose()
    {
        rows.Dispose();
        base.Dispose();
    }

    private Problem? ReadRow(int[] columns, int needed, Numbers numbers, double[] values, out Stamp stamp)
    {
        stamp = default;
        var extra = false;
        for (var i = layout.Columns.Count; i < rows.Count; i++)
            extra |= !rows[i].IsEmpty;
        if (rows.Count < needed || extra)
        {
            return Problem.Input(
                "bad-row",
                $"this row has {Show.Count(rows.Count, "cell")}, but the others have {layout.Columns.Count}.",
                extra
                    ? "Remove the extra cells, or put quotes around one that holds the separator."
                    : "The line may be cut short. Complete it, with NaN for a missing value, or remove it.",
                Input.At(rows.Line)
            );
        }
        if (time is not null && !time.TryRead(rows, out stamp))
            return Problem.Input(
                "bad-time",
                $"{Show.Quote(time.Text(rows))} is not a valid time.",
                "Correct it to a form such as 2001-02-03 04:00, or name the right column with time: under load.",
                Input.At(rows.Line)
            );
        for (var i = 0; i < columns.Length; i++)
        {
            if (numbers.TryRead(rows[columns[i]], rows.Line, out values[i]))
                continue;
            return Problem.Input(
                "bad-number",
                $"{Show.Quote(rows[columns[i]])} in column {columns[i] + 1} is not a number.",
                Numbers.IsNumber(rows[columns[i]])
                    ? "Set decimal: under load to the file's decimal mark."
                    : "Correct it, or write NaN for a missing value.",
                Input.At(rows.Line)
            );
        }
        return null;
    }
}
