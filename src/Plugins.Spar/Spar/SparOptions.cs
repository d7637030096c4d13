namespace Metocean.Plugins.Spar;

/// <summary>The settings of a fit with <c>model: spar</c>.</summary>
/// <param name="Variables">The variables.</param>
/// <param name="Frame">The way to polar coordinates.</param>
/// <param name="Quantile">The share 1 − ζ of each direction's states within the threshold.</param>
/// <param name="BandwidthDegrees">The width of the angular kernel, if it is given.</param>
/// <param name="Nodes">The number of nodes of the tail, if it is given.</param>
/// <param name="Tail">The penalties and bounds.</param>
internal sealed record SparOptions(
    string[] Variables,
    PolarOptions Frame,
    double Quantile,
    double? BandwidthDegrees,
    int? Nodes,
    TailOptions Tail
)
{
    public const int MostVariables = 6;
    public const int FewestNodes = 4;

    private static readonly OptionKey<string[]> VariablesKey = OptionKey.Required(
        FitKeys.Variables.Name,
        OptionTypes.Variables(2, MostVariables),
        "The variables."
    );

    private static readonly OptionKey<double> QuantileKey = OptionKey.WithDefault(
        ThresholdKeys.Quantile,
        OptionTypes.Probability,
        "0.9",
        "The share of each direction's states within it."
    );

    private static readonly OptionKey<double> ThresholdKey = ThresholdKeys.ThresholdAt(
        QuantileKey,
        "Where the tail starts."
    );

    private static readonly OptionKey<double?> BandwidthKey = OptionKey.OptionalValue(
        "bandwidth",
        OptionTypes.Positive,
        "The angular kernel's width in degrees. It shrinks with the size of the record by default."
    );

    private static readonly OptionKey<int?> NodesKey = OptionKey.OptionalValue(
        "nodes",
        OptionTypes.Whole(FewestNodes, PenalisedTail.MostNodes / 2),
        "The number of nodes of the tail; beyond two variables, the most. "
            + "It grows with the number of excesses by default."
    );

    /// <summary>The keys, in the order in which they are listed.</summary>
    public static OptionInfo[] Keys =>
        [
            VariablesKey,
            .. PolarOptions.Keys,
            ThresholdKey,
            BandwidthKey,
            NodesKey,
            .. TailOptions.KeysWithShapeBounds("[-0.5, 0.5]"),
            FitKeys.Simulate,
        ];

    public static SparOptions Read(Setting fit) =>
        new(
            fit.Get(VariablesKey),
            PolarOptions.Read(fit),
            fit.Get(ThresholdKey),
            fit.Get(BandwidthKey),
            fit.Get(NodesKey),
            TailOptions.Read(fit)
        );
}
