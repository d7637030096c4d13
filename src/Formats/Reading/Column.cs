namespace Metocean.Formats;

/// <summary>A column of a file.</summary>
/// <param name="Heading">Its heading as written; empty if it has none.</param>
/// <param name="Unit">The unit that the file states; empty if it states none.</param>
internal sealed record Column(string Heading, string Unit)
{
    /// <summary>Words that mark a part of the sea, which must not be taken for the whole.</summary>
    private static readonly string[] PartialWords =
    [
        "swell",
        "wind wave",
        "wind_wave",
        "wind sea",
        "wind_sea",
        "windsea",
        "max",
    ];

    /// <summary>Other names that it answers to.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>The attributes of a NetCDF variable as text, with spaces between numbers; empty for a table.</summary>
    public IReadOnlyDictionary<string, string> Attributes { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>False for a column of text or times, or one whose first rows hold no number.</summary>
    public bool HasNumbers { get; init; } = true;

    /// <summary>What the layout of a known provider says of it; null if there is none.</summary>
    public ProviderColumn? Provider { get; init; }

    /// <summary>For a direction, whether the file says that it is "from" or "to"; null if it does not say.</summary>
    public DirectionConvention? Convention => StatedConventions.FindFor(this);

    /// <summary>Its heading with and without the unit, and its aliases.</summary>
    public IEnumerable<string> Names => [Heading, Headings.WithoutUnit(Heading), .. Aliases];

    /// <summary>What it holds, and the evidence. This decides whether it may be chosen unasked.</summary>
    public Meaning Meaning => Vocabulary.Interpret(this);

    /// <summary>The quantity of a variable that is read from it. A gust that is asked for is a wind speed.</summary>
    public Quantity Quantity => Meaning is { Measure: not null } whole ? whole.Quantity : SuggestedQuantity;

    /// <summary>What a variable with one of its names would measure.</summary>
    public Quantity SuggestedQuantity =>
        Names.Where(MayNameWholeSea).Select(Quantities.Recognise).FirstOrDefault(found => found != Quantity.Other);

    private static bool MayNameWholeSea(string name)
    {
        var namesPart = PartialWords.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase));
        return !namesPart || name.Contains("combined", StringComparison.Ordinal);
    }
}
