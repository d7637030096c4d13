namespace Metocean.Numerics;

/// <summary>The likelihood of a <see cref="ParetoTail"/>, as a function of ln(scale) and the shape.</summary>
internal sealed class ParetoTailLikelihood
{
    /// <summary>Within this bound on ln(scale), the scale is a finite double above zero.</summary>
    private const double LogScaleLimit = 700;

    /// <summary>With a negative shape, the first trial's upper end is at least this times the largest excess.</summary>
    private const double UpperEndMargin = 1.2;

    private readonly double[] excesses;
    private readonly double[]? counts;
    private readonly double totalCount;
    private readonly double meanExcess;
    private readonly double largestExcess;

    /// <summary>The likelihood of excesses that occur with the given counts, or once each if there are none.</summary>
    public ParetoTailLikelihood(double[] excesses, double[]? counts)
    {
        this.excesses = excesses;
        this.counts = counts;
        var sum = 0.0;
        for (var i = 0; i < excesses.Length; i++)
        {
            var count = counts?[i] ?? 1;
            if (count > 0)
            {
                totalCount += count;
                sum += count * excesses[i];
                largestExcess = Math.Max(largestExcess, excesses[i]);
            }
        }
        meanExcess = sum / totalCount;
    }

    /// <summary>Searches from the exponential distribution, or as near to it as the shape's bounds allow.</summary>
    public ParetoTailEstimate Maximise(double lowestShape, double highestShape)
    {
        var startShape = Math.Clamp(0, lowestShape, highestShape);
        var scaleToCoverAll = -UpperEndMargin * startShape * largestExcess;
        var startScale = Math.Max(meanExcess, scaleToCoverAll);
        var box = new SearchBox([-LogScaleLimit, lowestShape], [LogScaleLimit, highestShape]);

        var optimum = Newton.Minimize(MeanNegativeLogDensity, [Math.Log(startScale), startShape], box);
        var tail = new ParetoTail(Scale: Math.Exp(optimum.Point[0]), Shape: optimum.Point[1]);
        return new(tail, optimum.Converged);
    }

    /// <summary>The function to minimise, at the point (ln scale, shape).</summary>
    private Derivatives MeanNegativeLogDensity(double[] point)
    {
        var logScale = point[0];
        var scale = Math.Exp(logScale);
        var mean = MeanTerm(scale, shape: point[1]);

        // The chain rule: a derivative by ln(scale) is the scale times that by the scale.
        var byLogScale = scale * mean.ByScale;
        var byLogScaleTwice = scale * (mean.ByScale + scale * mean.ByScaleTwice);
        var mixed = scale * mean.ByScaleAndShape;
        return new(
            mean.Value + logScale,
            [byLogScale, mean.ByShape],
            [byLogScaleTwice, mixed, mixed, mean.ByShapeTwice]
        );
    }

    /// <summary>The mean of <see cref="ParetoTail.LikelihoodTerm"/> over the excesses.</summary>
    private ParetoTerm MeanTerm(double scale, double shape)
    {
        var value = 0.0;
        var byScale = 0.0;
        var byShape = 0.0;
        var byScaleTwice = 0.0;
        var byScaleAndShape = 0.0;
        var byShapeTwice = 0.0;
        for (var i = 0; i < excesses.Length; i++)
        {
            var weight = (counts?[i] ?? 1) / totalCount;
            if (weight == 0)
                continue;

            var term = ParetoTail.LikelihoodTerm(excesses[i], scale, shape);
            value += weight * term.Value;
            byScale += weight * term.ByScale;
            byShape += weight * term.ByShape;
            byScaleTwice += weight * term.ByScaleTwice;
            byScaleAndShape += weight * term.ByScaleAndShape;
            byShapeTwice += weight * term.ByShapeTwice;
        }
        return new(value, byScale, byShape, byScaleTwice, byScaleAndShape, byShapeTwice);
    }
}
