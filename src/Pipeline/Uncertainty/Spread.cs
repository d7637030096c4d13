using MathNet.Numerics.Distributions;

namespace Metocean.Pipeline;

/// <summary>A bootstrap's standard error and confidence interval for one quantity.</summary>
internal readonly record struct Spread(double Error, double Lower, double Upper)
{
    /// <summary>
    /// The percentile interval, stretched about the estimate. A bootstrap of n blocks understates the variance by (n − 1)/n and
    /// ignores that it is itself estimated from n values; the stretch makes up for both (Hesterberg 2015), and is 1 for many blocks.
    /// </summary>
    public static Spread Of(double estimate, double[] replicates, double level, int blocks)
    {
        var sample = Sample.Of(replicates);
        if (sample.Count < Math.Max(2, replicates.Length / 2)) return new(double.NaN, double.NaN, double.NaN);
        var (tail, stretch) = ((1 - level) / 2, Stretch(level, blocks));
        return new(sample.Min == sample.Max ? 0 : sample.StandardDeviation, estimate + stretch * Math.Min(0, sample.Quantile(tail) - estimate), estimate + stretch * Math.Max(0, sample.Quantile(1 - tail) - estimate));
    }

    public static double Stretch(double level, int blocks) =>
        blocks > 1000 ? 1 : Math.Sqrt(blocks / (blocks - 1.0)) * StudentT.InvCDF(0, 1, blocks - 1, (1 + level) / 2) / Special.NormalQuantile((1 + level) / 2);
}
