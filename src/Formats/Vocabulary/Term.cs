using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>The ways in which files name one quantity: an entry of quantities.yaml, which explains the keys.</summary>
internal sealed class Term(string measure, DataFile entry)
{
    private readonly string unit = entry.TextAt("units") ?? "";
    private readonly string[] standardNames = entry.TextsAt("standard-names");
    private readonly string[] names = [.. entry.TextsAt("names"), .. entry.TextsAt("phrases")];
    private readonly string[] phrases = entry.TextsAt("phrases");
    private readonly Regex? pattern = Vocabulary.MatchAnyOf(entry.TextsAt("patterns"));
    private readonly string[] broad = entry.TextsAt("broad");

    public string Measure => measure;

    /// <summary>Words that mark no part in a column that has one of the standard names.</summary>
    public IReadOnlyList<string> Despite { get; } = entry.TextsAt("despite");

    /// <summary>False for a known unit of another kind, as where <c>tp</c> is precipitation in metres.</summary>
    public bool MayBeIn(string stated) =>
        Units.StandardName(stated) is null || Units.BaseUnit(stated) == Units.BaseUnit(unit);

    /// <summary>The strongest evidence that a column holds this quantity; null if there is none.</summary>
    /// <param name="standardName">Its CF standard name, or nothing.</param>
    /// <param name="texts">Its names as words, the heading first.</param>
    public Meaning? Match(string standardName, string[] texts)
    {
        var letters = Array.ConvertAll(texts, Quantities.ToLetters);
        var name = Array.Find(letters, names.Contains);
        var nameOrder = name is null ? Meaning.Unlisted : Array.IndexOf(names, name);
        if (standardNames.Contains(standardName))
            return new(measure, Evidence.StandardName)
            {
                StandardNameOrder = Array.IndexOf(standardNames, standardName),
                NameOrder = nameOrder,
                IsBroad = broad.Contains(standardName),
            };
        if (name is not null)
            return new(measure, Evidence.Name) { NameOrder = nameOrder, IsBroad = broad.Contains(name) };

        var hasPhrase = letters.Any(text => phrases.Any(text.Contains));
        var hasPattern = pattern is not null && texts.Any(text => pattern.IsMatch(text));
        return hasPhrase || hasPattern ? new(measure, Evidence.Phrase) : null;
    }
}
