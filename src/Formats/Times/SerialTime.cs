namespace Metocean.Formats;

/// <summary>Times as a count of units since an origin.</summary>
/// <param name="Name">Its name after <c>time-format:</c>.</param>
/// <param name="Origin">The time that zero stands for.</param>
/// <param name="Unit">The seconds in a unit.</param>
/// <param name="Almanac">The calendar of the count.</param>
internal sealed record SerialTime(string Name, long Origin, double Unit, Almanac Almanac)
{
    private const int FirstLikelyYear = 1935;
    private const int LastLikelyYear = 2110;

    /// <summary>The Unix time of March 1973, below which a number is not guessed to be one.</summary>
    private const double LeastUnixSeconds = 1e8;

    /// <summary>The counts that have a name, in the order in which they are guessed.</summary>
    public static IReadOnlyList<SerialTime> Known { get; } =
    [
        new("excel", Almanac.Gregorian.StartOfDay(1899, 12, 30), Almanac.Day, Almanac.Gregorian),
        new("matlab", -Almanac.Day, Almanac.Day, Almanac.Gregorian),
        new("unix", Almanac.Gregorian.StartOfDay(1970, 1, 1), 1, Almanac.Gregorian),
        new("unix-ms", Almanac.Gregorian.StartOfDay(1970, 1, 1), 0.001, Almanac.Gregorian),
    ];

    /// <summary>The count under which all these numbers fall between 1935 and 2110; Unix times from 1973.</summary>
    public static SerialTime? GuessFrom(IEnumerable<double> numbers) =>
        Known.FirstOrDefault(serial => numbers.All(serial.IsLikely));

    /// <summary>Reads CF units such as "hours since 1900-01-01 00:00:00"; null for anything else.</summary>
    public static SerialTime? ParseUnits(string units, Almanac almanac) =>
        TimeUnits.Parse(units, almanac, isJulianBefore1582: false);

    /// <summary>The time that a count stands for; false if it lies outside the years 0 to 9999.</summary>
    public bool TryRead(double number, out Stamp stamp)
    {
        var time = Origin + RoundSeconds(number * Unit);
        var endOfLastYear = Almanac.StartOfDay(Stamp.LastYear, 13, 1);
        var isValid = time >= 0 && time < endOfLastYear;
        stamp = isValid ? Stamp.FromTime((long)time, Almanac) : default;
        return isValid;
    }

    /// <summary>Fractions of a day are often written with few digits, so those are rounded to the minute.</summary>
    private double RoundSeconds(double seconds)
    {
        if (Unit < Almanac.Day)
            return Math.Round(seconds);
        return Clocks.SecondsPerMinute * Math.Round(seconds / Clocks.SecondsPerMinute);
    }

    private bool IsLikely(double number)
    {
        var isLargeEnough = Unit > 1 || number * Unit > LeastUnixSeconds;
        return isLargeEnough
            && TryRead(number, out var stamp)
            && stamp.Year is >= FirstLikelyYear and <= LastLikelyYear;
    }
}
