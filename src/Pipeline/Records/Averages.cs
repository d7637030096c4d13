namespace Metocean.Pipeline;

/// <summary>The mean that suits a quantity.</summary>
internal static class Averages
{
    /// <summary>A mean direction is rounded to these decimals, so that one due north is not given as 359.999…</summary>
    private const int DirectionDecimals = 10;

    /// <summary>The mean without missing values: wave height by energy, and directions on the circle.</summary>
    public static double MeanOf(Variable variable, ReadOnlySpan<double> values)
    {
        var count = Kernels.CountValid(values);
        if (count <= 1)
            return count == 0 ? double.NaN : values[values.IndexOfAnyExcept(double.NaN)];
        if (variable.Quantity.IsDirection())
            return CircularMean(values, radiansPerUnit: variable.Unit == "rad" ? 1 : Math.PI / 180);

        var isByEnergy = variable.Quantity == Quantity.WaveHeight;
        var sum = 0.0;
        foreach (var x in values)
        {
            if (!double.IsNaN(x))
                sum += isByEnergy ? x * x : x;
        }
        return isByEnergy ? Math.Sqrt(sum / count) : sum / count;
    }

    private static double CircularMean(ReadOnlySpan<double> directions, double radiansPerUnit)
    {
        var north = 0.0;
        var east = 0.0;
        foreach (var direction in directions)
        {
            if (double.IsNaN(direction))
                continue;
            north += Math.Cos(direction * radiansPerUnit);
            east += Math.Sin(direction * radiansPerUnit);
        }
        var mean = Math.Round(Math.Atan2(east, north) / radiansPerUnit, DirectionDecimals);
        return Kernels.WrapToPeriod(mean, Math.Tau / radiansPerUnit);
    }
}
