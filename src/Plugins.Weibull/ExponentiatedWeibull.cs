using System.Composition;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// F(x) = (1 − exp(−(x/α)^β))^δ, proposed for significant wave height by Haselsteiner and Thoben (2019), eq. 1.
/// </summary>
[Export(typeof(Family))]
internal sealed class ExponentiatedWeibull()
    : Family(
        Key,
        "A Weibull distribution with a second shape, which follows both body and tail of wave heights.",
        Weibull.Scale,
        Weibull.Shape,
        Exponent
    )
{
    public const string Key = "exponentiated-weibull";

    public const string Paper =
        "Haselsteiner and Thoben (2019), Predicting wave heights for marine design "
        + "by prioritizing extreme events in a global model, arXiv:1911.12835.";

    /// <summary>For t below exp(−40), 1 − exp(−t) equals t to the last digit.</summary>
    private const double NegligibleLog = -40;

    /// <summary>δ.</summary>
    public static Parameter Exponent { get; } =
        Parameter.Positive("delta", "The second shape, an exponent of the distribution function.", 2) with
        {
            Lower = 0.02,
            Upper = 1e5,
        };

    public override string Formula => "F(x) = (1 − exp(−(x/alpha)^beta))^delta";

    public override string Citation => Paper;

    public override string DefaultEstimator => TailLeastSquares.Key;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new ExponentiatedDistribution(alpha: parameters[0], beta: parameters[1], delta: parameters[2]);

    /// <summary>The plain Weibull distribution (δ = 1) with about the sample's moments.</summary>
    public override double[] Guess(Sample sample) =>
        [.. Weibull.GuessFromMoments(sample.Mean, sample.StandardDeviation), 1];

    /// <summary>The ordinate on Weibull paper, ln(−ln(1 − p)), of the probability p = exp(−depth).</summary>
    private static double PaperOrdinate(double depth) =>
        -depth < NegligibleLog ? -depth : Math.Log(-Special.Log1mExp(depth));

    /// <summary>The same for a vector of depths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> PaperOrdinates(Vector<double> depths)
    {
        var isNegligible = Vector.LessThan(-depths, new Vector<double>(NegligibleLog));
        return Vector.ConditionalSelect(isNegligible, -depths, VectorFunctions.Log(-VectorFunctions.Log1mExp(depths)));
    }

    /// <summary>Written with z = β·ln(x/α) and t = exp(z), so that ln F = δ·ln(1 − exp(−t)).</summary>
    private sealed class ExponentiatedDistribution(double alpha, double beta, double delta) : Distribution
    {
        private readonly double logFactor = Math.Log(delta * beta / alpha);

        /// <summary>ln f = ln(δ·β/α) + (β − 1)·ln(x/α) − t + (δ − 1)·ln(1 − exp(−t)).</summary>
        public override double LogDensity(double x)
        {
            if (x <= 0)
                return double.NegativeInfinity;
            var logRatio = Math.Log(x / alpha);
            var z = beta * logRatio;
            var t = Math.Exp(z);
            var logWeibullCdf = z < NegligibleLog ? z : Special.Log1mExp(t);
            return logFactor + (beta - 1) * logRatio - t + (delta - 1) * logWeibullCdf;
        }

        public override double Cdf(double x) => Math.Exp(LogCdf(x));

        public override double Survival(double x) => -Special.Expm1(LogCdf(x));

        public override double Quantile(double p) => FromLogCdf(Math.Log(p));

        public override double UpperQuantile(double q) => FromLogCdf(Special.Log1p(-q));

        private double LogCdf(double x)
        {
            if (x <= 0)
                return double.NegativeInfinity;
            var z = beta * Math.Log(x / alpha);
            var logWeibullCdf = z < NegligibleLog ? z : Special.Log1mExp(Math.Exp(z));
            return delta * logWeibullCdf;
        }

        /// <summary>The inverse of <see cref="LogCdf"/>: z is the ordinate of p^(1/δ) on Weibull paper.</summary>
        private double FromLogCdf(double logP)
        {
            var z = PaperOrdinate(-logP / delta);
            return alpha * Math.Exp(z / beta);
        }
    }
}
