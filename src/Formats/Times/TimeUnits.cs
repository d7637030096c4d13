using System.Globalization;
using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>Reads units of time as UDUNITS and section 4.4 of the CF conventions spell them.</summary>
internal static partial class TimeUnits
{
    private const RegexOptions Spelling =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace;

    /// <summary>Whole cycles of leap years, which bring any year of four digits above zero.</summary>
    private const int YearShift = 10_000;

    private const int MostOffsetHours = 14;

    // In the standard calendar, 4 October 1582 is followed by the 15th.
    private static readonly (int Year, int Month, int Day) LastJulianDay = (1582, 10, 4);
    private static readonly (int Year, int Month, int Day) FirstGregorianDay = (1582, 10, 15);

    /// <summary>True for units that count from a date, even if they cannot be read.</summary>
    public static bool CountsFromDate(string units) =>
        units.Contains(" since ", StringComparison.OrdinalIgnoreCase)
        || SecondsIn(UnitAndOrigin().Match(units).Groups["unit"].Value) is not null;

    /// <summary>Reads units such as "hours since 1900-01-01 00:00:00"; null for anything else.</summary>
    /// <param name="units">The text.</param>
    /// <param name="almanac">The calendar of the count.</param>
    /// <param name="isJulianBefore1582">
    /// True for CF's standard calendar, in which an early origin is a Julian date.
    /// </param>
    public static SerialTime? Parse(string units, Almanac almanac, bool isJulianBefore1582)
    {
        var parts = UnitAndOrigin().Match(units).Groups;
        if (SecondsIn(parts["unit"].Value) is not { } unit || ParseOrigin(parts["origin"].Value) is not { } origin)
            return null;
        var isEarly = (origin.Year, origin.Month, origin.Day).CompareTo(FirstGregorianDay) < 0;
        var midnight = isJulianBefore1582 && isEarly ? StartOfJulianDay(origin) : StartOfDay(origin, almanac);
        return midnight is { } start ? new(units, start + origin.Seconds, unit, almanac) : null;
    }

    /// <summary>The seconds in a unit. Months and years have no one length, and give null.</summary>
    public static double? SecondsIn(string unit) =>
        unit.Trim().ToLowerInvariant() switch
        {
            "weeks" or "week" => 7 * Almanac.Day,
            "days" or "day" or "d" => Almanac.Day,
            "hours" or "hour" or "hrs" or "hr" or "h" => Clocks.SecondsPerHour,
            "minutes" or "minute" or "mins" or "min" => Clocks.SecondsPerMinute,
            "seconds" or "second" or "secs" or "sec" or "s" => 1,
            "milliseconds" or "millisecond" or "millisecs" or "millisec" or "msecs" or "msec" or "ms" => 1e-3,
            "microseconds" or "microsecond" or "microsecs" or "microsec" or "usecs" or "usec" or "us" => 1e-6,
            "nanoseconds" or "nanosecond" or "nsecs" or "nsec" or "ns" => 1e-9,
            _ => null,
        };

    [GeneratedRegex(@"^\s* (?<unit>[a-z]+) (\s+(since|after|from|ref)\s+ | \s*@\s*) (?<origin>\S.*)$", Spelling)]
    private static partial Regex UnitAndOrigin();

    /// <summary>
    /// A date that may stop after any part, then a clock time and an offset, whose plus may be left out.
    /// </summary>
    [GeneratedRegex(
        """
            ^(?<year>[-+]?[0-9]{1,4}) (-(?<month>[0-9]{1,2}) (-(?<day>[0-9]{1,2})
              ((T|_|\s+) (?<hour>[0-9]{1,2}) (:(?<minute>[0-9]{1,2}) (:(?<second>[0-9]{1,2}(\.[0-9]*)?))?)?
                (\s*(UTC|GMT)? (\s*(?<sign>[-+])|\s+) (?<zoneHours>[0-9]{1,2}?) (:?(?<zoneMinutes>[0-9]{2}))?)?
              )?
            )?)? \s*(Z|UTC?|GMT|\(UTC\))?$
            """,
        Spelling
    )]
    private static partial Regex Origin();

    private static Stamp? ParseOrigin(string text)
    {
        var match = Origin().Match(text.Trim());
        // In the other spellings of dates too, the year comes first, however few digits it has.
        if (!match.Success)
            return Stamps.TryParse(text.Trim(), out var stamp) ? stamp : null;

        double Part(string name, double absent = 0) =>
            match.Groups[name] is { Success: true } part
                ? double.Parse(part.Value, CultureInfo.InvariantCulture)
                : absent;

        var isClockValid = Part("hour") <= 24 && Part("minute") < 60 && Part("second") < 61;
        if (!isClockValid || Part("zoneHours") > MostOffsetHours || Part("zoneMinutes") >= 60)
            return null;
        var clock = Part("hour") * Clocks.SecondsPerHour + Part("minute") * Clocks.SecondsPerMinute + Part("second");
        var offset = Part("zoneHours") * Clocks.SecondsPerHour + Part("zoneMinutes") * Clocks.SecondsPerMinute;
        var sign = match.Groups["sign"].Value == "-" ? -1 : 1;
        var seconds = (int)Math.Round(clock - sign * offset);
        return new((int)Part("year"), (int)Part("month", absent: 1), (int)Part("day", absent: 1), seconds);
    }

    private static long? StartOfDay(Stamp date, Almanac almanac)
    {
        var year = date.Year + YearShift;
        if (!almanac.HasDate(year, date.Month, date.Day))
            return null;
        return almanac.StartOfDay(year, date.Month, date.Day) - almanac.StartOfDay(YearShift, 1, 1);
    }

    /// <summary>The start of a Julian date, in the seconds of the Gregorian calendar.</summary>
    private static long? StartOfJulianDay(Stamp date)
    {
        // The Julian year 0 started two days before the Gregorian one.
        const int DaysAhead = 2;
        if ((date.Year, date.Month, date.Day).CompareTo(LastJulianDay) > 0)
            return null;
        // CF counts no year 0 here, so that -1 is the year before 1.
        var year = date.Year < 0 ? date.Year + 1 : date.Year;
        var likeYear = year % 4 == 0 ? 2004 : 2001;
        var gregorian = Almanac.Gregorian;
        if (!gregorian.HasDate(likeYear, date.Month, date.Day))
            return null;
        var withinYear = gregorian.StartOfDay(likeYear, date.Month, date.Day) - gregorian.StartOfDay(likeYear, 1, 1);
        var leapDaysBefore = (long)Math.Ceiling(year / 4.0);
        return (365L * year + leapDaysBefore - DaysAhead) * Almanac.Day + withinYear;
    }
}
