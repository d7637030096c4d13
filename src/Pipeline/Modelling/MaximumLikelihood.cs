using System.Composition;

namespace Metocean.Pipeline;

/// <summary>Maximum likelihood for any family, by Newton's method on finite differences. A histogram gets the grouped likelihood.</summary>
[Export(typeof(Estimator))]
internal sealed class MaximumLikelihood() : Estimator(Key, Description)
{
    public const string Key = "mle",
        Description = "Maximum likelihood.";

    internal override bool AcceptsHistogram => true;

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var (sample, space) = (request.Sample, new ParameterSpace(request));
        Func<Distribution, double> Misfit(WeightedValues data) =>
            distribution =>
                -(sample.BinEdges is null ? distribution.LogLikelihood(data) : LogLikelihood(sample, distribution))
                / sample.Count;
        var coarse = Misfit(sample.Distinct.Coarse());
        var rough = space
            .Starts.Select(start => space.Minimize(start, coarse))
            .OrderBy(optimum => optimum.Value)
            .First();
        return space.Finish(space.Minimize(rough.Point, Misfit(sample.Distinct)));
    }

    public static double LogLikelihood(Sample sample, Distribution distribution)
    {
        if (sample.BinEdges is not { } edges)
            return distribution.LogLikelihood(sample.Distinct);
        var sum = 0.0;
        for (var i = 1; i < edges.Length; i++)
        {
            if (sample.CountUpTo(edges[i]) - sample.CountUpTo(edges[i - 1]) is not (> 0 and var count))
                continue;
            var below = distribution.Cdf(edges[i - 1]);
            sum +=
                count
                * Math.Log(
                    below < 0.5
                        ? distribution.Cdf(edges[i]) - below
                        : distribution.Survival(edges[i - 1]) - distribution.Survival(edges[i])
                );
        }
        return sum;
    }
}
