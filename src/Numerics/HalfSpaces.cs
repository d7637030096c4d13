namespace Metocean.Numerics;

/// <summary>The convex region in which normal·z is at most the limit, for each of many normals.</summary>
/// <param name="normals">The normals, which surround the region.</param>
/// <param name="limits">The limit for each.</param>
/// <param name="centre">A point inside.</param>
internal sealed class HalfSpaces(double[][] normals, double[] limits, double[] centre)
{
    private const int CurvePoints = 720,
        SurfacePoints = 4000;

    public bool HoldsCentre => Depth(centre) > 0;

    public double Depth(ReadOnlySpan<double> z)
    {
        var least = double.PositiveInfinity;
        for (var k = 0; k < normals.Length; k++)
            least = Math.Min(least, limits[k] - Kernels.Dot(normals[k], z));
        return least;
    }

    /// <summary>The boundary: in order for two variables, with enough points to bend smoothly under a transform.</summary>
    public double[][] Boundary()
    {
        if (centre.Length > 2)
            return Surface();
        var size = Kernels.Generate(2, i => Reach(centre, [1 - i, i]) + Reach(centre, [i - 1, -i]));
        List<double[]> ring =
        [
            .. Directions
                .EvenlySpread(2, 4)
                .Select(corner => Kernels.Generate(2, i => centre[i] + 1e4 * size[i] * corner[i])),
        ];
        for (var k = 0; k < normals.Length; k++)
            ring = Polygons.Clipped(ring, normals[k], limits[k]);
        return Polygons.Dense(ring, CurvePoints);
    }

    /// <summary>Rays from the centre miss the far ends of a long, thin region, so they are recentred and stretched to its shape a few times.</summary>
    private double[][] Surface()
    {
        var size = centre.Length;
        var (origin, ways, stretch) = (
            centre,
            Directions.EvenlySpread(size, SurfacePoints),
            Kernels.Generate(size * size, at => at / size == at % size ? 1 : 0)
        );
        double[] Hit(double[] way)
        {
            var direction = Kernels.Generate(size, i => Kernels.Dot(stretch.AsSpan(i * size, i + 1), way));
            var reach = Reach(origin, direction);
            return Kernels.Generate(size, i => origin[i] + reach * direction[i]);
        }
        for (var round = 0; round < 5; round++)
        {
            var hits = Directions.ToColumns([.. Directions.EvenlySpread(size, SurfacePoints / 10).Select(Hit)]);
            if (Cholesky.OfCovariance(hits) is { Length: > 0 } factor)
                (origin, stretch) = ([.. hits.Select(column => Kernels.Mean(column))], factor);
        }
        return
        [
            .. Directions.Axes(size).Select(axis => Hit(Farthest(ways, way => Kernels.Dot(Hit(way), axis)))),
            .. ways.Select(Hit),
        ];
    }

    /// <summary>Climbs from the best of some directions to a corner, which no even spread of directions hits.</summary>
    private static double[] Farthest(double[][] ways, Func<double[], double> height)
    {
        var (best, draws) = (ways.OrderByDescending(height).First(), new RandomDraws(1));
        for (var step = 0.1; step > 1e-4; step *= 0.98)
            if (
                Directions.Unit(Kernels.Map(best, x => x + step * draws.Normal())) is var trial
                && height(trial) > height(best)
            )
                best = trial;
        return best;
    }

    private double Reach(double[] origin, double[] direction)
    {
        var least = double.PositiveInfinity;
        for (var k = 0; k < normals.Length; k++)
            if (Kernels.Dot(normals[k], direction) is > 0 and var speed)
                least = Math.Min(least, (limits[k] - Kernels.Dot(normals[k], origin)) / speed);
        return least;
    }
}
