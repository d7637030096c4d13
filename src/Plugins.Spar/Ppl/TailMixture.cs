namespace Metocean.Plugins.Spar;

/// <summary>
/// The peaks of a PPL model whatever their covariates: each observed excess stands for the tail at its own covariates, and the
/// peaks below their threshold stand for themselves. Counts of any sectors therefore add up to the overall count exactly.
/// </summary>
internal sealed class TailMixture(double[] thresholds, ParetoTail[] tails, double[] sortedBody)
{
    public int Excesses => tails.Length;

    /// <summary>The value above which every part is in its tail.</summary>
    public double HighestThreshold => thresholds.Max();

    /// <summary>The expected number of peaks above a value, in a record of the fitted one's length.</summary>
    public double Above(double value)
    {
        double sum = sortedBody.Length - Kernels.CountUpTo(sortedBody, value);
        for (var i = 0; i < tails.Length; i++)
            sum += tails[i].Survival(value - thresholds[i]);
        return sum;
    }

    /// <summary>The value with this expected number of peaks above it; NaN if there are not so many excesses.</summary>
    public double Exceeded(double count)
    {
        if (!(count < tails.Length))
            return double.NaN;
        if (count == 0)
            return thresholds.Select((threshold, i) => threshold + tails[i].UpperQuantile(0)).Max();
        var (mean, start) = (tails.Average(tail => tail.Scale), thresholds.Average());
        return Roots.Increasing(
            value => Math.Log(count / Math.Max(Above(value), 1e-300)),
            start + new ParetoTail(mean, tails[0].Shape).UpperQuantile(count / tails.Length),
            mean,
            1e-10
        );
    }

    /// <summary>The distribution of the peaks above <paramref name="level"/>, which is not below <see cref="HighestThreshold"/>.</summary>
    public Distribution Over(double level) => new Conditional(this, level, Above(level));

    private double Density(double value) =>
        tails.Select((tail, i) => Math.Exp(tail.LogDensity(value - thresholds[i]))).Sum();

    private sealed class Conditional(TailMixture mixture, double level, double total) : Distribution
    {
        public override double LogDensity(double x) =>
            x < level ? double.NegativeInfinity : Math.Log(mixture.Density(x) / total);

        public override double Cdf(double x) => 1 - Survival(x);

        public override double Survival(double x) => x <= level ? 1 : mixture.Above(x) / total;

        public override double Quantile(double p) => UpperQuantile(1 - p);

        public override double UpperQuantile(double q) => q >= 1 ? level : mixture.Exceeded(q * total);
    }
}
