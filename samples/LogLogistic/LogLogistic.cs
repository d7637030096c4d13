using System.Composition;
using Metocean.Pipeline;

namespace Samples;

/// <summary>F(x) = 1 / (1 + (x/scale)^−shape).</summary>
[Export(typeof(Family))]
public sealed class LogLogistic()
    : Family(
        "log-logistic",
        "The distribution whose logarithm is logistic.",
        Parameter.Positive("scale", "The median.", example: 1.5),
        Parameter.Positive("shape", "The higher it is, the lighter the tail.", example: 4)
    )
{
    public override Distribution Create(ReadOnlySpan<double> parameters) => new Member(parameters[0], parameters[1]);

    // A rough start is enough: the median, and a shape from the spread.
    public override double[] Guess(Sample sample) => [sample.Quantile(0.5), 1 + sample.Mean / sample.StandardDeviation];

    private sealed class Member(double scale, double shape) : Distribution
    {
        public override double LogDensity(double x)
        {
            if (x <= 0)
                return double.NegativeInfinity;
            var z = Math.Abs(shape * Math.Log(x / scale));
            return Math.Log(shape / x) - z - 2 * Special.Log1p(Math.Exp(-z));
        }

        public override double Cdf(double x) => x <= 0 ? 0 : 1 / (1 + Math.Pow(x / scale, -shape));

        // Not 1 − Cdf(x), which would lose the design probabilities to rounding.
        public override double Survival(double x) => x <= 0 ? 1 : 1 / (1 + Math.Pow(x / scale, shape));

        public override double Quantile(double p) => scale * Math.Pow(p / (1 - p), 1 / shape);

        public override double UpperQuantile(double q) => scale * Math.Pow((1 - q) / q, 1 / shape);
    }
}
