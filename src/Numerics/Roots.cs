using MathNet.Numerics.RootFinding;

namespace Metocean.Numerics;

/// <summary>Finds where a function of one variable changes sign.</summary>
internal static class Roots
{
    private const int IterationLimit = 300;

    /// <summary>How often progress is judged, in iterations.</summary>
    private const int StallInterval = 4;

    /// <summary>The search has stalled if the bracket has not shrunk by this factor since it was last judged.</summary>
    private const double RequiredShrinkage = 4;

    /// <summary>How often a search for a bracket doubles its step before it gives up.</summary>
    private const int MostDoublings = 200;

    private const int MostSecantSteps = 10;

    /// <summary>The tolerance of the search that takes over from secants, as a share of its bracket.</summary>
    private const double BracketTolerance = 1e-9;

    /// <summary>A secant that differs by more than this factor from the expected slope is not trusted.</summary>
    private const double MostSlopeRatio = 10;

    /// <summary>
    /// Where a function changes sign between two points; NaN if it does not. A jump or an infinite value, as at the
    /// edge of a support, counts as a change. The tolerance is a share of the distance between the points.
    /// </summary>
    public static double FindBetween(Func<double, double> function, double a, double b, double tolerance = 1e-14)
    {
        var fa = function(a);
        var fb = function(b);
        if (fa == 0)
            return a;
        if (fb == 0)
            return b;
        if (double.IsNaN(fa) || double.IsNaN(fb) || AreOnSameSide(fa, fb))
            return double.NaN;
        return FindBetween(function, a, fa, b, fb, tolerance);
    }

    /// <summary>
    /// The same for ends whose values fa and fb are known to lie on either side of zero. Unless it hits zero exactly,
    /// it returns the end of the last bracket at which the function is positive.
    /// </summary>
    /// <remarks>
    /// Regula falsi with the Illinois correction, bisecting when that stalls. <see cref="Brent"/> in MathNet reports
    /// failure at a jump, because it also wants the function's value to be small.
    /// </remarks>
    public static double FindBetween(
        Func<double, double> function,
        double a,
        double fa,
        double b,
        double fb,
        double tolerance
    )
    {
        var goalWidth = tolerance * Math.Abs(b - a);
        var judgedWidth = double.PositiveInfinity;
        for (var iteration = 1; iteration < IterationLimit && Math.Abs(b - a) > goalWidth; iteration++)
        {
            var hasStalled = false;
            if (iteration % StallInterval == 0)
            {
                var width = Math.Abs(b - a);
                hasStalled = width > judgedWidth / RequiredShrinkage;
                judgedWidth = width;
            }

            var x = hasStalled ? (a + b) / 2 : SecantOrMidpoint(a, fa, b, fb);
            if (x == a || x == b)
                break;

            var fx = function(x);
            if (fx == 0)
                return x;

            if (AreOnSameSide(fx, fb))
            {
                // The Illinois correction: halving the value at the end that stays draws the next secant towards it.
                fa /= 2;
            }
            else
            {
                a = b;
                fa = fb;
            }
            b = x;
            fb = fx;
        }
        return fb > 0 ? b : a;
    }

    /// <summary>
    /// The root of an increasing function, searched outwards from a start in steps that double; NaN if there is none.
    /// </summary>
    public static double FindForIncreasing(
        Func<double, double> function,
        double start,
        double step,
        double tolerance = 1e-15
    )
    {
        var a = start;
        var fa = function(a);
        if (fa == 0)
            return a;

        var stride = fa > 0 ? -step : step;
        for (var doublings = 0; doublings < MostDoublings && !double.IsNaN(fa); doublings++)
        {
            var b = a + stride;
            var fb = function(b);
            if (fb == 0)
                return b;
            if (!double.IsNaN(fb) && !AreOnSameSide(fa, fb))
                return FindBetween(function, a, fa, b, fb, tolerance);

            a = b;
            fa = fb;
            stride *= 2;
        }
        return double.NaN;
    }

    /// <summary>
    /// The same for a function that is costly and nearly straight, by the secant method. It ends with the first step
    /// below the tolerance, which leaves a far smaller error. Where the secants go astray, it searches for a bracket.
    /// </summary>
    /// <param name="function">The function.</param>
    /// <param name="start">A point near the root.</param>
    /// <param name="slope">Roughly its slope.</param>
    /// <param name="tolerance">A length of the step.</param>
    public static double FindForNearlyStraight(
        Func<double, double> function,
        double start,
        double slope,
        double tolerance
    )
    {
        var previous = start;
        var atPrevious = function(previous);
        var x = previous - atPrevious / slope;
        for (var steps = 0; steps < MostSecantSteps && double.IsFinite(x); steps++)
        {
            var atX = function(x);
            var secant = (atX - atPrevious) / (x - previous);
            if (!(secant > slope / MostSlopeRatio && secant < slope * MostSlopeRatio))
                break;
            previous = x;
            atPrevious = atX;
            x -= atX / secant;
            if (Math.Abs(x - previous) < tolerance)
                return x;
        }
        return FindForIncreasing(function, start, step: 1 / slope, BracketTolerance);
    }

    /// <summary>True if both values are positive, or neither is.</summary>
    public static bool AreOnSameSide(double first, double second) => (first > 0) == (second > 0);

    /// <summary>Where the secant crosses zero, if that is strictly inside the bracket, and else the middle.</summary>
    private static double SecantOrMidpoint(double a, double fa, double b, double fb)
    {
        var midpoint = (a + b) / 2;
        if (!double.IsFinite(fa - fb))
            return midpoint;

        var crossing = b - fb * (b - a) / (fb - fa);
        var isInside = crossing > Math.Min(a, b) && crossing < Math.Max(a, b);
        return isInside ? crossing : midpoint;
    }
}
