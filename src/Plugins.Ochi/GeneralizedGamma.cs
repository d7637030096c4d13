using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Ochi;

/// <summary>f(x) = c/Γ(m)·λ^(cm)·x^(cm − 1)·exp(−(λx)^c), proposed for significant wave height by Ochi (1992).</summary>
[Export(typeof(Family))]
internal sealed class GeneralizedGamma()
    : Family(
        "generalized-gamma",
        "Ochi's generalized gamma distribution, which holds the Weibull and the gamma, and the lognormal as a limit.",
        Parameter.Positive("m", "The shape of the gamma distribution.", 2.5) with
        {
            Lower = LeastShape,
            Upper = MostShape,
        },
        Parameter.Positive("c", "The power.", 1.3),
        Parameter.Positive("lambda", "The inverse scale.", 1.2)
    )
{
    /// <summary>λ grows like m^√m, and beyond this would overflow.</summary>
    private const double LeastShape = 0.02,
        MostShape = 2000;

    public override string Citation =>
        "Ochi (1992), New approach for estimating the severest sea state, 23rd International Conference on Coastal Engineering.";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new Member(parameters[0], parameters[1], Math.Log(parameters[2]));

    public override double[] Guess(Sample sample) => Outward(Start(sample));

    /// <summary>The location and spread of ln x, with ln m, stay apart as m grows, while c and λ run along a narrow ridge (Prentice 1974).</summary>
    public override SearchChart CreateSearchChart(Sample sample) =>
        new(
            Outward,
            [new(-700, 700), new(-50, 50), new(Math.Log(LeastShape), Math.Log(MostShape))],
            [Start(sample)],
            point =>
                new(
                    "on-bound",
                    point[2] > 0
                        ? $"the likelihood keeps climbing towards the lognormal limit (m without end), so m was stopped at {MostShape} and the parameters mean little. Use lognormal."
                        : $"m ended on its bound, {LeastShape}, where the distribution has a sharp upper end. Use another model."
                )
        );

    private static double[] Start(Sample sample) =>
        [Math.Log(sample.Mean), Math.Log(sample.StandardDeviation / sample.Mean), 0.5];

    private static double[] Outward(double[] point)
    {
        var c = Math.Exp(-point[1] - point[2] / 2);
        return [Math.Exp(point[2]), c, Math.Exp(point[2] / c - point[0])];
    }

    private sealed class Member(double m, double c, double logLambda) : InvertedDistribution
    {
        // The density is written about the peak of (λx)^c, so that large terms cancel here once rather than for every value.
        private readonly double logM = Math.Log(m),
            constant = Math.Log(c) + m * Math.Log(m) - m - SpecialFunctions.GammaLn(m);

        protected override double Typical => Math.Exp(logM / c - logLambda);

        public override double LogDensity(double x) =>
            x > 0 && c * (logLambda + Math.Log(x)) - logM is var w
                ? constant - Math.Log(x) + m * (w - Special.Expm1(w))
                : double.NegativeInfinity;

        public override double Cdf(double x) =>
            x <= 0 ? 0
            : Gamma(x) is var y && y < m ? Lower(y)
            : 1 - Survival(x);

        public override double Survival(double x) =>
            x <= 0 ? 1
            : Gamma(x) is var y && y < m ? 1 - Lower(y)
            : y > 1e8 ? 0
            : SpecialFunctions.GammaUpperRegularized(m, y);

        private double Gamma(double x) => Math.Exp(c * (logLambda + Math.Log(x)));

        /// <summary>MathNet gives zero below 1e-15, where the first term of the series is exact.</summary>
        private double Lower(double y) =>
            y < 1e-14
                ? Math.Exp(m * Math.Log(y) - SpecialFunctions.GammaLn(m + 1))
                : SpecialFunctions.GammaLowerRegularized(m, y);
    }
}
