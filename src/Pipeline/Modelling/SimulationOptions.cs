namespace Metocean.Pipeline;

/// <summary>The section <c>load.simulate</c>.</summary>
/// <param name="From">The settings of a fit with every parameter fixed.</param>
/// <param name="Years">The length of the record.</param>
/// <param name="HoldoutYears">The length of a holdout record that follows it, if any.</param>
/// <param name="CorrelationHours">The lag at which the serial correlation has fallen to 1/e; null for none.</param>
internal sealed record SimulationOptions(Setting From, double Years, double? HoldoutYears, double? CorrelationHours)
{
    private static readonly OptionKey FromKey = OptionKey.Named("from");

    private static readonly OptionKey<double> YearsKey = OptionKey.WithDefault(
        "years",
        OptionTypes.Positive,
        "10",
        "The length of the record."
    );

    private static readonly OptionKey<double?> HoldoutYearsKey = OptionKey.OptionalValue(
        "holdout-years",
        OptionTypes.Positive,
        "The length of a holdout record that follows it."
    );

    private static readonly OptionKey<double?> CorrelationTimeKey = OptionKey.WithDefault(
        "correlation-time",
        OptionType.OneOf(OptionType.Duration, OptionType.Choice("none")).ReadAs(lag => lag.OptionalNumber),
        "24h",
        "The lag at which the serial correlation has fallen to 1/e."
    );

    /// <summary>The declaration of the section.</summary>
    public static OptionInfo Describe(Catalog catalog)
    {
        var model = FromKey.Describe(catalog.FitType(), "A fit, written as under fit:, with every parameter fixed.");
        var type = OptionType.Group(model with { IsRequired = true }, YearsKey, HoldoutYearsKey, CorrelationTimeKey);
        return LoadKeys.Simulate.Describe(type, "Draws a synthetic record from a given model, in place of path.");
    }

    /// <summary>Null if a load section simulates nothing.</summary>
    public static SimulationOptions? Read(Setting load)
    {
        var simulate = load[LoadKeys.Simulate];
        if (!simulate.IsSet)
            return null;
        return new(
            simulate[FromKey],
            simulate.Get(YearsKey),
            simulate.Get(HoldoutYearsKey),
            simulate.Get(CorrelationTimeKey)
        );
    }

    /// <summary>The model's settings, in a load section that may not have been checked yet.</summary>
    public static Setting ModelIn(Setting load) => load[LoadKeys.Simulate][FromKey];
}
