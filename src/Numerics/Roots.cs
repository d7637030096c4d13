using MathNet.Numerics.RootFinding;

namespace Metocean.Numerics;

internal static class Roots
{
    /// <summary>
    /// Where a function changes sign between two points; NaN if it does not. A jump or an infinite value, as at the edge of
    /// a support, counts as a change.
    /// </summary>
    public static double Between(Func<double, double> function, double a, double b, double tolerance = 1e-14)
    {
        double fa = function(a),
            fb = function(b);
        if (fa == 0)
            return a;
        if (fb == 0)
            return b;
        if (double.IsNaN(fa) || double.IsNaN(fb) || fa > 0 == fb > 0)
            return double.NaN;
        return Between(function, a, fa, b, fb, tolerance);
    }

    /// <summary>
    /// Regula falsi with the Illinois correction, bisecting when that stalls. <see cref="Brent"/> in MathNet reports failure
    /// at a jump, because it also wants the function's value to be small.
    /// </summary>
    public static double Between(
        Func<double, double> function,
        double a,
        double fa,
        double b,
        double fb,
        double tolerance
    )
    {
        var goal = tolerance * Math.Abs(b - a);
        var earlier = double.PositiveInfinity;
        for (var i = 1; i < 300 && Math.Abs(b - a) > goal; i++)
        {
            var stalled = i % 4 == 0 && Math.Abs(b - a) > earlier / 4;
            if (i % 4 == 0)
                earlier = Math.Abs(b - a);
            var x = stalled || !double.IsFinite(fa - fb) ? (a + b) / 2 : b - fb * (b - a) / (fb - fa);
            if (!(x > Math.Min(a, b) && x < Math.Max(a, b)))
                x = (a + b) / 2;
            if (x == a || x == b)
                break;
            var fx = function(x);
            if (fx == 0)
                return x;
            if (fx > 0 == fb > 0)
                fa /= 2;
            else
                (a, fa) = (b, fb);
            (b, fb) = (x, fx);
        }
        return fb > 0 ? b : a;
    }

    /// <summary>The root of an increasing function, searched outwards from a start; NaN if there is none.</summary>
    public static double Increasing(Func<double, double> function, double start, double step, double tolerance = 1e-15)
    {
        double a = start,
            fa = function(a);
        if (fa == 0)
            return a;
        step = fa > 0 ? -step : step;
        for (var i = 0; i < 200 && !double.IsNaN(fa); i++, step *= 2)
        {
            double b = a + step,
                fb = function(b);
            if (fb == 0)
                return b;
            if (!double.IsNaN(fb) && fa > 0 != fb > 0)
                return Between(function, a, fa, b, fb, tolerance);
            (a, fa) = (b, fb);
        }
        return double.NaN;
    }
}
