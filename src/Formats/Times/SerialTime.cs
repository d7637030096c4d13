namespace Metocean.Formats;

/// <summary>Times as a count of units since an origin.</summary>
/// <param name="Name">Its name after <c>time-format:</c>.</param>
/// <param name="Origin">The time that zero stands for.</param>
/// <param name="Unit">The seconds in a unit.</param>
/// <param name="Almanac">The calendar of the count.</param>
internal sealed record SerialTime(string Name, long Origin, double Unit, Almanac Almanac)
{
    public static IReadOnlyList<SerialTime> All { get; } =
    [
        new("excel", Almanac.Gregorian.Time(1899, 12, 30), Almanac.Day, Almanac.Gregorian),
        new("matlab", -Almanac.Day, Almanac.Day, Almanac.Gregorian),
        new("unix", Almanac.Gregorian.Time(1970, 1, 1), 1, Almanac.Gregorian),
        new("unix-ms", Almanac.Gregorian.Time(1970, 1, 1), 0.001, Almanac.Gregorian),
    ];

    /// <summary>The count under which all these numbers fall between 1935 and 2110; for Unix times, from 1973.</summary>
    public static SerialTime? Guess(IEnumerable<double> numbers) =>
        All.FirstOrDefault(serial =>
            numbers.All(number =>
                (serial.Unit > 1 || number * serial.Unit > 1e8)
                && serial.TryRead(number, out var stamp)
                && stamp.A is >= 1935 and <= 2110
            )
        );

    /// <summary>The units of the CF conventions, such as "hours since 1900-01-01 00:00:00"; null for anything else.</summary>
    public static SerialTime? Since(string units, Almanac almanac)
    {
        if (units.Split(" since ", StringSplitOptions.TrimEntries) is not [var word, var start])
            return null;
        var unit = word.ToLowerInvariant().TrimEnd('s') switch
        {
            "day" or "d" => Almanac.Day,
            "hour" or "hr" or "h" => 3600,
            "minute" or "min" => 60,
            "second" or "sec" or "" => 1,
            "millisecond" => 1e-3,
            "microsecond" => 1e-6,
            "nanosecond" => 1e-9,
            _ => 0.0,
        };
        // The year always comes first, however few digits it has.
        return unit > 0 && Stamps.TryParse(start, out var origin) && almanac.Has(origin.A, origin.B, origin.C)
            ? new(units, almanac.Time(origin.A, origin.B, origin.C) + origin.Seconds, unit, almanac)
            : null;
    }

    /// <summary>Fractions of a day are often written with few digits, so those times are rounded to the minute.</summary>
    public bool TryRead(double number, out Stamp stamp)
    {
        var time = Origin + (Unit >= Almanac.Day ? 60 * Math.Round(number * Unit / 60) : Math.Round(number * Unit));
        var valid = time >= 0 && time < Almanac.Time(Stamp.LastYear, 13, 1);
        stamp = valid ? Stamp.Of((long)time, Almanac) : default;
        return valid;
    }
}
