using System.Collections.Concurrent;

namespace Metocean.Pipeline;

/// <summary>The units of lengths, times, speeds and angles that Metocean knows, in the spellings of UDUNITS.</summary>
public static class Units
{
    /// <summary>Two spellings of one unit may differ by this share, through rounding.</summary>
    private const double SameSize = 1e-12;

    /// <summary>How many spellings are remembered. A record has few, but any cell of a file may be tried.</summary>
    private const int MostRemembered = 1000;

    private static readonly KnownUnit[] Usual =
    [
        new("m", "m", 1),
        new("cm", "m", 0.01),
        new("mm", "m", 0.001),
        new("ft", "m", 0.3048),
        new("s", "s", 1),
        new("m/s", "m/s", 1),
        new("cm/s", "m/s", 0.01),
        new("km/h", "m/s", 1 / 3.6),
        new("knots", "m/s", 1852 / 3600.0),
        new("mph", "m/s", 0.44704),
        new("ft/s", "m/s", 0.3048),
        new("deg", "deg", 1),
        new("rad", "deg", 180 / Math.PI),
    ];

    private static readonly ConcurrentDictionary<string, KnownUnit?> Remembered = new();

    internal static IEnumerable<string> Names => Usual.Select(unit => unit.Name);

    /// <summary>The usual spelling of a unit; null if it is not one of the usual units.</summary>
    public static string? StandardName(string unit) =>
        FindSpelling(unit) is { IsUsual: true } found ? found.Name : null;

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

    /// <summary>True for any unit that can be converted, also an unusual one such as 0.1 m/s.</summary>
    internal static bool IsUnderstood(string unit) => FindSpelling(unit) is not null;

    private static KnownUnit? FindSpelling(string unit)
    {
        if (Remembered.TryGetValue(unit, out var known))
            return known;
        known = ParseSpelling(unit);
        if (Remembered.Count < MostRemembered)
            Remembered[unit] = known;
        return known;
    }

    private static KnownUnit? ParseSpelling(string unit)
    {
        if (UnitParser.Parse(unit) is not { BaseUnit: { } baseUnit } size)
            return null;
        bool IsSame(KnownUnit usual) => usual.Base == baseUnit && Math.Abs(size.Factor / usual.Factor - 1) < SameSize;
        return Array.Find(Usual, IsSame) ?? new(unit, baseUnit, size.Factor, IsUsual: false);
    }

    private sealed record KnownUnit(string Name, string Base, double Factor, bool IsUsual = true);
}
