namespace Metocean.Formats;

/// <summary>What the heading and the first cells of each column of a table show of times.</summary>
internal sealed class ColumnSamples(Layout layout)
{
    public const int SampleRows = 20;

    // The years within which a plain number such as 20010203 is taken for a date.
    public const int FirstLikelyYear = 1800;
    public const int LastLikelyYear = 2300;

    private int Width => layout.Columns.Count;

    public static bool IsWholeWithin(string cell, int least, int most)
    {
        var number = Numbers.ParseOrNaN(cell);
        return number >= least && number <= most && !cell.Contains('.');
    }

    /// <summary>A column's heading in lower case, without unit and punctuation.</summary>
    public string NameOf(int column) => Quantities.ToLetters(Headings.WithoutUnit(layout.Columns[column].Heading));

    /// <summary>The first cells of a column.</summary>
    public string[] SampleOf(int column) => [.. layout.Data.Take(SampleRows).Select(row => row.CellOrEmpty(column))];

    public int? FirstColumn(Func<int, bool> test)
    {
        for (var column = 0; column < Width; column++)
            if (test(column))
                return column;
        return null;
    }

    /// <summary>True for the heading of a time, and for a first column without a heading.</summary>
    public bool IsHeadedAsTime(int column)
    {
        var name = NameOf(column);
        return TimeHeadings.IsTime(name) || (column == 0 && name == "");
    }

    /// <summary>True if most cells are dates; in a column of plain numbers, every one must read as a date.</summary>
    public bool HoldsDates(int column, bool isTimeExpected)
    {
        if (!HoldsMostly(column, cell => IsDate(cell, isTimeExpected)))
            return false;
        var cells = SampleOf(column);
        var isAllNumbers = cells.All(cell => Numbers.IsNumber(cell));
        return !isAllNumbers || cells.All(cell => Stamps.IsDate(cell));
    }

    public bool HoldsYears(int column) =>
        TimeHeadings.IsYear(NameOf(column)) && HoldsWholeNumbers(column, 100, LastLikelyYear);

    public bool HoldsClockTimes(int column)
    {
        if (HoldsMostly(column, cell => Clocks.IsClockTime(cell)) || TimeHeadings.IsHour(NameOf(column)))
            return true;
        if (column == 0 || !IsHeadedAsTime(column))
            return false;
        var isCompact = DigitsOf([column], clock: 0) != ClockDigits.AsWritten;
        return HoldsMostly(column, cell => Clocks.TryParse(cell, out _)) || (isCompact && HoldsCompactClocks(column));
    }

    public bool HoldsWholeNumbers(int column, int least, int most) =>
        column < Width && SampleOf(column).All(cell => IsWholeWithin(cell, least, most));

    public bool HoldsMostly(int column, Func<string, bool> test)
    {
        var cells = SampleOf(column);
        return 2 * cells.Count(test) > cells.Length;
    }

    /// <summary>How the clock is written, which is the part at this index if there are so many.</summary>
    public ClockDigits DigitsOf(int[] parts, int clock)
    {
        if (clock >= parts.Length)
            return ClockDigits.AsWritten;
        var column = parts[clock];
        return CompactClocks.Detect(NameOf(column), layout.Data.Select(row => row.CellOrEmpty(column)));
    }

    /// <summary>True for a date. A plain number is one only where a time is expected, and in a likely year.</summary>
    private static bool IsDate(string cell, bool isTimeExpected)
    {
        if (!Stamps.TryParse(cell, out var stamp) || Clocks.IsClockTime(cell))
            return false;
        var isLikelyYear = stamp.Year is >= FirstLikelyYear and <= LastLikelyYear;
        return !Numbers.IsNumber(cell) || (isTimeExpected && isLikelyYear);
    }

    private bool HoldsCompactClocks(int column)
    {
        var digits = DigitsOf([column], clock: 0);
        return SampleOf(column).All(cell => CompactClocks.TryRead(Numbers.ParseOrNaN(cell), digits, out _));
    }
}
