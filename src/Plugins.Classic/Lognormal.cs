using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>
/// F(x) = Φ((ln x − μ)/σ). Jasper (1956) applied it to wave heights; it is the usual model of period given height.
/// </summary>
[Export(typeof(Family))]
internal sealed class Lognormal()
    : Family(
        Key,
        "The distribution whose logarithm is normal.",
        Parameter.Real("mu", "The mean of the logarithm.", 0.4),
        Parameter.Positive("sigma", "The standard deviation of the logarithm.", 0.5)
    )
{
    public const string Key = "lognormal";

    public override string Formula => "F(x) = Φ((ln x − mu)/sigma)";

    public override string Citation =>
        "Jasper (1956), Statistical distribution patterns of ocean waves "
        + "and of wave-induced ship stresses and motions, SNAME Transactions 64.";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new LognormalDistribution(mu: parameters[0], sigma: parameters[1]);

    /// <summary>The maximum of the likelihood for the positive values.</summary>
    public override double[] Guess(Sample sample)
    {
        var (mu, sigma) = GaussianLikelihood.FitLognormal(sample.Above(0));
        return [mu, sigma];
    }
}
