using MathNet.Numerics;

namespace Metocean.Pipeline;

/// <summary>Functions that keep their accuracy in the tails of distributions.</summary>
public static class Special
{
    internal const double Gravity = 9.81;

    // The runtime's LogP1 and ExpM1 lose all accuracy near zero, and MathNet's Expm1 allocates. These use Kahan's correction.

    /// <summary>ln(1 + x), accurate for small x.</summary>
    public static double Log1p(double x) =>
        1 + x is var u && u == 1 ? x
        : Math.Abs(x) > 0.5 ? Math.Log(u)
        : Math.Log(u) * x / (u - 1);

    /// <summary>exp(x) − 1, accurate for small x.</summary>
    public static double Expm1(double x) =>
        Math.Exp(x) is var u && u == 1 ? x
        : Math.Abs(x) > 0.5 ? u - 1
        : (u - 1) * x / Math.Log(u);

    /// <summary>ln(1 − exp(−t)) for t ≥ 0, accurate at both ends.</summary>
    public static double Log1mExp(double t) => t < 0.5 ? Math.Log(-Expm1(-t)) : Log1p(-Math.Exp(-t));

    /// <summary>The standard normal distribution function, accurate for negative u.</summary>
    public static double NormalCdf(double u) => 0.5 * SpecialFunctions.Erfc(-u * Constants.Sqrt1Over2);

    /// <summary>The standard normal quantile, accurate for small p.</summary>
    public static double NormalQuantile(double p) => -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * p);

    /// <summary>The probability that a standard normal vector is longer than <paramref name="radius"/>.</summary>
    internal static double ChiSurvival(int dimension, double radius) =>
        dimension == 2
            ? Math.Exp(-radius * radius / 2)
            : SpecialFunctions.GammaUpperRegularized(dimension / 2.0, radius * radius / 2);

    internal static double ChiUpperQuantile(int dimension, double q) =>
        dimension == 2
            ? Math.Sqrt(-2 * Math.Log(q))
            : Roots.Between(r => Math.Log(ChiSurvival(dimension, r) / q), 0, 30);
}
