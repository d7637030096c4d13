namespace Metocean.Plugins.Hierarchical;

/// <summary>The keys of one level, beside those that every fit of a family has.</summary>
internal static class LevelKeys
{
    public static OptionKey<string?> Unit { get; } =
        OptionKey.Optional(
            "unit",
            OptionTypes.Text,
            "The unit that the formulas and intervals assume for this variable."
        );

    public static OptionKey<string[]?> Given { get; } =
        OptionKey.Optional(
            "given",
            OptionTypes.Variables(1, 5),
            "The earlier variables that the parameters depend on. The first variable by default."
        );

    public static OptionKey<IntervalRule[]> Intervals { get; } =
        IntervalRule.DeclareKey("How the given variables are cut into intervals.");

    public static OptionKey Parameters { get; } = OptionKey.Named("parameters");

    /// <summary>The options of a level with this family.</summary>
    public static IEnumerable<OptionInfo> ListForFamily(Family family)
    {
        var dependences = OptionType.Group([.. family.Parameters.Select(DescribeDependence)]);
        var parameters = Parameters.Describe(dependences, "How each parameter depends on the given variables.");
        return [Unit, Given, Transform.Key, Intervals, parameters];
    }

    private static OptionInfo DescribeDependence(Parameter parameter) =>
        new(parameter.Name, DependenceKeys.Type, parameter.Summary);
}
