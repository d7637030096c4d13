using System.Text.RegularExpressions;

namespace Metocean.Pipeline;

/// <summary>Variables that are directions on the compass.</summary>
internal static partial class Bearings
{
    /// <summary>An angle that comes within this many degrees of both ends of a circle goes round it.</summary>
    private const double NearEnd = 30;

    /// <summary>A full circle in the variable's unit.</summary>
    public static double FullCircle(this Variable direction) => Circle.Degrees / Units.ToBase(direction.Unit);

    /// <summary>The wind speed for a direction of the wind, and the wave height for one of the waves.</summary>
    public static Variable? FindSizeOf(this SeaRecord record, Variable direction) =>
        direction.Quantity switch
        {
            Quantity.WindDirection => record.FindVariable(Quantity.WindSpeed),
            Quantity.WaveDirection => record.FindVariable(Quantity.WaveHeight),
            _ => null,
        };

    /// <summary>
    /// The quantity of a variable that has none of the usual names. It is a direction if its name ends like one, or if
    /// it is an angle that goes round the circle, as a roll or a spreading does not.
    /// </summary>
    public static Quantity Recognise(string name, string unit, ReadOnlySpan<double> values)
    {
        var isAngle = Units.BaseUnit(unit) == "deg";
        var isNamedSo = (isAngle || unit == "") && DirectionName().IsMatch(name);
        var isDirection = isNamedSo || (isAngle && GoesRound(values, Units.ToBase(unit)));
        return isDirection ? Quantity.Direction : Quantity.Other;
    }

    /// <summary>The same for a derived variable, whose formula may wrap it round or give degrees.</summary>
    public static Quantity RecogniseDerived(string name, string unit, string formula, ReadOnlySpan<double> values)
    {
        if (WrappedFormula().IsMatch(formula))
            return Quantity.Direction;
        var isInDegrees = unit == "" && formula.Contains("degrees(", StringComparison.Ordinal);
        return Recognise(name, isInDegrees ? "deg" : unit, values);
    }

    /// <summary>How far each value of a direction lies from their mean, the shorter way round.</summary>
    public static double[] DeparturesFromMean(this Variable direction)
    {
        var fullCircle = direction.FullCircle();
        var mean = Averages.StatedMean(direction) ?? 0;
        return Kernels.Map(direction.Data, value => Math.Abs(Circle.Nearest(value, mean, fullCircle) - mean));
    }

    /// <summary>True for values on both sides of the place where a circle is cut, at 0° or at 180°.</summary>
    private static bool GoesRound(ReadOnlySpan<double> values, double toDegrees)
    {
        var lowest = double.PositiveInfinity;
        var highest = double.NegativeInfinity;
        foreach (var value in values)
        {
            // Anything beyond a circle is a code for a missing value.
            var degrees = value * toDegrees;
            if (!(Math.Abs(degrees) <= Circle.Degrees))
                continue;
            lowest = Math.Min(lowest, degrees);
            highest = Math.Max(highest, degrees);
        }
        return highest - lowest >= Circle.Degrees - 2 * NearEnd;
    }

    [GeneratedRegex(@"(direction|[_\- ]dir)[_\- ]?\d*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DirectionName();

    /// <summary>Matches mod(…, 360).</summary>
    [GeneratedRegex(@"^\s*mod\s*\(.*,\s*360(\.0*)?\s*\)\s*$")]
    private static partial Regex WrappedFormula();
}
