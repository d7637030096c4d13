namespace Metocean.Numerics;

/// <summary>Closed curves in the plane, as rings: lists of points [x, y] whose last is joined to the first.</summary>
internal static class Polygons
{
    /// <summary>A chord shorter than this share of the longest allowed is dropped when points are added.</summary>
    private const double NegligibleChord = 1e-6;

    /// <summary>The area by the trapezoid rule, which is positive for a curve that runs anticlockwise.</summary>
    public static double SignedArea(IReadOnlyList<double[]> ring)
    {
        var twiceArea = 0.0;
        for (var i = 0; i < ring.Count; i++)
        {
            var from = PointBefore(ring, i);
            var to = ring[i];
            twiceArea += (from[0] - to[0]) * (from[1] + to[1]);
        }
        return twiceArea / 2;
    }

    /// <summary>The curve without repeated points, starting where the first variable is highest.</summary>
    public static double[][] ToCanonicalOrder(IReadOnlyList<double[]> ring)
    {
        bool DiffersFromNext(double[] point, int i) => !point.AsSpan().SequenceEqual(PointAfter(ring, i));

        double[][] points = [.. ring.Where(DiffersFromNext)];
        if (points.Length == 0)
            return points;

        var start = Array.IndexOf(points, points.MaxBy(point => point[0]));
        return [.. points[start..], .. points[..start]];
    }

    /// <summary>The part of a curve in which normal·point is at most the limit (Sutherland and Hodgman).</summary>
    public static List<double[]> ClipToHalfPlane(List<double[]> ring, double[] normal, double limit)
    {
        List<double[]> kept = new(ring.Count + 1);
        if (ring.Count == 0)
            return kept;

        var from = ring[^1];
        var excessAtFrom = ExcessOverLimit(from, normal, limit);
        foreach (var to in ring)
        {
            var excessAtTo = ExcessOverLimit(to, normal, limit);
            if (!Roots.AreOnSameSide(excessAtFrom, excessAtTo))
                kept.Add(PointBetween(from, to, excessAtFrom / (excessAtFrom - excessAtTo)));
            if (excessAtTo <= 0)
                kept.Add(to);
            from = to;
            excessAtFrom = excessAtTo;
        }
        return kept;
    }

    /// <summary>The same curve, with points added until no chord is longer than an even share of its length.</summary>
    public static double[][] SubdivideChords(IReadOnlyList<double[]> ring, int shares)
    {
        var lengths = RelativeChordLengths(ring);
        var longest = lengths.Sum() / shares;
        List<double[]> points = [];
        for (var i = 0; i < ring.Count; i++)
        {
            var pieces = lengths[i] > NegligibleChord * longest ? Math.Ceiling(lengths[i] / longest) : 0;
            for (var piece = 0; piece < pieces; piece++)
                points.Add(PointBetween(ring[i], PointAfter(ring, i), piece / pieces));
        }
        return [.. points];
    }

    /// <summary>Points at even distances along a curve, beginning with its first.</summary>
    public static IEnumerable<double[]> PointsEvenlyAlong(IReadOnlyList<double[]> ring, int count)
    {
        var lengths = RelativeChordLengths(ring);
        var spacing = lengths.Sum() / count;
        var placed = 0;
        var alongChord = 0.0;
        for (var i = 0; i < ring.Count; i++)
        {
            while (alongChord < lengths[i] && placed < count)
            {
                yield return PointBetween(ring[i], PointAfter(ring, i), alongChord / lengths[i]);
                placed++;
                alongChord += spacing;
            }
            alongChord -= lengths[i];
        }
    }

    /// <summary>The rows whose point is outside the curves, by the even-odd rule. One on a curve is inside.</summary>
    public static int[] RowsOutside(IReadOnlyList<IReadOnlyList<double[]>> parts, double[] xs, double[] ys)
    {
        var region = new EnclosedRegion(parts);

        // Few rows lie outside, and Kernels.IndicesWhere would set room aside for all.
        List<int> outside = [];
        for (var row = 0; row < xs.Length; row++)
        {
            if (!region.ContainsOrTouches(xs[row], ys[row]))
                outside.Add(row);
        }
        return [.. outside];
    }

    /// <summary>The highest value of one variable among some points, less the lowest.</summary>
    public static double ExtentAlong(IReadOnlyList<double[]> points, int variable) =>
        points.Max(point => point[variable]) - points.Min(point => point[variable]);

    /// <summary>The point that follows point i around the ring.</summary>
    public static double[] PointAfter(IReadOnlyList<double[]> ring, int i) => ring[(i + 1) % ring.Count];

    /// <summary>The point that comes before point i around the ring.</summary>
    public static double[] PointBefore(IReadOnlyList<double[]> ring, int i) => i == 0 ? ring[^1] : ring[i - 1];

    private static double ExcessOverLimit(double[] point, double[] normal, double limit) =>
        normal[0] * point[0] + normal[1] * point[1] - limit;

    private static double[] PointBetween(double[] from, double[] to, double share)
    {
        var x = from[0] + share * (to[0] - from[0]);
        var y = from[1] + share * (to[1] - from[1]);
        return [x, y];
    }

    /// <summary>The length of the chord from each point, with both variables as shares of their extent.</summary>
    private static double[] RelativeChordLengths(IReadOnlyList<double[]> ring)
    {
        if (ring.Count == 0)
            return [];

        var width = ExtentAlong(ring, 0);
        var height = ExtentAlong(ring, 1);
        var lengths = new double[ring.Count];
        for (var i = 0; i < ring.Count; i++)
        {
            var from = ring[i];
            var to = PointAfter(ring, i);
            lengths[i] = double.Hypot((to[0] - from[0]) / width, (to[1] - from[1]) / height);
        }
        return lengths;
    }
}
