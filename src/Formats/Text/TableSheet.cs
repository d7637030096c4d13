namespace Metocean.Formats;

/// <summary>A table of text cells with titles, headings and notes around it.</summary>
internal class TableSheet : Sheet
{
    private const int MostFooterRows = 20;

    /// <summary>The first rows, in which even the columns that are not read may show the decimal mark.</summary>
    private const int RowsShowingDecimalMark = 30;

    private readonly Rows rows;
    private readonly Layout layout;
    private readonly TimeColumns? time;
    private readonly NumberReader numbers;
    private readonly Column[] tableColumns;
    private readonly UnitColumn[] unitColumns;

    /// <summary>Judges the layout of some rows, which the sheet then owns.</summary>
    /// <param name="input">The file.</param>
    /// <param name="rows">Its rows.</param>
    /// <param name="options">What the pipeline says about reading it.</param>
    /// <param name="findLayout">Gives the layout, where a format has one of its own.</param>
    public TableSheet(Input input, Rows rows, ReadingOptions options, Func<Rows, Layout>? findLayout = null)
        : base(input)
    {
        this.rows = rows;
        try
        {
            layout = findLayout?.Invoke(rows) ?? Layout.Detect(rows, input, options);
            time = new TimeColumnFinder(layout, input, options).FindTimes();
        }
        catch (RefusalException)
        {
            rows.Dispose();
            throw;
        }
        numbers = new(input, options.DecimalMark);
        unitColumns = UnitColumn.FindAll(layout);
        var stated = Preamble.DescribeColumns(layout);
        Array.ForEach(unitColumns, each => each.Describe(stated));
        var preamble = string.Join('\n', layout.Above.Select(row => row.Text));
        tableColumns = [.. ProviderLayout.DescribeColumns(stated, preamble).Select(MarkIfTime)];
        tableColumns = LongTable.DescribeValues(tableColumns, layout.Data, options, input);
    }

    public override IReadOnlyList<Column> Columns => tableColumns;

    public override bool HasTimes => time is not null;

    public override bool HasOnlyYears => time is { IsOnlyYear: true };

    public override string? WhyUnnamed => layout.WhyUnnamed;

    public override Rows Cells => rows;

    public override void Read(int[] columns, RowSink sink)
    {
        NoteDecimalCommas();
        var firstLine = layout.Data[0].Line;
        var neededCells = CountNeededCells(columns);
        var values = new double[columns.Length];
        Footer? footer = null;
        while (rows.MoveNext())
        {
            if (rows.Line < firstLine || rows.IsComment || LeavesOut?.Invoke(rows) == true)
                continue;
            var problem = ReadRow(columns, neededCells, values, out var stamp);
            if (problem is not null)
                footer = SkipRow(problem, footer);
            else if (footer is not null)
                throw new RefusalException(footer.FirstProblem);
            else
                sink(stamp, values, rows.Line);
        }
        numbers.RequireOneDecimalMark();
        if (time?.Warning is { } aboutTimes)
            Warnings.Add(aboutTimes);
        if (footer is not null)
            Warnings.Add(footer.ToWarning());
    }

    public override void Dispose()
    {
        rows.Dispose();
        base.Dispose();
    }

    private static bool StartsAsNumber(string cell) =>
        cell is [>= '0' and <= '9' or '.' or '+', ..] or ['-', >= '0' and <= '9', ..];

    private static void BlankDeleteValues(double[] values)
    {
        const double BelowDeleteValues = -1e-29;
        for (var index = 0; index < values.Length; index++)
            if (values[index] is < 0 and > BelowDeleteValues)
                values[index] = double.NaN;
    }

    private bool IsTime(int column) => time is not null && time.Includes(column);

    private Column MarkIfTime(Column column, int index) => IsTime(index) ? column with { HasNumbers = false } : column;

    private void NoteDecimalCommas()
    {
        foreach (var row in layout.Data.Take(RowsShowingDecimalMark))
        {
            foreach (var cell in row.Cells)
                numbers.NoteDecimalComma(cell, row.Line);
        }
    }

