namespace Metocean.Numerics;

/// <summary>The convex region in which normal·z is at most the limit, for each of many normals.</summary>
/// <param name="normals">The normals, which surround the region.</param>
/// <param name="limits">The limit for each.</param>
/// <param name="centre">A point inside.</param>
internal sealed class HalfSpaces(double[][] normals, double[] limits, double[] centre)
{
    private const int CurvePoints = 720;
    private const int SurfacePoints = 4000;

    /// <summary>A curve is cut from a diamond this many times as wide as the region is through its centre.</summary>
    private const double DiamondSize = 1e4;

    /// <summary>How often, and with how many rays, the fan of rays is fitted to the region's shape.</summary>
    private const int FittingRounds = 5;

    private const int FittingRays = SurfacePoints / 10;

    /// <summary>The random steps of the climb to a corner begin at this size.</summary>
    private const double FirstClimbingStep = 0.1;

    private const double LastClimbingStep = 1e-4;
    private const double ClimbingStepDecay = 0.98;

    /// <summary>True if the centre does lie inside, as <see cref="Boundary"/> needs.</summary>
    public bool HoldsCentre => Depth(centre) > 0;

    private int Dimension => centre.Length;

    /// <summary>The least of limit − normal·z, which is positive inside and negative outside.</summary>
    public double Depth(ReadOnlySpan<double> z)
    {
        var least = double.PositiveInfinity;
        for (var k = 0; k < normals.Length; k++)
            least = Math.Min(least, limits[k] - Kernels.Dot(normals[k], z));
        return least;
    }

    /// <summary>
    /// The boundary: in order for two variables, with enough points to bend smoothly under a transform.
    /// </summary>
    public double[][] Boundary() => Dimension > 2 ? SampleSurface() : CutCurve();

    /// <summary>Clips a diamond far larger than the region by each half-plane in turn.</summary>
    private double[][] CutCurve()
    {
        var widths = Kernels.Generate(2, WidthThroughCentre);
        double[] Corner(double[] way) => Kernels.Generate(2, i => centre[i] + DiamondSize * widths[i] * way[i]);

        List<double[]> ring = [.. Directions.EvenlySpread(2, 4).Select(Corner)];
        for (var k = 0; k < normals.Length; k++)
            ring = Polygons.ClipToHalfPlane(ring, normals[k], limits[k]);
        return Polygons.SubdivideChords(ring, CurvePoints);
    }

    private double WidthThroughCentre(int axis)
    {
        var upwards = DistanceToBoundary(centre, Directions.AlongAxis(Dimension, axis, 1));
        var downwards = DistanceToBoundary(centre, Directions.AlongAxis(Dimension, axis, -1));
        return upwards + downwards;
    }

    /// <summary>The farthest point along each sense of each axis, and then points all over the surface.</summary>
    private double[][] SampleSurface()
    {
        var fan = FitFanToShape();
        var ways = Directions.EvenlySpread(Dimension, SurfacePoints);
        var extremes = Directions.Axes(Dimension).Select(axis => ClimbToCorner(fan, ways, axis));
        var hits = ways.Select(way => CastRay(fan, way));
        return [.. extremes, .. hits];
    }

    /// <summary>
    /// Rays from the centre miss the far ends of a long, thin region, so they are recentred and stretched to its shape
    /// a few times.
    /// </summary>
    private RayFan FitFanToShape()
    {
        var identity = new double[Dimension * Dimension];
        for (var i = 0; i < Dimension; i++)
            identity[i * Dimension + i] = 1;

        var fan = new RayFan(centre, identity);
        var ways = Directions.EvenlySpread(Dimension, FittingRays);
        for (var round = 0; round < FittingRounds; round++)
            fan = FitFanToHits(fan, ways);
        return fan;
    }

    /// <summary>A fan with the mean and covariance of the points that this one hits, unless those lie flat.</summary>
    private RayFan FitFanToHits(RayFan fan, double[][] ways)
    {
        var hits = Array.ConvertAll(ways, way => CastRay(fan, way));
        var columns = Directions.ToColumns(hits);
        var stretch = Cholesky.FactorCovariance(columns);
        if (stretch is null)
            return fan;

        var mean = Kernels.Generate(Dimension, i => Kernels.Mean(columns[i]));
        return new RayFan(mean, stretch);
    }

    /// <summary>
    /// The point that lies farthest along an axis. It climbs by random steps from the best of some directions to a
    /// corner, which no even spread of directions hits.
    /// </summary>
    private double[] ClimbToCorner(RayFan fan, double[][] ways, double[] axis)
    {
        double Height(double[] way) => Kernels.Dot(CastRay(fan, way), axis);

        var best = ways.OrderByDescending(Height).First();
        var draws = new RandomDraws(seed: 1);
        for (var step = FirstClimbingStep; step > LastClimbingStep; step *= ClimbingStepDecay)
        {
            var trial = Directions.ToUnitLength(Kernels.Map(best, x => x + step * draws.Normal()));
            if (Height(trial) > Height(best))
                best = trial;
        }
        return CastRay(fan, best);
    }

    /// <summary>The point at which one ray of a fan leaves the region.</summary>
    private double[] CastRay(RayFan fan, double[] way)
    {
        var direction = fan.StretchDirection(way);
        var distance = DistanceToBoundary(fan.Origin, direction);
        return Kernels.Generate(Dimension, i => fan.Origin[i] + distance * direction[i]);
    }

    /// <summary>How many lengths of the direction lie between a point inside and the first plane ahead.</summary>
    private double DistanceToBoundary(double[] origin, double[] direction)
    {
        var least = double.PositiveInfinity;
        for (var k = 0; k < normals.Length; k++)
        {
            var approach = Kernels.Dot(normals[k], direction);
            if (approach > 0)
            {
                var gap = limits[k] - Kernels.Dot(normals[k], origin);
                least = Math.Min(least, gap / approach);
            }
        }
        return least;
    }

    /// <summary>Rays from one point, whose directions are stretched by a lower triangular matrix (by rows).</summary>
    private sealed record RayFan(double[] Origin, double[] Stretch)
    {
        public double[] StretchDirection(double[] way)
        {
            var size = Origin.Length;
            return Kernels.Generate(size, i => Kernels.Dot(Stretch.AsSpan(i * size, i + 1), way));
        }
    }
}
