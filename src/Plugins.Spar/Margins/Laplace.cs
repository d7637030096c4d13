namespace Metocean.Plugins.Spar;

/// <summary>The standard Laplace distribution, with the density exp(−|s|)/2. Its values are called scores.</summary>
internal static class Laplace
{
    /// <summary>The score with this probability below it.</summary>
    public static double Quantile(double p) => p < 0.5 ? Math.Log(2 * p) : -Math.Log(2 * (1 - p));

    /// <summary>The probability below a score.</summary>
    public static double Cdf(double score) => score < 0 ? Math.Exp(score) / 2 : 1 - Math.Exp(-score) / 2;

    /// <summary>The probability above a score.</summary>
    public static double Survival(double score) => Cdf(-score);

    /// <summary>−ln of the probability above a score, without underflow far out.</summary>
    public static double Hazard(double score) => score > 0 ? score + Math.Log(2) : -Math.Log(Survival(score));

    /// <summary>The score that one of so many values exceeds, for two values or more.</summary>
    public static double ExceededOnceIn(double count) => Math.Log(count / 2);
}
