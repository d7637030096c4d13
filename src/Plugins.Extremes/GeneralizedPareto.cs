using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>
/// F(x) = 1 − (1 + ξ·(x − u)/σ)^(−1/ξ), the limit law of peaks over a threshold u. A positive shape ξ means a heavy
/// tail.
/// </summary>
[Export(typeof(Family))]
internal sealed class GeneralizedPareto()
    : Family(
        Key,
        "The generalized Pareto distribution, for storm peaks over a threshold.",
        Parameter.Real("threshold", "That of the peaks; without peaks, the lowest value.", 4),
        Gumbel.Scale,
        Gev.Shape
    )
{
    public const string Key = "generalized-pareto";

    public override string Formula => "F(x) = 1 − (1 + shape·(x − threshold)/scale)^(−1/shape)";

    public override string Citation => Gev.Book;

    public override bool IsPositive => false;

    public override int ThresholdIndex => 0;

    public override Distribution Create(ReadOnlySpan<double> parameters)
    {
        var excess = new ParetoTail(Scale: parameters[1], Shape: parameters[2]);
        return new ParetoDistribution(threshold: parameters[0], excess);
    }

    /// <summary>The exponential distribution (shape 0) above the lowest value.</summary>
    public override double[] Guess(Sample sample) => [sample.Min, sample.Mean - sample.Min, 0];

    /// <summary>The threshold plus an excess.</summary>
    private sealed class ParetoDistribution(double threshold, ParetoTail excess) : Distribution
    {
        public override double LogDensity(double x) => excess.LogDensity(x - threshold);

        public override double Cdf(double x) => x <= threshold ? 0 : -Special.Expm1(-excess.Hazard(x - threshold));

        public override double Survival(double x) => excess.Survival(x - threshold);

        public override double Quantile(double p) => threshold + excess.ExcessAtHazard(-Special.Log1p(-p));

        public override double UpperQuantile(double q) => threshold + excess.UpperQuantile(q);
    }
}
