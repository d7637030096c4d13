namespace Metocean.Plugins.Spar;

/// <summary>The settings of a fit with <c>model: ppl</c>.</summary>
/// <param name="Variable">The variable to fit.</param>
/// <param name="Covariates">What its tail depends on.</param>
/// <param name="Threshold">Where the tail starts.</param>
/// <param name="SeparationHours">The time apart at which storms count as separate.</param>
/// <param name="PlacedNodes">Nodes placed freely; null for a grid.</param>
/// <param name="Tail">The penalties and bounds.</param>
/// <param name="Predictive">The prior of a predictive fit; null for a best fit.</param>
internal sealed record PplOptions(
    string Variable,
    CovariateOptions[] Covariates,
    PeakThreshold Threshold,
    double SeparationHours,
    PlacedNodes? PlacedNodes,
    TailOptions Tail,
    PredictiveOptions? Predictive
)
{
    private static readonly OptionKey<CovariateOptions[]> CovariatesKey = OptionKey.Required(
        "covariates",
        CovariateOptions.Type,
        "What the tail depends on. "
            + "The season, from 0 to 360 over the year, comes from the times unless it is a variable."
    );

    private static readonly OptionKey<double> QuantileKey = OptionKey.Required(
        ThresholdKeys.Quantile,
        OptionTypes.Probability,
        "The share of the peaks below it, at any covariates."
    );

    private static readonly OptionKey<PeakThreshold> ThresholdKey = OptionKey.WithDefault(
        ThresholdKeys.Threshold,
        OptionType.OneOf(OptionType.Number, OptionType.Group(QuantileKey)).ReadAs(ReadThreshold),
        "{quantile: 0.8}",
        "A value, or a quantile that varies with the covariates."
    );

    private static readonly OptionType<double[]> NodeType = OptionTypes.BoundedListOf(
        OptionTypes.Number,
        1,
        CovariateOptions.MostCovariates
    );

    private static readonly OptionType<double[][]> NodeList = OptionTypes.BoundedListOf(NodeType, 3, 100);

    private static readonly OptionKey<PlacedNodes?> NodesKey = OptionKey.Optional(
        "nodes",
        NodeList.ReadAs(nodes => new PlacedNodes(NodeList.Read(nodes), nodes)),
        "Nodes placed freely, each with a value of every covariate. They are triangulated."
    );

    /// <summary>The keys, in the order in which they are listed.</summary>
    public static OptionInfo[] Keys =>
        [
            FitKeys.Variable,
            CovariatesKey,
            ThresholdKey,
            Storms.Separation,
            NodesKey,
            .. TailOptions.Keys,
            .. PplEstimator.Keys,
            FitKeys.Simulate,
        ];

    public static PplOptions Read(Setting fit)
    {
        var tail = TailOptions.Read(fit);
        var predictive = PplEstimator.ReadPredictive(fit);
        return new(
            fit.Get(FitKeys.Variable),
            fit.Get(CovariatesKey),
            fit.Get(ThresholdKey),
            fit.Get(Storms.Separation),
            fit.Get(NodesKey),
            predictive is null ? tail : tail with { ShapeBounds = PplEstimator.FreeShape },
            predictive
        );
    }

    private static PeakThreshold ReadThreshold(Setting threshold) =>
        threshold.IsNumber
            ? new(threshold.Number, null, threshold.Place)
            : new(null, threshold.Get(QuantileKey), threshold.Place);
}

/// <summary>The threshold of the peaks, which is either a level or a quantile.</summary>
/// <param name="Level">One value for all covariates.</param>
/// <param name="Quantile">The share of the peaks below it, at any covariates.</param>
/// <param name="Place">Where it is written.</param>
internal sealed record PeakThreshold(double? Level, double? Quantile, Place Place);

/// <summary>Nodes that the user places freely.</summary>
/// <param name="Places">The covariates of each.</param>
/// <param name="Setting">The nodes as written, for the place of a mistake.</param>
internal sealed record PlacedNodes(double[][] Places, Setting Setting);
