namespace Metocean.Pipeline;

/// <summary>The section <c>design:</c>, which says what is adopted.</summary>
/// <param name="Settings">The section as written.</param>
internal sealed record DesignOptions(Setting Settings)
{
    private const string UsualDistribution = "forristall";

    public static readonly OptionKey<Setting?> FitKey = OptionKey.Optional(
        "fit",
        OptionTypes.Unread(NameUnder(PipelineKeys.Fit)),
        "The adopted fit of the significant wave height."
    );

    public static readonly OptionKey<Setting?> ContourKey = OptionKey.Optional(
        "contour",
        OptionTypes.Unread(NameUnder(PipelineKeys.Contour)),
        "The adopted contour."
    );

    public static readonly OptionKey<Setting?> WindKey = OptionKey.Optional(
        "wind",
        OptionTypes.Unread(NameUnder(PipelineKeys.Fit)),
        "The adopted fit of the wind speed."
    );

    public static readonly OptionKey<double?> DepthKey = OptionKey.OptionalValue(
        "depth",
        OptionTypes.Positive,
        "The water depth in metres; deep water if left out."
    );

    public static readonly OptionKey<double?> StateDurationKey = OptionKey.OptionalValue(
        "state-duration",
        OptionTypes.Hours,
        "The duration of the design sea states; that of the record by default."
    );

    public static readonly OptionKey<string?> PeriodKey = OptionKey.Optional(
        "period",
        OptionTypes.Variable,
        "The wave period to use, if there is a choice; by default that of the contour or the fit, or else Tz."
    );

    private static readonly OptionKey<PeriodType?> MeanPeriodKey = OptionKey.OptionalValue(
        "mean-period",
        OptionTypes.ChoiceAmong([PeriodType.Tm01, PeriodType.Te], type => $"{type}".ToLowerInvariant()),
        "What a period other than Tz and Tp is; te if it is named te or tm10, and otherwise tm01."
    );

    private static readonly OptionKey<double> GammaKey = OptionKey.WithDefault(
        "gamma",
        OptionTypes.Positive,
        "3.3",
        "The peak enhancement of the JONSWAP spectrum by which one type of period gives another."
    );

    private static readonly OptionKey HeightsKey = OptionKey.Named("heights");
    private static readonly OptionKey CrestsKey = OptionKey.Named("crests");

    /// <summary>The water depth in metres; null for deep water.</summary>
    public double? Depth => Settings.Get(DepthKey);

    /// <summary>The depth as formulas take it.</summary>
    public double DepthOrInfinity => Depth ?? double.PositiveInfinity;

    /// <summary>The heights and averaging times of the wind.</summary>
    public DesignWindOptions Wind => new(Settings);

    /// <summary>The peak enhancement of the spectrum.</summary>
    public double Gamma => Settings.Get(GammaKey);

    /// <summary>What a mean period is, if the pipeline says.</summary>
    public PeriodType? MeanPeriod => Settings.Get(MeanPeriodKey);

    /// <summary>The time apart at which storms count as separate.</summary>
    public double SeparationHours => Settings.Get(Storms.Separation);

    /// <summary>The type of the section, with the short-term distributions of a catalog.</summary>
    public static OptionType CreateType(Catalog catalog)
    {
        OptionInfo Choose(OptionKey key, WaveMeasure measure, string summary)
        {
            var offered = catalog.ShortTermDistributions.Where(each => each.Measure == measure);
            var type = OptionType.Choice([.. offered.Select(each => each.Name)]);
            return key.Describe(type, summary) with { Default = UsualDistribution };
        }

        return OptionType
            .Group([
                FitKey,
                ContourKey,
                WindKey,
                DepthKey,
                StateDurationKey,
                Choose(HeightsKey, WaveMeasure.Height, "The distribution of single wave heights in a sea state."),
                Choose(CrestsKey, WaveMeasure.Crest, "The distribution of single crests in a sea state."),
                PeriodKey,
                MeanPeriodKey,
                GammaKey,
                SubsetSplit.DesignKey,
                Storms.Separation,
                .. DesignWindOptions.Keys,
            ])
            .WithCheck((design, _) => FindMistakes(design).Concat(new DesignWindOptions(design).FindMistakes()));
    }

    /// <summary>The distribution of single wave heights or crests that the section chooses.</summary>
    public ShortTermDistribution DistributionOf(WaveMeasure measure, Catalog catalog)
    {
        var name = Settings[measure == WaveMeasure.Height ? HeightsKey : CrestsKey].Text;
        return catalog.ShortTermDistributions.First(each => each.Measure == measure && each.Name == name);
    }

    /// <summary>The name of an entry of another section.</summary>
    private static OptionType NameUnder(OptionKey section) =>
        Scalars.DefinedName(section.Name, scope => [.. scope.Root[section].Children.Select(entry => entry.Name)]);

    private static IEnumerable<Problem> FindMistakes(Setting design)
    {
        const double ShortestStateHours = 1.0 / 6;
        if (!design[FitKey].IsSet && !design[WindKey].IsSet)
            yield return design.Mistake("missing-key", "design adopts no fit.", "Add fit: with the name of a fit.");
        if (design.Get(StateDurationKey) < ShortestStateHours)
            yield return design[StateDurationKey]
                .Mistake("bad-value", "so short a time holds too few waves to be a sea state.", "Give 10min or more.");
    }
}
