using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>F(x) = exp(−(1 + ξ·(x − μ)/σ)^(−1/ξ)), the limit law of maxima. A positive shape ξ means a heavy tail.</summary>
[Export(typeof(Family))]
internal sealed class Gev()
    : Family(
        Key,
        "The generalized extreme value distribution, for annual maxima.",
        Gumbel.Location,
        Gumbel.Scale,
        Shape
    )
{
    public const string Key = "gev",
        Book = "Coles (2001), An Introduction to Statistical Modeling of Extreme Values, Springer.";

    public static Parameter Shape { get; } =
        Parameter.Real("shape", "Positive for a heavy tail, negative for one with an upper end.", -0.15) with
        {
            Lower = ParetoTail.LowestShape,
            Upper = ParetoTail.HighestShape,
        };

    public override string Citation => Book;

    public override bool IsPositive => false;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new GevDistribution(parameters[0], parameters[1], parameters[2]);

    public override double[] Guess(Sample sample) => [.. GumbelMoments.Solve(sample, null, null), 0];
}

internal sealed class GevDistribution(double location, double scale, double shape) : Distribution
{
    public override double LogDensity(double x) =>
        Reduced(x) is var y && double.IsFinite(y)
            ? -Math.Log(scale) - (1 + shape) * y - Math.Exp(-y)
            : double.NegativeInfinity;

    public override double Cdf(double x) => Math.Exp(-Math.Exp(-Reduced(x)));

    public override double Survival(double x) => -Special.Expm1(-Math.Exp(-Reduced(x)));

    public override double Quantile(double p) => location + scale * ParetoTail.Expanded(-Math.Log(-Math.Log(p)), shape);

    public override double UpperQuantile(double q) =>
        location + scale * ParetoTail.Expanded(-Math.Log(-Special.Log1p(-q)), shape);

    private double Reduced(double x) => ParetoTail.Reduced((x - location) / scale, shape);
}
