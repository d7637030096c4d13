namespace Metocean.Plugins.Spar;

/// <summary>The keys of the models that work on Laplace margins.</summary>
internal static class MarginKeys
{
    /// <summary>The largest share of the values that each tail of a margin may be asked to take.</summary>
    public const double LargestTail = 0.4;

    public static OptionKey<double> Tail { get; } =
        OptionKey.WithDefault(
            "margin-tail",
            OptionTypes.Probability.WithRule(CheckTail),
            "0.05",
            "The share of a variable's values at each end that its tail is fitted to."
        );

    private static IEnumerable<Problem> CheckTail(Setting share) =>
        share.Number <= LargestTail ? [] : [share.Mistake("bad-value", "margin-tail must be at most 0.4.", "")];
}
