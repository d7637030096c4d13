namespace Metocean.Pipeline;

/// <summary>Looks for directions of wind and waves that follow opposite conventions.</summary>
internal static class DirectionScreening
{
    /// <summary>A strong wind is above this quantile of the record's, and raises a sea of its own.</summary>
    private const double StrongQuantile = 0.9;

    /// <summary>In m/s. Under a weaker wind, swell from any side may set the direction of the waves.</summary>
    private const double LeastStrongWind = 8;

    /// <summary>Wind and waves are opposed if they are more than this many degrees apart.</summary>
    private const double OpposedAngle = 120;

    /// <summary>Unrelated directions are opposed a third of the time, and a wind and its own sea hardly ever.</summary>
    private const double LeastOpposedShare = 2.0 / 3;

    private const int FewestStates = 10;

    /// <summary>A warning if most strong winds blow against their waves; otherwise null.</summary>
    public static Notice? FindOpposedDirections(SeaRecord record)
    {
        if (record.FindVariable(Quantity.WindDirection) is not { } wind)
            return null;
        if (record.FindVariable(Quantity.WaveDirection) is not { } waves)
            return null;

        var windToDegrees = Units.ToBase(wind.Unit);
        var wavesToDegrees = Units.ToBase(waves.Unit);
        double AngleBetween(int row)
        {
            var windFrom = wind.Data[row] * windToDegrees;
            return Math.Abs(Circle.Nearest(waves.Data[row] * wavesToDegrees, windFrom, Circle.Degrees) - windFrom);
        }

        double[] angles = [.. FindStormyRows(record).Select(AngleBetween).Where(double.IsFinite)];
        var opposed = angles.Count(angle => angle > OpposedAngle);
        if (angles.Length < FewestStates || opposed < LeastOpposedShare * angles.Length)
            return null;

        var remedy = (waves.Changes.Turn ?? wind.Changes.Turn) is null
            ? "Set convention: to on that one under load.variables."
            : "Check convention: on both under load.variables.";
        return new(
            "opposed-directions",
            $"{waves.Name} and {wind.Name} are opposed in {Show.Percent((double)opposed / angles.Length)} of the "
                + $"{Show.Count(angles.Length, "stormiest state")}, so one of them seems to be \"going to\", "
                + $"while all results take it for \"coming from\". {remedy}"
        );
    }

    /// <summary>
    /// The rows with a strong wind and a sea above the median, which leaves out a wind off the land against a low
    /// swell. Without a wind speed, they are the rows with the highest seas.
    /// </summary>
    private static int[] FindStormyRows(SeaRecord record)
    {
        var height = record.FindVariable(Quantity.WaveHeight);
        if (record.FindVariable(Quantity.WindSpeed) is not { } speed)
            return height is null ? [] : FindRowsFrom(height, height.Sample.Quantile(StrongQuantile));

        var strong = Math.Max(speed.Sample.Quantile(StrongQuantile), LeastStrongWind / Units.ToBase(speed.Unit));
        var windy = FindRowsFrom(speed, strong);
        if (height is null)
            return windy;
        var median = height.Sample.Quantile(0.5);
        return Array.FindAll(windy, row => height.Data[row] >= median);
    }

    private static int[] FindRowsFrom(Variable variable, double lowest) =>
        Kernels.IndicesWhere(variable.Data.Length, row => variable.Data[row] >= lowest);
}
