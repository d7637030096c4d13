using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Extremes;

/// <summary>The method of moments for the Gumbel distribution.</summary>
[Export(typeof(Estimator))]
internal sealed class GumbelMoments()
    : Estimator("moments", "Matches the mean and the standard deviation, the latter with n − 1.", Gumbel.Key)
{
    public override bool AcceptsHistogram => true;

    public override Fin<Estimate> Fit(EstimateRequest request) =>
        new Estimate(MatchMoments(request.Sample, fixedLocation: request.Fixed[0], fixedScale: request.Fixed[1]));

    /// <summary>
    /// Location and scale, from the standard deviation σ·π/√6 and the mean μ + γ·σ, where γ is Euler's constant.
    /// </summary>
    public static double[] MatchMoments(Sample sample, double? fixedLocation = null, double? fixedScale = null)
    {
        var scale = fixedScale ?? sample.StandardDeviation * Math.Sqrt(6) / Math.PI;
        var location = fixedLocation ?? sample.Mean - Constants.EulerMascheroni * scale;
        return [location, scale];
    }
}
