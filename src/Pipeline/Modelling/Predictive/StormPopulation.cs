namespace Metocean.Pipeline;

/// <summary>A kind of storm, told by the month and by the value of a variable at its peak.</summary>
/// <param name="Settings">Its entry under <c>populations:</c>.</param>
/// <param name="Months">Its months, from 1; null for all.</param>
/// <param name="Variable">The variable that tells it, if any.</param>
/// <param name="Values">The values that this variable may have; null if a range is given.</param>
/// <param name="From">Where that range, or a direction's sector, starts.</param>
/// <param name="To">Where it ends, which is not included.</param>
internal sealed record StormPopulation(
    Setting Settings,
    int[]? Months,
    string? Variable,
    double[]? Values,
    double? From,
    double? To
)
{
    /// <summary>The name of the storms that belong to no population.</summary>
    public const string Others = "other";

    private static readonly OptionKey<int[]?> MonthsKey = OptionKey.Optional(
        "months",
        OptionTypes.ListOf(OptionTypes.Whole(1, 12)),
        "The months in which its storms peak."
    );

    private static readonly OptionKey<string?> VariableKey = OptionKey.Optional(
        "variable",
        OptionTypes.Variable,
        "A direction or another column, whose value at the peak tells the kind."
    );

    private static readonly OptionKey<double[]?> ValuesKey = OptionKey.Optional(
        "values",
        OptionTypes.ListOf(OptionTypes.Number),
        "The values of that variable which mark its storms."
    );

    private static readonly OptionKey<double?> FromKey = OptionKey.OptionalValue(
        "from",
        OptionTypes.Number,
        "Or the lowest value, or where the sector starts in degrees; included."
    );

    private static readonly OptionKey<double?> ToKey = OptionKey.OptionalValue(
        "to",
        OptionTypes.Number,
        "Where the range or, clockwise, the sector ends; not included."
    );

    /// <summary>The type of <c>populations:</c>.</summary>
    public static OptionType<StormPopulation[]> MapType { get; } = CreateMapType();

    public string Name => Settings.Name;

    /// <summary>True if the population's variable may have this value, which is not missing.</summary>
    public bool Admits(Variable variable, double value)
    {
        if (Values is not null)
            return Values.Contains(value);
        if (!variable.Quantity.IsDirection())
            return !(value < From) && !(value >= To);

        // Equal ends mean the whole circle, as in the step sector.
        var start = From ?? 0;
        var width = 360 - Kernels.WrapToPeriod(start - (To ?? 360), 360);
        return Kernels.WrapToPeriod(value * Units.ToBase(variable.Unit) - start, 360) < width;
    }

    private static OptionType<StormPopulation[]> CreateMapType()
    {
        var one = OptionType
            .Group(MonthsKey, VariableKey, ValuesKey, FromKey, ToKey)
            .ReadAs(Read)
            .WithRule(FindMistakes);
        return OptionType.MapOf(OptionType.Text, one).ReadAs<StormPopulation[]>(map => [.. map.Children.Select(Read)]);
    }

    private static StormPopulation Read(Setting entry) =>
        new(
            entry,
            entry.Get(MonthsKey),
            entry.Get(VariableKey),
            entry.Get(ValuesKey),
            entry.Get(FromKey),
            entry.Get(ToKey)
        );

    private static IEnumerable<Problem> FindMistakes(Setting entry)
    {
        var population = Read(entry);
        var hasRange = population.From is not null || population.To is not null;
        var tests = (hasRange ? 1 : 0) + (population.Values is null ? 0 : 1);
        var isSound = population.Variable is null ? tests == 0 && population.Months is not null : tests == 1;
        if (!isSound)
        {
            const string Remedy = "Give months, or a variable with either values or from and to, or both.";
            yield return entry.Mistake(
                "bad-value",
                $"{Show.Quote(entry.Name)} does not say which storms it holds.",
                Remedy
            );
        }
        if (entry.Name == Others)
            yield return entry.Mistake(
                "bad-value",
                $"'{Others}' is the name of the storms that no population holds.",
                "Rename it."
            );
    }
}
