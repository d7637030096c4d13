namespace Metocean.Plugins.Spar;

/// <summary>The keys <c>estimator</c> and <c>prior</c> of a PPL fit.</summary>
internal static class PplEstimator
{
    private static readonly OptionKey<string> EstimatorKey = OptionKey.WithFallback(
        "estimator",
        OptionTypes.Choice(MaximumLikelihood.SharedName, PredictiveMethod.Name),
        MaximumLikelihood.SharedName,
        "How the tail is estimated; mle by default. predictive allows for its uncertainty, and lets it be heavy."
    );

    /// <summary>The range of the shape while a predictive fit finds its scales.</summary>
    public static Bounds FreeShape { get; } = new(-0.5, 1);

    public static OptionInfo[] Keys => [EstimatorKey, PredictiveOptions.PriorKey];

    /// <summary>The prior of a predictive fit; null for a best fit.</summary>
    public static PredictiveOptions? ReadPredictive(Setting fit) =>
        fit.Get(EstimatorKey) == PredictiveMethod.Name ? PredictiveOptions.Read(fit) : null;

    /// <summary>Settings that the chosen estimator would ignore.</summary>
    public static IEnumerable<Problem> FindMistakes(Setting fit)
    {
        if (ReadPredictive(fit) is null)
        {
            const string Cause = "only a predictive fit has a prior.";
            var prior = fit[PredictiveOptions.PriorKey];
            return prior.IsSet ? [prior.Mistake("bad-value", Cause, "Add estimator: predictive, or remove it.")] : [];
        }

        const string Remedy = "Remove it, and say what you believe of the shape under prior.";
        return TailOptions
            .FindConstraints(fit)
            .Select(setting => setting.Mistake("bad-value", $"predictive takes no such {setting.Name}.", Remedy));
    }
}
