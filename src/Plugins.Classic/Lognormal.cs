using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>F(x) = Φ((ln x − μ)/σ). Jasper (1956) applied it to wave heights; it is the usual model of period given height.</summary>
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

    public override string Citation =>
        "Jasper (1956), Statistical distribution patterns of ocean waves and of wave-induced ship stresses and motions, SNAME Transactions 64.";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new LognormalDistribution(parameters[0], parameters[1]);

    public override double[] Guess(Sample sample) =>
        GaussianLikelihood.Solve(sample.Above(0).Distinct, ofLogs: true, null);
}

internal sealed class LognormalDistribution(double mu, double sigma) : Distribution
{
    public override double LogDensity(double x) =>
        Score(x) is var u && x <= 0 ? double.NegativeInfinity : -u * u / 2 - Math.Log(x * sigma * Math.Sqrt(Math.Tau));

    public override double Cdf(double x) => x <= 0 ? 0 : Special.NormalCdf(Score(x));

    public override double Survival(double x) => x <= 0 ? 1 : Special.NormalCdf(-Score(x));

    public override double Quantile(double p) => FromNormal(Special.NormalQuantile(p));

    public override double UpperQuantile(double q) => FromNormal(-Special.NormalQuantile(q));

    public override double FromNormal(double u) => Math.Exp(mu + sigma * u);

    private double Score(double x) => (Math.Log(x) - mu) / sigma;
}
