namespace Metocean.Plugins.Extremes;

/// <summary>
/// The generalized extreme value distribution, written as F = exp(−exp(−y)) with the reduced variate
/// y = ln(1 + ξ·(x − μ)/σ)/ξ. That form holds at shape 0 as well, where y = (x − μ)/σ.
/// </summary>
internal sealed class GevDistribution(double location, double scale, double shape) : Distribution
{
    /// <summary>ln f = −ln σ − (1 + ξ)·y − exp(−y).</summary>
    public override double LogDensity(double x)
    {
        var y = ToReduced(x);
        if (!double.IsFinite(y))
            return double.NegativeInfinity;
        return -Math.Log(scale) - (1 + shape) * y - Math.Exp(-y);
    }

    public override double Cdf(double x) => Math.Exp(LogCdf(x));

    public override double Survival(double x) => -Special.Expm1(LogCdf(x));

    public override double Quantile(double p) => FromLogCdf(Math.Log(p));

    public override double UpperQuantile(double q) => FromLogCdf(Special.Log1p(-q));

    /// <summary>The reduced variate y, which is infinite outside the support.</summary>
    private double ToReduced(double x) => ParetoTail.ToReducedVariate((x - location) / scale, shape);

    private double LogCdf(double x) => -Math.Exp(-ToReduced(x));

    /// <summary>The inverse of <see cref="LogCdf"/>.</summary>
    private double FromLogCdf(double logP)
    {
        var y = -Math.Log(-logP);
        return location + scale * ParetoTail.FromReducedVariate(y, shape);
    }
}
