namespace Metocean.Pipeline;

/// <summary>The tail of the storms that peak in one month or sector.</summary>
/// <param name="Count">How many of its highest peaks the tail stands for.</param>
/// <param name="Threshold">The level that they pass.</param>
/// <param name="Excess">The distribution of their excesses.</param>
internal sealed record PartTail(int Count, double Threshold, ParetoTail Excess);

/// <summary>
/// Fits a tail to each month or sector. Each is drawn towards the others, since one that is heavy by chance would take
/// their share of the rare storms.
/// </summary>
internal static class PartTails
{
    /// <summary>A tail of fewer peaks takes the shape of the whole as it is.</summary>
    public const int FewestForOwnShape = 15;

    // A tail holds so many peaks a year, or so many in all if that is more, but no more than the upper half.
    private const double PeaksPerYear = 2;
    private const int WantedPeaks = 30;

    // The standard deviations of the shape of the whole about zero, and of a part's about that of the whole.
    private const double WholeShapeDeviation = 0.15;
    private const double PartShapeDeviation = 0.05;

    /// <summary>The ratio of scale to threshold that all parts have together weighs as much as so many peaks.</summary>
    private const double CommonScaleWeight = 15;

    /// <summary>The tail of each part, null for one without a peak. Null in all if the peaks do not vary.</summary>
    /// <param name="peaksByPart">The peaks of each part, from the highest down.</param>
    /// <param name="years">The years that they stand for.</param>
    public static PartTail?[]? Fit(double[][] peaksByPart, double years)
    {
        var whole = TakeHighest([.. peaksByPart.SelectMany(peaks => peaks).OrderDescending()], years);
        var samples = Array.ConvertAll(peaksByPart, peaks => TakeHighest(peaks, years));
        var sumOfExcesses = samples.Sum(sample => sample.Excesses.Sum());
        if (sumOfExcesses <= 0 || whole.Excesses.Sum() <= 0)
            return null;

        // The mean excess of a generalized Pareto distribution is scale / (1 − shape).
        var wholeShape = EstimateShape(whole.Excesses, whole.Excesses.Average(), 0, WholeShapeDeviation);
        var excessOverThreshold = sumOfExcesses / samples.Sum(sample => sample.Excesses.Length * sample.Threshold);
        var scaleOverThreshold = excessOverThreshold * (1 - wholeShape);

        PartTail? FitPart(double[] peaks, Highest sample)
        {
            if (peaks.Length == 0)
                return null;

            // A lone peak has no lower one to be its threshold, so it is taken to have the usual excess.
            if (peaks.Length == 1)
            {
                var threshold = peaks[0] / (1 + excessOverThreshold);
                sample = new(threshold, [peaks[0] - threshold]);
            }
            var commonScale = scaleOverThreshold * sample.Threshold;
            var shape =
                sample.Excesses.Length < FewestForOwnShape
                    ? wholeShape
                    : EstimateShape(sample.Excesses, commonScale, wholeShape, PartShapeDeviation);
            var scale = EstimateScale(sample.Excesses, shape, commonScale, CommonScaleWeight);
            return new(sample.Excesses.Length, sample.Threshold, new(scale, shape));
        }

        return [.. peaksByPart.Zip(samples, FitPart)];
    }

    private static Highest TakeHighest(double[] descending, double years)
    {
        if (descending.Length < 2)
            return new(0, []);
        var count = Math.Min(descending.Length / 2, Math.Max(WantedPeaks, (int)(PeaksPerYear * years)));
        var threshold = descending[count];
        return new(threshold, [.. descending.Take(count).Select(peak => peak - threshold)]);
    }

    /// <summary>The mean shape under a normal prior and the profile likelihood.</summary>
    private static double EstimateShape(double[] excesses, double roughScale, double priorMean, double priorDeviation)
    {
        const double WidestScore = 3;
        const int GridPoints = 25;
        double LogPosterior(double shape)
        {
            // One excess at the rough scale keeps the scale above zero where all peaks are tied.
            var tail = new ParetoTail(EstimateScale(excesses, shape, roughScale, priorWeight: 1), shape);
            return excesses.Sum(tail.LogDensity) - Math.Pow((shape - priorMean) / priorDeviation, 2) / 2;
        }

        var reach = WidestScore * priorDeviation;
        var shapes = Kernels.EvenlySpaced(priorMean - reach, priorMean + reach, GridPoints);
        var logPosterior = Array.ConvertAll(shapes, LogPosterior);
        var highest = logPosterior.Max();
        var weights = Array.ConvertAll(logPosterior, each => Math.Exp(each - highest));
        return shapes.Zip(weights, (shape, weight) => shape * weight).Sum() / weights.Sum();
    }

    /// <summary>The most likely scale at a shape. The prior counts as so many excesses of its own size.</summary>
    private static double EstimateScale(double[] excesses, double shape, double priorScale, double priorWeight)
    {
        double Slope(double logScale)
        {
            var scale = Math.Exp(logScale);
            double SlopeOf(double excess) =>
                scale + shape * excess > 0
                    ? 1 - (1 + shape) * excess / (scale + shape * excess)
                    : double.NegativeInfinity;
            return excesses.Sum(SlopeOf) + priorWeight * SlopeOf(priorScale);
        }

        return Math.Exp(Roots.FindForIncreasing(Slope, Math.Log(priorScale), step: 0.25, tolerance: 1e-10));
    }

    /// <summary>The highest peaks, as excesses over the next one.</summary>
    private sealed record Highest(double Threshold, double[] Excesses);
}
