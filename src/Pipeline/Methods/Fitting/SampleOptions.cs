namespace Metocean.Pipeline;

/// <summary>The key <c>sample:</c> of a fit: which events it takes in place of all sea states.</summary>
/// <param name="Settings">The key as written, for the place of a mistake.</param>
internal abstract record SampleOptions(Setting Settings)
{
    private static readonly OptionKey<double> QuantileKey = OptionKey.Required(
        "quantile",
        OptionTypes.Probability,
        "The share of all states below it."
    );

    private static readonly OptionKey<ThresholdChoice> ThresholdKey = OptionKey.WithDefault(
        "threshold",
        OptionType
            .OneOf(OptionType.Number, OptionType.Choice("auto"), OptionType.Group(QuantileKey))
            .ReadAs(ReadThreshold),
        "auto",
        "A value, a quantile, or auto."
    );

    private static readonly OptionKey<int> StartMonthKey = OptionKey.WithDefault(
        "start-month",
        OptionTypes.Whole(1, 12),
        "1",
        "The month in which a year starts; 7 keeps a northern winter whole."
    );

    private static readonly OptionKey<double> MinCoverageKey = OptionKey.WithDefault(
        "min-coverage",
        OptionTypes.Probability,
        "0.8",
        "The share of a year that must have been observed."
    );

    private static readonly OptionKey<Setting?> PeaksKey = OptionKey.Optional(
        "peaks",
        OptionTypes.Unread(OptionType.Group(ThresholdKey, Storms.Separation)),
        "The peak of each storm above a threshold."
    );

    private static readonly OptionKey<Setting?> AnnualMaximaKey = OptionKey.Optional(
        "annual-maxima",
        OptionTypes.Unread(OptionType.Group(StartMonthKey, MinCoverageKey)),
        "The highest value of each year."
    );

    private static readonly OptionType MapForm = OptionType
        .Group(PeaksKey, AnnualMaximaKey)
        .WithCheck((sample, _) => RequireOneKind(sample));

    /// <summary>The kind of event as a bare word, or as a key with its settings.</summary>
    public static OptionType<SampleOptions> Type { get; } =
        OptionType.OneOf(OptionType.Choice(PeaksKey.Name, AnnualMaximaKey.Name), MapForm).ReadAs(Read);

    private static SampleOptions Read(Setting sample)
    {
        var full = sample.Kind == SettingKind.Scalar ? ExpandWord(sample) : sample;
        if (full.Get(PeaksKey) is { } peaks)
            return new StormPeakOptions(sample, peaks.Get(ThresholdKey), peaks.Get(Storms.Separation));

        var maxima = full[AnnualMaximaKey];
        return new AnnualMaximaOptions(sample, maxima.Get(StartMonthKey), maxima.Get(MinCoverageKey));
    }

    /// <summary>
    /// Turns <c>peaks</c> into <c>{peaks: {}}</c>, whose check fills in the defaults and cannot fail.
    /// </summary>
    private static Setting ExpandWord(Setting word)
    {
        var kind = Setting.Map(word.Place, []).WithName(word.Text, word.Place);
        var map = Setting.Map(word.Place, [kind]);
        return new CheckScope(word, []).Resolve(MapForm, map).ThrowIfFail();
    }

    private static ThresholdChoice ReadThreshold(Setting threshold)
    {
        double? quantile = threshold.Kind == SettingKind.Map ? threshold.Get(QuantileKey) : null;
        return new(threshold.OptionalNumber, quantile, threshold.Place);
    }

    private static IEnumerable<Problem> RequireOneKind(Setting sample)
    {
        if (sample.Children.Count != 1)
            yield return sample.Mistake(
                "bad-value",
                "sample takes either peaks or annual-maxima.",
                "Write peaks: {} for the defaults."
            );
    }
}

/// <summary>The settings of <c>sample: peaks</c>.</summary>
/// <param name="Settings">The key as written.</param>
/// <param name="Threshold">What a storm must exceed.</param>
/// <param name="SeparationHours">The time apart at which storms count as separate.</param>
internal sealed record StormPeakOptions(Setting Settings, ThresholdChoice Threshold, double SeparationHours)
    : SampleOptions(Settings);

/// <summary>The settings of <c>sample: annual-maxima</c>.</summary>
/// <param name="Settings">The key as written.</param>
/// <param name="StartMonth">The month in which a year starts, with January as 1.</param>
/// <param name="MinCoverage">The share of a year that must have been observed.</param>
internal sealed record AnnualMaximaOptions(Setting Settings, int StartMonth, double MinCoverage)
    : SampleOptions(Settings);

/// <summary>The threshold of storm peaks: a value, a quantile of all states, or neither for an automatic one.</summary>
internal sealed record ThresholdChoice(double? Value, double? Quantile, Place Place)
{
    public bool IsAutomatic => Value is null && Quantile is null;
}
