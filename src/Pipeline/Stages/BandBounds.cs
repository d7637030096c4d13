namespace Metocean.Pipeline;

/// <summary>
/// Bounds the outer curve of a band by how far the contour may extend in each direction of the plane. The reaches of a
/// <see cref="BandGauge"/> cannot do that. A line to the tip of a narrow contour leaves through the side of a resample
/// whose tip points elsewhere. That short reach widens the interval at both ends, although no resample lies far out.
/// </summary>
internal sealed class BandBounds
{
    /// <summary>A multiple of four, so that both axes are among the directions.</summary>
    private const int DirectionCount = 72;

    private readonly Direction[] directions;
    private readonly double[] centre;

    /// <summary>The bounds for a contour of two variables, whose lines start at <paramref name="centre"/>.</summary>
    public BandBounds(Contour estimate, double[] centre)
    {
        this.centre = centre;
        double[][] points = [.. estimate.Points];
        var spans = Kernels.Generate(centre.Length, variable => Polygons.ExtentAlong(points, variable));
        var highest = Kernels.Generate(centre.Length, estimate.HighestValue);
        directions = [.. Enumerable.Range(0, DirectionCount).Select(index => CreateDirection(index, spans, highest))];
    }

    /// <summary>How far a contour extends in each direction.</summary>
    public double[] MeasureExtents(Contour contour)
    {
        double[][] points = [.. contour.Points];
        return Array.ConvertAll(directions, direction => points.Max(direction.ExtentOf));
    }

    /// <summary>The reach at which a line from the centre first passes the interval of an extent.</summary>
    public double LongestReach(double[] line, Spread[] extents)
    {
        var longest = double.PositiveInfinity;
        foreach (var (direction, extent) in directions.Zip(extents))
        {
            var gainPerReach = Kernels.Dot(direction.Normal, line);
            if (gainPerReach > 0)
                longest = Math.Min(longest, (extent.Upper - direction.ExtentOf(centre)) / gainPerReach);
        }
        return longest;
    }

    /// <summary>
    /// The directions are even in shares of the contour's spans, so that units do not matter. A variable counts from
    /// zero where it rises and from its highest value where it falls, so that the extent along an axis is the highest
    /// value itself, with the same interval.
    /// </summary>
    private static Direction CreateDirection(int index, double[] spans, double[] highest)
    {
        var (sine, cosine) = double.SinCosPi(2.0 * index / DirectionCount);
        double[] normal = [cosine / spans[0], sine / spans[1]];
        var start = Math.Min(0, normal[0]) * highest[0] + Math.Min(0, normal[1]) * highest[1];
        return new(normal, start);
    }

    private sealed record Direction(double[] Normal, double Start)
    {
        public double ExtentOf(double[] point) => Normal[0] * point[0] + Normal[1] * point[1] - Start;
    }
}
