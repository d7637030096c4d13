namespace Metocean.Plugins.Spar;

/// <summary>The settings of a fit with <c>model: conditional-extremes</c>.</summary>
/// <param name="Variables">The variables.</param>
/// <param name="Given">The conditioning variables.</param>
/// <param name="Quantile">The share of the states below the threshold.</param>
/// <param name="ThresholdPlace">Where the threshold is written.</param>
/// <param name="MarginTail">The share of the values in each tail of a margin.</param>
internal sealed record ConditionalOptions(
    string[] Variables,
    string[] Given,
    double Quantile,
    Place ThresholdPlace,
    double MarginTail
)
{
    private const int MostVariables = 6;

    private static readonly OptionKey<string[]> VariablesKey = OptionKey.Required(
        FitKeys.Variables.Name,
        OptionTypes.Variables(2, MostVariables),
        "The variables."
    );

    private static readonly OptionKey<string[]?> GivenKey = OptionKey.Optional(
        "given",
        OptionTypes.Variables(1, MostVariables),
        "The conditioning variables. Each in turn by default."
    );

    private static readonly OptionKey<double> QuantileKey = OptionKey.WithDefault(
        ThresholdKeys.Quantile,
        ThresholdKeys.UpperQuantileType,
        "0.95",
        "The share of the states below it."
    );

    private static readonly OptionKey<double> ThresholdKey = ThresholdKeys.ThresholdAt(
        QuantileKey,
        "From where on the conditioning variable counts as extreme."
    );

    /// <summary>The keys, in the order in which they are listed.</summary>
    public static OptionInfo[] Keys => [VariablesKey, GivenKey, ThresholdKey, MarginKeys.Tail, .. MarginEstimator.Keys];

    public static ConditionalOptions Read(Setting fit)
    {
        var variables = fit.Get(VariablesKey);
        var given = fit.Get(GivenKey) ?? variables;
        return new(variables, given, fit.Get(ThresholdKey), fit[ThresholdKey].Place, fit.Get(MarginKeys.Tail));
    }

    /// <summary>A conditioning variable must be one of the fit's.</summary>
    public static IEnumerable<Problem> FindMistakes(Setting fit) =>
        from given in fit[GivenKey].Children
        where !fit.Get(VariablesKey).Contains(given.Text)
        let cause = $"{given.Text} is no variable of this fit."
        select given.Mistake("unknown-name", cause, "List it under variables too.");
}
