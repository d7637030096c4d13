using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>F(x) = 1 − (1 + ξ·(x − u)/σ)^(−1/ξ), the limit law of peaks over a threshold u. A positive shape ξ means a heavy tail.</summary>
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

    public override string Citation => Gev.Book;

    public override bool IsPositive => false;

    public override int ThresholdIndex => 0;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new Member(parameters[0], new(parameters[1], parameters[2]));

    public override double[] Guess(Sample sample) => [sample.Min, sample.Mean - sample.Min, 0];

    private sealed class Member(double threshold, ParetoTail excess) : Distribution
    {
        public override double LogDensity(double x) => excess.LogDensity(x - threshold);

        public override double Cdf(double x) => x <= threshold ? 0 : -Special.Expm1(-excess.Hazard(x - threshold));

        public override double Survival(double x) => excess.Survival(x - threshold);

        public override double Quantile(double p) => threshold + excess.AtHazard(-Special.Log1p(-p));

        public override double UpperQuantile(double q) => threshold + excess.UpperQuantile(q);
    }
}

/// <summary>Maximum likelihood with analytic derivatives, for the usual case of a free scale.</summary>
[Export(typeof(Estimator))]
internal sealed class ParetoLikelihood()
    : Estimator(MaximumLikelihood.Key, MaximumLikelihood.Description, GeneralizedPareto.Key)
{
    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        if (request.Fixed[1] is not null || request.Fixed[0] is not { } threshold)
            return new MaximumLikelihood().Fit(request);
        var values = request.Sample.Distinct;
        var (fit, converged) = ParetoTail.FitByLikelihood(
            Kernels.Map(values.Values, x => x - threshold),
            values.Counts,
            request.Fixed[2] ?? ParetoTail.LowestShape,
            request.Fixed[2] ?? ParetoTail.HighestShape
        );
        return new Estimate([threshold, fit.Scale, fit.Shape])
        {
            Warnings = Estimation.ConvergenceWarnings(new([], 0, converged)),
        };
    }
}
