namespace Metocean.Plugins.Extremes;

/// <summary>The settings of a direct IFORM contour.</summary>
/// <param name="Transforms">The scales that the user chose, by variable.</param>
/// <param name="DirectionCount">The number of directions; null to suit the number of variables.</param>
/// <param name="SeparationHours">The time apart at which storms count as separate.</param>
/// <param name="TailEstimator">The best fit of a direction's peaks; null for predictive estimation.</param>
internal sealed record DirectIformOptions(
    MapEntry<string>[] Transforms,
    int? DirectionCount,
    double SeparationHours,
    PeakTailEstimator? TailEstimator
)
{
    private static readonly OptionKey<MapEntry<string>[]> TransformKey = OptionKey.WithFallback(
        "transform",
        OptionTypes.MapOf(
            OptionType.Variable,
            OptionTypes.Choice(VariableScale.None, VariableScale.Log, VariableScale.Sqrt)
        ),
        fallback: [],
        "The scale on which each variable is projected: log for wave heights and periods by default, else none."
    );

    private static readonly OptionKey<int?> DirectionsKey = OptionKey.OptionalValue(
        "directions",
        OptionTypes.Whole(8, 20_000),
        "The number of directions: 360 for two variables and 1000 for more by default, and half for predictive."
    );

    private static readonly OptionKey<string> EstimatorKey = OptionKey.WithFallback(
        "estimator",
        OptionTypes.Choice(MaximumLikelihood.SharedName, PredictiveMethod.Name),
        MaximumLikelihood.SharedName,
        "How each direction's tail is estimated; mle by default. predictive allows for its uncertainty."
    );

    private static readonly OptionKey<double> TailKey = OptionKey.WithDefault(
        "tail",
        OptionTypes.Probability,
        "0.1",
        "For mle: the share of the peaks whose tail is fitted."
    );

    private static readonly OptionKey<Bounds> ShapeBoundsKey = OptionKey.WithDefault(
        "shape-bounds",
        OptionTypes.Range,
        "[-0.5, 0]",
        "For mle: the range of the tail's shape. At most 0 keeps a noisy direction from running away."
    );

    /// <summary>The keys of both estimators, in the order in which they are listed.</summary>
    public static IReadOnlyList<OptionInfo> Keys =>
        [.. SharedKeys, TailKey, ShapeBoundsKey, .. PredictiveMethod.Options];

    private static OptionInfo[] SharedKeys => [TransformKey, DirectionsKey, Storms.Separation, EstimatorKey];

    /// <summary>The keys of the estimator that a contour names.</summary>
    public static IReadOnlyList<OptionInfo> KeysFor(Setting written) =>
        IsPredictive(written) ? [.. SharedKeys, .. PredictiveMethod.Options] : [.. SharedKeys, TailKey, ShapeBoundsKey];

    /// <summary>True if a contour asks for predictive estimation.</summary>
    public static bool IsPredictive(Setting contour) => contour.Get(EstimatorKey) == PredictiveMethod.Name;

    /// <summary>Reads a contour's checked settings.</summary>
    public static DirectIformOptions FromSettings(Setting contour)
    {
        var estimator = IsPredictive(contour)
            ? null
            : new PeakTailEstimator(contour.Get(TailKey), contour.Get(ShapeBoundsKey));
        return new(contour.Get(TransformKey), contour.Get(DirectionsKey), contour.Get(Storms.Separation), estimator);
    }
}
