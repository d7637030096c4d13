namespace Metocean.Plugins.Hierarchical;

/// <summary>The keys that say how one parameter depends on the given variables.</summary>
internal static class DependenceKeys
{
    private static readonly OptionType<string> FunctionName = OptionTypes.Choice([.. NamedFunctions.Names]);

    public static OptionKey<string?> Function { get; } =
        OptionKey.Optional(
            "function",
            FunctionName,
            "A function by name. Its coefficients are numbered c1, c2, ... through the level."
        );

    public static OptionKey<string?> Formula { get; } =
        OptionKey.Optional(
            "formula",
            OptionTypes.Text,
            "A formula of x or the given variables, other parameters, and coefficients named like a or c1."
        );

    public static OptionKey<MapEntry<Bounds>[]> Bounds { get; } =
        OptionKey.WithFallback(
            "bounds",
            OptionTypes.MapOf(OptionType.Text, OptionTypes.Range),
            [],
            "The [lowest, highest] value of coefficients."
        );

    public static OptionKey<Weighting> Weights { get; } =
        OptionKey.WithFallback(
            "weights",
            OptionTypes
                .Choice("equal", "relative", "count")
                .ReadAs(word => Enum.Parse<Weighting>(word.Text, ignoreCase: true)),
            Weighting.Equal,
            "Intervals count equally (the default), by relative error, or by their number of observations."
        );

    /// <summary>A function's name alone, or a map with these keys.</summary>
    public static OptionType Type { get; } =
        OptionType.OneOf(
            FunctionName,
            OptionTypes.Unread(OptionType.Group(Function, Formula, Bounds, Weights)).WithRule(RequireFunctionOrFormula)
        );

    private static IEnumerable<Problem> RequireFunctionOrFormula(Setting dependence)
    {
        if (dependence[Function].IsSet != dependence[Formula].IsSet)
            return [];
        var cause = $"{dependence.Name} takes either a function or a formula.";
        return [dependence.Mistake("bad-value", cause, "Give one of them.")];
    }
}
