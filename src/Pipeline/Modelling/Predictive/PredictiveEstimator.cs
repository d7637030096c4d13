namespace Metocean.Pipeline;

/// <summary>
/// Offers <c>estimator: predictive</c> for a generalized Pareto family, whose parameters are the threshold, the scale
/// and the shape. In a pipeline it works on the record's storms, by <see cref="PredictiveMethod"/>.
/// </summary>
/// <param name="family">The family's name.</param>
public abstract class PredictiveEstimator(string family)
    : Estimator(
        PredictiveMethod.Name,
        "Averages the rate of storms over the uncertainty of the tail and its threshold.",
        family
    )
{
    internal const string Source =
        "Coles and Powell (1996), Bayesian methods in extreme value modelling: a review and new developments, "
        + "International Statistical Review 64.";

    /// <inheritdoc/>
    public sealed override string Citation => Source;

    /// <inheritdoc/>
    public sealed override IReadOnlyList<OptionInfo> Options => PredictiveMethod.Options;

    /// <summary>For a bare sample above one threshold: the posterior means, and the predictive distribution.</summary>
    public sealed override Fin<Estimate> Fit(EstimateRequest request)
    {
        if (FindFixedTail(request.Fixed, request.Options) is { } mistake)
            return mistake;
        var options = PredictiveOptions.Read(request.Options);
        var prior = options.PriorFor(isThresholdGiven: true);
        if (options.Populations.Length > 0 || prior.SecondPopulation > 0)
        {
            const string Remedy = "Use them in a fit of a record's storm peaks.";
            return request.Options.Mistake("needs-series", "populations of storms need their rate in time.", Remedy);
        }

        var threshold = request.Fixed[0] ?? request.Sample.Min;
        var tail = PredictiveTail.AtThreshold(
            [.. request.Sample.Values],
            threshold,
            years: 1,
            exposure: 1,
            prior,
            Resolution.Fine
        );
        var posterior = tail.Tails[0].Posterior;
        return new Estimate([threshold, posterior.MeanScale, posterior.MeanShape])
        {
            Distribution = new PredictiveDistribution(new([tail])),
        };
    }

    /// <summary>The mistake of fixing the scale or the shape, whose uncertainty is the point of the method.</summary>
    internal static Problem? FindFixedTail(IReadOnlyList<double?> given, Setting fit)
    {
        if (given.Skip(1).All(value => value is null))
            return null;
        const string Remedy = "Remove it. To hold the shape, write prior: {shape-mean: 0, shape-deviation: 0.001}.";
        return fit[FitKeys.Fixed].Mistake("bad-value", "predictive takes no fixed scale or shape.", Remedy);
    }
}
