namespace Metocean.Plugins.Spar;

/// <summary>
/// The peaks of a PPL model whatever their covariates: each observed excess stands for the tail at its own covariates,
/// and the peaks below their threshold stand for themselves. Counts of any sectors therefore add up to the overall
/// count exactly.
/// </summary>
/// <param name="thresholds">The threshold at each observed excess.</param>
/// <param name="tails">The tail at each.</param>
/// <param name="sortedBody">The peaks below their threshold, in rising order.</param>
internal sealed class TailMixture(double[] thresholds, LocalTail[] tails, double[] sortedBody)
{
    private const double RootTolerance = 1e-10;

    public int TailCount => tails.Length;

    /// <summary>The value above which every part is in its tail.</summary>
    public double HighestThreshold => thresholds.Max();

    /// <summary>The expected number of peaks above a value, in a record of the fitted one's length.</summary>
    public double ExpectedCountAbove(double value)
    {
        double count = sortedBody.Length - Kernels.CountUpTo(sortedBody, value);
        for (var i = 0; i < tails.Length; i++)
            count += tails[i].Survival(value - thresholds[i]);
        return count;
    }

    /// <summary>The value with this expected number of peaks above it; NaN if there are not so many excesses.</summary>
    public double ValueExceededBy(double count)
    {
        if (!(count < tails.Length))
            return double.NaN;
        if (count == 0)
            return thresholds.Zip(tails, (threshold, tail) => threshold + tail.UpperQuantile(0)).Max();

        var meanScale = tails.Average(tail => tail.Scale);
        var typicalTail = tails[0].WithScale(meanScale);
        var guess = thresholds.Average() + typicalTail.UpperQuantile(count / tails.Length);
        double LogRatio(double value) => Math.Log(count / Math.Max(ExpectedCountAbove(value), Floors.AboveZero));
        return Roots.FindForIncreasing(LogRatio, guess, meanScale, RootTolerance);
    }

    /// <summary>The distribution of the peaks above a level that is not below <see cref="HighestThreshold"/>.</summary>
    public Distribution DistributionAbove(double level) => new PeaksAbove(this, level, ExpectedCountAbove(level));

    /// <summary>The expected number of peaks for each unit of the variable, above all thresholds.</summary>
    private double CountDensity(double value)
    {
        var density = 0.0;
        for (var i = 0; i < tails.Length; i++)
            density += tails[i].Density(value - thresholds[i]);
        return density;
    }

    /// <summary>The mixture above a level, divided by the expected number of peaks there.</summary>
    private sealed class PeaksAbove(TailMixture mixture, double level, double total) : Distribution
    {
        public override double LogDensity(double x) =>
            x < level ? double.NegativeInfinity : Math.Log(mixture.CountDensity(x) / total);

        public override double Cdf(double x) => 1 - Survival(x);

        public override double Survival(double x) => x <= level ? 1 : mixture.ExpectedCountAbove(x) / total;

        public override double Quantile(double p) => UpperQuantile(1 - p);

        public override double UpperQuantile(double q) => q >= 1 ? level : mixture.ValueExceededBy(q * total);
    }
}
