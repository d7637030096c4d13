namespace Metocean.Plugins.Classic;

/// <summary>The distribution for which u = (ln x − μ)/σ is standard normal.</summary>
internal sealed class LognormalDistribution(double mu, double sigma) : Distribution
{
    private readonly double logSpread = Math.Log(sigma * Math.Sqrt(Math.Tau));

    /// <summary>ln f = −u²/2 − ln(x·σ·√(2π)).</summary>
    public override double LogDensity(double x)
    {
        if (x <= 0)
            return double.NegativeInfinity;
        var logX = Math.Log(x);
        var u = (logX - mu) / sigma;
        return -u * u / 2 - logX - logSpread;
    }

    public override double Cdf(double x) => x <= 0 ? 0 : Special.NormalCdf(NormalScore(x));

    public override double Survival(double x) => x <= 0 ? 1 : Special.NormalCdf(-NormalScore(x));

    public override double Quantile(double p) => FromNormal(Special.NormalQuantile(p));

    public override double UpperQuantile(double q) => FromNormal(-Special.NormalQuantile(q));

    public override double FromNormal(double u) => Math.Exp(mu + sigma * u);

    private double NormalScore(double x) => (Math.Log(x) - mu) / sigma;
}
