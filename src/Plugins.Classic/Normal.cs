using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>F(x) = Φ((x − μ)/σ).</summary>
[Export(typeof(Family))]
internal sealed class Normal()
    : Family(
        Key,
        "The normal distribution.",
        Parameter.Real("mu", "The mean.", 3),
        Parameter.Positive("sigma", "The standard deviation.", 1.5)
    )
{
    public const string Key = "normal";

    public override string Formula => "F(x) = Φ((x − mu)/sigma)";

    public override bool IsPositive => false;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new NormalDistribution(mu: parameters[0], sigma: parameters[1]);

    public override double[] Guess(Sample sample) => [sample.Mean, sample.StandardDeviation];

    /// <summary>The distribution for which u = (x − μ)/σ is standard normal.</summary>
    private sealed class NormalDistribution(double mu, double sigma) : Distribution
    {
        /// <summary>ln f = −u²/2 − ln(σ·√(2π)).</summary>
        public override double LogDensity(double x)
        {
            var u = (x - mu) / sigma;
            return -Math.Pow(u, 2) / 2 - Math.Log(sigma * Math.Sqrt(Math.Tau));
        }

        public override double Cdf(double x) => Special.NormalCdf((x - mu) / sigma);

        public override double Survival(double x) => Special.NormalCdf((mu - x) / sigma);

        public override double Quantile(double p) => FromNormal(Special.NormalQuantile(p));

        public override double UpperQuantile(double q) => FromNormal(-Special.NormalQuantile(q));

        public override double FromNormal(double u) => mu + sigma * u;
    }
}
