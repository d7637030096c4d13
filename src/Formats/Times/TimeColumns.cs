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
    private const int MostDaysInYear = 366;

    /// <summary>True for a single column of years. A row then gets the first moment of its year.</summary>
    public bool IsOnlyYear { get; init; }

    /// <summary>True for Oceanweather's two columns, CCYYMM and DDHHmm.</summary>
    public bool IsSplitAfterMonth { get; init; }

    /// <summary>The calendar in which the second column counts the days of the first one's year, if it does.</summary>
    public Almanac? DayOfYearIn { get; init; }

    /// <summary>How the column of the clock is read where it holds whole numbers.</summary>
    public ClockDigits Digits { get; init; }

    /// <summary>The column that says AM or PM, if that stands apart from the clock.</summary>
    public int? HalfOfDay { get; init; }

    /// <summary>What the user must know about how these columns are read.</summary>
    public Notice? Warning { get; init; }

    /// <summary>True if a column is one of these.</summary>
    public bool Includes(int column) => columns.Contains(column) || column == HalfOfDay;

    /// <summary>The time of the current row as written.</summary>
    public string TextIn(Rows rows) => string.Join(' ', columns.Select(column => rows[column].ToString()));

    /// <summary>Reads the time of the current row.</summary>
    public bool TryRead(Rows rows, out Stamp stamp)
    {
        if (IsOnlyYear)
            return TryReadYear(rows, out stamp);
        if (IsSplitAfterMonth)
            return TryReadSplitAfterMonth(rows, out stamp);
        if (DayOfYearIn is { } almanac)
            return TryReadDayOfYear(rows, almanac, out stamp);
        var first = rows[columns[0]];
        if (serial is not null)
            return serial.TryRead(Numbers.ParseOrNaN(first), out stamp) && TryAddClock(rows, part: 1, ref stamp);
        if (Stamps.TryParse(first, out stamp))
            return TryAddClock(rows, part: 1, ref stamp);
        return columns.Length >= DateParts && TryReadParts(rows, out stamp);
    }

    private bool TryReadYear(Rows rows, out Stamp stamp)
    {
        var year = ReadWhole(rows, part: 0, Stamp.LastYear);
        stamp = new(year, 1, 1, 0);
        return year != Invalid;
    }

    private bool TryReadSplitAfterMonth(Rows rows, out Stamp stamp)
    {
        const int SixDigits = 999_999;
        var yearAndMonth = ReadWhole(rows, part: 0, SixDigits);
        var dayAndClock = ReadWhole(rows, part: 1, SixDigits);
        var hasClock = CompactClocks.TryRead(dayAndClock % 10_000, ClockDigits.HoursAndMinutes, out var seconds);
        stamp = new(Year: yearAndMonth / 100, Month: yearAndMonth % 100, Day: dayAndClock / 10_000, seconds);
        return hasClock && stamp.HasPossibleMonthAndDay;
    }

    /// <summary>1 January is day 1, and its noon is day 1.5.</summary>
    private bool TryReadDayOfYear(Rows rows, Almanac almanac, out Stamp stamp)
    {
        stamp = default;
        var year = ReadWhole(rows, part: 0, Stamp.LastYear);
        var day = Numbers.ParseOrNaN(rows[columns[1]]);
        if (year == Invalid || day is not (>= 1 and < MostDaysInYear + 1))
            return false;
        var fullYear = hasShortYears ? Stamp.FullYear(year) : year;
        var wholeDays = (int)day;
        var date = Stamp.FromTime(almanac.StartOfDay(fullYear, 1, 1) + (wholeDays - 1) * Almanac.Day, almanac);
        // Beside a column of the clock, a fraction of the day only repeats it.
        var fraction = columns.Length > 2 ? 0 : day - wholeDays;
        var minutes = (int)Math.Round(fraction * Almanac.Day / Clocks.SecondsPerMinute);
        stamp = date with { Seconds = minutes * Clocks.SecondsPerMinute };
        return date.Year == fullYear && TryAddClock(rows, part: 2, ref stamp);
    }

    /// <summary>
    /// Adds to a date its clock time, minutes and seconds, from this part on, as far as they have columns.
    /// </summary>
    private bool TryAddClock(Rows rows, int part, ref Stamp stamp)
    {
        if (part >= columns.Length)
            return true;
        var minutes = ReadWhole(rows, part + 1, most: 59);
        var seconds = ReadWhole(rows, part + 2, most: 60);
        if (minutes == Invalid || seconds == Invalid || !TryReadClock(rows[columns[part]], out var clock))
            return false;
        if (HalfOfDay is { } half && !TryApplyHalfOfDay(rows[half], ref clock))
            return false;
        stamp = stamp with { Seconds = stamp.Seconds + clock + Clocks.SecondsPerMinute * minutes + seconds };
        return true;
    }

    private static bool TryApplyHalfOfDay(ReadOnlySpan<char> cell, ref int clock)
    {
        const int HalfDay = 12 * Clocks.SecondsPerHour;
        var isOnDial = clock is >= Clocks.SecondsPerHour and < HalfDay + Clocks.SecondsPerHour;
        clock = clock % HalfDay + (cell is ['P' or 'p', ..] ? HalfDay : 0);
        return isOnDial && Clocks.IsHalfOfDay(cell);
    }

    /// <summary>Reads year, month and day, and whichever of hour, minute and second have columns.</summary>
    private bool TryReadParts(Rows rows, out Stamp stamp)
    {
        stamp = default;
        var year = ReadWhole(rows, part: 0, Stamp.LastYear);
        var month = ReadWhole(rows, part: 1, Stamp.LastMonth);
        if (month == Invalid)
            month = Stamps.MonthNamed(rows[columns[1]]);
        var day = ReadWhole(rows, part: 2, Stamp.LastDay);
        // Years that count on from 99 to 100 were not short of a century.
        var countsPastCentury = hasShortYears && year is >= 100 and < 1000;
        if (year < 0 || month < 1 || day < 1 || countsPastCentury)
            return false;
        stamp = new(hasShortYears ? Stamp.FullYear(year) : year, month, day, 0);
        return TryAddClock(rows, DateParts, ref stamp);
    }

    /// <summary>Reads a clock time, or hours as a decimal number.</summary>
    private bool TryReadClock(ReadOnlySpan<char> cell, out int seconds)
    {
        if (Digits != ClockDigits.AsWritten && !cell.Contains(':'))
            return CompactClocks.TryRead(Numbers.ParseOrNaN(cell), Digits, out seconds);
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
