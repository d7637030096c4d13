namespace Metocean.Numerics;

/// <summary>
/// Traces the closed curves on which a function of two variables is zero. Marching squares finds the parts and holes; each
/// point is then solved for exactly, and chords are split until they follow the curve.
/// </summary>
internal sealed class LevelCurves
{
    private readonly Func<double[], double> depth;
    private readonly double[] xs,
        ys,
        values,
        probe = new double[2];
    private readonly double width,
        height,
        tolerance;

    private LevelCurves(Func<double[], double> depth, double[] xs, double[] ys, double tolerance)
    {
        (this.depth, this.xs, this.ys, this.tolerance) = (depth, xs, ys, tolerance);
        (width, height) = (xs[^1] - xs[0], ys[^1] - ys[0]);
        values = Kernels.Generate(xs.Length * ys.Length, node => Depth(xs[node / ys.Length], ys[node % ys.Length]));
    }

    /// <summary>The curves around the region where <paramref name="depth"/> is positive, largest first.</summary>
    /// <param name="depth">The function; NaN counts as outside.</param>
    /// <param name="edge">Points on or near the curves. The grid is finer where they crowd.</param>
    /// <param name="bounds">Points whose bounding box holds the curves.</param>
    /// <param name="isDraft">True for a coarser curve.</param>
    public static IReadOnlyList<IReadOnlyList<double[]>> Trace(
        Func<double[], double> depth,
        IReadOnlyList<double[]> edge,
        IReadOnlyList<double[]> bounds,
        bool isDraft
    )
    {
        if (edge.Count == 0)
            return [];
        var cells = isDraft ? 24 : 96;
        double[] Axis(int k)
        {
            var crowd = Sorting.Sort(Kernels.Generate(edge.Count, i => edge[i][k])).Sorted;
            double low = bounds.Min(point => point[k]),
                high = bounds.Max(point => point[k]),
                pad = 0.02 * (high - low);
            var nodes = WeightedValues
                .Distinct(
                    Sorting
                        .Sort([
                            .. Kernels.EvenlySpaced(low - pad, high + pad, cells),
                            .. Kernels.Generate(cells / 2, i => Kernels.Quantile(crowd, (i + 0.5) / (cells / 2))),
                        ])
                        .Sorted
                )
                .Values;
            return [.. nodes.Where((node, i) => i == 0 || node - nodes[i - 1] > 1e-5 * pad)];
        }
        return
        [
            .. new LevelCurves(depth, Axis(0), Axis(1), isDraft ? 5e-4 : 2e-5)
                .Rings()
                .Select(Polygons.Canonical)
                .Where(ring => ring.Length > 2)
                .OrderByDescending(ring => Math.Abs(Polygons.Area(ring))),
        ];
    }

    private double Depth(double x, double y)
    {
        if (x < xs[0] || x > xs[^1] || y < ys[0] || y > ys[^1])
            return double.NegativeInfinity;
        (probe[0], probe[1]) = (x, y);
        return depth(probe) is var value && double.IsNaN(value) ? double.NegativeInfinity : value;
    }

    private bool Inside(int i, int j) =>
        i >= 0 && j >= 0 && i < xs.Length && j < ys.Length && values[i * ys.Length + j] > 0;

    /// <summary>Walks each curve with the inside on the left, as a pair of an inside node and the way to an outside neighbour.</summary>
    private IEnumerable<List<double[]>> Rings()
    {
        var seen = new bool[values.Length];
        for (var start = 0; start < values.Length; start++)
        {
            int i = start / ys.Length,
                j = start % ys.Length,
                di = 1,
                dj = 0;
            if (seen[start] || !Inside(i, j) || Inside(i + 1, j))
                continue;
            List<double[]> corners = [];
            do
            {
                if (di == 1)
                    seen[i * ys.Length + j] = true;
                corners.Add(Cross(i, j, di, dj));
                int aheadI = i - dj,
                    aheadJ = j + di,
                    acrossI = aheadI + di,
                    acrossJ = aheadJ + dj;
                var joined =
                    Inside(acrossI, acrossJ)
                    && (Inside(aheadI, aheadJ) || Depth((xs[i] + xs[acrossI]) / 2, (ys[j] + ys[acrossJ]) / 2) > 0);
                (i, j, di, dj) =
                    joined ? (acrossI, acrossJ, dj, -di)
                    : Inside(aheadI, aheadJ) ? (aheadI, aheadJ, di, dj)
                    : (i, j, -dj, di);
            } while (di != 1 || i * ys.Length + j != start);
            List<double[]> ring = [];
            for (var k = 0; k < corners.Count; k++)
                Refine(corners[k], corners[(k + 1) % corners.Count], 7, ring);
            yield return ring;
        }
    }

    private double[] Cross(int i, int j, int di, int dj) =>
        i + di < 0 || j + dj < 0 || i + di == xs.Length || j + dj == ys.Length
            ? [xs[i], ys[j]]
            : Solve(
                xs[i],
                ys[j],
                values[i * ys.Length + j],
                xs[i + di] - xs[i],
                ys[j + dj] - ys[j],
                values[(i + di) * ys.Length + j + dj]
            );

    private double[] Solve(double x, double y, double here, double dx, double dy, double there)
    {
        var t = Roots.Between(s => Depth(x + s * dx, y + s * dy), 0, here, 1, there, tolerance / 1000);
        return [x + t * dx, y + t * dy];
    }

    /// <summary>Adds the chord's start and the points that it needs in between.</summary>
    private void Refine(double[] a, double[] b, int levels, List<double[]> ring)
    {
        double x = (a[0] + b[0]) / 2,
            y = (a[1] + b[1]) / 2,
            dx = (b[0] - a[0]) / width,
            dy = (b[1] - a[1]) / height;
        var length = double.Hypot(dx, dy);
        if (levels > 0 && length > 2 * tolerance)
        {
            var here = Depth(x, y);
            // Look across the chord: to the right from inside, to the left from outside.
            double acrossX = (here > 0 ? dy : -dy) / length * width,
                acrossY = (here > 0 ? -dx : dx) / length * height;
            for (var reach = tolerance; reach < 4 * length; reach *= 4)
            {
                var there = Depth(x + reach * acrossX, y + reach * acrossY);
                if (there > 0 == here > 0)
                    continue;
                if (reach == tolerance)
                    break;
                var middle = Solve(x, y, here, reach * acrossX, reach * acrossY, there);
                Refine(a, middle, levels - 1, ring);
                Refine(middle, b, levels - 1, ring);
                return;
            }
        }
        ring.Add(a);
    }
}
