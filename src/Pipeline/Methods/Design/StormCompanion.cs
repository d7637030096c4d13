using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Metocean.Pipeline;

/// <summary>
/// A second variable at the moment of a storm's peak, given that peak: a power of the peak, times the scatter that the
/// severe storms show. The scatter is taken as observed, since swell under a light wind skews it.
/// </summary>
internal sealed class StormCompanion
{
    /// <summary>Hs grows with the wind where the fetch limits it, and with its square in a developed sea.</summary>
    public static readonly ExponentBelief HsGivenWind = new(Mean: 1.5, Deviation: 0.5);

    /// <summary>The inverse of the same two laws.</summary>
    public static readonly ExponentBelief WindGivenHs = new(Mean: 0.75, Deviation: 0.25);

    /// <summary>The exponent needs a wider range of peaks than the severe storms have.</summary>
    private const double StormsPerYearForExponent = 12;

    private readonly ExponentBelief exponent;
    private readonly double meanLogPeak;

    /// <summary>The logarithms of the severe storms' companions, each moved to their mean peak; ascending.</summary>
    private readonly double[] centred;

    private StormCompanion(LogPair[] many, LogPair[] severe, ExponentBelief prior)
    {
        exponent = EstimateExponent(many, prior);
        meanLogPeak = severe.Average(pair => pair.Peak);
        centred = [.. severe.Select(pair => pair.Companion - exponent.Mean * (pair.Peak - meanLogPeak)).Order()];
    }

    /// <summary>Fits the peaks that have a companion; null if fewer than <see cref="WholeStorms.Fewest"/> do.</summary>
    public static StormCompanion? FromStorms(WholeStorms storms, double[] companions, ExponentBelief prior)
    {
        var manyCount = Math.Max(WholeStorms.Fewest, (int)(StormsPerYearForExponent * storms.Years));
        LogPair[] pairs =
        [
            .. from storm in storms.Descending
            where companions[storm.PeakRow] > 0
            select new LogPair(Math.Log(storm.Peak), Math.Log(companions[storm.PeakRow])),
        ];
        if (pairs.Length < WholeStorms.Fewest)
            return null;
        return new([.. pairs.Take(manyCount)], [.. pairs.Take(storms.Severe.Length)], prior);
    }

    /// <summary>The range at a peak. It widens with the distance from the observed storms.</summary>
    public CompanionRange RangeAt(double peak)
    {
        var distance = Math.Log(peak) - meanLogPeak;
        var middle = CentredQuantile(0.5);
        var median = Math.Exp(middle + exponent.Mean * distance);
        var ofExponent = CompanionRange.NormalScore * exponent.Deviation * distance;
        var below = double.Hypot(middle - CentredQuantile(0.05), ofExponent);
        var above = double.Hypot(CentredQuantile(0.95) - middle, ofExponent);
        return new(median * Math.Exp(-below), median, median * Math.Exp(above));
    }

    /// <summary>The least-squares slope of the logarithms and the prior, each weighted by its precision.</summary>
    private static ExponentBelief EstimateExponent(LogPair[] pairs, ExponentBelief prior)
    {
        var meanPeak = pairs.Average(pair => pair.Peak);
        var peakSquares = pairs.Sum(pair => Math.Pow(pair.Peak - meanPeak, 2));
        if (pairs[0].Peak == pairs[^1].Peak)
            return prior;

        var (intercept, slope) = Fit.Line(
            [.. pairs.Select(pair => pair.Peak)],
            [.. pairs.Select(pair => pair.Companion)]
        );
        var residualSquares = pairs.Sum(pair => Math.Pow(pair.Companion - intercept - slope * pair.Peak, 2));
        var slopeVariance = residualSquares / (pairs.Length - 2) / peakSquares;
        var priorVariance = prior.Deviation * prior.Deviation;
        var weightOfSlope = priorVariance / (priorVariance + slopeVariance);

        // A stronger storm is not taken to bring less of the other.
        var mean = Math.Max(0, double.Lerp(prior.Mean, slope, weightOfSlope));
        return new(mean, Math.Sqrt(weightOfSlope * slopeVariance));
    }

    /// <summary>At the positions i/(n + 1), below which the next storm falls with just that probability.</summary>
    private double CentredQuantile(double probability) =>
        SortedArrayStatistics.QuantileCustom(centred, probability, QuantileDefinition.Weibull);

    /// <summary>The logarithms of a storm's peak and of the other variable at that moment.</summary>
    private readonly record struct LogPair(double Peak, double Companion);
}

/// <summary>What is known of an exponent, as a normal distribution.</summary>
internal sealed record ExponentBelief(double Mean, double Deviation);
