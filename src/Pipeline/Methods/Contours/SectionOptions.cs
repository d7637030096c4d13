namespace Metocean.Pipeline;

/// <summary>Some values of one of a contour's variables.</summary>
/// <param name="Variable">The variable's position in a state.</param>
/// <param name="Values">The values, in the order of the file.</param>
internal sealed record SectionValues(int Variable, double[] Values);

/// <summary>The keys of a contour that say where to cut through it.</summary>
/// <param name="At">The values at which the highest and lowest of the other variables are design points.</param>
/// <param name="Bins">The edges of bins that each have a design point; null for the default.</param>
/// <param name="Slices">The values at which to slice; null for the default.</param>
internal sealed record SectionOptions(SectionValues[] At, SectionValues[]? Bins, SectionValues[]? Slices)
{
    /// <summary>Only a contour of this many variables has slices, and one of more has no sections at all.</summary>
    public const int SlicedDimension = 3;

    private const int MostEdges = 1000;

    private static readonly OptionType<MapEntry<double[]>[]> ValuesByVariable = OptionTypes.MapOf(
        OptionType.Variable,
        OptionTypes.ListOf(OptionTypes.Number)
    );

    private static readonly OptionKey<MapEntry<double[]>[]?> AtKey = OptionKey.Optional(
        "at",
        ValuesByVariable,
        "Values of a variable at which the highest and lowest of the others are design points."
    );

    private static readonly OptionKey<MapEntry<double[]>[]?> BinsKey = OptionKey.Optional(
        "bins",
        OptionTypes.MapOf(OptionType.Variable, OptionTypes.BoundedListOf(OptionTypes.Number, 2, MostEdges)),
        "Edges of bins of a variable, each with its highest wave as a design point. "
            + "2 m/s bins by default for wind speed."
    );

    private static readonly OptionKey<MapEntry<double[]>[]?> SlicesKey = OptionKey.Optional(
        "slices",
        ValuesByVariable,
        "For three variables, the values at which to slice. Three values of the first variable by default."
    );

    public static OptionInfo[] Keys { get; } = [AtKey, BinsKey, SlicesKey];

    /// <summary>Reads the checked settings of a contour that has these variables.</summary>
    public static SectionOptions Read(Setting contour, IReadOnlyList<Variable> variables)
    {
        var names = variables.Select(variable => variable.Name).ToList();
        SectionValues[]? ReadValues(OptionKey<MapEntry<double[]>[]?> key) =>
            contour.Get(key)?.Select(entry => new SectionValues(names.IndexOf(entry.Name), entry.Value)).ToArray();

        return new(ReadValues(AtKey) ?? [], ReadValues(BinsKey), ReadValues(SlicesKey));
    }

    /// <summary>
    /// The keys that do not go with a contour of these variables, and the names that are not among them.
    /// </summary>
    public static IEnumerable<Problem> FindMistakes(Setting contour, string[] variables)
    {
        if (variables.Length <= 1)
            return [];

        var canBeCut = variables.Length <= SlicedDimension;
        var canBeSliced = variables.Length == SlicedDimension;
        return
        [
            .. FindMistakesInKey(contour[AtKey], variables, canBeCut),
            .. FindMistakesInKey(contour[BinsKey], variables, canBeCut),
            .. FindMistakesInKey(contour[SlicesKey], variables, canBeSliced),
        ];
    }

    private static IEnumerable<Problem> FindMistakesInKey(Setting key, string[] variables, bool isAllowed)
    {
        if (key.IsSet && !isAllowed)
            yield return key.Mistake(
                "bad-value",
                $"{key.Name} does not go with {variables.Length} variables.",
                "Remove it."
            );

        foreach (var entry in key.Children.Where(entry => !variables.Contains(entry.Name)))
        {
            var cause = $"{entry.Name} is no variable of this contour.";
            yield return Problem.Input("unknown-name", cause, Show.Nearest(entry.Name, variables), entry.NamePlace);
        }
    }
}
