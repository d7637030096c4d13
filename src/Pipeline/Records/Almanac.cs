using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>
/// A calendar, in which a time is the seconds since the start of year 0. Climate models use years and calendars that
/// <see cref="DateTime"/> cannot hold.
/// </summary>
internal sealed class Almanac
{
    public const long Day = 86_400;

    private static readonly int[] DaysBefore = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
    private readonly int yearLength;

    private Almanac(string name, int yearLength)
    {
        Name = name;
        this.yearLength = yearLength;
    }

    public static Almanac Gregorian { get; } = new("gregorian", 0);

    public static Almanac NoLeap { get; } = new("365-day", 365);

    public static Almanac Days360 { get; } = new("360-day", 360);

    public static IReadOnlyList<Almanac> All { get; } = [Gregorian, NoLeap, Days360];

    public static IReadOnlyList<string> Months { get; } =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

    public string Name { get; }

    public bool Has(int year, int month, int day) =>
        month is >= 1 and <= 12 && day >= 1 && day <= Before(year, month + 1) - Before(year, month);

    /// <summary>The start of a day. Month 13 is the January that follows.</summary>
    public long Time(int year, int month, int day) => (FirstDay(year) + Before(year, month) + day - 1) * Day;

    public (int Year, int Month, int Day) Date(long time)
    {
        var days = (long)Math.Floor((double)time / Day);
        var year = (int)Math.Floor(days / (yearLength == 0 ? 365.2425 : yearLength));
        if (FirstDay(year) > days)
            year--;
        else if (FirstDay(year + 1) <= days)
            year++;
        var inYear = (int)(days - FirstDay(year));
        var month = inYear / 31 + 1;
        if (Before(year, month + 1) <= inYear)
            month++;
        return (year, month, inYear - Before(year, month) + 1);
    }

    /// <summary>The month of each time, counted from January of year 0.</summary>
    public int[] MonthsOf(long[] times)
    {
        var months = new int[times.Length];
        long start = 0,
            end = 0;
        for (int row = 0, month = 0; row < times.Length; months[row++] = month)
        {
            if (times[row] >= start && times[row] < end)
                continue;
            var date = Date(times[row]);
            (month, start, end) = (
                12 * date.Year + date.Month - 1,
                Time(date.Year, date.Month, 1),
                Time(date.Year, date.Month + 1, 1)
            );
        }
        return months;
    }

    /// <summary>The year with the share of it that has passed.</summary>
    public double Year(long time)
    {
        var year = Date(time).Year;
        return year + (double)(time - FirstDay(year) * Day) / ((FirstDay(year + 1) - FirstDay(year)) * Day);
    }

    public string Format(long time)
    {
        var (year, month, day) = Date(time);
        var minutes = (time - Time(year, month, day)) / 60;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{year:0000}-{month:00}-{day:00} {minutes / 60:00}:{minutes % 60:00}"
        );
    }

    private long FirstDay(int year) =>
        yearLength > 0
            ? (long)year * yearLength
            : 365L * year + (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;

    private int Before(int year, int month) =>
        yearLength == 360
            ? 30 * (month - 1)
            : DaysBefore[month - 1]
                + (yearLength == 0 && month > 2 && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 1 : 0);
}
