using System.Composition;

namespace Metocean.Plugins.Ochi;

/// <summary>
/// F(x) = 1 − exp(−q(x)) with q(x) = a·x^m·exp(−p·x^k): Ochi and Whalen (1980), eq. 4 and 6. The most probable extreme
/// of n observations is q⁻¹(ln n) (eq. 5), which is the return value for the time that n observations take.
/// </summary>
[Export(typeof(Family))]
internal sealed class OchiWhalen()
    : Family(
        Key,
        "The four-parameter distribution of Ochi and Whalen. Its return values are their most probable extremes.",
        Parameter.Positive("a", "The factor of q.", 0.9),
        Parameter.Positive("m", "The power of q.", 1.1),
        Parameter.Real("p", "The factor in its exponential.", 0.5),
        Parameter.Real("k", "The power in its exponential.", -1.3) with
        {
            Lower = -Steepest,
            Upper = Steepest,
        }
    )
{
    public const string Key = "ochi";

    public const string Paper =
        "Ochi and Whalen (1980), Prediction of the severest significant wave height, Coastal Engineering, chapter 36.";

    /// <summary>The largest size of k.</summary>
    public const double Steepest = 5;

    public override string Formula => "F(x) = 1 − exp(−a·x^m·exp(−p·x^k))";

    public override string Citation => Paper;

    public override string DefaultEstimator => OchiLeastSquares.Key;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new OchiDistribution(logA: Math.Log(parameters[0]), m: parameters[1], p: parameters[2], k: parameters[3]);

    /// <summary>A Weibull distribution through two quantiles, bent slightly.</summary>
    public override double[] Guess(Sample sample)
    {
        // From the median to the 90 % quantile, ln q rises by 1.2.
        var median = sample.Quantile(0.5);
        var logSpread = Math.Log(sample.Quantile(0.9) / median);
        var m = 1.2 / Math.Max(0.01, logSpread);
        var a = 0.75 * Math.Pow(median, -m);
        var p = 0.1 * sample.Quantile(0.05);
        return [a, m, p, -1];
    }
}
