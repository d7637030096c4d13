using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>A heading taken apart.</summary>
/// <param name="Name">The heading without its unit.</param>
/// <param name="Unit">The unit as written; empty if there is none.</param>
internal sealed record HeadingParts(string Name, string Unit);

/// <summary>Tells the name in a heading from its unit.</summary>
internal static partial class Headings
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

    /// <summary>
    /// Units that are taken for one in capitals too, and also before a height, as in <c>WS_KT_10m</c>.
    /// </summary>
    private static readonly string[] PlainUnits =
    [
        .. "cm ft feet meters metres centimeters centimetres inches".Split(' '),
        .. "kt kts knot knots mph kph kmh kmph mps km/h km/hr m/s cm/s ft/s degrees radians".Split(' '),
    ];

    /// <summary>Text in brackets that is longer, and does not look like a unit, is not taken for one.</summary>
    private const int LongestUnknownUnit = 8;

    /// <summary>Units that may be written with an underscore for their slash, as in <c>wind_m_s</c>.</summary>
    private static readonly string[] SpeedUnits = ["m/s", "cm/s", "km/h", "km/hr", "ft/s"];

    /// <summary>A heading without its unit.</summary>
    public static string WithoutUnit(string heading) => Split(heading).Name;

    /// <summary>The name and the unit of a heading.</summary>
    public static HeadingParts Split(string heading)
    {
        var text = string.Concat(heading.Select(Numbers.ToAscii)).Trim();
        return SplitAtBracket(text) ?? SplitAtSpeedUnit(text) ?? SplitAtBareUnit(text) ?? new(text, "");
    }

    /// <summary>
    /// The unit that a heading gives anywhere, as in <c>Wind (kt) at 10 m</c>. Failing that, it is the text in its last
    /// brackets if that may be a unit, or else empty.
    /// </summary>
    public static string FindUnit(string heading)
    {
        var parts = Split(heading);
        var last = EndsInHeight(heading, parts) ? "" : parts.Unit;
        string[] bracketed = [last, .. Brackets().Matches(parts.Name).Select(match => match.Groups[1].Value)];
        var words = Brackets().Replace(parts.Name, " ").Split('_', ' ').Skip(1);
        var unit = Array.Find(bracketed, text => UnitText.FindUnitInBrackets(text) is not null)
            ?? Array.Find(bracketed, UnitText.LooksLikeUnit)
            ?? FindAmongWords([.. words]);
        if (unit is not null)
            return UnitText.FindUnit(unit) ?? unit;
        return last.Length <= LongestUnknownUnit ? last : "";
    }

    /// <summary>As in <c>Hs at 60 ft</c> and <c>wind_speed_10_m</c>, but not in <c>hs_2_ft</c>.</summary>
    private static bool EndsInHeight(string heading, HeadingParts parts)
    {
        var height = Height().Match(heading);
        if (!height.Success || Units.BaseUnit(parts.Unit) != "m")
            return false;
        var quantity = Quantities.Recognise(heading[..height.Index]);
        return height.Groups["at"].Success || quantity is not (Quantity.Other or Quantity.WaveHeight);
    }

    [GeneratedRegex(@"(?<at>[ _]at|@)?[ _@][0-9.]+[ _][A-Za-z]+\s*$")]
    private static partial Regex Height();

    /// <summary>A unit after a number is that of a height, as in <c>Wind at 33 ft</c>.</summary>
    private static string? FindAmongWords(string[] words)
    {
        bool IsUnit(string word, int index) =>
            PlainUnits.Contains(word, StringComparer.OrdinalIgnoreCase)
            && (index == 0 || !Numbers.IsNumber(words[index - 1]));
        return words.Where(IsUnit).FirstOrDefault();
    }

    [GeneratedRegex(@"[(\[]\s*([^()\[\]]*?)\s*[)\]]")]
    private static partial Regex Brackets();

    /// <summary>The bracket that the last character closes, past any within it; −1 if there is none.</summary>
    private static int FindOpening(string heading, char opening)
    {
        var depth = 0;
        for (var index = heading.Length - 1; index >= 0; index--)
        {
            if (heading[index] == heading[^1])
                depth++;
            else if (heading[index] == opening)
                depth--;
            if (depth == 0)
                return index;
        }
        return heading.LastIndexOf(opening);
    }

    /// <summary>As in <c>Hs (m)</c> or <c>Hs [m]</c>.</summary>
    private static HeadingParts? SplitAtBracket(string heading)
    {
        var open = heading switch
        {
            [.., ')'] => FindOpening(heading, '('),
            [.., ']'] => FindOpening(heading, '['),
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
        if (cut <= 0 || !(BareUnits.Contains(unit) || PlainUnits.Contains(unit, StringComparer.OrdinalIgnoreCase)))
            return null;
        var name = heading[..cut].TrimEnd(' ', ',', '/');
        if (name.EndsWith(Preposition, StringComparison.Ordinal))
            name = name[..^Preposition.Length];
        return new(name, unit);
    }
}
