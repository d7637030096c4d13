namespace Metocean.Pipeline;

/// <summary>The points of the compass along an axis.</summary>
internal static class CompassTicks
{
    /// <summary>A season may be given in degrees, and then goes round the circle as a direction does.</summary>
    private const string SeasonName = "season";

    /// <summary>Directions that span fewer degrees than this would get too few ticks.</summary>
    private const double NarrowestSpan = 100;

    private static readonly string[] Points = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

    /// <summary>
    /// Each point above its degrees, from a circle below zero to two above; null if they do not suit.
    /// </summary>
    public static (double Position, string Text)[]? ForVariable(Variable variable)
    {
        if (!variable.Quantity.IsDirection() || variable.Name == SeasonName || variable.Sample.Count == 0)
            return null;
        var toDegrees = Units.ToBase(variable.Unit);
        if ((variable.Sample.Max - variable.Sample.Min) * toDegrees < NarrowestSpan)
            return null;
        return
        [
            .. from step in Enumerable.Range(0, 3 * Points.Length + 1)
            let degrees = (double)(step - Points.Length) * Circle.Degrees / Points.Length
            let position = degrees / toDegrees
            select (position, $"{Points[step % Points.Length]}\n{Show.Number(position, 3)}"),
        ];
    }
}
