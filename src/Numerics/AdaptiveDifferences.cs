namespace Metocean.Numerics;

/// <summary>
/// Central differences of a function with values of order one, with a step for each coordinate that adapts to its
/// scale. The steps carry over from one point to the next, so an instance serves one search.
/// </summary>
internal sealed class AdaptiveDifferences(Func<double[], double> function, SearchBox box)
{
    private const double FirstStep = 1e-4;

    /// <summary>The size of second difference that a step aims at, which stands well clear of rounding.</summary>
    private const double TargetBend = 1e-8;

    private const double SmallestBend = 1e-9;
    private const double LargestBend = 1e-7;

    /// <summary>The most by which a step grows at once, and by which it shrinks if it leaves the domain.</summary>
    private const double StepFactor = 30;

    /// <summary>No step grows beyond this share of 1 + |x|.</summary>
    private const double LargestRelativeStep = 0.01;

    private const int MostAdaptations = 8;

    private readonly double[] steps = Kernels.Generate(box.Lower.Length, _ => FirstStep);

    /// <summary>The value and derivatives at a point. The value is infinite if no step stays in the domain.</summary>
    public Derivatives Evaluate(double[] x)
    {
        var value = function(x);
        var derivatives = Derivatives.StartFromValue(value, steps.Length);
        if (!double.IsFinite(value))
            return derivatives;

        var bends = new double[steps.Length];
        for (var i = 0; i < steps.Length; i++)
        {
            if (box.IsFixed(i))
                continue;

            var rise = AdaptStep(x, value, i);
            if (!double.IsFinite(rise.Bend))
                return derivatives with { Value = double.PositiveInfinity };

            bends[i] = rise.Bend;
            derivatives.Gradient[i] = (rise.Forward - rise.Backward) / (2 * steps[i]);
            derivatives.SetSecondDerivative(i, i, rise.Bend / (steps[i] * steps[i]));
            for (var j = 0; j < i; j++)
            {
                if (!box.IsFixed(j))
                    derivatives.SetSecondDerivative(i, j, MixedDerivative(x, value, bends, i, j));
            }
        }
        return derivatives;
    }

    /// <summary>Tunes the step of coordinate i, and returns the rises over the step that it settles on.</summary>
    private Rises AdaptStep(double[] x, double value, int i)
    {
        var limitFromDomain = double.PositiveInfinity;
        for (var adaptations = 0; ; adaptations++)
        {
            var rise = MeasureRises(x, value, [i]);
            var bend = Math.Abs(rise.Bend);
            var better = steps[i];
            if (!double.IsFinite(bend))
            {
                better = steps[i] / StepFactor;
                limitFromDomain = better;
            }
            else if (bend is < SmallestBend or > LargestBend)
            {
                // A second difference grows with the square of the step.
                var growth = Math.Min(StepFactor, Math.Sqrt(TargetBend / bend));
                var limit = Math.Min(limitFromDomain, LargestRelativeStep * (1 + Math.Abs(x[i])));
                better = Math.Min(limit, steps[i] * growth);
            }

            if (better == steps[i] || adaptations == MostAdaptations)
                return rise;
            steps[i] = better;
        }
    }

    /// <summary>
    /// The second difference along a diagonal, less those along its two axes, is 2·hᵢ·hⱼ times the mixed derivative.
    /// That counts as zero if the diagonal leaves the domain.
    /// </summary>
    private double MixedDerivative(double[] x, double value, double[] bends, int i, int j)
    {
        var diagonal = MeasureRises(x, value, [i, j]);
        var mixed = (diagonal.Bend - bends[i] - bends[j]) / (2 * steps[i] * steps[j]);
        return double.IsFinite(mixed) ? mixed : 0;
    }

    /// <summary>Steps along all of the given coordinates at once, first forward and then backward.</summary>
    private Rises MeasureRises(double[] x, double value, ReadOnlySpan<int> coordinates)
    {
        double[] forward = [.. x];
        double[] backward = [.. x];
        foreach (var i in coordinates)
        {
            forward[i] += steps[i];
            backward[i] -= steps[i];
        }
        return new(function(forward) - value, function(backward) - value);
    }

    /// <summary>f(x + h) − f(x) and f(x − h) − f(x).</summary>
    private readonly record struct Rises(double Forward, double Backward)
    {
        /// <summary>The second difference, f(x + h) − 2·f(x) + f(x − h).</summary>
        public double Bend => Forward + Backward;
    }
}
