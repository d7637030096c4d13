namespace Metocean.Pipeline;

/// <summary>
/// The period at the peak of a severe storm, given its wave height: lognormal about a power of the height, which is
/// anchored at the severe storms.
/// </summary>
internal sealed class StormPeriods
{
    /// <summary>
    /// Storms of one steepness have periods in proportion to √Hs. The exponent is drawn towards that.
    /// </summary>
    private const double PriorExponent = 0.5;

    private const double PriorDeviation = 0.1;

    /// <summary>The exponent needs a wider range of heights than the severe storms have.</summary>
    private const double StormsPerYearForExponent = 12;

    private readonly double meanLogHeight;
    private readonly double meanLogPeriod;
    private readonly double residualVariance;
    private readonly double exponentVariance;
    private readonly int severeCount;

    private StormPeriods(LogPeak[] many, LogPeak[] severe)
    {
        (Exponent, exponentVariance) = EstimateExponent(many);
        severeCount = severe.Length;
        meanLogHeight = severe.Average(peak => peak.Height);
        meanLogPeriod = severe.Average(peak => peak.Period);
        var squares = severe.Sum(peak => Math.Pow(peak.Period - LogMedianAt(peak.Height), 2));
        residualVariance = squares / (severeCount - 1);
    }

    /// <summary>The median period grows with this power of the wave height.</summary>
    public double Exponent { get; }

    /// <summary>Fits the peaks that have a period; null if fewer than <see cref="WholeStorms.Fewest"/> do.</summary>
    public static StormPeriods? Fit(WholeStorms storms, double[] periods)
    {
        LogPeak[] peaks =
        [
            .. from storm in storms.Descending
            where periods[storm.PeakRow] > 0
            select new LogPeak(Math.Log(storm.Peak), Math.Log(periods[storm.PeakRow])),
        ];
        if (peaks.Length < WholeStorms.Fewest)
            return null;
        var manyCount = Math.Max(WholeStorms.Fewest, (int)(StormsPerYearForExponent * storms.Years));
        return new([.. peaks.Take(manyCount)], [.. peaks.Take(storms.Severe.Length)]);
    }

    /// <summary>The median period at a wave height.</summary>
    public double MedianAt(double height) => Math.Exp(LogMedianAt(Math.Log(height)));

    /// <summary>The range at a wave height. It widens with the distance from the observed storms.</summary>
    public CompanionRange RangeAt(double height)
    {
        var distance = Math.Log(height) - meanLogHeight;
        var variance = residualVariance * (1 + 1.0 / severeCount) + exponentVariance * distance * distance;
        return CompanionRange.FromScores(score => MedianAt(height) * Math.Exp(score * Math.Sqrt(variance)));
    }

    /// <summary>The least-squares slope of the logarithms and the prior, each weighted by its precision.</summary>
    private static (double Mean, double Variance) EstimateExponent(LogPeak[] peaks)
    {
        var meanHeight = peaks.Average(peak => peak.Height);
        var meanPeriod = peaks.Average(peak => peak.Period);
        var heightSquares = peaks.Sum(peak => Math.Pow(peak.Height - meanHeight, 2));
        var periodSquares = peaks.Sum(peak => Math.Pow(peak.Period - meanPeriod, 2));
        var products = peaks.Sum(peak => (peak.Height - meanHeight) * (peak.Period - meanPeriod));
        var priorVariance = PriorDeviation * PriorDeviation;
        if (heightSquares <= 0)
            return (PriorExponent, priorVariance);

        var slope = products / heightSquares;
        var residualSquares = Math.Max(0, periodSquares - slope * products);
        var slopeVariance = residualSquares / (peaks.Length - 2) / heightSquares;
        var weightOfSlope = priorVariance / (priorVariance + slopeVariance);
        return (PriorExponent + weightOfSlope * (slope - PriorExponent), weightOfSlope * slopeVariance);
    }

    private double LogMedianAt(double logHeight) => meanLogPeriod + Exponent * (logHeight - meanLogHeight);

    /// <summary>The logarithms of the wave height and the period at a storm's peak.</summary>
    private readonly record struct LogPeak(double Height, double Period);
}
