using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Classic;

/// <summary>f(x) = α/B(k, n − k + 1)·(αx)^(n − k)/(1 + αx)^(n + 1), for n &gt; k − 1: Ferreira and Guedes Soares (1999).</summary>
[Export(typeof(Family))]
internal sealed class BetaSecondKind()
    : Family(
        "beta-second-kind",
        "The three-parameter beta distribution of the second kind, which has a power-law tail.",
        Parameter.Positive("alpha", "The inverse scale.", 1.5),
        Parameter.Positive("k", "The power of the tail.", 5),
        Parameter.Real("n", "The second shape; above k − 1.", 12)
    )
{
    private const double MostShape = 5000;

    public override string Citation =>
        "Ferreira and Guedes Soares (1999), Modelling the long-term distribution of significant wave height with the Beta and Gamma models, Ocean Engineering 26.";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new Member(parameters[0], parameters[2] - parameters[1] + 1, parameters[1]);

    public override double[] Guess(Sample sample) => Outward(Start(sample));

    /// <summary>The logarithms of a typical value and of the two shapes of the beta distribution.</summary>
    public override SearchChart CreateSearchChart(Sample sample) =>
        new(
            Outward,
            [new(-600, 600), new(-4, Math.Log(MostShape)), new(-4, Math.Log(MostShape))],
            [Start(sample)],
            point =>
                new(
                    "on-bound",
                    $"the fit ran to its limiting family, the {(point[2] > point[1] ? "gamma" : "inverse gamma")} distribution, so the parameters mean little."
                )
        );

    private static double[] Start(Sample sample) =>
        [
            Math.Log(sample.Quantile(0.5)),
            .. Enumerable.Repeat(Math.Log(2 + 2 * Math.Pow(sample.Mean / sample.StandardDeviation, 2)), 2),
        ];

    private static double[] Outward(double[] point) =>
        [Math.Exp(point[1] - point[2] - point[0]), Math.Exp(point[2]), Math.Exp(point[1]) + Math.Exp(point[2]) - 1];

    private sealed class Member(double alpha, double a, double b) : InvertedDistribution
    {
        private readonly double constant = a > 0 ? Math.Log(alpha) - SpecialFunctions.BetaLn(a, b) : double.NaN;

        protected override double Typical => a / b / alpha;

        public override double LogDensity(double x) =>
            x <= 0
                ? double.NegativeInfinity
                : constant - (a - 1) * Special.Log1p(1 / (alpha * x)) - (b + 1) * Special.Log1p(alpha * x);

        public override double Cdf(double x) =>
            x <= 0 ? 0
            : a > 0 ? SpecialFunctions.BetaRegularized(a, b, 1 / (1 + 1 / (alpha * x)))
            : double.NaN;

        public override double Survival(double x) =>
            x <= 0 ? 1
            : a > 0 ? SpecialFunctions.BetaRegularized(b, a, 1 / (1 + alpha * x))
            : double.NaN;
    }
}
