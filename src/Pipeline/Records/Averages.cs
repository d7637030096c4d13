namespace Metocean.Pipeline;

/// <summary>The mean that suits a quantity.</summary>
internal static class Averages
{
    /// <summary>
    /// The mean without missing values: wave height by energy, and directions on the circle, where those that cancel
    /// give a missing value.
    /// </summary>
    public static double MeanOf(Variable variable, ReadOnlySpan<double> values)
    {
        var count = Kernels.CountValid(values);
        if (count <= 1)
            return count == 0 ? double.NaN : values[values.IndexOfAnyExcept(double.NaN)];
        if (variable.Quantity.IsDirection())
            return Circle.Mean(values, variable.FullCircle());

        var isByEnergy = variable.Quantity == Quantity.WaveHeight;
        var sum = 0.0;
        foreach (var x in values)
        {
            if (!double.IsNaN(x))
                sum += isByEnergy ? x * x : x;
        }
        return isByEnergy ? Math.Sqrt(sum / count) : sum / count;
    }

    /// <summary>
    /// The mean that summaries state: on the circle for a direction, and else the arithmetic one. Null if there is
    /// none, as for directions that cancel.
    /// </summary>
    public static double? StatedMean(Variable variable)
    {
        var mean = variable.Quantity.IsDirection()
            ? Circle.Mean(variable.Data, variable.FullCircle())
            : variable.Summary.Mean;
        return double.IsNaN(mean) ? null : mean;
    }
}
