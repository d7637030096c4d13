using MathNet.Numerics.Distributions;

namespace Metocean.Pipeline;

/// <summary>A bootstrap's standard error and confidence interval for one quantity.</summary>
internal readonly record struct Spread(double Error, double Lower, double Upper)
{
    /// <summary>A replicate below this share of the estimate has come near zero.</summary>
    private const double NearZero = 0.01;

    /// <summary>Beyond these degrees of freedom, Student's distribution is taken as normal.</summary>
    private const int AsGoodAsNormal = 1000;

    /// <summary>
    /// Student's interval from the bootstrap's standard error. With n blocks, percentiles are too narrow: they
    /// understate the variance by (n − 1)/n and ignore that it rests on n values (Hesterberg 2015). A positive quantity
    /// is treated on a logarithmic scale, since a record that lacks a great storm gives both a low value and a small
    /// spread.
    /// </summary>
    public static Spread FromReplicates(double estimate, double[] replicates, double level, int blocks)
    {
        var values = Kernels.WithoutNaN(replicates);
        if (values.Length < Math.Max(2, replicates.Length / 2))
            return new(double.NaN, double.NaN, double.NaN);
        var lowest = values.Min();
        if (lowest == values.Max())
            return new(0, estimate, estimate);

        var error = Kernels.StandardDeviation(values);
        var factor = Math.Sqrt(blocks / (blocks - 1.0)) * StudentQuantile(blocks - 1, (1 + level) / 2);
        if (estimate > 0 && lowest > NearZero * estimate)
        {
            var ratio = Math.Exp(factor * Kernels.StandardDeviation(Kernels.Map(values, Math.Log)));
            return new(error, estimate / ratio, estimate * ratio);
        }

        // A quantity that comes near zero has no use for logarithms, but still cannot pass it.
        var floor = estimate >= 0 && lowest >= 0 ? 0 : double.MinValue;
        return new(error, Math.Max(estimate - factor * error, floor), estimate + factor * error);
    }

    private static double StudentQuantile(int freedom, double p) =>
        freedom > AsGoodAsNormal ? Special.NormalQuantile(p) : StudentT.InvCDF(0, 1, freedom, p);
}
