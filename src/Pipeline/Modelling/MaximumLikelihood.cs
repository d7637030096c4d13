using System.Composition;

namespace Metocean.Pipeline;

/// <summary>
/// Maximum likelihood for any family, by Newton's method on finite differences. A histogram gets the grouped
/// likelihood. A family's own, faster estimator of this name may hand it the cases that it does not cover.
/// </summary>
[Export(typeof(Estimator))]
public sealed class MaximumLikelihood() : Estimator(SharedName, SharedSummary)
{
    /// <summary>The name of every maximum-likelihood estimator.</summary>
    public const string SharedName = "mle";

    /// <summary>The summary of every maximum-likelihood estimator.</summary>
    public const string SharedSummary = "Maximum likelihood.";

    /// <inheritdoc/>
    public override bool AcceptsHistogram => true;

    /// <summary>The log-likelihood of a sample, or of its counts in bins.</summary>
    public static double LogLikelihood(Sample sample, Distribution distribution) =>
        sample.BinEdges is { } edges
            ? GroupedLogLikelihood(sample, edges, distribution)
            : distribution.LogLikelihood(sample.Distinct);

    /// <summary>Searches from every start on a coarse form of the sample, and refines the best on the whole.</summary>
    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var sample = request.Sample;
        var space = new ParameterSpace(request);
        var coarseMisfit = MeanMisfit(sample, sample.Distinct.ToCoarseGroups());
        var candidates = space.Starts.Select(start => space.Minimize(start, coarseMisfit));
        var rough = candidates.OrderBy(optimum => optimum.Value).First();
        var refined = space.Minimize(rough.Point, MeanMisfit(sample, sample.Distinct));
        return space.ToEstimate(refined);
    }

    /// <summary>The negative log-likelihood for each observation.</summary>
    private static Func<Distribution, double> MeanMisfit(Sample sample, WeightedValues values)
    {
        if (sample.BinEdges is { } edges)
            return distribution => -GroupedLogLikelihood(sample, edges, distribution) / sample.Count;
        return distribution => -distribution.LogLikelihood(values) / sample.Count;
    }

    private static double GroupedLogLikelihood(Sample sample, double[] edges, Distribution distribution)
    {
        var sum = 0.0;
        for (var i = 1; i < edges.Length; i++)
        {
            var count = sample.CountUpTo(edges[i]) - sample.CountUpTo(edges[i - 1]);
            if (count > 0)
                sum += count * Math.Log(ProbabilityBetween(distribution, edges[i - 1], edges[i]));
        }
        return sum;
    }

    /// <summary>From the nearer tail, so that no digits are lost.</summary>
    private static double ProbabilityBetween(Distribution distribution, double low, double high)
    {
        var below = distribution.Cdf(low);
        return below < 0.5 ? distribution.Cdf(high) - below : distribution.Survival(low) - distribution.Survival(high);
    }
}
