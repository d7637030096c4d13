namespace Metocean.Formats;

/// <summary>A heading taken apart.</summary>
/// <param name="Name">The heading without its unit.</param>
/// <param name="Unit">The unit as written; empty if there is none.</param>
internal sealed record HeadingParts(string Name, string Unit);

/// <summary>Tells the name in a heading from its unit.</summary>
internal static class Headings
{
    /// <summary>Units that are taken for one even without brackets, as in <c>hs_ft</c>.</summary>
    private static readonly string[] BareUnits =
    [
        "m",
        "ft",
        "feet",
        "cm",
        "mm",
        "kn",
        "kt",
        "kts",
        "knots",
        "mph",
        "kmh",
        "km/h",
        "m/s",
        "s",
        "sec",
        "deg",
    ];

    /// <summary>Units that may be written with an underscore for their slash, as in <c>wind_m_s</c>.</summary>
    private static readonly string[] SpeedUnits = ["m/s", "cm/s", "km/h"];

    /// <summary>A heading without its unit.</summary>
    public static string WithoutUnit(string heading) => Split(heading).Name;

    /// <summary>The name and the unit of a heading.</summary>
    public static HeadingParts Split(string heading)
    {
        var text = string.Concat(heading.Select(Numbers.ToAscii)).Trim();
        return SplitAtBracket(text) ?? SplitAtSpeedUnit(text) ?? SplitAtBareUnit(text) ?? new(text, "");
    }

    /// <summary>As in <c>Hs (m)</c> or <c>Hs [m]</c>.</summary>
    private static HeadingParts? SplitAtBracket(string heading)
    {
        var open = heading switch
        {
            [.., ')'] => heading.LastIndexOf('('),
            [.., ']'] => heading.LastIndexOf('['),
            _ => -1,
        };
        if (open < 0)
            return null;
        var name = heading[..open].TrimEnd(' ', '_');
        var unit = heading[(open + 1)..^1].Trim();
        return new(name, unit);
    }

    private static HeadingParts? SplitAtSpeedUnit(string heading)
    {
        foreach (var unit in SpeedUnits)
        {
            var suffix = "_" + unit.Replace('/', '_');
            if (heading.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
                return new(heading[..^suffix.Length], unit);
        }
        return null;
    }

    /// <summary>As in <c>hs_ft</c>, <c>Hs, m</c> or <c>Hs in m</c>.</summary>
    private static HeadingParts? SplitAtBareUnit(string heading)
    {
        const string Preposition = " in";
        var cut = heading.LastIndexOfAny(['_', ' ']);
        var unit = heading[(cut + 1)..];
        if (cut <= 0 || !BareUnits.Contains(unit))
            return null;
        var name = heading[..cut].TrimEnd(' ', ',', '/');
        if (name.EndsWith(Preposition, StringComparison.Ordinal))
            name = name[..^Preposition.Length];
        return new(name, unit);
    }
}
