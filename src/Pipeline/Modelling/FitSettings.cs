namespace Metocean.Pipeline;

/// <summary>The keys that every fit of a family has, at the top level or within a joint model.</summary>
internal static class FitSettings
{
    /// <summary>The variables of a fit or contour, whose settings may not have been checked yet.</summary>
    public static string[] VariableNames(Setting fit)
    {
        if (fit[FitKeys.Variables].IsSet)
            return fit.Get(FitKeys.Variables);
        return fit[FitKeys.Variable].IsSet ? [fit.Get(FitKeys.Variable)] : [];
    }

    /// <summary>
    /// A map with the given keys, <c>estimator</c>, <c>fixed</c>, and the options of the estimator that it names.
    /// </summary>
    public static OptionType CreateType(Catalog catalog, Family family, params OptionInfo[] keys)
    {
        var estimators = catalog.EstimatorsFor(family);
        var names = OptionType.Choice([.. estimators.Select(estimator => estimator.Name)]);
        var estimatorKey = FitKeys.Estimator.Describe(names, "How the parameters are estimated.");
        var parameters = OptionType.Group([.. family.Parameters.Select(DescribeParameter)]);
        var fixedKey = FitKeys.Fixed.Describe(parameters, "Parameters that keep a given value.");

        OptionType Offering(IEnumerable<Estimator> offered, string defaultEstimator)
        {
            var options = offered.SelectMany(estimator => estimator.Options).DistinctBy(option => option.Name);
            return OptionType.Group([.. keys, estimatorKey with { Default = defaultEstimator }, fixedKey, .. options]);
        }

        OptionType NarrowToChosen(Setting fit, CheckScope scope)
        {
            var isHistogram = scope.Root[PipelineKeys.Load][LoadKeys.Histogram].IsSet;
            var usual =
                isHistogram && !estimators[0].AcceptsHistogram ? MaximumLikelihood.SharedName : family.DefaultEstimator;
            var name = fit[FitKeys.Estimator].IsSet ? fit[FitKeys.Estimator].Text : usual;
            var chosen = estimators.FirstOrDefault(estimator => estimator.Name == name);
            return Offering(chosen is null ? estimators : [chosen], usual);
        }

        return new NarrowedType(Offering(estimators, family.DefaultEstimator), NarrowToChosen);
    }

    private static OptionInfo DescribeParameter(Parameter parameter) =>
        new(parameter.Name, parameter.IsPositive ? OptionType.Positive : OptionType.Number, parameter.Summary);
}
