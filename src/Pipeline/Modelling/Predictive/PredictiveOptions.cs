namespace Metocean.Pipeline;

/// <summary>The settings that go with <c>estimator: predictive</c>, in a fit, a contour or a response.</summary>
/// <param name="ShapeMean">The prior's mean of the shape.</param>
/// <param name="ShapeDeviation">Its standard deviation.</param>
/// <param name="SecondPopulation">
/// The prior probability of an unnamed second population; null for the usual one.
/// </param>
/// <param name="Level">The probability of the posterior intervals.</param>
/// <param name="Populations">The kinds of storm that the user tells apart.</param>
internal sealed record PredictiveOptions(
    double ShapeMean,
    double ShapeDeviation,
    double? SecondPopulation,
    double Level,
    StormPopulation[] Populations
)
{
    /// <summary>Shapes of storm peaks of waves and wind mostly lie within ±0.2.</summary>
    private const double UsualShapeDeviation = 0.1;

    /// <summary>Most sites have one kind of storm, so the record must speak for a second.</summary>
    private const double UsualSecondPopulation = 0.1;

    private const double UsualLevel = 0.95;

    private static readonly OptionKey<double> ShapeMeanKey = OptionKey.WithFallback(
        "shape-mean",
        NumberWithin(-0.5, 0.5),
        0,
        "The mean of the tail's shape; 0 by default. Positive is heavy."
    );

    private static readonly OptionKey<double> ShapeDeviationKey = OptionKey.WithFallback(
        "shape-deviation",
        NumberWithin(0.001, 10),
        UsualShapeDeviation,
        "Its standard deviation; 0.1 by default."
    );

    private static readonly OptionKey<double?> SecondPopulationKey = OptionKey.OptionalValue(
        "second-population",
        NumberWithin(0, 0.9),
        "The probability of a rarer, stronger kind of storm: 0.1 by default, and 0 above a threshold of your own."
    );

    internal static readonly OptionKey<Setting?> PriorKey = OptionKey.Optional(
        "prior",
        OptionTypes.Unread(OptionType.Group(ShapeMeanKey, ShapeDeviationKey, SecondPopulationKey)),
        "For predictive: what is believed of the tail before the record is seen."
    );

    private static readonly OptionKey<double> LevelKey = OptionKey.WithFallback(
        "level",
        OptionTypes.Probability,
        UsualLevel,
        "For predictive: the probability of the intervals; 0.95 by default."
    );

    private static readonly OptionKey<StormPopulation[]> PopulationsKey = OptionKey.WithFallback(
        "populations",
        StormPopulation.MapType,
        [],
        "For predictive: named kinds of storm, each with a tail of its own. Other storms form one more, and "
            + "the rates add."
    );

    public static IReadOnlyList<OptionInfo> Keys { get; } = [PriorKey, LevelKey, PopulationsKey];

    /// <summary>The keys for a model that takes the predictive tail, but its intervals from a bootstrap.</summary>
    public static IReadOnlyList<OptionInfo> TailKeys { get; } = [PriorKey, PopulationsKey];

    /// <summary>Reads the checked settings of a fit, contour or response.</summary>
    public static PredictiveOptions Read(Setting settings)
    {
        var prior = settings[PriorKey];
        return new(
            prior.Get(ShapeMeanKey),
            prior.Get(ShapeDeviationKey),
            prior.Get(SecondPopulationKey),
            settings.Get(LevelKey),
            settings.Get(PopulationsKey)
        );
    }

    /// <summary>The prior. A threshold of the user's own says that one tail holds above it.</summary>
    public TailPrior PriorFor(bool isThresholdGiven) =>
        new(ShapeMean, ShapeDeviation, SecondPopulation ?? (isThresholdGiven ? 0 : UsualSecondPopulation));

    /// <summary>The method with this prior, for the report.</summary>
    public MethodNote Describe(bool isThresholdGiven, bool hasIntervals = true)
    {
        var prior = PriorFor(isThresholdGiven);
        var rates = Show.List(PredictiveTail.PeaksPerYear.Reverse().Select(rate => Show.Number(rate)));
        var thresholds = isThresholdGiven ? "" : $", and over the thresholds that leave {rates} storms a year";
        List<string> sentences =
        [
            "The rate at which storms pass a level is averaged over the posterior of a generalized Pareto "
                + $"tail{thresholds}.",
            $"The prior of the shape is normal, with mean {Show.Number(ShapeMean)} and standard deviation "
                + $"{Show.Number(ShapeDeviation)}; that of the scale is flat in its logarithm.",
        ];
        if (prior.SecondPopulation > 0)
            sentences.Add(DescribeSecondPopulation(prior));
        if (Populations.Length > 0)
            sentences.Add($"The rates of {Show.List(Populations.Select(each => each.Name))} and the other storms add.");
        if (hasIntervals)
            sentences.Add($"Intervals hold {Show.Percent(Level)} of the posterior.");
        return new("predictive estimation", string.Join(' ', sentences), PredictiveEstimator.Source);
    }

    private static string DescribeSecondPopulation(TailPrior prior)
    {
        static string Span(IReadOnlyList<double> values) => $"{Show.Number(values[0])} to {Show.Number(values[^1])}";

        return $"With prior probability {Show.Number(prior.SecondPopulation)}, "
            + $"{Span(TailPrior.SecondRates)} storms a year "
            + $"are of a second kind, with exponential excesses {Span(TailPrior.SecondRatios)} times as large.";
    }

    private static OptionType<double> NumberWithin(double lowest, double highest)
    {
        var range = $"from {Show.Number(lowest)} to {Show.Number(highest)}";
        return OptionTypes.Number.WithRule(number =>
            number.Number >= lowest && number.Number <= highest
                ? []
                :
                [
                    number.Mistake(
                        "bad-value",
                        $"{number.Name} is {Show.Number(number.Number)}.",
                        $"Give a value {range}."
                    ),
                ]
        );
    }
}
