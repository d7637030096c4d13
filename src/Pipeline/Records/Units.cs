namespace Metocean.Pipeline;

/// <summary>The units of lengths, times, speeds and angles that Metocean knows.</summary>
public static class Units
{
    private static readonly KnownUnit[] Known =
    [
        new("m", "m", 1, ["m", "meter", "meters", "metre", "metres"]),
        new("cm", "m", 0.01, ["cm"]),
        new("mm", "m", 0.001, ["mm"]),
        new("ft", "m", 0.3048, ["ft", "feet", "foot"]),
        new("s", "s", 1, ["s", "sec", "secs", "second", "seconds"]),
        new("m/s", "m/s", 1, ["m/s", "ms-1", "ms**-1", "ms^-1", "m.s-1", "m/sec", "mps", "ms⁻¹"]),
        new("cm/s", "m/s", 0.01, ["cm/s", "cms-1"]),
        new("km/h", "m/s", 1 / 3.6, ["km/h", "kmh", "kph"]),
        new("knots", "m/s", 1852 / 3600.0, ["knots", "knot", "kn", "kt", "kts"]),
        new("mph", "m/s", 0.44704, ["mph"]),
        new("ft/s", "m/s", 0.3048, ["ft/s"]),
        new(
            "deg",
            "deg",
            1,
            [
                "deg",
                "degt",
                "degn",
                "degree",
                "degrees",
                "°",
                "degreetrue",
                "degreestrue",
                "degree_true",
                "degrees_true",
            ]
        ),
        new("rad", "deg", 180 / Math.PI, ["rad", "radian", "radians"]),
    ];

    internal static IEnumerable<string> Names => Known.Select(unit => unit.Name);

    /// <summary>The usual spelling of a unit; null if it is not a known one.</summary>
    public static string? StandardName(string unit) => FindSpelling(unit)?.Name;

    /// <summary>What to multiply by; null unless both are known units of one kind.</summary>
    public static double? ConversionFactor(string from, string to)
    {
        if (FindSpelling(from) is not { } source || FindSpelling(to) is not { } target)
            return null;
        return source.Base == target.Base ? source.Factor / target.Factor : null;
    }

    /// <summary>
    /// What to multiply by for metres, seconds, m/s or degrees. An unknown unit is taken to be one of those.
    /// </summary>
    public static double ToBase(string unit) => FindSpelling(unit)?.Factor ?? 1;

    /// <summary>Which of those a unit converts to; an unknown unit itself.</summary>
    internal static string BaseUnit(string unit) => FindSpelling(unit)?.Base ?? unit;

    private static KnownUnit? FindSpelling(string unit)
    {
        var spelling = unit.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant();
        return Array.Find(Known, known => known.Spellings.Contains(spelling));
    }

    private sealed record KnownUnit(string Name, string Base, double Factor, string[] Spellings);
}
