using MathNet.Numerics.Interpolation;

namespace Metocean.Plugins.Spar;

/// <summary>
/// A variable's distribution as a smoothed empirical body between two generalized Pareto tails, and with it the way to and from
/// the standard Laplace scale. The lower tail of a positive variable is fitted to its logarithm, so it never passes zero.
/// </summary>
internal sealed class LaplaceMargin : Distribution
{
    /// <summary>The Laplace value for anything at or beyond an end of the support.</summary>
    private const double Farthest = 40;

    private readonly double[] values,
        scores,
        slopes;
    private readonly ParetoTail lower,
        upper;
    private readonly bool isPositive;

    private LaplaceMargin(Sample sample, (double Value, double Score)[] knots)
    {
        var spline = CubicSpline.InterpolatePchipSorted(
            [.. knots.Select(knot => knot.Score)],
            [.. knots.Select(knot => knot.Value)]
        );
        scores = Kernels.EvenlySpaced(knots[0].Score, knots[^1].Score, 400);
        (values, slopes) = (
            Kernels.Map(scores, spline.Interpolate),
            Kernels.Map(scores, score => Math.Max(spline.Differentiate(score), 1e-300))
        );
        (values[0], values[^1], isPositive) = (knots[0].Value, knots[^1].Value, sample.Min >= 0);
        double[] all = sample.Distinct.Values,
            counts = sample.Distinct.Counts;
        int below = Kernels.CountUpTo(all, Math.BitDecrement(values[0])),
            above = Kernels.CountUpTo(all, values[^1]);
        // A calm has no logarithm, and counts as half the lowest value above zero.
        var least = isPositive ? sample.Above(0).Min / 2 : double.MinValue;
        (lower, upper) = (
            ParetoTail
                .FitByLikelihood(
                    Kernels.Map(all[..below], x => Shortfall(Math.Max(x, least))),
                    counts[..below],
                    -0.5,
                    0.5
                )
                .Fit,
            ParetoTail.FitByLikelihood(Kernels.Map(all[above..], x => x - values[^1]), counts[above..], -0.5, 0.5).Fit
        );
    }

    public static OptionInfo Option { get; } =
        new(
            "margin-tail",
            OptionType.Probability.Where(
                (share, _) =>
                    share.Number <= 0.4 ? [] : [share.Mistake("bad-value", "margin-tail must be at most 0.4.", "")]
            ),
            "The share of a variable's values at each end that its tail is fitted to."
        )
        {
            Default = "0.05",
        };

    public ParetoTail UpperTail => upper;

    public static Fin<LaplaceMargin> Fit(Sample sample, string name, double share)
    {
        share = Math.Max(share, (double)PenalisedTail.FewestExcesses / Math.Max(1, sample.Count));
        // A knot stands at the middle rank of its value, so that rounded values keep their place.
        (double Value, double Score)[] knots =
            share > 0.41
                ? []
                :
                [
                    .. Kernels
                        .EvenlySpaced(Score(share), -Score(share), 2 * (int)Math.Ceiling(-Score(share) / 0.25) + 3)
                        .Select(score => sample.Values[(int)(Probability(score) * sample.Count)])
                        .Distinct()
                        .Where(x => x > sample.Min && x < sample.Max)
                        .Select(x =>
                            (
                                x,
                                Score(
                                    (sample.CountUpTo(x) + sample.CountUpTo(Math.BitDecrement(x)))
                                        / (2.0 * sample.Count)
                                )
                            )
                        ),
                ];
        return knots.Length >= 3
            ? new LaplaceMargin(sample, knots)
            : Problem.Analysis(
                "too-few-values",
                $"{name} has too few different values for a distribution with two tails.",
                "Use a longer record, or spread discrete values with the step spread."
            );
    }

    /// <summary>The standard Laplace quantile.</summary>
    public static double Score(double p) => p < 0.5 ? Math.Log(2 * p) : -Math.Log(2 * (1 - p));

    public static double Probability(double score) => score < 0 ? Math.Exp(score) / 2 : 1 - Math.Exp(-score) / 2;

    /// <summary>This distribution as that of one variable's sea states.</summary>
    public Margin OfStates(SeaRecord record, int variable)
    {
        Observations Observe(SeaRecord any) => new(any[record.Variables[variable].Name].Sample, any.StatesPerYear);
        return new(record.Variables[variable], this, Observe(record), Counting.States, Observe);
    }

    public double ToLaplace(double x) => double.IsNaN(x) ? x : Math.Clamp(Unbounded(x), -Farthest, Farthest);

    public double FromLaplace(double score)
    {
        if (score > scores[^1])
            return values[^1]
                + upper.AtHazard(
                    Math.Log(Probability(-scores[^1]))
                        + (score > 0 ? score + Math.Log(2) : -Math.Log(Probability(-score)))
                );
        if (score >= scores[0])
            return Kernels.Interpolate(scores, values, score);
        var shortfall = lower.AtHazard(
            Math.Log(Probability(scores[0])) + (score < 0 ? Math.Log(2) - score : -Math.Log(Probability(score)))
        );
        return isPositive ? values[0] * Math.Exp(-shortfall) : values[0] - shortfall;
    }

    public override double LogDensity(double x) =>
        x > values[^1] ? Math.Log(Probability(-scores[^1])) + upper.LogDensity(x - values[^1])
        : x >= values[0] ? -Math.Abs(Unbounded(x)) - Math.Log(2 * Kernels.Interpolate(values, slopes, x))
        : isPositive && x <= 0 ? double.NegativeInfinity
        : Math.Log(Probability(scores[0]) / (isPositive ? x : 1)) + lower.LogDensity(Shortfall(x));

    public override double Cdf(double x) => Probability(Unbounded(x));

    public override double Survival(double x) => Probability(-Unbounded(x));

    public override double Quantile(double p) => FromLaplace(Score(p));

    public override double UpperQuantile(double q) => FromLaplace(-Score(q));

    private double Shortfall(double x) => isPositive ? Math.Log(values[0] / Math.Max(x, 0)) : values[0] - x;

    private double Unbounded(double x) =>
        x > values[^1] ? -Score(Probability(-scores[^1]) * upper.Survival(x - values[^1]))
        : x < values[0] ? Score(isPositive && x <= 0 ? 0 : Probability(scores[0]) * lower.Survival(Shortfall(x)))
        : Kernels.Interpolate(values, scores, x);
}
