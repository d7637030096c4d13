namespace Metocean.Pipeline;

/// <summary>
/// An immutable distribution of one variable. Both tails have functions of their own, because 1 − p loses
/// the design probabilities to rounding.
/// </summary>
public abstract class Distribution
{
    /// <summary>The natural logarithm of the density; negative infinity outside the support.</summary>
    public abstract double LogDensity(double x);

    /// <summary>The probability of a value at or below <paramref name="x"/>.</summary>
    public abstract double Cdf(double x);

    /// <summary>The probability of a value above <paramref name="x"/>.</summary>
    public abstract double Survival(double x);

    /// <summary>The inverse of <see cref="Cdf"/>. At 0 it gives the lower end of the support.</summary>
    public abstract double Quantile(double p);

    /// <summary>The inverse of <see cref="Survival"/>. At 0 it gives the upper end of the support.</summary>
    public abstract double UpperQuantile(double q);

    /// <summary>The value with the same probability as the standard normal value <paramref name="u"/>.</summary>
    public virtual double FromNormal(double u) =>
        u > 0 ? UpperQuantile(Special.NormalCdf(-u)) : Quantile(Special.NormalCdf(u));

    /// <summary>The sum of the log densities of values that each stand for several observations.</summary>
    internal double LogLikelihood(WeightedValues data)
    {
        var sum = 0.0;
        for (var i = 0; i < data.Values.Length; i++)
            sum += data.Counts[i] * LogDensity(data.Values[i]);
        return sum;
    }

    /// <summary>
    /// The standard normal value with the same probability as <paramref name="x"/>, from the nearer tail.
    /// </summary>
    public double ToNormal(double x)
    {
        var below = Cdf(x);
        return below > 0.5 ? -Special.NormalQuantile(Survival(x)) : Special.NormalQuantile(below);
    }
}
