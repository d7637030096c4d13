namespace Metocean.Formats;

/// <summary>What tells the meaning of a column, from the strongest to the weakest.</summary>
internal enum Evidence
{
    Provider,
    StandardName,
    Name,
    Phrase,
    None,
}

/// <summary>What a column holds, by what its file says of it.</summary>
/// <param name="Measure">A key of quantities.yaml; null if it holds none of those as a whole.</param>
/// <param name="Evidence">What tells so.</param>
internal sealed record Meaning(string? Measure, Evidence Evidence)
{
    /// <summary>The place in a list of what is not in it.</summary>
    public const int Unlisted = int.MaxValue;

    /// <summary>The objection to a column of flags, as quantities.yaml words it.</summary>
    public const string Flag = "a quality flag";

    public static Meaning Unknown { get; } = new(null, Evidence.None);

    /// <summary>The place of its standard name among those of the quantity.</summary>
    public int StandardNameOrder { get; init; } = Unlisted;

    /// <summary>The place of its name among those of the quantity.</summary>
    public int NameOrder { get; init; } = Unlisted;

    /// <summary>True if the evidence leaves open which kind of period or direction it is.</summary>
    public bool IsBroad { get; init; }

    /// <summary>Why it must not stand for the whole, such as "a gust"; null if nothing speaks against it.</summary>
    public string? Objection { get; init; }

    /// <summary>True for a column of quality flags.</summary>
    public bool IsFlag => Objection == Flag;

    /// <summary>True if all that speaks against it is that it is a maximum.</summary>
    public bool IsMaximum => Objection == "a maximum";

    /// <summary>Of two columns with one measure, the lower is preferred. Equals cannot be told apart.</summary>
    public (Evidence Evidence, int StandardName, int Name) Rank => (Evidence, StandardNameOrder, NameOrder);

    /// <summary>The measure as a variable's quantity; other for one that only serves to derive another.</summary>
    public Quantity Quantity =>
        Quantities.Known.FirstOrDefault(known => known.Key == Measure)?.Quantity ?? Quantity.Other;
}
