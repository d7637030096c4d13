using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>Tells what the text in the place of a unit is: a unit, a unit with a remark, or no unit at all.</summary>
internal static partial class UnitText
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>In capitals, this is the name of a mean direction.</summary>
    private const string Decimetre = "dm";

    /// <summary>Units that are never converted. Each line holds the spellings of one, without spaces.</summary>
    private static readonly string[][] Unconverted =
    [
        .. new[]
        {
            "bft bf beaufort beaufortscale beaufortforce force",
            "degc °c ºc ℃ c celsius celcius degreec degreesc degreecelsius degreescelsius degcelsius centigrade",
            "degf °f fahrenheit degreef degreesf degreefahrenheit degreesfahrenheit",
            "k kelvin degk degreek degreesk degreekelvin degreeskelvin",
            "hpa mb mbar millibar millibars hectopascal hectopascals",
            "pa pascal pascals",
            "kpa",
            "dbar decibar decibars",
            "% percent pct",
            "hz hertz 1/s s-1",
            "furlong furlongs",
            "count counts",
            "millivolt millivolts",
            "volt volts",
        }.Select(spellings => spellings.Split(' ')),
    ];

    /// <summary>
    /// The unit in a text such as <c>deg, TN</c>, <c>in feet</c> or <c>m/s at 10 m</c>; null if it has none that can be
    /// converted.
    /// </summary>
    public static string? FindUnit(string text)
    {
        var whole = LeadIn().Replace(text.Trim(), "").Trim('"', '\'', ' ');
        if (TensOfDegrees().IsMatch(whole))
            return "10 deg";
        if (Units.IsUnderstood(whole))
            return whole;
        var parts = RemarkStart().Split(whole).Select(part => LeadIn().Replace(part.Trim(), ""));
        var unit = parts.FirstOrDefault(part => Units.IsUnderstood(part) && !IsRemark(part));
        return Scaling().IsMatch(whole) ? null : unit;
    }

    /// <summary>The unit in a heading's brackets, where <c>10 m</c> is a height and <c>min</c> the least.</summary>
    public static string? FindUnitInBrackets(string text) =>
        FindUnit(text) is { } unit && !IsRemark(unit) ? unit : null;

    /// <summary>True for what stands in the place of a unit to say that there is none.</summary>
    public static bool IsPlaceholder(string text) => Placeholder().IsMatch(text.Trim());

    /// <summary>True for a height, a duration, another name or a usual word, as in <c>Hs (Hm0)</c>.</summary>
    public static bool IsRemark(string text) =>
        Remark().IsMatch(text.Trim()) || (text != Decimetre && Quantities.Recognise(text) != Quantity.Other);

    /// <summary>True for a text that is surely meant as a unit, whether or not it can be converted.</summary>
    public static bool LooksLikeUnit(string text)
    {
        if (IsRemark(text) || IsPlaceholder(text))
            return false;
        var namesUnit = Word().Matches(text).Any(word => Units.IsUnderstood(word.Value) && !IsRemark(word.Value));
        var isCompound = text.Contains('/', StringComparison.Ordinal) || Scaling().IsMatch(text);
        var isCalledUnit = text.StartsWith("unit", StringComparison.OrdinalIgnoreCase) && LeadIn().IsMatch(text);
        var isUnconverted = text.Length > 1 && IsUnconverted(text);
        return isUnconverted || isCalledUnit || (namesUnit && isCompound) || Rate().IsMatch(text);
    }

    /// <summary>True for a unit that is known, but never converted, such as Beaufort.</summary>
    public static bool IsUnconverted(string text) => FindUnconverted(text) is not null;

    /// <summary>True if two texts spell one unit, as degC and degrees_Celsius do.</summary>
    public static bool AreSame(string first, string second) =>
        Squeeze(first) == Squeeze(second)
        || (FindUnconverted(first) is { } spellings && spellings == FindUnconverted(second));

    private static string[]? FindUnconverted(string text) =>
        Array.Find(Unconverted, spellings => spellings.Contains(Squeeze(text)));

    private static string Squeeze(string text)
    {
        var bare = LeadIn().Replace(text.Trim(), "");
        return string.Concat(bare.Where(each => each is not (' ' or '_' or '.' or '^' or '*' or '"')))
            .ToLowerInvariant();
    }

    /// <summary>As in Environment Canada's <c>10s deg</c>.</summary>
    [GeneratedRegex(@"^(10'?s|tens) (of )?deg(rees)?$", AnyCase)]
    private static partial Regex TensOfDegrees();

    /// <summary>As in THREDDS's <c>unit="feet"</c>.</summary>
    [GeneratedRegex(@"^(units?\s*[=:]\s*|in\s+(?=\S))", AnyCase)]
    private static partial Regex LeadIn();

    /// <summary>What parts a unit from a remark on its height, datum or sense. A decimal comma does not.</summary>
    [GeneratedRegex(
        @"(?<![0-9]),|,(?![0-9])|[;@()\[\]]|\sin\s"
            + @"|\s(?:at|above|below|from|to|towards?|rel|relative|re|wrt|coming|going|clockwise)\b"
            + @"|(?<=m|ft)[ _]?(?:a?msl|asl|agl|lat|cd|od|odn|nap|ahd|mllw|navd88)$",
        AnyCase
    )]
    private static partial Regex RemarkStart();

    /// <summary>
    /// As in <c>m x 100</c> or <c>tenths of m/s</c>, which leave in doubt whether to multiply or divide.
    /// </summary>
    [GeneratedRegex(@"(\bx|[*×/])\s*10+\b|\b10+\s*(x\b|[*×^])|tenths|hundredths|\b0[.,]0*1", AnyCase)]
    private static partial Regex Scaling();

    [GeneratedRegex(@"^(|-+|1|\?|none|n/?a|null|unknown|no[ _]?units?|unitless|dimensionless|units?)$", AnyCase)]
    private static partial Regex Placeholder();

    [GeneratedRegex(
        @"^((at |@ ?|[zh] ?= ?)?-?(?!0?\.0*1 ?[a-z]|1e-)[0-9][0-9.]*[ -]?"
            + @"(m|met(er|re)s?|ft|feet|km|s|sec|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?)?"
            + @"( (mean|avg|average|a?msl|asl|agl|height|depth))?"
            + @"|(?-i:[A-Z]{1,3}[0-9]+)|hourly|daily|in[ -]situ|t|tn|n|true north|mag|magnetic"
            + @"|(coming |going )?(from|to|towards)|meteorological|oceanographic|nautical|0=n, ?90=e"
            + @"|1/3|h1/3|h|d|min|max|mean|avg|average|peak|sig|significant|total|all|combined|swell|sea|wind ?sea"
            + @"|spectral|obs|observed|measured|model|modell?ed|hindcast|buoy|raw|corrected|true|utc|gmt)$",
        AnyCase
    )]
    private static partial Regex Remark();

    /// <summary>Anything per second or per hour.</summary>
    [GeneratedRegex(@"(/| per )\s*(s|sec|second|h|hr|hour|u|t)$|[ .](s|h|hr)(\^|\*\*)?-1$", AnyCase)]
    private static partial Regex Rate();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
