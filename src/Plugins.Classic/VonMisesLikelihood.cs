using System.Composition;
using static Metocean.Plugins.Classic.VonMisesDistribution;

namespace Metocean.Plugins.Classic;

/// <summary>
/// The von Mises likelihood is highest at the mean direction, and where the model's mean cosine about it is the
/// sample's.
/// </summary>
[Export(typeof(Estimator))]
internal sealed class VonMisesLikelihood()
    : Estimator(MaximumLikelihood.SharedName, MaximumLikelihood.SharedSummary, VonMises.Key)
{
    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var values = Maximise(request.Sample, fixedMu: request.Fixed[0]);
        return new Estimate([.. request.Fixed.Select((value, i) => value ?? values[i])]);
    }

    /// <summary>The most likely μ and κ.</summary>
    public static double[] Maximise(Sample sample, double? fixedMu)
    {
        var east = 0.0;
        var north = 0.0;
        foreach (var direction in sample.Values)
        {
            east += SinDegrees(direction);
            north += CosDegrees(direction);
        }

        var meanDirection = double.RadiansToDegrees(Math.Atan2(east, north));
        var mu = fixedMu ?? Kernels.WrapToPeriod(meanDirection, FullTurn);
        var meanCosine = (east * SinDegrees(mu) + north * CosDegrees(mu)) / sample.Count;
        return [mu, MatchKappa(meanCosine)];
    }

    /// <summary>The κ with this mean cosine, or the nearest within its limits.</summary>
    private static double MatchKappa(double meanCosine)
    {
        double Excess(double kappa) => MeanCosine(kappa) - meanCosine;

        if (Excess(VonMises.LeastKappa) >= 0)
            return VonMises.LeastKappa;
        if (Excess(VonMises.MostKappa) <= 0)
            return VonMises.MostKappa;
        return Roots.FindBetween(Excess, VonMises.LeastKappa, VonMises.MostKappa);
    }
}
