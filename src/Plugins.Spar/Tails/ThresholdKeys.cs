namespace Metocean.Plugins.Spar;

/// <summary>The key <c>threshold: {quantile: p}</c>, which each model describes in its own words.</summary>
internal static class ThresholdKeys
{
    public const string Threshold = "threshold";
    public const string Quantile = "quantile";

    private const double LowestUpperQuantile = 0.55;

    /// <summary>A quantile above the median, so that a threshold on the Laplace scale is above zero.</summary>
    public static OptionType<double> UpperQuantileType { get; } = OptionTypes.Probability.WithRule(CheckUpperQuantile);

    /// <summary>A threshold that holds only this quantile, and is read as it.</summary>
    public static OptionKey<double> ThresholdAt(OptionKey<double> quantile, string summary)
    {
        var type = OptionType.Group(quantile).ReadAs(threshold => threshold.Get(quantile));
        return OptionKey.WithDefault(Threshold, type, "{}", summary);
    }

    private static IEnumerable<Problem> CheckUpperQuantile(Setting quantile) =>
        quantile.Number >= LowestUpperQuantile
            ? []
            : [quantile.Mistake("bad-value", "the quantile must be 0.55 or more.", "")];
}
