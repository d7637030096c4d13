namespace Metocean.Pipeline;

/// <summary>Functions that keep their accuracy in the tails of distributions.</summary>
public static class Special
{
    /// <summary>ln(1 + x), accurate for small x.</summary>
    public static double Log1p(double x) => TailMath.Log1p(x);

    /// <summary>exp(x) − 1, accurate for small x.</summary>
    public static double Expm1(double x) => TailMath.Expm1(x);

    /// <summary>ln(1 − exp(−t)) for t ≥ 0, accurate at both ends.</summary>
    public static double Log1mExp(double t) => TailMath.Log1mExp(t);

    /// <summary>The standard normal distribution function, accurate for negative u.</summary>
    public static double NormalCdf(double u) => TailMath.NormalCdf(u);

    /// <summary>The standard normal quantile, accurate for small p.</summary>
    public static double NormalQuantile(double p) => TailMath.NormalQuantile(p);
}
