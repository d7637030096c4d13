using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Extremes;

/// <summary>
/// Matches the unbiased sample L-moments (Hosking 1990), which for small samples is often steadier than the likelihood.
/// The shape ξ here is Hosking's −k.
/// </summary>
[Export(typeof(Estimator))]
internal sealed class LMoments()
    : Estimator("l-moments", "Matches the first L-moments.", Gumbel.Key, Gev.Key, GeneralizedPareto.Key)
{
    private const double LowestShape = -10;

    /// <summary>From shape 1 on, the mean is infinite.</summary>
    private const double HighestShape = 0.999;

    /// <summary>Nearer to zero than this, (Γ(1 − ξ) − 1)/ξ is taken at its limit, Euler's constant.</summary>
    private const double NegligibleShape = 1e-7;

    public override string Citation =>
        "Hosking (1990), L-moments: analysis and estimation of distributions "
        + "using linear combinations of order statistics, JRSS B 52.";

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var moments = ComputeLMoments(request.Sample.Values);
        return request.Family.Name switch
        {
            GeneralizedPareto.Key => MatchPareto(moments, request.Fixed),
            Gumbel.Key => new Estimate(MatchLocationAndScale(moments, shape: 0, request.Fixed)),
            _ => MatchGev(moments, request.Fixed),
        };
    }

    /// <summary>The L-moments, from the unbiased probability-weighted moments b₀, b₁ and b₂.</summary>
    private static SampleLMoments ComputeLMoments(ReadOnlySpan<double> ascending)
    {
        double n = ascending.Length;
        var b0 = 0.0;
        var b1 = 0.0;
        var b2 = 0.0;
        for (var i = 0; i < ascending.Length; i++)
        {
            var x = ascending[i];
            b0 += x / n;
            b1 += x * i / (n - 1) / n;
            b2 += x * i * (i - 1) / (n - 1) / (n - 2) / n;
        }
        return new(L1: b0, L2: 2 * b1 - b0, L3: 6 * b2 - 6 * b1 + b0);
    }

    /// <summary>Above a known threshold u, λ₁ − u = σ/(1 − ξ) and λ₂ = (λ₁ − u)/(2 − ξ).</summary>
    private static Estimate MatchPareto(SampleLMoments moments, IReadOnlyList<double?> given)
    {
        var threshold = given[0].GetValueOrDefault();
        var fixedScale = given[1];
        var fixedShape = given[2];

        var meanExcess = moments.L1 - threshold;
        var matchedShape = fixedScale is null ? 2 - meanExcess / moments.L2 : 1 - fixedScale.Value / meanExcess;
        var shape = fixedShape ?? matchedShape;
        var scale = fixedScale ?? meanExcess * (1 - shape);
        return new Estimate([threshold, scale, shape]);
    }

    /// <summary>The shape from the L-skewness, and then location and scale.</summary>
    private static Fin<Estimate> MatchGev(SampleLMoments moments, IReadOnlyList<double?> given)
    {
        var skewness = moments.L3 / moments.L2;
        var shape = given[2] ?? Roots.FindBetween(trial => GevLSkewness(trial) - skewness, LowestShape, HighestShape);
        if (shape < 1)
            return new Estimate([.. MatchLocationAndScale(moments, shape, given), shape]);

        const string Cause = "no such distribution with a finite mean has the sample's L-moments.";
        return Problem.Analysis("no-solution", Cause, "Use estimator: mle.");
    }

    /// <summary>For maxima, λ₂ = σ·Γ(1 − ξ)·(2^ξ − 1)/ξ and λ₁ = μ + σ·(Γ(1 − ξ) − 1)/ξ.</summary>
    private static double[] MatchLocationAndScale(SampleLMoments moments, double shape, IReadOnlyList<double?> given)
    {
        var fixedLocation = given[0];
        var fixedScale = given[1];

        var gamma = SpecialFunctions.Gamma(1 - shape);
        var scale = fixedScale ?? moments.L2 / (PowerGrowth(2, shape) * gamma);
        var standardMean = Math.Abs(shape) < NegligibleShape ? Constants.EulerMascheroni : (gamma - 1) / shape;
        var location = fixedLocation ?? moments.L1 - scale * standardMean;
        return [location, scale];
    }

    /// <summary>λ₃/λ₂ = 2·(3^ξ − 1)/(2^ξ − 1) − 3.</summary>
    private static double GevLSkewness(double shape) => 2 * PowerGrowth(3, shape) / PowerGrowth(2, shape) - 3;

    /// <summary>(factor^ξ − 1)/ξ, which is ln(factor) at shape 0.</summary>
    private static double PowerGrowth(double factor, double shape) =>
        ParetoTail.FromReducedVariate(Math.Log(factor), shape);

    /// <summary>The estimates of λ₁ (the mean), λ₂ and λ₃.</summary>
    private readonly record struct SampleLMoments(double L1, double L2, double L3);
}
