namespace Metocean.Pipeline;

/// <summary>One entry under <c>response:</c>. It has exactly one of a formula, a table and an RAO.</summary>
/// <param name="Settings">The entry as written, for its name and for the place of a mistake.</param>
/// <param name="Formula">The formula of the variables.</param>
/// <param name="Table">The path of the table.</param>
/// <param name="Rao">The path of the response amplitude operator.</param>
/// <param name="Variables">The two variables of a table or an RAO, where they are named.</param>
/// <param name="Heading">The heading in degrees, for an RAO that has several.</param>
/// <param name="PeakEnhancement">The γ of the JONSWAP spectrum; 1 for that of Pierson and Moskowitz.</param>
/// <param name="Unit">The unit of the response, where it is given.</param>
/// <param name="SeparationHours">The time apart at which storms count as separate.</param>
internal sealed record ResponseOptions(
    Setting Settings,
    Setting? Formula,
    Setting? Table,
    Setting? Rao,
    string[]? Variables,
    double? Heading,
    double PeakEnhancement,
    string? Unit,
    double SeparationHours
)
{
    private const string PiersonMoskowitz = "pierson-moskowitz";
    private const string Jonswap = "jonswap";
    private const double UsualPeakEnhancement = 3.3;

    private static readonly OptionKey<Setting?> FormulaKey = OptionKey.Optional(
        "formula",
        OptionTypes.Unread(Pipeline.Formula.Type),
        "A formula of the variables."
    );

    private static readonly OptionKey<Setting?> TableKey = OptionKey.Optional(
        "table",
        OptionTypes.Unread(Paths.Type),
        "A file with values of the second variable along its first row, and those of the first down its first column."
    );

    private static readonly OptionKey<Setting?> RaoKey = OptionKey.Optional(
        "rao",
        OptionTypes.Unread(Paths.Type),
        "A file of frequencies or periods, and amplitudes. The response is the significant one, 4·√m0."
    );

    private static readonly OptionKey<string[]?> VariablesKey = OptionKey.Optional(
        "variables",
        OptionTypes.Variables(2, 2),
        "For a table, its two variables; for an RAO, the wave height and the period, if there is a choice."
    );

    private static readonly OptionKey<double?> HeadingKey = OptionKey.OptionalValue(
        "heading",
        OptionTypes.Number,
        "For an RAO with several headings, the one to use, in degrees."
    );

    private static readonly OptionKey<string?> FrequencyUnitKey = OptionKey.Optional(
        "frequency-unit",
        OptionTypes.Choice([.. FrequencyUnit.All.Select(unit => unit.Name)]),
        "For an RAO, the unit of its first column, with s for periods; by default that of its heading."
    );

    private static readonly OptionKey<string> SpectrumKey = OptionKey.WithFallback(
        "spectrum",
        OptionTypes.Choice(PiersonMoskowitz, Jonswap),
        PiersonMoskowitz,
        "For an RAO, the wave spectrum; pierson-moskowitz by default."
    );

    private static readonly OptionKey<double> GammaKey = OptionKey.WithFallback(
        "gamma",
        OptionTypes.Positive,
        UsualPeakEnhancement,
        "For jonswap, the peak enhancement; 3.3 by default."
    );

    private static readonly OptionKey<string?> UnitKey = OptionKey.Optional(
        "unit",
        OptionTypes.Text,
        "The unit of the response."
    );

    private static readonly OptionKey<string> EstimatorKey = OptionKey.WithFallback(
        "estimator",
        OptionTypes.Choice(MaximumLikelihood.SharedName, PredictiveMethod.Name),
        MaximumLikelihood.SharedName,
        "How the tail of its own storm peaks is estimated; mle by default."
    );

    public static OptionType<ResponseOptions> Type { get; } =
        OptionType
            .Group([
                FormulaKey,
                TableKey,
                RaoKey,
                VariablesKey,
                HeadingKey,
                FrequencyUnitKey,
                SpectrumKey,
                GammaKey,
                UnitKey,
                Storms.Separation,
                EstimatorKey,
                .. PredictiveMethod.Options,
            ])
            .ReadAs(Read)
            .WithRule(FindMistakes);

    /// <summary>True if the tail of its own storm peaks is predictive.</summary>
    public bool IsPredictive => Settings.Get(EstimatorKey) == PredictiveMethod.Name;

    /// <summary>The unit of an RAO's first column, where the pipeline gives it.</summary>
    public FrequencyUnit? FrequencyUnit =>
        FrequencyUnit.All.FirstOrDefault(unit => unit.Name == Settings.Get(FrequencyUnitKey));

    /// <summary>The heading as written, for the place of a mistake.</summary>
    public Setting HeadingSetting => Settings[HeadingKey];

    /// <summary>Reads an entry that has been checked against <see cref="Type"/>.</summary>
    public static ResponseOptions Read(Setting response) =>
        new(
            response,
            response.Get(FormulaKey),
            response.Get(TableKey),
            response.Get(RaoKey),
            response.Get(VariablesKey),
            response.Get(HeadingKey),
            IsJonswap(response) ? response.Get(GammaKey) : 1,
            response.Get(UnitKey),
            response.Get(Storms.Separation)
        );

    private static bool IsJonswap(Setting response) => response.Get(SpectrumKey) == Jonswap;

    /// <summary>The keys that are missing from an entry, or that do not go together.</summary>
    private static IEnumerable<Problem> FindMistakes(Setting response)
    {
        Setting[] definitions = [response[FormulaKey], response[TableKey], response[RaoKey]];
        if (definitions.Count(definition => definition.IsSet) != 1)
            yield return response.Mistake(
                "bad-value",
                "a response takes one of formula, table and rao.",
                "Give one of them."
            );
        else if (response[TableKey].IsSet && !response[VariablesKey].IsSet)
            yield return response.Mistake(
                "missing-key",
                "a table needs its variables.",
                "Add variables: [down, across]."
            );

        Setting[] onlyForRao = [response[HeadingKey], response[FrequencyUnitKey], response[SpectrumKey]];
        foreach (var setting in onlyForRao)
        {
            if (setting.IsSet && !response[RaoKey].IsSet)
                yield return HasNoEffect(setting, "It goes with rao.");
        }

        if (response[GammaKey].IsSet && !IsJonswap(response))
            yield return HasNoEffect(response[GammaKey], "Set spectrum: jonswap, or remove it.");
        var onlyForPredictive = response.Children.Where(setting =>
            PredictiveMethod.Options.Any(key => key.Name == setting.Name)
        );
        foreach (var setting in onlyForPredictive.Where(_ => !Read(response).IsPredictive))
            yield return HasNoEffect(setting, "Set estimator: predictive, or remove it.");
    }

    private static Problem HasNoEffect(Setting setting, string remedy) =>
        setting.Mistake("bad-value", $"{setting.Name} has no effect here.", remedy);
}
