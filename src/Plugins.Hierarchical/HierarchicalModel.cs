using System.Composition;

namespace Metocean.Plugins.Hierarchical;

/// <summary>
/// A global hierarchical model (Haselsteiner, Sander, Ohlendorf and Thoben 2020, eq. 1 and 2): each variable has a family whose
/// parameters are functions of earlier variables.
/// </summary>
[Export(typeof(Model))]
internal sealed class HierarchicalModel()
    : Model("hierarchical", "A chain of distributions, each with parameters that depend on earlier variables.")
{
    public override string Citation =>
        "Haselsteiner, Sander, Ohlendorf and Thoben (2020), Global hierarchical models for wind and wave contours, OMAE2020.";

    public override IReadOnlyList<Preset> Presets => Hierarchical.Presets.All;

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) =>
        [
            new("variables", OptionType.Variables(2, 6), "The variables, the independent one first.")
            {
                IsRequired = true,
            },
            new(
                "preset",
                OptionType.Choice([.. Presets.Select(preset => preset.Name)]),
                "A published model, in place of levels."
            ),
            new("levels", Level.ListType(catalog), "The distribution of each variable, in the same order."),
            new("intervals", Slicing.Type, "Replaces the intervals of every level."),
            new(
                "fixed",
                OptionType.MapOf(OptionType.Text, OptionType.Number),
                "Parameters and coefficients that keep a given value, named as in the results: hs.delta, tz.c3."
            ),
            FitKeys.Simulate,
        ];

    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog) =>
        Level.All(settings, catalog).Failed(out _, out var error) ? Problem.In(error) : [];

    public override Fin<FittedModel> Fit(FitRequest request) =>
        Level.All(request.Settings, request.Catalog).Bind(levels => FittedHierarchy.Fit(levels, request));

    public override Fin<JointDistribution> GivenDistribution(Setting settings, Catalog catalog) =>
        Level
            .All(settings, catalog)
            .Bind<JointDistribution>(levels =>
                levels
                    .SelectMany(level =>
                        level.Reported.Where(slot => double.IsNaN(level.Given[slot])).Select(level.NameOf)
                    )
                    .ToArray()
                    is { Length: > 0 } free
                    ? FamilyModel.NotGiven(settings, free)
                    : new Chain([.. levels.Select(level => new Link(level, level.Given))])
            );
}
