using System.Reflection;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Metocean.Formats;

/// <summary>How a workbook counts days: from 1900, or from 1904 as those of older Macs do.</summary>
internal sealed partial record ExcelCalendar(bool CountsFrom1904)
{
    /// <summary>A cell that shows only a clock, yet counts more than this, is a whole date and time.</summary>
    private static readonly TimeSpan LongestClock = TimeSpan.FromDays(365);

    /// <summary>The date that the library gives for a count of zero.</summary>
    private DateTime Zero => CountsFrom1904 ? new(1904, 1, 1) : new(1899, 12, 31);

    /// <summary>The library reads this from every kind of workbook, but does not make it public.</summary>
    public static ExcelCalendar FromWorkbook(IExcelDataReader reader)
    {
        const BindingFlags AnyMember = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        var workbook = reader.GetType().GetProperty("Workbook", AnyMember)?.GetValue(reader);
        var countsFrom1904 = workbook?.GetType().GetProperty("IsDate1904", AnyMember)?.GetValue(workbook);
        return new(countsFrom1904 as bool? ?? throw new MissingMemberException("Workbook", "IsDate1904"));
    }

    /// <summary>A count of time as this file means it: Excel's own starts in 1904 if the workbook says so.</summary>
    public static SerialTime? AdaptSerial(SerialTime? serial, ReadingOptions options)
    {
        if (!options.ExcelCountsFrom1904 || serial is not { Name: "excel" })
            return serial;
        return serial with { Origin = Almanac.Gregorian.StartOfDay(1904, 1, 1) };
    }

    /// <summary>
    /// A workbook keeps a time of day, 24:00 too, as a date at the start of its count; null for a true date.
    /// </summary>
    /// <param name="time">The cell.</param>
    /// <param name="format">Its number format.</param>
    public TimeSpan? ToClock(DateTime time, string? format)
    {
        var elapsed = time - Zero;
        if (elapsed < TimeSpan.Zero || elapsed > LongestClock)
            return null;
        var showsDate = format is null || Literals().Replace(format, "").AsSpan().ContainsAny("yYdD");
        var isBeforeFirstDate = !CountsFrom1904 && elapsed.Days == 0;
        return showsDate && !isBeforeFirstDate ? null : elapsed;
    }

    /// <summary>The parts of a number format that show no part of the date: texts, colours and locales.</summary>
    [GeneratedRegex("""("[^"]*")|\[[^\]]*\]|\\.""")]
    private static partial Regex Literals();
}
