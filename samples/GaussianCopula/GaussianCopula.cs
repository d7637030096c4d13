using System.Composition;
using LanguageExt;
using Metocean.Pipeline;

namespace Samples;

/// <summary>
/// Joins margins of any families by the correlation of their normal scores (the Nataf model). This class reads the
/// settings and fits; <see cref="FittedCopula"/> reports; <see cref="CopulaDistribution"/> is the mathematics.
/// </summary>
[Export(typeof(Model))]
public sealed class GaussianCopula() : Model("gaussian-copula", "Any margins, joined by correlated normal scores.")
{
    private static readonly OptionKey<string[]> VariablesKey = OptionKey.Required(
        FitKeys.Variables.Name,
        OptionTypes.Variables(2, 6),
        "The variables. Return values are those of the first."
    );

    public override string Citation =>
        "Liu and Der Kiureghian (1986), Multivariate distribution models with prescribed marginals and covariances, "
        + "Probabilistic Engineering Mechanics 1(2)";

    public override string ExampleSettings => "{variables: [hs, tz], margins: [{model: weibull}, {model: lognormal}]}";

    // Listing FitKeys.Simulate is all that a joint model must do to offer simulate:.
    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) =>
        [VariablesKey, MarginsKey(catalog), FitKeys.Simulate];

    // What is found here is reported by "metocean validate", before any record is read.
    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog)
    {
        var variableCount = settings.Get(VariablesKey).Length;
        var margins = settings[MarginsKey(catalog)];
        if (margins.Children.Count == variableCount)
            yield break;
        var cause = $"there are {variableCount} variables, but {Show.Count(margins.Children.Count, "margin")}.";
        yield return margins.Mistake("margin-count", cause, "Give one margin for each variable, in the same order.");
    }

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var record = request.Record.Complete(request.Settings.Get(VariablesKey));
        var estimations = request.Settings.Get(MarginsKey(request.Catalog));

        // Gather reports the failures of all margins, not only the first.
        return from margins in record.Variables.Zip(estimations, FittedMargin.Fit).Gather()
            from correlation in Correlation.FromScores([.. margins.Select(margin => margin.NormalScores())])
            select (FittedModel)new FittedCopula(record, margins, correlation, request.ReturnPeriods);
    }

    /// <summary>A method rather than a field, because the families on offer depend on the loaded plugins.</summary>
    private static OptionKey<Estimation[]> MarginsKey(Catalog catalog)
    {
        var margin = catalog.FamilyFitType();
        return OptionKey.Required("margins", OptionTypes.ListOf(margin), "The family of each variable, in order.");
    }
}
