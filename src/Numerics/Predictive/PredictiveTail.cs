namespace Metocean.Numerics;

/// <summary>A threshold with the number of peaks above it.</summary>
internal readonly record struct PeakCut(double Threshold, int Count);

/// <summary>One of the thresholds that a predictive tail averages over.</summary>
/// <param name="Cut">The threshold and its peaks.</param>
/// <param name="Weight">Its share of the average.</param>
/// <param name="Posterior">The tail above it.</param>
internal sealed record ThresholdTail(PeakCut Cut, double Weight, TailPosterior Posterior);

/// <summary>
/// The rate at which the peaks of one population pass each level, averaged over the posterior of the tail and over
/// several thresholds. Below a threshold, the observed rate stands in for its tail.
/// </summary>
internal sealed class PredictiveTail
{
    /// <summary>An automatic threshold leaves at least so many peaks, if there are more.</summary>
    public const int FewestAboveThreshold = 15;

    private readonly double years;

    /// <summary>Rising levels, between which the logarithm of the observed rate is taken as straight.</summary>
    private readonly double[] knots;

    private readonly double[] logRatesAtKnots;

    private PredictiveTail(ThresholdTail[] tails, IEnumerable<PeakCut> lowerCuts, double years)
    {
        Tails = tails;
        this.years = years;
        PeakCut[] cuts = [.. tails.Select(tail => tail.Cut).Union(lowerCuts).OrderBy(cut => cut.Threshold)];
        knots = Array.ConvertAll(cuts, cut => cut.Threshold);
        logRatesAtKnots = Array.ConvertAll(cuts, cut => Math.Log(cut.Count / years));
    }

    /// <summary>The peaks a year that the automatic thresholds leave.</summary>
    public static IReadOnlyList<double> PeaksPerYear { get; } = [12, 6, 3];

    /// <summary>The tails, from the lowest threshold up.</summary>
    public IReadOnlyList<ThresholdTail> Tails { get; }

    /// <summary>Averages over the automatic thresholds; null if all peaks are equal.</summary>
    /// <param name="peaks">All peaks, ascending.</param>
    /// <param name="years">The years in which they were observed.</param>
    /// <param name="exposure">
    /// The part of those years that this population stands for, such as one month of each.
    /// </param>
    /// <param name="prior">What is believed of the tail.</param>
    /// <param name="resolution">How finely to integrate.</param>
    public static PredictiveTail? OverThresholds(
        double[] peaks,
        double years,
        double exposure,
        TailPrior prior,
        Resolution resolution
    )
    {
        if (peaks[0] == peaks[^1])
            return null;
        var counts = PeaksPerYear.Select(rate => Math.Max((int)Math.Round(rate * exposure), FewestAboveThreshold));
        var sameCuts = counts.Select(count => CutLeaving(peaks, count)).GroupBy(cut => cut);
        ThresholdTail[] tails =
        [
            .. from same in sameCuts
            let weight = (double)same.Count() / PeaksPerYear.Count
            select FitAbove(peaks, same.Key, weight, exposure, prior, resolution),
        ];

        List<PeakCut> lowerCuts = [];
        for (var count = tails[0].Cut.Count; count < peaks.Length; count *= 2)
            lowerCuts.Add(CutLeaving(peaks, 2 * count));
        return new(tails, lowerCuts, years);
    }

    /// <summary>The same for one given threshold, above which all the peaks lie.</summary>
    public static PredictiveTail AtThreshold(
        double[] peaks,
        double threshold,
        double years,
        double exposure,
        TailPrior prior,
        Resolution resolution
    ) => new([FitAbove(peaks, new(threshold, peaks.Length), weight: 1, exposure, prior, resolution)], [], years);

    /// <summary>
    /// The threshold that leaves about so many of some ascending peaks, which are not all equal. It lies halfway
    /// between two different peaks, so that rounded values are not all a whole step above it.
    /// </summary>
    public static PeakCut CutLeaving(ReadOnlySpan<double> peaks, int count)
    {
        var lowestKept = peaks[Math.Max(0, peaks.Length - count)];
        var first = peaks.IndexOf(lowestKept);
        if (first == 0)
            first = peaks.LastIndexOf(lowestKept) + 1;
        return new((peaks[first - 1] + peaks[first]) / 2, peaks.Length - first);
    }

    /// <summary>The expected number of peaks above a level in a year.</summary>
    public double RateAbove(double level)
    {
        var rate = 0.0;
        foreach (var tail in Tails)
            rate += tail.Weight * RateAbove(level, tail);
        return rate;
    }

    /// <summary>The same by the tail of one threshold alone.</summary>
    public double RateAbove(double level, ThresholdTail tail)
    {
        var (threshold, count) = tail.Cut;
        return level < threshold
            ? ObservedRateAbove(level)
            : count / years * tail.Posterior.Survival(level - threshold);
    }

    /// <summary>How fast the rate falls with the level.</summary>
    public double RateDensity(double level)
    {
        var density = 0.0;
        foreach (var ((threshold, count), weight, posterior) in Tails)
            density +=
                weight
                * (
                    level < threshold
                        ? ObservedRateDensity(level)
                        : count / years * posterior.Density(level - threshold)
                );
        return density;
    }

    /// <summary>The posterior distribution function of the level that is passed at a rate.</summary>
    public Func<double, double> CdfOfLevel(double rate)
    {
        Func<double, double>[] cdfs = [.. Tails.Select(tail => CdfOfLevel(rate, tail))];
        return level =>
        {
            var sum = 0.0;
            for (var i = 0; i < cdfs.Length; i++)
                sum += Tails[i].Weight * cdfs[i](level);
            return sum;
        };
    }

    private static ThresholdTail FitAbove(
        double[] peaks,
        PeakCut cut,
        double weight,
        double exposure,
        TailPrior prior,
        Resolution resolution
    )
    {
        var excesses = Kernels.Map(peaks[^cut.Count..], peak => peak - cut.Threshold);
        return new(cut, weight, new TailPosterior(excesses, cut.Count / exposure, prior, resolution));
    }

    private Func<double, double> CdfOfLevel(double rate, ThresholdTail tail)
    {
        var (threshold, count) = tail.Cut;
        var probability = rate * years / count;
        if (probability >= 1)
            return level => ObservedRateAbove(Math.Min(level, threshold)) <= rate ? 1 : 0;
        var cdfOfExcess = tail.Posterior.CdfOfUpperQuantile(probability);
        return level => cdfOfExcess(level - threshold);
    }

    private double ObservedRateAbove(double level) => Math.Exp(Kernels.Interpolate(knots, logRatesAtKnots, level));

    private double ObservedRateDensity(double level)
    {
        var above = Kernels.CountUpTo(knots, level);
        if (above == 0)
            return 0;
        var slope = (logRatesAtKnots[above - 1] - logRatesAtKnots[above]) / (knots[above] - knots[above - 1]);
        return slope * ObservedRateAbove(level);
    }
}
