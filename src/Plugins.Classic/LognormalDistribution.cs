namespace Metocean.Plugins.Classic;

/// <summary>The distribution for which u = (ln x − μ)/σ is standard normal.</summary>
internal sealed class LognormalDistribution(double mu, double sigma) : Distribution
{
    /// <summary>ln f = −u²/2 − ln(x·σ·√(2π)).</summary>
    public override double LogDensity(double x)
    {
        if (x <= 0)
            return double.NegativeInfinity;
        var u = NormalScore(x);
        return -u * u / 2 - Math.Log(x * sigma * Math.Sqrt(Math.Tau));
    }

    public override double Cdf(double x) => x <= 0 ? 0 : Special.NormalCdf(NormalScore(x));

    public override double Survival(double x) => x <= 0 ? 1 : Special.NormalCdf(-NormalScore(x));

    public override double Quantile(double p) => FromNormal(Special.NormalQuantile(p));

    public override double UpperQuantile(double q) => FromNormal(-Special.NormalQuantile(q));

    public override double FromNormal(double u) => Math.Exp(mu + sigma * u);

    private double NormalScore(double x) => (Math.Log(x) - mu) / sigma;
}
