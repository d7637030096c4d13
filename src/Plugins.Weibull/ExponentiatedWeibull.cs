using System.Composition;

namespace Metocean.Plugins.Weibull;

/// <summary>F(x) = (1 − exp(−(x/α)^β))^δ, proposed for significant wave height by Haselsteiner and Thoben (2019), eq. 1.</summary>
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
        "Haselsteiner and Thoben (2019), Predicting wave heights for marine design by prioritizing extreme events in a global model, arXiv:1911.12835.";

    public static Parameter Exponent { get; } =
        Parameter.Positive("delta", "The second shape, an exponent of the distribution function.", 2) with
        {
            Lower = 0.02,
            Upper = 1e5,
        };

    public override string Citation => Paper;

    public override string DefaultEstimator => "wls";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new Member(parameters[0], parameters[1], parameters[2]);

    public override double[] Guess(Sample sample) => [.. Weibull.Guess(sample.Mean, sample.StandardDeviation), 1];

    private sealed class Member(double alpha, double beta, double delta) : Distribution
    {
        private readonly double logFactor = Math.Log(delta * beta / alpha);

        public override double LogDensity(double x)
        {
            if (x <= 0)
                return double.NegativeInfinity;
            var y = Math.Log(x / alpha);
            var t = Math.Exp(beta * y);
            return logFactor + (beta - 1) * y - t + (delta - 1) * (beta * y < -40 ? beta * y : Special.Log1mExp(t));
        }

        public override double Cdf(double x) => Math.Exp(LogCdf(x));

        public override double Survival(double x) => -Special.Expm1(LogCdf(x));

        public override double Quantile(double p) => FromLogCdf(Math.Log(p));

        public override double UpperQuantile(double q) => FromLogCdf(Special.Log1p(-q));

        private double LogCdf(double x) =>
            x <= 0 ? double.NegativeInfinity
            : beta * Math.Log(x / alpha) is var z && z < -40 ? delta * z
            : delta * Special.Log1mExp(Math.Exp(z));

        private double FromLogCdf(double logP) => alpha * Math.Exp(OnPaper(-logP / delta) / beta);
    }

    /// <summary>The ordinate on Weibull paper, ln(−ln(1 − p)), of the probability p = exp(−s).</summary>
    public static double OnPaper(double s) => s > 40 ? -s : Math.Log(-Special.Log1mExp(s));
}
