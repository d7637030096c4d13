using MathNet.Numerics.LinearAlgebra;

namespace Metocean.Plugins.Spar;

/// <summary>
/// The Delaunay triangulation of nodes that the user places, by the method of Bowyer and Watson. It is ours because it must
/// wrap around periodic covariates and serve more than two of them.
/// </summary>
internal sealed class PlacedMesh : Mesh
{
    private readonly (int[] Nodes, double[] Inverse)[] cells;
    private readonly double[][] shifts;
    private readonly double?[] periods;
    private readonly double[] units;

    /// <summary>Triangulates nodes whose coordinates, divided by <paramref name="units"/>, all span about 360.</summary>
    public PlacedMesh(double[][] nodes, double?[] periods, double[] units)
    {
        (Nodes, this.periods, this.units) = (nodes, periods, units);
        var size = periods.Length;
        shifts =
        [
            .. periods.Aggregate<double?, IEnumerable<double[]>>(
                [
                    [],
                ],
                (before, period) =>
                    before.SelectMany(shift =>
                        Enumerable
                            .Range(0, period is null ? 1 : 3)
                            .Select(i => (double[])[.. shift, i == 2 ? -360 : 360 * i])
                    )
            ),
        ];
        double[][] points =
        [
            .. shifts.SelectMany(shift =>
                nodes.Select(node => Kernels.Generate(size, k => Scaled(node[k], k) + shift[k]))
            ),
        ];

        // Nodes on a regular pattern have no single triangulation, so they are nudged, alike in every period.
        var draws = new RandomDraws(1);
        double[][] nudges = [.. nodes.Select(_ => Kernels.Generate(size, _ => 1e-4 * draws.Normal()))];
        cells =
        [
            .. from simplex in Delaunay([
                .. points.Select(
                    (point, i) =>
                        Kernels.Generate(size, k =>
                            point[k] + nudges[i % nodes.Length][k] + 1e-5 * point.Skip(k + 1).Sum()
                        )
                ),
            ])
            where
                Enumerable
                    .Range(0, size)
                    .All(k => periods[k] is null || simplex.Average(i => points[i][k]) + 1e-3 is >= 0 and < 360)
            let corners = Matrix<double>.Build.Dense(size + 1, size + 1, (k, corner) =>
                k == size ? 1 : points[simplex[corner]][k]
            )
            where Math.Abs(corners.Determinant()) > 1e-6 * Math.Pow(360, size) / nodes.Length
            select (Array.ConvertAll(simplex, i => i % nodes.Length), corners.Inverse().ToRowMajorArray()),
        ];
    }

    public override double[][] Nodes { get; }

    public override int Corners => periods.Length + 1;

    public bool IsEmpty => cells.Length == 0;

    public override Slope[] Slopes =>
        field ??= [
            .. cells.SelectMany(cell =>
                Enumerable
                    .Range(0, periods.Length)
                    .Select(k => new Slope(
                        cell.Nodes,
                        Kernels.Generate(Corners, corner => cell.Inverse[corner * Corners + k])
                    ))
            ),
        ];

    /// <summary>A point outside the triangulation takes the simplex that it misses least.</summary>
    public override void Locate(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights) =>
        Search(point, nodes, weights);

    public bool Covers(double[] point) => Search(point, new int[Corners], new double[Corners]) > -1e-6;

    private static List<int[]> Delaunay(double[][] points)
    {
        var (count, size) = (points.Length, points[0].Length);
        var centre = Kernels.Generate(size, k => points.Average(point => point[k]));
        double[][] all =
        [
            .. points,
            .. Enumerable
                .Range(0, size + 1)
                .Select(corner => Kernels.Generate(size, k => centre[k] + (k == corner ? 2e5 * size : -1e5))),
        ];
        (int[] Corners, double[] Centre) Sphere(int[] corners)
        {
            var edges = Matrix<double>.Build.Dense(size, size, (i, k) => all[corners[i + 1]][k] - all[corners[0]][k]);
            return (corners, [.. edges.Solve(edges.RowNorms(2).PointwisePower(2) / 2)]);
        }
        bool Holds((int[] Corners, double[] Centre) cell, double[] point) =>
            Enumerable
                .Range(0, size)
                .Sum(k =>
                    (point[k] - all[cell.Corners[0]][k]) * (point[k] - all[cell.Corners[0]][k] - 2 * cell.Centre[k])
                ) < 0;

        List<(int[] Corners, double[] Centre)> cells = [Sphere([.. Enumerable.Range(count, size + 1)])];
        for (var added = 0; added < count; added++)
        {
            var broken = cells.ToLookup(cell => Holds(cell, all[added]));
            var faces = broken[true]
                .SelectMany(cell =>
                    cell.Corners.Select(left => cell.Corners.Where(corner => corner != left).Order().ToArray())
                )
                .GroupBy(face => string.Join(' ', face));
            cells =
            [
                .. broken[false],
                .. faces.Where(same => same.Count() == 1).Select(same => Sphere([added, .. same.First()])),
            ];
        }
        return [.. cells.Select(cell => cell.Corners).Where(corners => corners.Max() < count)];
    }

    private double Scaled(double x, int k) => (periods[k] is { } period ? Kernels.Wrap(x, period) : x) / units[k];

    /// <summary>Gives the lowest weight before any is raised to zero, which is negative outside the triangulation.</summary>
    private double Search(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights)
    {
        Span<double> shifted = stackalloc double[Corners],
            trial = stackalloc double[Corners];
        var best = double.NegativeInfinity;
        for (var at = 0; at < shifts.Length * cells.Length && best < -1e-12; at++)
        {
            var (shift, cell, lowest) = (shifts[at / cells.Length], cells[at % cells.Length], 1.0);
            for (var k = 0; k < Corners; k++)
                shifted[k] = k < shift.Length ? Scaled(point[k], k) + shift[k] : 1;
            for (var corner = 0; corner < Corners; corner++)
                lowest = Math.Min(
                    lowest,
                    trial[corner] = Kernels.Dot(cell.Inverse.AsSpan(corner * Corners, Corners), shifted)
                );
            if (lowest <= best)
                continue;
            best = lowest;
            cell.Nodes.CopyTo(nodes);
            trial.CopyTo(weights);
        }
        var total = 0.0;
        foreach (ref var weight in weights)
            total += weight = Math.Max(weight, 0);
        foreach (ref var weight in weights)
            weight /= total;
        return best;
    }
}
