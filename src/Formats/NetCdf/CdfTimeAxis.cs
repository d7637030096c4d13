namespace Metocean.Formats;

/// <summary>Turns the time coordinates of a NetCDF variable into dates (CF 4.4).</summary>
internal sealed class CdfTimeAxis(CdfFrame frame, Input input)
{
    private const string ProlepticGregorian = "proleptic_gregorian";

    public Almanac Almanac => field ??= ReadCalendar();

    private string CalendarName => frame.Time.TextAttribute(CdfAttributes.Calendar).Trim().ToLowerInvariant();

    private SerialTime Serial =>
        field ??= TimeUnits.Parse(frame.Time.Units, Almanac, IsJulianBefore1582) ?? throw UnsupportedUnits(frame.Time);

    private bool IsJulianBefore1582 => Almanac == Almanac.Gregorian && CalendarName != ProlepticGregorian;

    /// <summary>The times within some ranges as counts of their unit, with NaN for missing ones.</summary>
    public double[] ReadCounts(CdfRange[] ranges)
    {
        var counts = frame.Time.ReadRanges(ranges);
        if (frame.LeadTime is not { } lead)
            return counts;
        var leadSeconds = TimeUnits.SecondsIn(lead.Units) ?? throw UnsupportedUnits(lead);
        var leads = lead.ReadRanges(ranges);
        for (var step = 0; step < counts.Length; step++)
            counts[step] += leads[step] * leadSeconds / Serial.Unit;
        return counts;
    }

    /// <summary>The time that a count stands for.</summary>
    public Stamp ToStamp(double count) => Serial.TryRead(count, out var stamp) ? stamp : throw ImpossibleTime(count);

    /// <summary>
    /// The leap seconds by which utc and tai differ from the standard calendar do not matter to sea states.
    /// </summary>
    private Almanac ReadCalendar() =>
        CalendarName switch
        {
            "" or "standard" or "gregorian" or ProlepticGregorian or "utc" or "tai" => Almanac.Gregorian,
            "noleap" or "no_leap" or "365_day" => Almanac.NoLeap,
            "360_day" => Almanac.Days360,
            var other => throw UnsupportedCalendar(other),
        };

    private RefusalException UnsupportedCalendar(string name) =>
        new(
            "bad-time",
            $"the calendar {Show.Quote(name)} is not supported.",
            "Convert it to the standard, 365-day or 360-day calendar.",
            input.PlaceAt()
        );

    private RefusalException UnsupportedUnits(CdfVariable variable) =>
        new(
            "bad-time",
            $"the units of time, {Show.Quote(variable.Units)}, are not supported.",
            "Use days, hours, minutes or seconds since a date.",
            input.PlaceAt()
        );

    private RefusalException ImpossibleTime(double count)
    {
        var which = double.IsNaN(count) ? "of a row with values" : Show.Number(count);
        var cause = $"the time {which} in {frame.Time.Name} is missing or impossible.";
        return new("bad-time", cause, "Download or write the file again.", input.PlaceAt());
    }
}
