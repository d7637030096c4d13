namespace Metocean.Formats;

/// <summary>Where a table's data starts and what its columns are called, judged from its first rows.</summary>
/// <param name="Data">The first rows of data.</param>
/// <param name="Above">The titles, headings and units above them.</param>
/// <param name="Columns">The columns.</param>
/// <param name="WhyUnnamed">Why the columns have no names, if they have none.</param>
internal sealed record Layout(
    IReadOnlyList<HeadRow> Data,
    IReadOnlyList<HeadRow> Above,
    IReadOnlyList<Column> Columns,
    string? WhyUnnamed
)
{
    /// <summary>
    /// True if notes may stand to the right of the table, beyond an empty column, as in SMHI's files.
    /// </summary>
    public bool HasMarginNotes { get; init; }

    /// <inheritdoc cref="HeadingRows.HasDeleteValues"/>
    public bool HasDeleteValues { get; init; }

    /// <summary>True for a date, a clock time or a number.</summary>
    public static bool IsValue(string cell) =>
        Stamps.IsDate(cell) || Clocks.IsClockTime(cell) || Numbers.IsNumber(cell);

    /// <summary>Judges the layout of a table that follows no provider's rules.</summary>
    public static Layout Detect(Rows rows, Input input, ReadingOptions options)
    {
        var headerLine = options.HeaderLine ?? ReadingOptions.NoHeader;
        List<HeadRow> body = [.. rows.Head.Where(row => !row.IsComment && row.Line > headerLine)];
        var shape = DataShape.Detect(body) ?? throw NoData(rows, input);
        HeadRow[] data = [.. body.Skip(shape.FindFirstRow(body))];
        HeadRow[] above = [.. rows.Head.TakeWhile(row => row.Line < data[0].Line)];

        var finder = new HeadingFinder(shape.Example.Cells, rows.Separator, input);
        var ofProgram = options.HeaderLine is null ? ProgramHeadings.Find(above, shape.Example.Cells) : null;
        var headings = ofProgram ?? finder.FindHeadings(above, options.HeaderLine);
        var columns = Enumerable.Range(0, shape.Width).Select(index => DescribeColumn(index, headings, data));
        return new(data, above, [.. columns], headings.WhyUnnamed)
        {
            HasMarginNotes = headings.Names.Skip(shape.Width).Any(name => name != ""),
            HasDeleteValues = headings.HasDeleteValues,
        };
    }

    private static Column DescribeColumn(int index, HeadingRows headings, HeadRow[] data)
    {
        var heading = headings.Names.ElementAtOrDefault(index) ?? "";
        var cellBelow = headings.Units.ElementAtOrDefault(index) ?? "";
        var hasNumbers = data.Any(row => Numbers.IsNumber(row.CellOrEmpty(index)));
        return new(heading, ChooseUnit(heading, cellBelow)) { HasNumbers = hasNumbers };
    }

    /// <summary>The unit in the row of units, or else the one in the heading.</summary>
    private static string ChooseUnit(string heading, string cellBelow)
    {
        var below = cellBelow.Trim('(', ')', '[', ']', ' ');
        if (below is not ("" or "-"))
            return below;
        return Headings.FindUnit(heading);
    }

    private static RefusalException NoData(Rows rows, Input input) =>
        new(
            "no-data",
            "no rows of numbers were found.",
            "Check that it is the right file, and set separator: under load if it is.",
            input.PlaceAt(rows.Head.Count > 0 ? rows.Head[^1].Line : 0)
        );
}
