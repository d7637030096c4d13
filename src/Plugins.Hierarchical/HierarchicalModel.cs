using System.Composition;

namespace Metocean.Plugins.Hierarchical;

/// <summary>
/// A global hierarchical model (Haselsteiner, Sander, Ohlendorf and Thoben 2020, eq. 1 and 2): each variable has a
/// family whose parameters are functions of earlier variables.
/// </summary>
/// <remarks>
/// The settings of each variable are compiled to a <see cref="Level"/>. <see cref="FittedLevel"/> finds its
/// coefficients, which make it a <see cref="Link"/>, and the <see cref="Chain"/> of links is the joint distribution.
/// </remarks>
[Export(typeof(Model))]
internal sealed class HierarchicalModel()
    : Model("hierarchical", "A chain of distributions, each with parameters that depend on earlier variables.")
{
    public override string Citation =>
        "Haselsteiner, Sander, Ohlendorf and Thoben (2020), "
        + "Global hierarchical models for wind and wave contours, OMAE2020.";

    public override IReadOnlyList<Preset> Presets => EmbeddedPresets.All;

    /// <summary>As far as <see cref="CircularLevels"/> allows.</summary>
    public override bool TakesDirections => true;

    public override string ExampleSettings => "{variables: [hs, tz], preset: omae2020-hs-tz}";

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog)
    {
        var variableList = OptionTypes.Variables(2, 6);
        var variables = FitKeys.Variables.Describe(variableList, "The variables, the independent one first.");
        var presetNames = OptionType.Choice([.. Presets.Select(preset => preset.Name)]);
        return
        [
            variables with
            {
                IsRequired = true,
            },
            FitKeys.Preset.Describe(presetNames, "A published model, in place of levels."),
            HierarchyKeys.DescribeLevels(catalog),
            HierarchyKeys.Intervals,
            HierarchyKeys.Fixed,
            FitKeys.Simulate,
        ];
    }

    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog) =>
        HierarchyReader.ReadLevels(settings, catalog).Failed(out _, out var error) ? Problem.In(error) : [];

    public override Fin<FittedModel> Fit(FitRequest request) =>
        from levels in HierarchyReader.ReadLevels(request.Settings, request.Catalog)
        from fitted in FittedHierarchy.FitLevels(levels, request)
        select fitted;

    public override Fin<JointDistribution> GivenDistribution(Setting settings, Catalog catalog) =>
        from levels in HierarchyReader.ReadLevels(settings, catalog)
        from chain in ChainFixedLevels(levels, settings)
        select chain;

    /// <summary>The joint distribution, if the pipeline fixes every constant parameter and coefficient.</summary>
    private static Fin<JointDistribution> ChainFixedLevels(Level[] levels, Setting settings)
    {
        string[] free = [.. levels.SelectMany(ListFreeNames)];
        if (free.Length == 0)
            return new Chain(Array.ConvertAll(levels, level => new Link(level, level.FixedSlots)));

        const string Cause = "a model to simulate from needs all its parameters.";
        return settings[HierarchyKeys.Fixed].Mistake("not-given", Cause, $"Add {Show.List(free)} under fixed.");
    }

    private static IEnumerable<string> ListFreeNames(Level level) =>
        level.ReportedSlots.Where(level.IsFree).Select(level.ReportedName);
}
