namespace Metocean.Pipeline;

internal static class Averages
{
    /// <summary>The mean that suits the quantity, without missing values: wave height by energy, and directions on the circle.</summary>
    public static double MeanOf(Variable variable, ReadOnlySpan<double> values)
    {
        var radians = variable.Quantity.IsDirection() ? (variable.Unit == "rad" ? 1 : Math.PI / 180) : 0;
        double sum = 0,
            across = 0,
            count = 0,
            last = double.NaN;
        foreach (var x in values)
        {
            if (double.IsNaN(x))
                continue;
            (count, last) = (count + 1, x);
            if (radians > 0)
                (sum, across) = (sum + Math.Cos(x * radians), across + Math.Sin(x * radians));
            else
                sum += variable.Quantity == Quantity.WaveHeight ? x * x : x;
        }
        return count <= 1 ? last
            : radians > 0 ? Kernels.Wrap(Math.Round(Math.Atan2(across, sum) / radians, 10), Math.Tau / radians)
            : variable.Quantity == Quantity.WaveHeight ? Math.Sqrt(sum / count)
            : sum / count;
    }
}
