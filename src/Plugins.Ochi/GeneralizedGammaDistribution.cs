using MathNet.Numerics;

namespace Metocean.Plugins.Ochi;

/// <summary>The distribution for which y = (λx)^c has the gamma distribution with the shape m.</summary>
internal sealed class GeneralizedGammaDistribution(double m, double c, double logLambda) : InvertedDistribution
{
    /// <summary>MathNet gives zero for y below 1e-15, where the first term of the series is exact.</summary>
    private const double SeriesLimit = 1e-14;

    /// <summary>Beyond this y, no probability remains.</summary>
    private const double FarTail = 1e8;

    private readonly double logM = Math.Log(m);

    /// <summary>ln(x·f) at the peak, y = m. Large terms cancel here once, rather than for every value.</summary>
    private readonly double logPeak = Math.Log(c) + m * Math.Log(m) - m - SpecialFunctions.GammaLn(m);

    /// <summary>The x at which y = m.</summary>
    protected override double Typical => Math.Exp(logM / c - logLambda);

    /// <summary>Written about the peak: with w = ln(y/m), ln(x·f) lies m·(e^w − 1 − w) below its value there.</summary>
    public override double LogDensity(double x)
    {
        if (!(x > 0))
            return double.NegativeInfinity;
        var logX = Math.Log(x);
        var w = c * (logLambda + logX) - logM;
        return logPeak - logX + m * (w - Special.Expm1(w));
    }

    public override double Cdf(double x)
    {
        if (x <= 0)
            return 0;
        var y = ToGammaVariate(x);
        return y < m ? LowerTail(y) : 1 - UpperTail(y);
    }

    public override double Survival(double x)
    {
        if (x <= 0)
            return 1;
        var y = ToGammaVariate(x);
        return y < m ? 1 - LowerTail(y) : UpperTail(y);
    }

    private double ToGammaVariate(double x) => Math.Exp(c * (logLambda + Math.Log(x)));

    /// <summary>The gamma probability below y, whose series starts with y^m/Γ(m + 1).</summary>
    private double LowerTail(double y) =>
        y < SeriesLimit
            ? Math.Exp(m * Math.Log(y) - SpecialFunctions.GammaLn(m + 1))
            : SpecialFunctions.GammaLowerRegularized(m, y);

    /// <summary>The gamma probability above y.</summary>
    private double UpperTail(double y) => y > FarTail ? 0 : SpecialFunctions.GammaUpperRegularized(m, y);
}
