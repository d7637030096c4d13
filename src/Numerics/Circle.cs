namespace Metocean.Numerics;

/// <summary>
/// Angles on a circle of any period, after Mardia and Jupp (2000), Directional Statistics, sections 2.2 and 2.3.
/// NaN marks a missing angle.
/// </summary>
internal static class Circle
{
    public const double Degrees = 360;

    /// <summary>A mean is rounded to these decimals, so that one due north is not given as 359.999…</summary>
    private const int MeanDecimals = 10;

    /// <summary>A mean unit vector shorter than this is only rounding.</summary>
    private const double LeastResultant = 1e-9;

    /// <summary>The direction of the mean unit vector, within one period; NaN if the angles cancel.</summary>
    public static double Mean(ReadOnlySpan<double> angles, double period)
    {
        var (east, north) = MeanVector(angles, period);
        if (!(double.Hypot(east, north) > LeastResultant))
            return double.NaN;
        var mean = Math.Atan2(east, north) / (Math.Tau / period);
        return Kernels.WrapToPeriod(Math.Round(mean, MeanDecimals), period);
    }

    /// <summary>The length of the mean unit vector: 1 if all angles agree, and 0 if they cancel.</summary>
    public static double Resultant(ReadOnlySpan<double> angles, double period)
    {
        var (east, north) = MeanVector(angles, period);
        return Math.Min(1, double.Hypot(east, north));
    }

    /// <summary>The circular standard deviation, √(−2·ln R), in the unit of the angles.</summary>
    public static double StandardDeviation(ReadOnlySpan<double> angles, double period) =>
        Math.Sqrt(-2 * Math.Log(Resultant(angles, period))) * period / Math.Tau;

    /// <summary>The same angle, written within half a period of a reference.</summary>
    public static double Nearest(double angle, double reference, double period) =>
        angle - period * Math.Round((angle - reference) / period);

    private static (double East, double North) MeanVector(ReadOnlySpan<double> angles, double period)
    {
        var radiansPerUnit = Math.Tau / period;
        var east = 0.0;
        var north = 0.0;
        var count = 0;
        foreach (var angle in angles)
        {
            if (double.IsNaN(angle))
                continue;
            east += Math.Sin(angle * radiansPerUnit);
            north += Math.Cos(angle * radiansPerUnit);
            count++;
        }
        return (east / count, north / count);
    }
}
