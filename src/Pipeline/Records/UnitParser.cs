using System.Globalization;
using System.Text.RegularExpressions;

namespace Metocean.Pipeline;

/// <summary>A unit as a multiple of powers of the metre, the second and the degree.</summary>
internal sealed record UnitSize(double Factor, int Metres = 0, int Seconds = 0, int Degrees = 0)
{
    /// <summary>m, s, m/s or deg; null for any other kind of unit.</summary>
    public string? BaseUnit =>
        (Metres, Seconds, Degrees) switch
        {
            (1, 0, 0) => "m",
            (0, 1, 0) => "s",
            (1, -1, 0) => "m/s",
            (0, 0, 1) => "deg",
            _ => null,
        };

    /// <summary>The product of this unit and a power of another.</summary>
    public UnitSize Times(UnitSize other, int power) =>
        new(
            Factor * Math.Pow(other.Factor, power),
            Metres + power * other.Metres,
            Seconds + power * other.Seconds,
            Degrees + power * other.Degrees
        );
}

/// <summary>
/// Reads units of length, time, speed and angle in the syntax of UDUNITS-2, which the CF conventions prescribe: an
/// optional number, then names or symbols with powers, joined by a space, a point, *, / or "per". Case is ignored,
/// since headings are often in capitals.
/// </summary>
internal static partial class UnitParser
{
    private const int LongestText = 80;
    private const double NauticalMile = 1852;
    private const double Hour = Physics.SecondsPerHour;

    /// <summary>Each unit with its spellings. A spelling of several letters may also take a plural s.</summary>
    private static readonly Dictionary<string, UnitSize> Names = IndexSpellings(
        (new(1, Metres: 1), "m meter metre metro mètre mtr"),
        (new(0.1, Metres: 1), "dm decimeter decimetre"),
        (new(0.01, Metres: 1), "cm centimeter centimetre"),
        (new(0.001, Metres: 1), "mm millimeter millimetre"),
        (new(1000, Metres: 1), "km kilometer kilometre"),
        (new(0.0254, Metres: 1), "in inch inches international_inch"),
        (new(0.3048, Metres: 1), "ft foot feet international_foot international_feet pies pied"),
        (new(0.9144, Metres: 1), "yd yard"),
        (new(1.8288, Metres: 1), "fathom"),
        (new(1609.344, Metres: 1), "mi mile statute_mile international_mile"),
        (new(NauticalMile, Metres: 1), "nmi nmile nautical_mile"),
        (new(0.001, Seconds: 1), "msec millisecond"),
        (new(1, Seconds: 1), "s sec second sek sekunden seg segundo seconde seconden"),
        (new(60, Seconds: 1), "min minute"),
        (new(Hour, Seconds: 1), "h hr hour"),
        (new(24 * Hour, Seconds: 1), "d day"),
        (new(1, Metres: 1, Seconds: -1), "mps"),
        (new(0.3048, Metres: 1, Seconds: -1), "fps"),
        (new(1 / 3.6, Metres: 1, Seconds: -1), "kmh kph kmph"),
        (new(0.44704, Metres: 1, Seconds: -1), "mph"),
        (
            new(NauticalMile / Hour, Metres: 1, Seconds: -1),
            "kn kt knot international_knot knot_international knoten knopen knop nudo noeud nœud"
        ),
        (new(1, Degrees: 1), "° deg degr degree arcdeg arc_degree angular_degree grado graden degré"),
        (new(180 / Math.PI, Degrees: 1), "rad radian")
    );

    /// <summary>The size of a unit; null unless it is a length, a time, a speed or an angle.</summary>
    public static UnitSize? Parse(string unit)
    {
        if (unit.Length > LongestText)
            return null;
        var text = Simplify(unit);
        if (CompassDegrees().IsMatch(text))
            return Names["deg"];
        var match = Product().Match(text);
        var size = match.Success ? Multiply(match) : null;
        return size is { BaseUnit: not null, Factor: > 0 } && double.IsFinite(size.Factor) ? size : null;
    }

    /// <summary>The text in lower case, with plain signs, and with a slash for "per".</summary>
    private static string Simplify(string unit)
    {
        // The ordinal sign often stands for the degree sign.
        var plain = unit.Replace('º', '°').Replace('−', '-').Replace('⁻', '-').Replace('¹', '1');
        var text = plain.Trim().ToLower(CultureInfo.InvariantCulture);
        text = Per().Replace(text, "/");
        text = KindOfMile().Replace(text, "$1_mile");
        return JoinedSpeed().Replace(text, "$1 $2");
    }

    private static UnitSize? Multiply(Match product)
    {
        var scale = product.Groups["scale"];
        var size = new UnitSize(scale.Success ? double.Parse(scale.Value, CultureInfo.InvariantCulture) : 1);
        foreach (Capture capture in product.Groups["term"].Captures)
        {
            var term = Term().Match(capture.Value);
            if (FindName(term.Groups["name"].Value) is not { } named)
                return null;
            var written = term.Groups["power"];
            var power = written.Success ? int.Parse(written.Value, CultureInfo.InvariantCulture) : 1;
            size = size.Times(named, term.Groups["divide"].Success ? -power : power);
        }
        return size;
    }

    /// <summary>The symbols ms and cms are no plurals: files mean speeds or discharges by them.</summary>
    private static UnitSize? FindName(string name)
    {
        if (Names.TryGetValue(name, out var size))
            return size;
        var isPlural = name is "kts" or "hrs" or [_, _, _, .., 's'];
        return isPlural ? Names.GetValueOrDefault(name[..^1]) : null;
    }

    private static Dictionary<string, UnitSize> IndexSpellings(params (UnitSize Size, string Spellings)[] units) =>
        units.SelectMany(unit => unit.Spellings.Split(' ').Select(spelling => (spelling, unit.Size))).ToDictionary();

    [GeneratedRegex(@"[ _]per[ _]")]
    private static partial Regex Per();

    [GeneratedRegex("(nautical|statute) mile")]
    private static partial Regex KindOfMile();

    /// <summary>As in ms-1 and kmh^-1, or m_s-1.</summary>
    [GeneratedRegex(@"\b([ck]?m|ft)_?(s|sec|h|hr)(?=\s*(\^|\*\*)?[({]?-1)")]
    private static partial Regex JoinedSpeed();

    /// <summary>Degrees that say where they are counted from, as in degT or degrees_true, but not degC.</summary>
    [GeneratedRegex(
        @"^(°|deg|degs|degr|degrees?)\.?"
            + @"([ _]*(t|n|tn|e|m|true|north|east|mag|magnetic|cw|clockwise|from|to|compass)\b|"
            + @"[ _]*(true|from|clockwise)(?=_))*$"
    )]
    private static partial Regex CompassDegrees();

    /// <summary>
    /// A number may only lead. UDUNITS reads m*100 as a hundred metres, but a heading means centimetres by it.
    /// </summary>
    [GeneratedRegex(
        @"^((?<scale>[0-9]*\.?[0-9]+(e[-+]?[0-9]+)?)[\s*]*)?"
            + @"(?<term>(?>[\s.*·/]*[\p{L}°_]+)(\s*(\^|\*\*)?[({]?-?[0-9][)}]?)?)+\.?$"
    )]
    private static partial Regex Product();

    [GeneratedRegex(@"(?<divide>/)?[\s.*·]*(?<name>[\p{L}°_]+)[\s^*({]*(?<power>-?[0-9])?")]
    private static partial Regex Term();
}
