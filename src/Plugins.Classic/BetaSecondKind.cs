using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Classic;

/// <summary>
/// f(x) = α/B(k, n − k + 1)·(αx)^(n − k)/(1 + αx)^(n + 1), for n &gt; k − 1: Ferreira and Guedes Soares (1999). So
/// αx/(1 + αx) has the beta distribution with the shapes a = n − k + 1 and b = k.
/// </summary>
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

    // The coordinates of the search: the logarithms of the typical value a/(b·α), and of the two shapes.
    private const int LogTypical = 0;
    private const int LogA = 1;
    private const int LogB = 2;

    public override string Formula => "f(x) = alpha·(alpha·x)^(n − k) / (B(k, n − k + 1)·(1 + alpha·x)^(n + 1))";

    public override string Citation =>
        "Ferreira and Guedes Soares (1999), Modelling the long-term distribution of significant wave height "
        + "with the Beta and Gamma models, Ocean Engineering 26.";

    public override Distribution Create(ReadOnlySpan<double> parameters)
    {
        var k = parameters[1];
        var n = parameters[2];
        return new BetaDistribution(alpha: parameters[0], a: n - k + 1, b: k);
    }

    public override double[] Guess(Sample sample) => ToParameters(ChooseStart(sample));

    /// <summary>Searches in the logarithms of a typical value and of the two shapes of the beta distribution.</summary>
    public override SearchChart CreateSearchChart(Sample sample)
    {
        var logTypical = new Bounds(-600, 600);
        var logShape = new Bounds(-4, Math.Log(MostShape));
        return new(ToParameters, [logTypical, logShape, logShape], [ChooseStart(sample)], ExplainLimit);
    }

    /// <summary>The median as the typical value, and equal shapes that give about the sample's spread.</summary>
    private static double[] ChooseStart(Sample sample)
    {
        var shape = 2 + 2 * Math.Pow(sample.Mean / sample.StandardDeviation, 2);
        var logShape = Math.Log(shape);
        return [Math.Log(sample.Quantile(0.5)), logShape, logShape];
    }

    /// <summary>α, k and n at a point of the search.</summary>
    private static double[] ToParameters(double[] point)
    {
        var alpha = Math.Exp(point[LogA] - point[LogB] - point[LogTypical]);
        var a = Math.Exp(point[LogA]);
        var b = Math.Exp(point[LogB]);
        return [alpha, b, a + b - 1];
    }

    /// <summary>As one shape grows without end, the family turns into another.</summary>
    private static Notice ExplainLimit(double[] point)
    {
        var family = point[LogB] > point[LogA] ? "gamma" : "inverse gamma";
        return new(
            "on-bound",
            $"the fit ran to its limiting family, the {family} distribution, so the parameters mean little."
        );
    }

    /// <summary>The distribution in terms of the beta shapes. It gives NaN unless a is positive.</summary>
    private sealed class BetaDistribution(double alpha, double a, double b) : InvertedDistribution
    {
        private readonly double logFactor = a > 0 ? Math.Log(alpha) - SpecialFunctions.BetaLn(a, b) : double.NaN;

        protected override double Typical => a / b / alpha;

        /// <summary>ln f = ln(α/B(a, b)) − (a − 1)·ln(1 + 1/(αx)) − (b + 1)·ln(1 + αx).</summary>
        public override double LogDensity(double x)
        {
            if (x <= 0)
                return double.NegativeInfinity;
            var y = alpha * x;
            return logFactor - (a - 1) * Special.Log1p(1 / y) - (b + 1) * Special.Log1p(y);
        }

        public override double Cdf(double x)
        {
            if (x <= 0)
                return 0;
            var share = 1 / (1 + 1 / (alpha * x));
            return a > 0 ? SpecialFunctions.BetaRegularized(a, b, share) : double.NaN;
        }

        public override double Survival(double x)
        {
            if (x <= 0)
                return 1;
            var remainingShare = 1 / (1 + alpha * x);
            return a > 0 ? SpecialFunctions.BetaRegularized(b, a, remainingShare) : double.NaN;
        }
    }
}
