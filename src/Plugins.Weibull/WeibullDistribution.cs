namespace Metocean.Plugins.Weibull;

/// <summary>The Weibull distribution of x − γ, with the scale α and the shape β.</summary>
internal sealed class WeibullDistribution(double alpha, double beta, double gamma) : Distribution
{
    /// <summary>ln f = ln(β/α) + (β − 1)·y − exp(β·y), where y = ln((x − γ)/α).</summary>
    public override double LogDensity(double x)
    {
        if (x <= gamma)
            return double.NegativeInfinity;
        var y = Math.Log((x - gamma) / alpha);
        return Math.Log(beta / alpha) + (beta - 1) * y - Math.Exp(beta * y);
    }

    public override double Cdf(double x) => -Special.Expm1(-Hazard(x));

    public override double Survival(double x) => Math.Exp(-Hazard(x));

    public override double Quantile(double p) => AtHazard(-Special.Log1p(-p));

    public override double UpperQuantile(double q) => AtHazard(-Math.Log(q));

    /// <summary>−ln of the survival: ((x − γ)/α)^β.</summary>
    private double Hazard(double x) => x <= gamma ? 0 : Math.Pow((x - gamma) / alpha, beta);

    /// <summary>The inverse of <see cref="Hazard"/>.</summary>
    private double AtHazard(double hazard) => gamma + alpha * Math.Pow(hazard, 1 / beta);
}
