namespace Metocean.Plugins.Hierarchical;

/// <summary>The keys of a hierarchical fit, beside those of <see cref="FitKeys"/>.</summary>
internal static class HierarchyKeys
{
    public static OptionKey Levels { get; } = OptionKey.Named("levels");

    public static OptionKey<IntervalRule[]> Intervals { get; } =
        IntervalRule.DeclareKey("Replaces the intervals of every level.");

    public static OptionKey<MapEntry<double>[]> Fixed { get; } =
        OptionKey.WithFallback(
            FitKeys.Fixed.Name,
            OptionTypes.MapOf(OptionType.Text, OptionTypes.Number),
            [],
            "Parameters and coefficients that keep a given value, named as in the results: hs.delta, tz.c3."
        );

    /// <summary>The option <c>levels</c>, whose type depends on the loaded families.</summary>
    public static OptionInfo DescribeLevels(Catalog catalog)
    {
        var level = catalog.FamilyFitType(LevelKeys.ListForFamily);
        return Levels.Describe(OptionType.ListOf(level), "The distribution of each variable, in the same order.");
    }
}
