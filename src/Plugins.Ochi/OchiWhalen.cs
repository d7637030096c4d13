using System.Composition;

namespace Metocean.Plugins.Ochi;

/// <summary>
/// F(x) = 1 − exp(−q(x)) with q(x) = a·x^m·exp(−p·x^k): Ochi and Whalen (1980), eq. 4 and 6. The most probable extreme of n
/// observations is q⁻¹(ln n) (eq. 5), which is the return value for the time that n observations take.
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
    public const string Key = "ochi",
        Paper =
            "Ochi and Whalen (1980), Prediction of the severest significant wave height, Coastal Engineering, chapter 36.";
    public const double Steepest = 5;

    public override string Citation => Paper;

    public override string DefaultEstimator => "least-squares";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new Member(Math.Log(parameters[0]), parameters[1], parameters[2], parameters[3]);

    /// <summary>A Weibull distribution through two quantiles, bent slightly.</summary>
    public override double[] Guess(Sample sample)
    {
        var m = 1.2 / Math.Max(0.01, Math.Log(sample.Quantile(0.9) / sample.Quantile(0.5)));
        return [0.75 * Math.Pow(sample.Quantile(0.5), -m), m, 0.1 * sample.Quantile(0.05), -1];
    }

    /// <summary>
    /// True if q rises from zero until the probability that remains is negligible. It turns where p·k·x^k = m, which happens
    /// only if p and k have one sign.
    /// </summary>
    public static bool Rises(double logA, double m, double p, double k) =>
        m > 0 && (p * k <= 0 || (k > 0 && logA + m * Math.Log(Turn(m, p, k)) - m / k > Math.Log(30)));

    private static double Turn(double m, double p, double k) =>
        p * k > 0 ? Math.Pow(m / (p * k), 1 / k) : double.PositiveInfinity;

    private sealed class Member(double logA, double m, double p, double k) : InvertedDistribution
    {
        private readonly bool rises = Rises(logA, m, p, k);

        protected override double Typical => Math.Min(1, UpperEnd / 2);

        protected override double UpperEnd { get; } = Turn(m, p, k);

        public override double LogDensity(double x) =>
            LogQ(x) is var log && double.IsFinite(log)
                ? log - Math.Exp(log) + Math.Log((m - p * k * Math.Pow(x, k)) / x)
                : double.NegativeInfinity;

        public override double Cdf(double x) => -Special.Expm1(-Math.Exp(LogQ(x)));

        public override double Survival(double x) => Math.Exp(-Math.Exp(LogQ(x)));

        private double LogQ(double x) =>
            !rises ? double.NaN
            : x <= 0 ? double.NegativeInfinity
            : x >= UpperEnd ? double.PositiveInfinity
            : logA + m * Math.Log(x) - p * Math.Pow(x, k);
    }
}
