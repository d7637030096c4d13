namespace Metocean.Numerics;

/// <summary>The predictive tails of independent populations of peaks, whose rates add.</summary>
internal sealed class PredictiveRates
{
    /// <summary>The cells into which a rate is divided when it is shared out between populations.</summary>
    private const int RateCells = 16;

    private const double Tolerance = 1e-8;

    /// <summary>The search for a level ends with a step below this share of a typical excess.</summary>
    private const double LastStepShare = 1e-6;

    private readonly IReadOnlyList<PredictiveTail> populations;

    /// <summary>
    /// A typical excess, over which the rate falls by about the factor e. It scales every search for a level.
    /// </summary>
    private readonly double step;

    public PredictiveRates(IReadOnlyList<PredictiveTail> populations)
    {
        this.populations = populations;
        LowestThreshold = populations.Min(population => population.Tails[0].Cut.Threshold);
        HighestRate = RateAbove(LowestThreshold);
        step = populations.Max(population => population.Tails[0].Posterior.MeanScale);
    }

    /// <summary>The level from which on the tails describe the peaks.</summary>
    public double LowestThreshold { get; }

    /// <summary>The peaks a year above that level.</summary>
    public double HighestRate { get; }

    /// <summary>The expected number of peaks above a level in a year.</summary>
    public double RateAbove(double level)
    {
        var rate = 0.0;
        for (var i = 0; i < populations.Count; i++)
            rate += populations[i].RateAbove(level);
        return rate;
    }

    /// <summary>How fast the rate falls with the level.</summary>
    public double RateDensity(double level) => populations.Sum(population => population.RateDensity(level));

    /// <summary>
    /// The predictive level: the one that is passed at this rate, on average over all that is uncertain.
    /// </summary>
    public double LevelAt(double rate)
    {
        if (rate >= HighestRate)
            return LowestThreshold;
        var ofExponentialTail = LowestThreshold + step * Math.Log(HighestRate / rate);
        double Shortfall(double level) => Math.Log(rate / RateAbove(level));
        return Roots.FindForNearlyStraight(Shortfall, ofExponentialTail, slope: 1 / step, LastStepShare * step);
    }

    /// <summary>The posterior quantiles of the true level that is passed at a rate.</summary>
    public double[] QuantilesOfLevel(double rate, double[] probabilities)
    {
        var cdf = populations.Count == 1 ? populations[0].CdfOfLevel(rate) : CdfOfSharedLevel(rate);
        var start = LevelAt(rate);
        return Kernels.Map(probabilities, p =>
            Roots.FindForIncreasing(level => cdf(level) - p, start, step, Tolerance)
        );
    }

    /// <summary>
    /// The true level lies below x if the populations' true rates at x add to less than the rate. A population's rate
    /// at x is below r if its own level of the rate r is below x, so the sum's distribution follows by convolution.
    /// </summary>
    private Func<double, double> CdfOfSharedLevel(double rate)
    {
        Func<double, double>[] CdfsAtCellEnds(PredictiveTail population) =>
            [.. Enumerable.Range(1, RateCells).Select(cell => population.CdfOfLevel(rate * cell / RateCells))];

        Func<double, double>[][] cdfs = [.. populations.Select(CdfsAtCellEnds)];
        return level =>
        {
            var cdfsOfRates = cdfs.Select(own => (double[])[0, .. own.Select(cdf => cdf(level))]);
            return cdfsOfRates.Aggregate(Convolve)[^1];
        };
    }

    /// <summary>The distribution function of a sum, from those of its terms at the ends of equal cells.</summary>
    private static double[] Convolve(double[] first, double[] second)
    {
        var ofSum = new double[first.Length];
        for (var end = 1; end < ofSum.Length; end++)
        {
            for (var cell = 1; cell <= end; cell++)
            {
                var firstInCell = first[cell] - first[cell - 1];
                var secondInRest = (second[end - cell] + second[end - cell + 1]) / 2;
                ofSum[end] += firstInCell * secondInRest;
            }
        }
        return ofSum;
    }
}
