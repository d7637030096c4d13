namespace Metocean.Tests;

/// <summary>How the invariance suite runs one model or contour method.</summary>
/// <param name="Name">Its name in the catalog, and after a space anything that tells its cases apart.</param>
/// <param name="Fit">The keys of the fit, given the view and the variable beside the wave height; or null.</param>
/// <param name="Contour">Those of the contour; or null.</param>
internal sealed record InvarianceCase(
    string Name,
    Func<View, string, string> Fit,
    Func<View, string, string> Contour = null
)
{
    private const string Predictive = "estimator: predictive";

    public static IReadOnlyList<InvarianceCase> All { get; } = [.. ListFamilies(), .. ListModels(), .. ListContours()];

    /// <summary>False for a method in which the first variable leads, or which has only one.</summary>
    public bool IgnoresOrder { get; private init; }

    /// <summary>True to pair the wave height with the wind speed, whose unit changes too, in place of the period.</summary>
    public bool TakesWind { get; private init; }

    public string Method => Name.Split(' ')[0];

    public LanguageExt.Fin<Study> Analyse(View view, string second) =>
        view.Analyse(Fit?.Invoke(view, second), Contour?.Invoke(view, second));

    public Dictionary<string, double> Measure(View view) =>
        view.Measure(Analyse(view, TakesWind ? view.Wind : view.Period).Value());

    /// <summary>Every family on a line, with each of its estimators.</summary>
    private static IEnumerable<InvarianceCase> ListFamilies() =>
        from family in Bundled.Families
        where !family.IsCircular
        from estimator in Bundled.EstimatorsFor(family)
        let sample = family.ThresholdIndex >= 0 ? ", sample: peaks" : ""
        select new InvarianceCase($"{family.Name} {estimator.Name}", (view, _) =>
            $"model: {family.Name}, estimator: {estimator.Name}, variable: {view.Height}{sample}"
        );

    private static InvarianceCase[] ListModels() =>
        [
            new("hierarchical", FitHierarchy),
            new("hierarchical wind", FitHierarchy, Drawn("iform")) { TakesWind = true },
            new("spar", Joint("spar")) { IgnoresOrder = true },
            new("conditional-extremes", Joint("conditional-extremes")) { IgnoresOrder = true },
            new("conditional-extremes predictive", Joint($"conditional-extremes, {Predictive}"))
            {
                IgnoresOrder = true,
            },
            new("composite", Joint("composite, years: 10"), Drawn("direct-iform, directions: 16")),
            new("composite predictive", Joint($"composite, years: 10, {Predictive}")),
            new("ppl", FitPpl("mle")) { IgnoresOrder = true },
            new("ppl predictive", FitPpl("predictive")) { IgnoresOrder = true },
        ];

    private static IEnumerable<InvarianceCase> ListContours()
    {
        foreach (var method in new[] { "iform", "isorm", "direct-sampling", "highest-density", "and", "or" })
        {
            yield return new(method, FitHierarchy, Drawn(method));
            yield return new($"{method} independent", FitIndependent, Drawn(method)) { IgnoresOrder = true };
        }
        yield return new("return-level-set", Joint("spar, nodes: 8, penalty: 1"), Drawn("return-level-set"))
        {
            IgnoresOrder = true,
        };
        yield return new("direct-iform", null, FromRecord("directions: 72")) { IgnoresOrder = true };
        yield return new("direct-iform wind", null, FromRecord("directions: 72"))
        {
            IgnoresOrder = true,
            TakesWind = true,
        };
        yield return new("direct-iform predictive", null, FromRecord($"directions: 24, {Predictive}"))
        {
            IgnoresOrder = true,
        };
    }

    private static Func<View, string, string> Joint(string model) =>
        (view, second) => $"model: {model}, variables: {view.List(view.Height, second)}";

    private static Func<View, string, string> Drawn(string method) => (view, _) => $"fit: {view.Fit}, method: {method}";

    private static Func<View, string, string> FromRecord(string keys) =>
        (view, second) => $"method: direct-iform, variables: {view.List(view.Height, second)}, {keys}";

    private static Func<View, string, string> FitPpl(string estimator) =>
        (view, _) =>
            $"model: ppl, estimator: {estimator}, variable: {view.Height}, "
            + $"covariates: {view.List(view.Direction, "season")}";

    /// <summary>The presets state their units, so these levels use nothing that has one.</summary>
    private static string FitHierarchy(View view, string second) =>
        $"model: hierarchical, variables: [{view.Height}, {second}], levels: [{{model: weibull}}, "
        + "{model: weibull, intervals: {count: 1000}, parameters: {alpha: power, beta: linear}}]";

    /// <summary>A distribution that is the same in either order, so that any difference is the contour method's.</summary>
    private static string FitIndependent(View view, string second) =>
        $"model: hierarchical, variables: {view.List(view.Height, second)}, "
        + $"levels: {view.List("{model: weibull}", "{model: lognormal}")}";
}
