namespace Metocean.Plugins.Spar;

/// <summary>The choice of how the upper tails of a model's margins are estimated.</summary>
internal static class MarginEstimator
{
    private static readonly OptionKey<string> EstimatorKey = OptionKey.WithFallback(
        FitKeys.Estimator.Name,
        OptionTypes.Choice(MaximumLikelihood.SharedName, PredictiveMethod.Name),
        MaximumLikelihood.SharedName,
        "How the margins' upper tails are estimated; mle by default. predictive allows for their uncertainty."
    );

    /// <summary>The keys, in the order in which they are listed.</summary>
    public static OptionInfo[] Keys => [EstimatorKey, .. PredictiveOptions.TailKeys];

    /// <summary>True if a fit asks for predictive tails.</summary>
    public static bool IsPredictive(Setting fit) => fit.Get(EstimatorKey) == PredictiveMethod.Name;

    /// <summary>A prior or populations would have no effect on a best fit.</summary>
    public static IEnumerable<Problem> FindMistakes(Setting fit) =>
        from key in PredictiveOptions.TailKeys
        where !IsPredictive(fit) && fit.Entry(key.Name).Children.Count > 0
        let cause = $"{key.Name} has no effect on a best fit."
        select fit.Entry(key.Name).Mistake("bad-value", cause, "Add estimator: predictive, or remove it.");

    /// <summary>The storms that a fit's margins rest on, one set for each variable; none for a best fit.</summary>
    public static Fin<MarginStorms[]> FindStorms(FitRequest request, Func<PredictiveMethod, MarginStorms[]> find) =>
        IsPredictive(request.Settings)
            ? PredictiveMethod.ForRecord(request.Settings, request.Record, request.Record, Resolution.Fine).Map(find)
            : Array.Empty<MarginStorms>();

    /// <summary>The same for the margins of all states of some variables.</summary>
    public static Fin<MarginStorms[]> FindStorms(FitRequest request, string[] variables) =>
        FindStorms(request, method => MarginStorms.ForStates(method, request.Record, variables));

    /// <summary>The margin of each variable, with the tail of its storms if there are any.</summary>
    public static Fin<LaplaceMargin[]> FitEach(IEnumerable<Variable> variables, double tailShare, MarginStorms[] storms)
    {
        Fin<LaplaceMargin> FitOne(Variable variable, MarginStorms own) =>
            own.FitMargin(variable.Sample, variable.Name, tailShare);

        return storms is [] ? LaplaceMargin.FitEach(variables, tailShare) : variables.Zip(storms, FitOne).Gather();
    }

    /// <summary>The predictive method for the report, if the margins rest on storms.</summary>
    public static IEnumerable<MethodNote> Describe(MarginStorms[] storms) =>
        storms.Take(1).Select(first => first.Method.Settings.Describe(isThresholdGiven: false, hasIntervals: false));
}
