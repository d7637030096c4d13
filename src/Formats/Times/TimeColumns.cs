namespace Metocean.Formats;

/// <summary>The columns of a table that give the time.</summary>
/// <param name="columns">One column; a date, its clock time and perhaps minutes; or year, month, day and so on.</param>
/// <param name="serial">What the first column counts, if it is a plain number.</param>
/// <param name="hasShortYears">True if a column of years has two digits.</param>
internal sealed class TimeColumns(int[] columns, SerialTime? serial = null, bool hasShortYears = false)
{
    /// <summary>Year, month and day.</summary>
    public const int DateParts = 3;

    private const int Invalid = -1;

    /// <summary>True for a single column of years. A row then gets the first moment of its year.</summary>
    public bool IsOnlyYear { get; init; }

    /// <summary>True if a column is one of these.</summary>
    public bool Includes(int column) => columns.Contains(column);

    /// <summary>The time of the current row as written.</summary>
    public string TextIn(Rows rows) => string.Join(' ', columns.Select(column => rows[column].ToString()));

    /// <summary>Reads the time of the current row.</summary>
    public bool TryRead(Rows rows, out Stamp stamp)
    {
        if (IsOnlyYear)
            return TryReadYear(rows, out stamp);
        var first = rows[columns[0]];
        if (serial is not null)
            return serial.TryRead(Numbers.ParseOrNaN(first), out stamp) && TryAddClock(rows, ref stamp);
        if (Stamps.TryParse(first, out stamp))
            return TryAddClock(rows, ref stamp);
        return columns.Length >= DateParts && TryReadParts(rows, out stamp);
    }

    private bool TryReadYear(Rows rows, out Stamp stamp)
    {
        var year = ReadWhole(rows, part: 0, Stamp.LastYear);
        stamp = new(year, 1, 1, 0);
        return year != Invalid;
    }

    /// <summary>Adds to a date the columns of its clock time and minutes, if there are any.</summary>
    private bool TryAddClock(Rows rows, ref Stamp stamp)
    {
        var minutes = ReadWhole(rows, part: 2, most: 59);
        if (minutes == Invalid || !TryReadClock(rows, part: 1, out var clock))
            return false;
        stamp = stamp with { Seconds = stamp.Seconds + clock + Clocks.SecondsPerMinute * minutes };
        return true;
    }

    /// <summary>Reads year, month and day, and whichever of hour, minute and second have columns.</summary>
    private bool TryReadParts(Rows rows, out Stamp stamp)
    {
        stamp = default;
        var year = ReadWhole(rows, part: 0, Stamp.LastYear);
        var month = ReadWhole(rows, part: 1, Stamp.LastMonth);
        var day = ReadWhole(rows, part: 2, Stamp.LastDay);
        var minute = ReadWhole(rows, part: 4, most: 59);
        var second = ReadWhole(rows, part: 5, most: 60);
        var isValid = year >= 0 && month >= 1 && day >= 1 && minute >= 0 && second >= 0;
        if (!isValid || !TryReadClock(rows, part: 3, out var clock))
            return false;
        var fullYear = hasShortYears ? Stamp.FullYear(year) : year;
        stamp = new(fullYear, month, day, clock + Clocks.SecondsPerMinute * minute + second);
        return true;
    }

    /// <summary>Reads a clock time, or hours as a decimal number; 0 if this part has no column.</summary>
    private bool TryReadClock(Rows rows, int part, out int seconds)
    {
        seconds = 0;
        if (part >= columns.Length)
            return true;
        var cell = rows[columns[part]];
        var hours = cell.ContainsAny('.', ',') ? Numbers.ParseOrNaN(cell) : double.NaN;
        if (hours is not (>= 0 and <= 24))
            return Clocks.TryParse(cell, out seconds);
        var minutes = (int)Math.Round(hours * 60);
        seconds = Clocks.SecondsPerMinute * minutes;
        return true;
    }

    /// <summary>Reads a whole number from 0, or gives <see cref="Invalid"/>; 0 if this part has no column.</summary>
    private int ReadWhole(Rows rows, int part, int most)
    {
        if (part >= columns.Length)
            return 0;
        var number = Numbers.ParseOrNaN(rows[columns[part]]);
        var isValid = number >= 0 && number <= most && number % 1 == 0;
        return isValid ? (int)number : Invalid;
    }
}
