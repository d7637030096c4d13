using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>A day on any calendar.</summary>
/// <param name="Year">The year, which for a climate model may be far from today's.</param>
/// <param name="Month">The month, from 1.</param>
/// <param name="Day">The day of the month, from 1.</param>
public readonly record struct CalendarDate(int Year, int Month, int Day);

/// <summary>Consecutive rows whose times fall in one month.</summary>
/// <param name="Month">The month, counted from January of year 0.</param>
/// <param name="Start">The first row.</param>
/// <param name="End">The row after the last.</param>
internal sealed record MonthRun(int Month, int Start, int End)
{
    /// <summary>The month within its year, with January as 0.</summary>
    public int MonthOfYear => Month % Almanac.MonthsPerYear;

    public int Rows => End - Start;
}

/// <summary>
/// A calendar, in which a time is the seconds since the start of year 0. Climate models use years and calendars that
/// <see cref="DateTime"/> cannot hold.
/// </summary>
internal sealed class Almanac
{
    /// <summary>The seconds of a day.</summary>
    public const long Day = 86_400;

    public const int MonthsPerYear = 12;

    private const double MeanGregorianYear = 365.2425;
    private const int LongestMonth = 31;

    /// <summary>The days before each month of a year without a leap day, and then the length of that year.</summary>
    private static readonly int[] DaysBeforeMonth = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];

    /// <summary>The days of every year; null where leap years differ.</summary>
    private readonly int? fixedYearLength;

    private Almanac(string name, int? fixedYearLength)
    {
        Name = name;
        this.fixedYearLength = fixedYearLength;
    }

    public static Almanac Gregorian { get; } = new("gregorian", null);

    public static Almanac NoLeap { get; } = new("365-day", 365);

    public static Almanac Days360 { get; } = new("360-day", 360);

    public static IReadOnlyList<Almanac> All { get; } = [Gregorian, NoLeap, Days360];

    public static IReadOnlyList<string> Months { get; } =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

    /// <summary>What pipelines and results call it.</summary>
    public string Name { get; }

    /// <summary>True if the calendar has this date.</summary>
    public bool HasDate(int year, int month, int day)
    {
        if (month is < 1 or > 12 || day < 1)
            return false;
        return day <= DaysBefore(year, month + 1) - DaysBefore(year, month);
    }

    /// <summary>The start of a day. Month 13 is the January that follows.</summary>
    public long StartOfDay(int year, int month, int day) =>
        (FirstDayOf(year) + DaysBefore(year, month) + day - 1) * Day;

    /// <summary>The day in which a time falls.</summary>
    public CalendarDate DateOf(long time)
    {
        var days = (long)Math.Floor((double)time / Day);
        var year = (int)Math.Floor(days / (fixedYearLength ?? MeanGregorianYear));
        if (FirstDayOf(year) > days)
            year--;
        else if (FirstDayOf(year + 1) <= days)
            year++;

        var dayOfYear = (int)(days - FirstDayOf(year));
        var month = dayOfYear / LongestMonth + 1;
        if (DaysBefore(year, month + 1) <= dayOfYear)
            month++;
        return new(year, month, dayOfYear - DaysBefore(year, month) + 1);
    }

    /// <summary>Cuts some times wherever their month changes.</summary>
    public List<MonthRun> CutIntoMonths(long[] times)
    {
        List<MonthRun> runs = [];
        var start = 0;
        while (start < times.Length)
        {
            var (year, month, _) = DateOf(times[start]);
            var firstSecond = StartOfDay(year, month, 1);
            var lastSecond = StartOfDay(year, month + 1, 1) - 1;
            var further = times.AsSpan(start + 1).IndexOfAnyExceptInRange(firstSecond, lastSecond);
            var end = further < 0 ? times.Length : start + 1 + further;
            runs.Add(new(MonthsPerYear * year + month - 1, start, end));
            start = end;
        }
        return runs;
    }

    /// <summary>The month of each time, counted from January of year 0.</summary>
    public int[] MonthsOf(long[] times) => LabelByMonth(times, run => run.Month);

    /// <summary>The month of each time within its year, with January as 0.</summary>
    public int[] MonthsOfYear(long[] times) => LabelByMonth(times, run => run.MonthOfYear);

    /// <summary>How many of some times fall in each month of the year, from January on.</summary>
    public int[] CountByMonthOfYear(long[] times)
    {
        var counts = new int[MonthsPerYear];
        foreach (var run in CutIntoMonths(times))
            counts[run.MonthOfYear] += run.Rows;
        return counts;
    }

    /// <summary>The year with the share of it that has passed.</summary>
    public double FractionalYear(long time)
    {
        var year = DateOf(time).Year;
        var start = FirstDayOf(year) * Day;
        var end = FirstDayOf(year + 1) * Day;
        return year + (double)(time - start) / (end - start);
    }

    /// <summary>A time to the minute, as in 1996-01-31 23:00.</summary>
    public string FormatTime(long time)
    {
        var (year, month, day) = DateOf(time);
        var minutes = (time - StartOfDay(year, month, day)) / 60;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{year:0000}-{month:00}-{day:00} {minutes / 60:00}:{minutes % 60:00}"
        );
    }

    private int[] LabelByMonth(long[] times, Func<MonthRun, int> labelOf)
    {
        var labels = GC.AllocateUninitializedArray<int>(times.Length);
        foreach (var run in CutIntoMonths(times))
            labels.AsSpan(run.Start, run.Rows).Fill(labelOf(run));
        return labels;
    }

    private long FirstDayOf(int year)
    {
        if (fixedYearLength is { } length)
            return (long)year * length;
        var leapDaysBefore = (year + 3) / 4 - (year + 99) / 100 + (year + 399) / 400;
        return 365L * year + leapDaysBefore;
    }

    private int DaysBefore(int year, int month)
    {
        if (fixedYearLength == 360)
            return 30 * (month - 1);
        var isAfterLeapDay = month > 2 && IsLeapYear(year);
        return DaysBeforeMonth[month - 1] + (isAfterLeapDay ? 1 : 0);
    }

    private bool IsLeapYear(int year) =>
        fixedYearLength is null && year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}