    /// <summary>
    /// Cells may be left off the end of a row only if they hold no numbers; among blanks, a lost cell shifts the
    /// others.
    /// </summary>
    private int CountNeededCells(int[] columns)
    {
        var width = layout.Columns.Count;
        if (rows.Separator == NamedMark.Blanks)
            return width;
        bool IsNeeded(int column) => layout.Columns[column].HasNumbers || columns.Contains(column) || IsTime(column);
        return 1 + Enumerable.Range(0, width).LastOrDefault(IsNeeded);
    }

    /// <summary>
    /// Passes a row that is no data, and returns the footer so far. Headings may be repeated anywhere. Notes and totals
    /// below a table start with a word. Anything else, or a note with data after it, is a fault.
    /// </summary>
    private Footer? SkipRow(Problem problem, Footer? footer)
    {
        var cells = rows.Cells();
        if (layout.Above.Any(row => row.Cells.AsSpan().SequenceEqual(cells)))
            return footer;
        // BADC-CSV closes its table with this line.
        if (cells is ["end data", ..])
            return footer;
        var longer = footer is null ? new Footer(problem, Lines: 1) : footer with { Lines = footer.Lines + 1 };
        var firstFilled = cells.First(cell => cell != "");
        if (StartsAsNumber(firstFilled) || longer.Lines > MostFooterRows)
            throw new RefusalException(longer.FirstProblem);
        return longer;
    }

    /// <summary>Reads the time and the values of the current row, or says why it is no row of data.</summary>
    private Problem? ReadRow(int[] columns, int neededCells, double[] values, out Stamp stamp)
    {
        stamp = default;
        var hasExtraCells = HasExtraCells();
        if (hasExtraCells || rows.Count < neededCells)
            return WrongCellCount(hasExtraCells);
        if (time is not null && !time.TryRead(rows, out stamp))
            return BadTime(time.TextIn(rows));
        var line = rows.Line;
        for (var index = 0; index < columns.Length; index++)
            if (!numbers.TryRead(rows[columns[index]], line, out values[index]))
                return BadNumber(columns[index]);
        if (layout.HasDeleteValues)
            BlankDeleteValues(values);
        foreach (var unitColumn in unitColumns)
            unitColumn.Harmonise(rows, columns, values, Input);
        return null;
    }

    private bool HasExtraCells()
    {
        var end = layout.HasMarginNotes ? Math.Min(rows.Count, tableColumns.Length + 1) : rows.Count;
        for (var cell = tableColumns.Length; cell < end; cell++)
            if (!rows[cell].IsEmpty)
                return true;
        return false;
    }

    private Problem WrongCellCount(bool hasExtraCells)
    {
        var cause = $"this row has {Show.Count(rows.Count, "cell")}, but the others have {tableColumns.Length}.";
        var remedy = hasExtraCells
            ? "Remove the extra cells, or put quotes around one that holds the separator."
            : "The line may be cut short. Complete it, with NaN for a missing value, or remove it.";
        return Problem.Input("bad-row", cause, remedy, Input.PlaceAt(rows.Line));
    }

    private Problem BadTime(string text) =>
        Problem.Input(
            "bad-time",
            $"{Show.Quote(text)} is not a valid time.",
            "Correct it to a form such as 2001-02-03 04:00, or name the right column with time: under load.",
            Input.PlaceAt(rows.Line)
        );

    private Problem BadNumber(int column)
    {
        var cell = rows[column];
        var cause = $"{Show.Quote(cell)} in column {column + 1} is not a number.";
        var remedy = Numbers.IsNumber(cell)
            ? "Set decimal: under load to the file's decimal mark."
            : "Correct it, or write NaN for a missing value.";
        return Problem.Input("bad-number", cause, remedy, Input.PlaceAt(rows.Line));
    }

    /// <summary>Rows without data that are taken for notes below the table.</summary>
    /// <param name="FirstProblem">What is wrong with the first, should they turn out to be no notes.</param>
    /// <param name="Lines">How many there are.</param>
    private sealed record Footer(Problem FirstProblem, int Lines)
    {
        public Notice ToWarning()
        {
            var skipped = $"{Show.Count(Lines, "line")} from line {FirstProblem.Place?.Line} on";
            var verb = Lines == 1 ? "was" : "were";
            return new("footer-skipped", $"{skipped}, below the table, held no data and {verb} skipped.");
        }
    }
}
