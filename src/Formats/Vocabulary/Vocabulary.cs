using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>Tells what a column holds from its names, by the words of quantities.yaml.</summary>
internal static partial class Vocabulary
{
    /// <summary>No heading is longer. The limit keeps the patterns quick on a file that is no table.</summary>
    private const int LongestName = 300;

    private static readonly DataFile Words = DataFile.ReadEmbedded("quantities.yaml");
    private static readonly Term[] Terms = [.. ReadTerms()];
    private static readonly Part[] Parts = [.. ReadParts()];
    private static readonly Regex? Harmless = MatchAnyOf(Words.TextsAt("harmless"));
    private static readonly Regex? Others = MatchAnyOf(Words.TextsAt("others"));
    private static readonly Regex? OtherUnits = MatchAnyOf(Words.TextsAt("other-units"));

    /// <summary>Kept beside the columns and not in them, since a changed copy may mean something else.</summary>
    private static readonly ConditionalWeakTable<Column, Meaning> Interpreted = [];

    /// <summary>The keys of the quantities.</summary>
    public static IEnumerable<string> Measures => Terms.Select(term => term.Measure);

    /// <summary>One expression that matches where any of these does; null if there are none.</summary>
    public static Regex? MatchAnyOf(string[] patterns) =>
        patterns.Length == 0 ? null : new(string.Join('|', patterns), RegexOptions.CultureInvariant);

    /// <summary>What a column holds: by its provider's layout, its CF standard name, its name, or a phrase.</summary>
    public static Meaning Interpret(Column column) => Interpreted.GetValue(column, WeighEvidence);

    private static Meaning WeighEvidence(Column column)
    {
        if (column.Provider?.Measure is { } measure)
            return Measures.Contains(measure) ? new(measure, Evidence.Provider) : Meaning.Unknown;

        var standardName = column.Attributes.GetValueOrDefault("standard_name", "").Trim();
        string[] texts = [.. ListNames(column).Select(ToWords).Where(text => text != "").Distinct()];
        Term[] named = [.. Terms.Where(term => term.Match(standardName, texts) is not null)];
        var matches = named.Where(term => term.MayBeIn(column.Unit)).Select(term => term.Match(standardName, texts));
        var best = ChooseMeaning([.. matches.OfType<Meaning>().OrderBy(match => match.Evidence)]);

        if (FindObjection(column, texts, best) is { } objection)
            return Meaning.Unknown with { Objection = objection };
        if (best.Measure is null && named.Length > 0)
            return Meaning.Unknown with { Objection = $"in {Units.StandardName(column.Unit)}" };
        return best.Evidence > Evidence.StandardName && IsSomethingElse(column, texts) ? Meaning.Unknown : best;
    }

    /// <summary>Short names are shared: <c>dp</c> is also a dew point, and <c>dir</c> that of a current.</summary>
    private static bool IsSomethingElse(Column column, string[] texts) =>
        texts.Any(text => Others?.IsMatch(text) == true)
        || OtherUnits?.IsMatch(Quantities.ToLetters(column.Unit)) == true;

    private static IEnumerable<Term> ReadTerms() =>
        Words.MappingAt("quantities")?.Entries.Select(each => new Term(each.Name, each.Entry)) ?? [];

    private static IEnumerable<Part> ReadParts()
    {
        var parts = Words.MappingAt("parts");
        return parts?.Keys.Select(name => new Part(name, MatchAnyOf(parts.TextsAt(name)))) ?? [];
    }

    /// <summary>A heading may end in two brackets, as in <c>Hs (Hm0)(m)</c>.</summary>
    private static IEnumerable<string> ListNames(Column column)
    {
        var name = Headings.WithoutUnit(column.Heading);
        return name.EndsWith(')') ? column.Names.Append(Headings.WithoutUnit(name)) : column.Names;
    }

    /// <summary>A name as words in lower case with one space between them, without the harmless ones.</summary>
    private static string ToWords(string name)
    {
        var start = name[..Math.Min(name.Length, LongestName)];
        var words = string.Join(' ', Word().Matches(start).Select(word => word.Value)).ToLowerInvariant();
        var kept = Harmless?.Replace(words, " ") ?? words;
        return string.Join(' ', kept.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>The strongest match, unless it is broad and another tells its kind more closely.</summary>
    private static Meaning ChooseMeaning(Meaning[] strongestFirst)
    {
        if (strongestFirst is not [var strongest, ..])
            return Meaning.Unknown;
        if (!strongest.IsBroad)
            return strongest;
        var kind = Quantities.KindOf(strongest.Quantity);
        var closer = Array.Find(strongestFirst, each => !each.IsBroad && Quantities.KindOf(each.Quantity) == kind);
        return closer ?? strongest;
    }

    private static string? FindObjection(Column column, string[] texts, Meaning best)
    {
        if (column.Attributes.ContainsKey("flag_meanings") && column.Unit is "" or "1")
            return Meaning.Flag;
        var term = best.Evidence == Evidence.StandardName ? Array.Find(Terms, t => t.Measure == best.Measure) : null;
        var allowed = term?.Despite ?? [];
        var methods = TimeMethod().Match(column.Attributes.GetValueOrDefault("cell_methods", ""));
        string[] described = [.. texts, ToWords(methods.Groups["method"].Value)];

        bool IsMarked(Part part, string text) =>
            part.Marks?.Matches(text).Any(mark => !allowed.Contains(mark.Value)) == true;
        return Array.Find(Parts, part => described.Any(text => IsMarked(part, text)))?.Name;
    }

    /// <summary>A run of capitals, a word that may start with one, or a number.</summary>
    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+|\d+")]
    private static partial Regex Word();

    /// <summary>How the values were gathered over time (CF conventions, section 7.3).</summary>
    [GeneratedRegex(@"time:\s*(?<method>\w+)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TimeMethod();

    /// <summary>A kind of column that never stands for the whole, with the words that mark it.</summary>
    private sealed record Part(string Name, Regex? Marks);
}
