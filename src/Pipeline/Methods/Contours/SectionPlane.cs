namespace Metocean.Pipeline;

/// <summary>
/// The states in which one variable has a given value: a line among two variables, a plane among three.
/// </summary>
/// <param name="Variable">The variable's position in a state.</param>
/// <param name="Value">Its value.</param>
internal sealed record SectionPlane(int Variable, double Value)
{
    /// <summary>
    /// The tracing of a slice starts from this many of the contour's points, the nearest to the plane.
    /// </summary>
    private const int StartingPoints = 200;

    /// <summary>The points of a contour that lie in the plane.</summary>
    public double[][] FindCrossings(Contour contour)
    {
        if (DimensionOf(contour) > 2)
            return [.. SliceSurface(contour).SelectMany(curve => curve)];
        return [.. contour.Parts.SelectMany(CrossRing)];
    }

    /// <summary>The curves in which the plane meets a contour of three variables; none for any other contour.</summary>
    public IReadOnlyList<IReadOnlyList<double[]>> SliceSurface(Contour contour)
    {
        if (contour.Depth is not { } depth || DimensionOf(contour) != SectionOptions.SlicedDimension)
            return [];

        double[][] projected = [.. contour.Points.OrderBy(DistanceTo).Select(DropVariable)];
        var nearest = projected[..Math.Min(StartingPoints, projected.Length)];
        var rings = LevelCurves.Trace(flat => depth(RestoreVariable(flat)), nearest, projected, isDraft: true);
        return [.. rings.Select(ring => ring.Select(RestoreVariable).ToArray())];
    }

    private static int DimensionOf(Contour contour) => contour.Parts[0][0].Length;

    /// <summary>The points at which the edges of a closed curve of two variables cross the line.</summary>
    private IEnumerable<double[]> CrossRing(IReadOnlyList<double[]> ring)
    {
        var other = 1 - Variable;
        for (var i = 0; i < ring.Count; i++)
        {
            var start = ring[i];
            var end = ring[(i + 1) % ring.Count];
            var startsBelow = start[Variable] <= Value;
            var endsBelow = end[Variable] <= Value;
            if (startsBelow == endsBelow)
                continue;

            var share = (Value - start[Variable]) / (end[Variable] - start[Variable]);
            yield return RestoreVariable([double.Lerp(start[other], end[other], share)]);
        }
    }

    private double DistanceTo(double[] state) => Math.Abs(state[Variable] - Value);

    /// <summary>A state's coordinates within the plane.</summary>
    private double[] DropVariable(double[] state) => [.. state[..Variable], .. state[(Variable + 1)..]];

    /// <summary>The state at these coordinates within the plane.</summary>
    private double[] RestoreVariable(double[] flat) => [.. flat[..Variable], Value, .. flat[Variable..]];
}
