namespace Metocean.Report;

/// <summary>The outline that a contour of three variables or more casts on a plane.</summary>
internal static class ContourOutline
{
    /// <summary>The strips of an outline, for each radian of the half circle that spaces them.</summary>
    private const int StripsPerRadian = 9;

    /// <summary>A chord is tested this share of the way to the centre, since it may run along a flat face.</summary>
    private const double InwardShare = 0.01;

    private static readonly double[] SharesAlongChord = [0.25, 0.5, 0.75];

    /// <summary>The lowest point in each of some strips from left to right, and then the highest back.</summary>
    public static double[][] Trace(Contour contour, Plane plane)
    {
        var left = contour.Points.Min(point => point[plane.XIndex]);
        var right = contour.Points.Max(point => point[plane.XIndex]);
        var strips = contour
            .Points.GroupBy(point => FindStrip(point[plane.XIndex], left, right))
            .OrderBy(strip => strip.Key)
            .Select(strip => strip.OrderBy(point => point[plane.YIndex]).ToArray())
            .ToArray();
        var lowerEdge = strips.Select(strip => strip[0]);
        var upperEdge = strips.Select(strip => strip[^1]);
        List<double[]> ring = [.. lowerEdge, .. upperEdge.Reverse()];
        RemoveFalseDents(ring, contour, plane);
        return [.. ring];
    }

    /// <summary>Strips are equal arcs of a half circle over the range, and so narrowest at its ends.</summary>
    private static double FindStrip(double x, double left, double right)
    {
        var angle = Math.Acos(1 - 2 * (x - left) / (right - left));
        return Math.Round(angle * StripsPerRadian);
    }

    /// <summary>
    /// A strip with few points dents the outline. The dent is false if the chord across it lies within the contour.
    /// </summary>
    private static void RemoveFalseDents(List<double[]> ring, Contour contour, Plane plane)
    {
        if (contour.Depth is not { } depth)
            return;
        var centre = Kernels.Generate(ring[0].Length, k => contour.Points.Average(point => point[k]));
        bool IsInside(double[] state) => depth(Interpolate(state, centre, InwardShare)) >= 0;

        bool IsFalseDent(int i)
        {
            var before = Polygons.PointBefore(ring, i);
            var after = Polygons.PointAfter(ring, i);
            return Turn(before, ring[i], after, plane) <= 0
                && SharesAlongChord.All(share => IsInside(Interpolate(before, after, share)));
        }

        const int NoDent = -1;
        const int FewestCorners = 3;
        while (ring.Count > FewestCorners)
        {
            var dent = Enumerable.Range(0, ring.Count).FirstOrDefault(IsFalseDent, NoDent);
            if (dent == NoDent)
                return;
            ring.RemoveAt(dent);
        }
    }

    /// <summary>The cross product, which is positive where the way through three points turns left.</summary>
    private static double Turn(double[] first, double[] second, double[] third, Plane plane)
    {
        var x = plane.XIndex;
        var y = plane.YIndex;
        return (second[x] - first[x]) * (third[y] - second[y]) - (second[y] - first[y]) * (third[x] - second[x]);
    }

    private static double[] Interpolate(double[] start, double[] end, double share) =>
        Kernels.Generate(start.Length, k => start[k] + share * (end[k] - start[k]));
}
