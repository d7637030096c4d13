using MathNet.Numerics;

namespace Metocean.Numerics;

/// <summary>
/// Functions that keep their accuracy in the tails of distributions. The runtime's LogP1 and ExpM1 lose all accuracy
/// near zero, and MathNet's Expm1 allocates, so these use Kahan's correction.
/// </summary>
internal static class TailMath
{
    /// <summary>Beyond this size of argument, the plain formula loses no digits.</summary>
    public const double NearZero = 0.5;

    /// <summary>A radius beyond which no probability that a double can tell from zero remains.</summary>
    private const double FarthestRadius = 30;

    /// <summary>ln(1 + x), accurate for small x.</summary>
    public static double Log1p(double x)
    {
        var rounded = 1 + x;
        if (rounded == 1)
            return x;
        var logarithm = Math.Log(rounded);
        return Math.Abs(x) > NearZero ? logarithm : logarithm * x / (rounded - 1);
    }

    /// <summary>exp(x) − 1, accurate for small x.</summary>
    public static double Expm1(double x)
    {
        var rounded = Math.Exp(x);
        if (rounded == 1)
            return x;
        return Math.Abs(x) > NearZero ? rounded - 1 : (rounded - 1) * x / Math.Log(rounded);
    }

    /// <summary>ln(1 − exp(−t)) for t ≥ 0, accurate at both ends.</summary>
    public static double Log1mExp(double t) => t < NearZero ? Math.Log(-Expm1(-t)) : Log1p(-Math.Exp(-t));

    /// <summary>The standard normal distribution function, accurate for negative u.</summary>
    public static double NormalCdf(double u) => 0.5 * SpecialFunctions.Erfc(-u * Constants.Sqrt1Over2);

    /// <summary>The standard normal quantile, accurate for small p.</summary>
    public static double NormalQuantile(double p) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p);

    /// <summary>The probability that a standard normal vector is longer than <paramref name="radius"/>.</summary>
    public static double ChiSurvival(int dimension, double radius)
    {
        if (dimension == 2)
            return Math.Exp(-radius * radius / 2);
        return SpecialFunctions.GammaUpperRegularized(dimension / 2.0, radius * radius / 2);
    }

    /// <summary>The length that a standard normal vector exceeds with the probability <paramref name="q"/>.</summary>
    public static double ChiUpperQuantile(int dimension, double q)
    {
        if (dimension == 2)
            return Math.Sqrt(-2 * Math.Log(q));
        return Roots.FindBetween(radius => Math.Log(ChiSurvival(dimension, radius) / q), 0, FarthestRadius);
    }
}
