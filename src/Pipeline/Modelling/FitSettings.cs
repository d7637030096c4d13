namespace Metocean.Pipeline;

/// <summary>The keys that every fit of a family has, at the top level or within a joint model.</summary>
internal static class FitSettings
{
    /// <summary>The variables of a fit or contour.</summary>
    public static string[] VariableNames(Setting fit) =>
        fit["variables"].IsSet ? fit["variables"].Texts
        : fit["variable"].IsSet ? [fit["variable"].Text]
        : [];

    /// <summary>A map with the given keys, <c>estimator</c>, <c>fixed</c>, and the options of the estimator that it names.</summary>
    public static OptionType CreateType(Catalog catalog, Family family, params OptionInfo[] keys)
    {
        var estimators = catalog.EstimatorsFor(family);
        var parameters = OptionType.Group([
            .. family.Parameters.Select(p => new OptionInfo(
                p.Name,
                p.IsPositive ? OptionType.Positive : OptionType.Number,
                p.Summary
            )),
        ]);
        OptionType With(string usual, IEnumerable<Estimator> offered) =>
            OptionType.Group([
                .. keys,
                new(
                    "estimator",
                    OptionType.Choice([.. estimators.Select(estimator => estimator.Name)]),
                    "How the parameters are estimated."
                )
                {
                    Default = usual,
                },
                new("fixed", parameters, "Parameters that keep a given value."),
                .. offered.SelectMany(estimator => estimator.Options).DistinctBy(option => option.Name),
            ]);
        return new NarrowedType(With(family.DefaultEstimator, estimators), (fit, scope) =>
        {
            var usual =
                scope.Root["load"]["histogram"].IsSet && !estimators[0].AcceptsHistogram
                    ? MaximumLikelihood.Key
                    : family.DefaultEstimator;
            var chosen = estimators
                .Where(estimator => estimator.Name == (fit["estimator"].IsSet ? fit["estimator"].Text : usual))
                .ToArray();
            return With(usual, chosen.Length == 0 ? estimators : chosen);
        });
    }
}
