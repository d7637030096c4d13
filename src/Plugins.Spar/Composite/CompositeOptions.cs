namespace Metocean.Plugins.Spar;

/// <summary>What the user asks to be modelled in place of the second variable.</summary>
internal enum TransformChoice
{
    /// <summary>Steepness for wave height and period, and otherwise the variable itself.</summary>
    Automatic,
    None,
    Steepness,

    /// <summary>The user's own formulas.</summary>
    Formulas,
}

/// <summary>The settings of a fit with <c>model: composite</c>.</summary>
/// <param name="Variables">The variable whose peaks make the storms, and the other.</param>
/// <param name="TransformChoice">What is modelled in place of the other.</param>
/// <param name="TransformSetting">That choice as written, which holds any formulas.</param>
/// <param name="SeparationHours">The time apart at which storms count as separate.</param>
/// <param name="Quantile">The share of the storms below each threshold.</param>
/// <param name="Neighbours">The number of similar storms from which a history is drawn.</param>
/// <param name="Years">The length of the simulated record.</param>
/// <param name="Tail">The penalty and bounds of the tails where one peak is extreme.</param>
internal sealed record CompositeOptions(
    string[] Variables,
    TransformChoice TransformChoice,
    Setting TransformSetting,
    double SeparationHours,
    double Quantile,
    int Neighbours,
    int Years,
    TailOptions Tail
)
{
    private const string Steepness = "steepness";

    private static readonly OptionKey<string[]> VariablesKey = OptionKey.Required(
        FitKeys.Variables.Name,
        OptionTypes.Variables(2, 2),
        "The variable whose peaks make the storms, and the other."
    );

    private static readonly OptionType FormulasType = Transform.Key.ToOptionInfo().Type;

    private static readonly OptionKey<TransformChoice> TransformKey = OptionKey.WithFallback(
        Transform.Key.Name,
        OptionType.OneOf(OptionType.Choice(Steepness, "none"), FormulasType).ReadAs(ReadTransformChoice),
        TransformChoice.Automatic,
        "What is modelled in place of the second variable, with x for the first. "
            + "Steepness by default for wave height and period."
    );

    private static readonly OptionKey<double> QuantileKey = OptionKey.WithDefault(
        ThresholdKeys.Quantile,
        ThresholdKeys.UpperQuantileType,
        "0.8",
        "The share of the storms below it."
    );

    private static readonly OptionKey<double> ThresholdKey = ThresholdKeys.ThresholdAt(
        QuantileKey,
        "From where on a peak counts as extreme."
    );

    private static readonly OptionKey<int> NeighboursKey = OptionKey.WithDefault(
        "neighbours",
        OptionTypes.Whole(1, 200),
        "20",
        "The number of similar storms from which a history is drawn."
    );

    private static readonly OptionKey<int> YearsKey = OptionKey.WithDefault(
        "years",
        OptionTypes.Whole(10, 1_000_000),
        "1000",
        "The length of the simulated record."
    );

    /// <summary>The keys, in the order in which they are listed.</summary>
    public static OptionInfo[] Keys =>
        [
            VariablesKey,
            TransformKey,
            Storms.Separation,
            ThresholdKey,
            NeighboursKey,
            YearsKey,
            .. TailOptions.BasicKeys,
            .. MarginEstimator.Keys,
            FitKeys.Simulate,
        ];

    public static CompositeOptions Read(Setting fit) =>
        new(
            fit.Get(VariablesKey),
            fit.Get(TransformKey),
            fit[TransformKey],
            fit.Get(Storms.Separation),
            fit.Get(ThresholdKey),
            fit.Get(NeighboursKey),
            fit.Get(YearsKey),
            TailOptions.Read(fit)
        );

    private static TransformChoice ReadTransformChoice(Setting transform)
    {
        if (transform.Kind == SettingKind.Map)
            return TransformChoice.Formulas;
        return transform.Text == Steepness ? TransformChoice.Steepness : TransformChoice.None;
    }
}
