namespace Metocean.Plugins.Extremes;

/// <summary>
/// The scale on which the prior of a direction's tail is meant. The prior speaks of a variable in its own unit, and
/// taking logarithms makes a tail lighter: it lowers the shape by about the mean excess of the logarithm. So each
/// projection is bent back by that much, which on a variable's own axis gives the variable itself.
/// </summary>
internal sealed class PriorScale
{
    /// <summary>The peaks a year, and the fewest in all, over which a mean excess is taken.</summary>
    private const double PeaksPerYear = 6;

    private const int FewestPeaks = 15;

    private readonly Projection projection;
    private readonly StormPeaks[] peaks;

    /// <summary>Takes the peaks of every direction of a projection.</summary>
    public PriorScale(Projection projection, StormPeaks[] peaks)
    {
        this.projection = projection;
        this.peaks = peaks;
    }

    /// <summary>The way from a direction's projected values to the prior's scale, and back.</summary>
    public Rescaling ForDirection(int direction)
    {
        if (projection.VariableRisingAlong(direction) is { } variable)
        {
            var scale = projection.Scales[variable];
            return new(scale.Back, scale.Forward);
        }

        var meanExcess = MeanExcess(peaks[direction]);
        var power = Curvature(projection.Normals[direction]) / meanExcess;
        if (!(power > 0 && double.IsFinite(power)))
            return new(value => value, value => value);
        var highest = peaks[direction].Values[^1];
        return new(value => Math.Exp(power * (value - highest)), bent => highest + Math.Log(bent) / power);
    }

    private static double MeanExcess(StormPeaks peaks)
    {
        var wanted = Math.Max(FewestPeaks, (int)Math.Round(PeaksPerYear * peaks.Years));
        var count = Math.Min(wanted, peaks.Count - 1);
        return count < 1 ? double.NaN : Kernels.Mean(peaks.Values[^count..]) - peaks.Values[^(count + 1)];
    }

    /// <summary>
    /// The mean excesses of the logarithms on the nearest axes, weighted by each variable's part in a direction.
    /// </summary>
    private double Curvature(double[] normal)
    {
        var sum = 0.0;
        var totalWeight = 0.0;
        for (var variable = 0; variable < normal.Length; variable++)
        {
            var weight = Math.Pow(normal[variable] * projection.Deviations[variable], 2);
            totalWeight += weight;
            if (projection.Scales[variable].Name == VariableScale.Log)
                sum += weight * MeanExcess(peaks[projection.AxisOf(variable, isRising: normal[variable] > 0)]);
        }
        return sum / totalWeight;
    }
}

/// <summary>A rising function with its inverse.</summary>
internal sealed record Rescaling(Func<double, double> Forward, Func<double, double> Back);
