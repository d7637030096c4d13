namespace Metocean.Formats;

/// <summary>
/// A time as written, before the whole column has settled the order of its date and the calendar. It packs into the 64
/// bits that the settled time will take.
/// </summary>
/// <param name="Year">The year, or in a date that is not ordered its first number.</param>
/// <param name="Month">The month, or the second number.</param>
/// <param name="Day">The day, or the third number.</param>
/// <param name="Seconds">The UTC time since the start of that day, which an offset can take outside it.</param>
/// <param name="IsOrdered">True if the three are known to be year, month and day; else a DateOrder tells.</param>
internal readonly record struct Stamp(int Year, int Month, int Day, int Seconds, bool IsOrdered = true)
{
    public const int LastYear = 9999;
    public const int LastMonth = 12;
    public const int LastDay = 31;

    // From the lowest bit: whether it is ordered (1 bit), the seconds (20), the day (14), the month (7) and the year.
    private const int SecondsShift = 1;
    private const int DayShift = 21;
    private const int MonthShift = 35;
    private const int YearShift = 42;
    private const int SecondsMask = 0xFFFFF;
    private const int DayMask = 0x3FFF;
    private const int MonthMask = 0x7F;

    /// <summary>Keeps the packed seconds from being negative.</summary>
    private const int SecondsBias = 1 << 19;

    /// <summary>True if the month and the day could be those of some date.</summary>
    public bool HasPossibleMonthAndDay => Month is >= 1 and <= LastMonth && Day is >= 1 and <= LastDay;

    /// <summary>The stamp of a time in seconds.</summary>
    public static Stamp FromTime(long time, Almanac almanac)
    {
        var (year, month, day) = almanac.DateOf(time);
        var seconds = time - almanac.StartOfDay(year, month, day);
        return new(year, month, day, (int)seconds);
    }

    /// <summary>The reverse of <see cref="Pack"/>.</summary>
    public static Stamp Unpack(long bits)
    {
        var year = (int)(bits >> YearShift);
        var month = (int)(bits >> MonthShift) & MonthMask;
        var day = (int)(bits >> DayShift) & DayMask;
        var biasedSeconds = (int)(bits >> SecondsShift) & SecondsMask;
        return new(year, month, day, biasedSeconds - SecondsBias, IsOrdered: (bits & 1) == 1);
    }

    /// <summary>The part of a packed stamp that is the same throughout a day.</summary>
    public static long DateBits(long bits) => bits >> DayShift;

    /// <summary>Completes a year of two digits. Years 50 to 99 belong to the 1900s.</summary>
    public static int FullYear(int year) =>
        year switch
        {
            >= 100 => year,
            >= 50 => 1900 + year,
            _ => 2000 + year,
        };

    /// <summary>The stamp in 64 bits.</summary>
    public long Pack()
    {
        var date = ((long)Year << YearShift) | ((long)Month << MonthShift) | ((long)Day << DayShift);
        var clock = (long)(Seconds + SecondsBias) << SecondsShift;
        return date | clock | (IsOrdered ? 1L : 0);
    }
}
