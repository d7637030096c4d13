namespace Metocean.Plugins.Hierarchical;

/// <summary>The intervals of one given variable, numbered from zero.</summary>
internal abstract class IntervalAxis
{
    /// <summary>The number of intervals. An outlier can make it too large for an integer.</summary>
    public abstract double Count { get; }

    /// <summary>The intervals that a rule gives on the values of a variable.</summary>
    public static IntervalAxis FromRule(IntervalRule rule, Variable variable)
    {
        if (rule.Count is { } observations)
            return new EqualCounts(variable.Sample, observations);

        var (_, min, _, max) = Kernels.Summarise(variable.Values);
        if (rule.Width is { } width)
            return EqualWidths.WithWidth(width, min, max);
        return EqualWidths.WithNumber(rule.Number ?? IntervalRule.UsualNumber, min, max);
    }

    /// <summary>The interval of a value. One on the upper end of the last interval may give Count.</summary>
    public abstract int FindInterval(double x);

    /// <summary>The value that stands for an interval.</summary>
    public abstract double RepresentativeValue(int interval);

    /// <summary>Intervals of one width, open on the right. Each stands for its centre.</summary>
    private sealed class EqualWidths(double firstEdge, double width, double count) : IntervalAxis
    {
        /// <summary>Keeps a value such as 0.3 from falling just short of the edge 3 × 0.1.</summary>
        private const double Slack = 1e-9;

        /// <summary>Keeps the width above zero where all values are equal.</summary>
        private const double LeastWidth = 1e-300;

        public override double Count => count;

        /// <summary>Covers the range with intervals whose edges are multiples of the width.</summary>
        public static EqualWidths WithWidth(double width, double min, double max)
        {
            var firstEdge = Math.Floor(min / width + Slack) * width;
            var count = Math.Floor((max - firstEdge) / width + Slack) + 1;
            return new(firstEdge, width, count);
        }

        /// <summary>Divides the range into so many intervals.</summary>
        public static EqualWidths WithNumber(int number, double min, double max) =>
            new(min, Math.Max((max - min) / number, LeastWidth), number);

        public override int FindInterval(double x) => (int)((x - firstEdge) / width + Slack);

        public override double RepresentativeValue(int interval) => firstEdge + (interval + 0.5) * width;
    }

    /// <summary>Intervals with about so many observations. Each stands for its median.</summary>
    private sealed class EqualCounts(Sample sample, int observations) : IntervalAxis
    {
        /// <summary>The highest value of each interval.</summary>
        private readonly double[] ends = FindEnds(sample, observations);

        public override double Count => ends.Length;

        /// <summary>The number of intervals that end below the value.</summary>
        public override int FindInterval(double x) => Kernels.CountUpTo(ends, Math.BitDecrement(x));

        public override double RepresentativeValue(int interval)
        {
            var before = interval == 0 ? 0 : sample.CountUpTo(ends[interval - 1]);
            var through = sample.CountUpTo(ends[interval]);
            return sample.Quantile((before + through) / (2.0 * sample.Count));
        }

        /// <summary>Equal values stay together, so an interval ends at a value, not at a rank.</summary>
        private static double[] FindEnds(Sample sample, int observations)
        {
            var groups = Math.Max(1, sample.Count / observations);
            var lastRanks = Enumerable.Range(1, groups).Select(group => (int)((long)group * sample.Count / groups));
            return [.. lastRanks.Select(rank => sample.Values[rank - 1]).Distinct()];
        }
    }
}
