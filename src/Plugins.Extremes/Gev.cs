using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>
/// F(x) = exp(−(1 + ξ·(x − μ)/σ)^(−1/ξ)), the limit law of maxima. A positive shape ξ means a heavy tail.
/// </summary>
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
    public const string Key = "gev";
    public const string Book = "Coles (2001), An Introduction to Statistical Modeling of Extreme Values, Springer.";

    /// <summary>ξ, which the generalized Pareto distribution shares.</summary>
    public static Parameter Shape { get; } =
        Parameter.Real("shape", "Positive for a heavy tail, negative for one with an upper end.", -0.15) with
        {
            Lower = ParetoTail.LowestShape,
            Upper = ParetoTail.HighestShape,
        };

    public override string Formula => "F(x) = exp(−(1 + shape·(x − location)/scale)^(−1/shape))";

    public override string Citation => Book;

    public override bool IsPositive => false;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new GevDistribution(location: parameters[0], scale: parameters[1], shape: parameters[2]);

    /// <summary>The Gumbel distribution (shape 0) with the sample's moments.</summary>
    public override double[] Guess(Sample sample) => [.. GumbelMoments.MatchMoments(sample), 0];
}
