namespace Metocean.Numerics;

/// <summary>Closed curves in the plane, as lists of points.</summary>
internal static class Polygons
{
    /// <summary>Positive for a curve that runs anticlockwise.</summary>
    public static double Area(IReadOnlyList<double[]> ring)
    {
        var sum = 0.0;
        for (int i = 0, j = ring.Count - 1; i < ring.Count; j = i++)
            sum += (ring[j][0] - ring[i][0]) * (ring[j][1] + ring[i][1]);
        return sum / 2;
    }

    /// <summary>The curve without repeated points, starting where the first variable is highest.</summary>
    public static double[][] Canonical(IReadOnlyList<double[]> ring)
    {
        double[][] points = [.. ring.Where((point, i) => !point.AsSpan().SequenceEqual(ring[(i + 1) % ring.Count]))];
        var start = points.Length == 0 ? 0 : Array.IndexOf(points, points.MaxBy(point => point[0]));
        return [.. points[start..], .. points[..start]];
    }

    /// <summary>The part of a curve in which normal·point is at most the limit (Sutherland and Hodgman).</summary>
    public static List<double[]> Clipped(List<double[]> ring, double[] normal, double limit)
    {
        List<double[]> kept = new(ring.Count + 1);
        for (int i = 0, j = ring.Count - 1; i < ring.Count; j = i++)
        {
            double before = normal[0] * ring[j][0] + normal[1] * ring[j][1] - limit,
                after = normal[0] * ring[i][0] + normal[1] * ring[i][1] - limit;
            if (before > 0 != after > 0)
                kept.Add(Between(ring[j], ring[i], before / (before - after)));
            if (after <= 0)
                kept.Add(ring[i]);
        }
        return kept;
    }

    /// <summary>The same curve, with points added until no chord is longer than an even share of its length.</summary>
    public static double[][] Dense(IReadOnlyList<double[]> ring, int shares)
    {
        var lengths = Lengths(ring);
        var longest = Enumerable.Sum(lengths) / shares;
        return
        [
            .. lengths.SelectMany(
                (length, i) =>
                    Enumerable
                        .Range(0, length > 1e-6 * longest ? (int)Math.Ceiling(length / longest) : 0)
                        .Select(k => Between(ring[i], ring[(i + 1) % ring.Count], k / Math.Ceiling(length / longest)))
            ),
        ];
    }

    /// <summary>Points at even distances along a curve.</summary>
    public static IEnumerable<double[]> EvenlyAlong(IReadOnlyList<double[]> ring, int count)
    {
        var lengths = Lengths(ring);
        var step = Enumerable.Sum(lengths) / count;
        for (var (i, at) = (0, 0.0); i < ring.Count; at -= lengths[i++])
        for (; at < lengths[i] && count-- > 0; at += step)
            yield return Between(ring[i], ring[(i + 1) % ring.Count], at / lengths[i]);
    }

    /// <summary>The rows whose point lies outside the curves, by the even-odd rule. A point on a curve is inside.</summary>
    public static int[] Outside(IReadOnlyList<IReadOnlyList<double[]>> parts, double[] xs, double[] ys)
    {
        // Edges are filed by vertical strip, so that a point meets only a few of them.
        const int Strips = 512;
        double left = parts.Min(ring => ring.Min(p => p[0])),
            right = parts.Max(ring => ring.Max(p => p[0]));
        double slackX = 1e-7 * (right - left),
            slackY = 1e-7 * (parts.Max(ring => ring.Max(p => p[1])) - parts.Min(ring => ring.Min(p => p[1])));
        int Strip(double x) => Math.Clamp((int)((x - left) / (right - left) * Strips), 0, Strips - 1);
        var strips = new List<double[]>?[Strips];
        foreach (var ring in parts)
        {
            for (int i = 0, j = ring.Count - 1; i < ring.Count; j = i++)
            {
                double[] edge = ring[i][0] < ring[j][0] ? [.. ring[i], .. ring[j]] : [.. ring[j], .. ring[i]];
                for (var strip = Strip(edge[0]); strip <= Strip(edge[2]); strip++)
                    (strips[strip] ??= []).Add(edge);
            }
        }
        bool Inside(double x, double y)
        {
            var inside = false;
            if (strips[Strip(x)] is not { } edges)
                return false;
            foreach (var e in edges)
                if (e[0] <= x && x < e[2] && y < e[1] + (x - e[0]) / (e[2] - e[0]) * (e[3] - e[1]))
                    inside = !inside;
            return inside;
        }
        return Kernels.IndicesWhere(xs.Length, row =>
            (xs[row], ys[row]) is var (x, y)
            && !Inside(x, y)
            && !Inside(x + slackX, y + slackY)
            && !Inside(x + slackX, y - slackY)
            && !Inside(x - slackX, y + slackY)
            && !Inside(x - slackX, y - slackY)
        );
    }

    private static double[] Between(double[] a, double[] b, double share) =>
        [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];

    /// <summary>The length of each chord, with both variables as shares of their extent.</summary>
    private static double[] Lengths(IReadOnlyList<double[]> ring)
    {
        var extent = Kernels.Generate(ring.Count == 0 ? 0 : 2, k =>
            ring.Max(point => point[k]) - ring.Min(point => point[k])
        );
        return Kernels.Generate(ring.Count, i =>
            double.Hypot(
                (ring[(i + 1) % ring.Count][0] - ring[i][0]) / extent[0],
                (ring[(i + 1) % ring.Count][1] - ring[i][1]) / extent[1]
            )
        );
    }
}
