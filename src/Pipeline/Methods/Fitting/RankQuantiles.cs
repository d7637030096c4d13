namespace Metocean.Pipeline;

/// <summary>
/// A distribution's quantiles at the ranks of a sample: p = (i + 0.5)/n, with i from 0. They are smooth in the rank, so
/// a cubic through four of them gives a run of ranks to nine digits.
/// </summary>
/// <param name="distribution">The distribution.</param>
/// <param name="count">The size n of the sample.</param>
internal sealed class RankQuantiles(Distribution distribution, int count)
{
    /// <summary>A run is this share of the distance from its first rank to the nearer end of the sample.</summary>
    private const double RunShare = 0.03;

    /// <summary>Where a run would be shorter than this, each quantile is computed by itself.</summary>
    private const int ShortestRun = 8;

    /// <summary>The exact quantile at a rank, which need not be whole.</summary>
    public double AtRank(double rank) =>
        2 * rank < count
            ? distribution.Quantile((rank + 0.5) / count)
            : distribution.UpperQuantile((count - rank - 0.5) / count);

    /// <summary>The run that starts at a rank.</summary>
    public CubicRun InterpolateFrom(int first)
    {
        var q0 = AtRank(first);
        var reach = RunShare * Math.Min(first, count - first);
        if (reach < ShortestRun)
            return new(first, End: first + 1, Spacing: 1, q0, Linear: 0, Quadratic: 0, Cubic: 0);

        var length = (int)reach;
        var spacing = (length - 1) / 3.0;
        var q1 = AtRank(first + spacing);
        var q2 = AtRank(first + 2 * spacing);
        var q3 = AtRank(first + 3 * spacing);
        var linear = q1 - q0;
        var quadratic = (q2 - 2 * q1 + q0) / 2;
        var cubic = (q3 - 3 * q2 + 3 * q1 - q0) / 6;
        return new(first, first + length, spacing, q0, linear, quadratic, cubic);
    }

    /// <summary>Newton's forward-difference form of the cubic through four evenly spaced quantiles.</summary>
    /// <param name="First">The first rank of the run.</param>
    /// <param name="End">The rank after its last.</param>
    /// <param name="Spacing">The ranks between two of the four quantiles.</param>
    /// <param name="Constant">The quantile at the first rank.</param>
    /// <param name="Linear">The first difference.</param>
    /// <param name="Quadratic">The second difference over 2.</param>
    /// <param name="Cubic">The third difference over 6.</param>
    public readonly record struct CubicRun(
        int First,
        int End,
        double Spacing,
        double Constant,
        double Linear,
        double Quadratic,
        double Cubic
    )
    {
        /// <summary>An observed value less the quantile at its rank.</summary>
        public double Residual(int rank, double observed)
        {
            var t = (rank - First) / Spacing;
            var rise = t * (Linear + (t - 1) * (Quadratic + (t - 2) * Cubic));
            return observed - Constant - rise;
        }
    }
}
