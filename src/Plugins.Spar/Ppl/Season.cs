namespace Metocean.Plugins.Spar;

/// <summary>
/// The time of year as an angle. Every month is 30 degrees, so that sectors of the season are the calendar's months.
/// </summary>
internal static class Season
{
    public const string Name = "season";
    public const int Months = 12;

    private const double DegreesPerMonth = Degrees.FullCircle / Months;

    /// <summary>The season of each row; null for a record without times.</summary>
    public static Variable? FromTimes(SeaRecord record)
    {
        if (record.Times is not { } times)
            return null;
        var almanac = record.Almanac;
        var months = almanac.MonthsOf(times);
        var angles = Kernels.Generate(times.Length, row => AngleOf(times[row], months[row], almanac));
        return new(Name, "deg", Quantity.Other, angles);
    }

    /// <summary>The angle of a time in a month, which is counted from January of the year zero.</summary>
    private static double AngleOf(long time, int month, Almanac almanac)
    {
        var start = StartOfMonth(month, almanac);
        var end = StartOfMonth(month + 1, almanac);
        var shareOfMonth = (double)(time - start) / (end - start);
        return DegreesPerMonth * (month % Months + shareOfMonth);
    }

    private static long StartOfMonth(int month, Almanac almanac) =>
        almanac.StartOfDay(month / Months, month % Months + 1, 1);
}
