using System.Text.RegularExpressions;

namespace Metocean.Pipeline;

/// <summary>The unit of an RAO's amplitudes: a response per length of wave.</summary>
/// <param name="Response">The unit of the response; empty if it is not known.</param>
/// <param name="WaveMetres">The unit of the wave, in metres.</param>
internal sealed record AmplitudeUnit(string Response, double WaveMetres);

/// <summary>Reads the units of an RAO from the headings and comments of its file.</summary>
internal static partial class RaoUnits
{
    private const string DoubtCode = "rao-unit";

    // The words with which a line may name the first column, before it gives a unit.
    private static readonly string[] PeriodWords = ["period", "periods", "periode", "t", "tp", "tw"];
    private static readonly string[] AngularWords = ["omega", "ω", "w", "angular", "circular"];
    private static readonly string[] FrequencyWords = ["frequency", "frequencies", "frequenz", "freq", "f"];
    private static readonly string[] FillerWords = ["wave", "encounter", "in", "unit", "units", "is", "are"];

    /// <summary>The unit that the pipeline gives, else the file's, else rad/s.</summary>
    public static FrequencyUnit ChooseFrequencyUnit(NumberFile file, ResponseOptions options) =>
        options.FrequencyUnit ?? FindStatedUnit(file) ?? FrequencyUnit.RadiansPerSecond;

    /// <summary>A warning if neither the pipeline nor the file gives that unit, or if they disagree.</summary>
    public static IEnumerable<Notice> FindDoubts(NumberFile file, ResponseOptions options)
    {
        var stated = FindStatedUnit(file);
        var given = options.FrequencyUnit;
        if (stated is null && given is null)
        {
            yield return new(
                DoubtCode,
                $"{file.Source.Name} names no known unit for its first column, which was read as rad/s. "
                    + "Say what it is with frequency-unit: rad/s, Hz, or s for periods."
            );
        }
        else if (stated is not null && given is not null && stated != given)
        {
            yield return new(
                DoubtCode,
                $"{file.Source.Name} gives its first column in {stated.Name}, but it was read in {given.Name}, "
                    + "as frequency-unit says. Correct the one that is wrong."
            );
        }
    }

    /// <summary>The unit on the #UNIT line, or else the first such as (deg/m) in the line above the numbers.</summary>
    public static AmplitudeUnit ReadAmplitudeUnit(NumberFile file)
    {
        var onUnitLine = file.Comment("UNIT")?.Trim(' ', ':') ?? "";
        var heading = file.Preamble.Count > 0 ? string.Join(' ', file.Preamble[^1]) : "";
        var inHeading = Bracketed().Matches(heading).Select(match => match.Groups["text"].Value);
        var stated = inHeading.Prepend(onUnitLine).Select(ParseAmplitudeUnit).OfType<AmplitudeUnit>();
        return stated.FirstOrDefault(new AmplitudeUnit("", WaveMetres: 1));
    }

    private static AmplitudeUnit? ParseAmplitudeUnit(string text)
    {
        var slash = text.LastIndexOf('/');
        if (slash < 0 || Units.ConversionFactor(text[(slash + 1)..], "m") is not { } metres)
            return null;
        return new(text[..slash], metres);
    }

    /// <summary>Of the lines above the numbers, the nearest that gives the unit of the first column decides.</summary>
    private static FrequencyUnit? FindStatedUnit(NumberFile file) =>
        file.Preamble.Select(cells => ReadLine(string.Join(' ', cells))).LastOrDefault(unit => unit is not null);

    /// <summary>
    /// Only the start of a line or of a clause counts, so that neither the unit of an amplitude nor a remark on a
    /// natural period is taken for that of the first column.
    /// </summary>
    private static FrequencyUnit? ReadLine(string line)
    {
        var words = SplitWords(line);
        var laterClauses = line.Split(':', ';', ',').Skip(1).Select(SplitWords);
        var named = laterClauses.Where(clause => clause.Length > 0 && IsPartOfName(clause[0]));
        var inClause = named.Select(ReadUnitAfterName).FirstOrDefault(unit => unit is not null);
        return ReadUnitAfterName(words) ?? ReadNameAlone(words) ?? inClause;
    }

    /// <summary>The unit in "frequency (Hz)", "period in s", or a row of units that starts with "Hz".</summary>
    private static FrequencyUnit? ReadUnitAfterName(string[] words)
    {
        string[] name = [.. words.TakeWhile(IsPartOfName)];
        var unit = ParseFrequencyUnit(words.ElementAtOrDefault(name.Length) ?? "");
        var isStraySecond = unit == FrequencyUnit.Seconds && !name.Intersect(PeriodWords).Any();
        return isStraySecond ? null : unit;
    }

    /// <summary>A name alone tells the unit in a heading, but not in a remark such as "Period of roll: 12 s".</summary>
    private static FrequencyUnit? ReadNameAlone(string[] words)
    {
        string[] name = [.. words.TakeWhile(IsPartOfName)];
        var holdsNumber = words.Any(word => char.IsAsciiDigit(word[0]));
        if (holdsNumber || words.ElementAtOrDefault(name.Length) == "of")
            return null;
        if (name.Intersect(AngularWords).Any())
            return FrequencyUnit.RadiansPerSecond;
        var namesPeriod = name.Intersect(PeriodWords).Any() && !name.Intersect(FrequencyWords).Any();
        return namesPeriod ? FrequencyUnit.Seconds : null;
    }

    private static string[] SplitWords(string text) =>
        [.. Word().Matches(text.ToLowerInvariant()).Select(match => match.Value)];

    private static bool IsPartOfName(string word) =>
        PeriodWords.Concat(AngularWords).Concat(FrequencyWords).Concat(FillerWords).Contains(word);

    private static FrequencyUnit? ParseFrequencyUnit(string word) =>
        word switch
        {
            "rad/s" or "rad/sec" or "r/s" or "rad" or "rads" or "radians" or "radians/s" =>
                FrequencyUnit.RadiansPerSecond,
            "hz" or "hertz" or "cps" or "cycles/s" => FrequencyUnit.Hertz,
            "s" or "sec" or "secs" or "second" or "seconds" => FrequencyUnit.Seconds,
            _ => null,
        };

    /// <summary>A word or a unit such as rad/s. It keeps the exponent of s^-1, which is no period.</summary>
    [GeneratedRegex(@"[\p{L}\d]+(/[\p{L}\d]+)*(\^?-1|⁻¹)?")]
    private static partial Regex Word();

    [GeneratedRegex(@"[(\[](?<text>[^()\[\]]*)[)\]]")]
    private static partial Regex Bracketed();
}
