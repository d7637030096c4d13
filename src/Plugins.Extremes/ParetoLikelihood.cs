using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>Maximum likelihood for the generalized Pareto distribution.</summary>
[Export(typeof(Estimator))]
internal sealed class ParetoLikelihood()
    : Estimator(MaximumLikelihood.SharedName, MaximumLikelihood.SharedSummary, GeneralizedPareto.Key)
{
    /// <summary>The usual case, a known threshold and a free scale, has analytic derivatives.</summary>
    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var fixedThreshold = request.Fixed[0];
        var fixedScale = request.Fixed[1];
        var fixedShape = request.Fixed[2];
        if (fixedScale is not null || fixedThreshold is not { } threshold)
            return new MaximumLikelihood().Fit(request);

        var excesses = request.Sample.DistinctValues.ToArray();
        for (var i = 0; i < excesses.Length; i++)
            excesses[i] -= threshold;
        var counts = request.Sample.DistinctCounts.ToArray();

        var lowestShape = fixedShape ?? ParetoTail.LowestShape;
        var highestShape = fixedShape ?? ParetoTail.HighestShape;
        var (tail, converged) = ParetoTail.FitByLikelihood(excesses, counts, lowestShape, highestShape);
        return new Estimate([threshold, tail.Scale, tail.Shape])
        {
            Warnings = converged ? [] : [Estimate.NotConverged],
        };
    }
}
