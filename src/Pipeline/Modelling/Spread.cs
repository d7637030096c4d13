using MathNet.Numerics.Distributions;

namespace Metocean.Pipeline;

/// <summary>A bootstrap's standard error and confidence interval for one quantity.</summary>
internal readonly record struct Spread(double Error, double Lower, double Upper)
{
    /// <summary>
    /// Student's interval from the bootstrap's standard error. With n blocks, percentiles are too narrow: they understate the
    /// variance by (n − 1)/n and ignore that it rests on n values (Hesterberg 2015). A positive quantity is treated on a
    /// logarithmic scale, since a record that lacks a great storm gives both a low value and a small spread.
    /// </summary>
    public static Spread FromReplicates(double estimate, double[] replicates, double level, int blocks)
    {
        var values = Kernels.WithoutNaN(replicates);
        if (values.Length < Math.Max(2, replicates.Length / 2))
            return new(double.NaN, double.NaN, double.NaN);
        if (values.Min() == values.Max())
            return new(0, estimate, estimate);
        var (error, factor) = (
            Kernels.StandardDeviation(values),
            Math.Sqrt(blocks / (blocks - 1.0)) * Quantile(blocks - 1, (1 + level) / 2)
        );
        // A quantity that comes near zero has no use for logarithms, but still cannot pass it.
        if (!(estimate > 0) || values.Min() <= 0.01 * estimate)
            return new(
                error,
                Math.Max(estimate - factor * error, estimate >= 0 && values.Min() >= 0 ? 0 : double.MinValue),
                estimate + factor * error
            );
        var ratio = Math.Exp(factor * Kernels.StandardDeviation(Kernels.Map(values, Math.Log)));
        return new(error, estimate / ratio, estimate * ratio);
    }

    private static double Quantile(int freedom, double p) =>
        freedom > 1000 ? Special.NormalQuantile(p) : StudentT.InvCDF(0, 1, freedom, p);
}
