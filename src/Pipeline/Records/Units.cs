namespace Metocean.Pipeline;

internal static class Units
{
    private static readonly (string Name, string Base, double Factor, string[] Spellings)[] Known =
    [
        ("m", "m", 1, ["m", "meter", "meters", "metre", "metres"]),
        ("cm", "m", 0.01, ["cm"]),
        ("mm", "m", 0.001, ["mm"]),
        ("ft", "m", 0.3048, ["ft", "feet", "foot"]),
        ("s", "s", 1, ["s", "sec", "secs", "second", "seconds"]),
        ("m/s", "m/s", 1, ["m/s", "ms-1", "ms**-1", "ms^-1", "m.s-1", "m/sec", "mps", "ms⁻¹"]),
        ("cm/s", "m/s", 0.01, ["cm/s", "cms-1"]),
        ("km/h", "m/s", 1 / 3.6, ["km/h", "kmh", "kph"]),
        ("knots", "m/s", 1852 / 3600.0, ["knots", "knot", "kn", "kt", "kts"]),
        ("mph", "m/s", 0.44704, ["mph"]),
        ("ft/s", "m/s", 0.3048, ["ft/s"]),
        (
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
        ("rad", "deg", 180 / Math.PI, ["rad", "radian", "radians"]),
    ];

    public static IEnumerable<string> Names => Known.Select(unit => unit.Name);

    /// <summary>The usual spelling of a unit; null if it is not a known one.</summary>
    public static string? StandardName(string unit) => Find(unit).Name;

    /// <summary>What to multiply by; null unless both are known units of one kind.</summary>
    public static double? ConversionFactor(string from, string to) =>
        (Find(from), Find(to)) is var (a, b) && a.Base is not null && a.Base == b.Base ? a.Factor / b.Factor : null;

    /// <summary>What to multiply by for metres, seconds or degrees. An unknown unit is taken to be one of those.</summary>
    public static double ToBase(string unit) => Find(unit) is { Base: not null } known ? known.Factor : 1;

    public static string BaseUnit(string unit) => Find(unit).Base ?? unit;

    private static (string Name, string Base, double Factor, string[] Spellings) Find(string unit) =>
        Array.Find(Known, known =>
            known.Spellings.Contains(unit.Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant())
        );
}
