using MathNet.Numerics.LinearAlgebra;

namespace Metocean.Plugins.Spar;

/// <summary>
/// The Delaunay triangulation of nodes that the user places. It is ours because it must wrap around periodic covariates
/// and serve more than two of them. To wrap, the nodes are copied one period up and one down, all copies are
/// triangulated, and the simplices of one period are kept.
/// </summary>
internal sealed class PlacedMesh : Mesh
{
    // Nodes on a regular pattern have no single triangulation, so they are nudged, alike in every period, and sheared.
    private const int NudgeSeed = 1;
    private const double NudgeSize = 1e-4;
    private const double Shear = 1e-5;

    /// <summary>
    /// A simplex whose centre lies on the seam of a period, to within this, counts as above the seam.
    /// </summary>
    private const double SeamTolerance = 1e-3;

    /// <summary>A simplex is flat if its determinant is below this share of the volume for each node.</summary>
    private const double FlatShare = 1e-6;

    /// <summary>The search for a point's simplex ends at one where no weight is below this.</summary>
    private const double InsideWeight = -1e-12;

    /// <summary>A point counts as covered if all its weights are above this.</summary>
    private const double CoveredWeight = -1e-6;

    private readonly double?[] periods;
    private readonly double[] units;

    /// <summary>The offset of each copy of the nodes, beginning with none.</summary>
    private readonly double[][] shifts;

    private readonly Cell[] cells;

    /// <summary>
    /// Triangulates nodes whose coordinates, divided by <paramref name="units"/>, all span about 360.
    /// </summary>
    public PlacedMesh(double[][] nodes, double?[] periods, double[] units)
    {
        Nodes = nodes;
        this.periods = periods;
        this.units = units;
        shifts = ListShifts(periods);
        cells = [.. FindCells()];
    }

    public override double[][] Nodes { get; }

    public override int Corners => Dimension + 1;

    /// <summary>The slope of each simplex along each covariate.</summary>
    public override Slope[] Slopes =>
        field ??= [.. from cell in cells from axis in Enumerable.Range(0, Dimension) select CellSlope(cell, axis)];

    /// <summary>True if the nodes span no simplex, as when they lie in a line.</summary>
    public bool IsEmpty => cells.Length == 0;

    private int Dimension => periods.Length;

    /// <summary>A point outside the triangulation takes the simplex that it misses least.</summary>
    public override void Locate(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights)
    {
        FindBestCell(point, nodes, weights);
        var total = 0.0;
        foreach (ref var weight in weights)
        {
            weight = Math.Max(weight, 0);
            total += weight;
        }
        foreach (ref var weight in weights)
            weight /= total;
    }

    /// <summary>True if a point lies within the triangulation.</summary>
    public bool Covers(double[] point) => FindBestCell(point, new int[Corners], new double[Corners]) > CoveredWeight;

    /// <summary>Every combination of no shift, a period up and a period down along the periodic covariates.</summary>
    private static double[][] ListShifts(double?[] periods)
    {
        double[][] shifts = [Array.Empty<double>()];
        foreach (var period in periods)
        {
            double[] steps = period is null ? [0] : [0, Degrees.FullCircle, -Degrees.FullCircle];
            shifts = [.. from shift in shifts from step in steps select shift.Append(step).ToArray()];
        }
        return shifts;
    }

    /// <summary>The simplices of one period that are not flat.</summary>
    private IEnumerable<Cell> FindCells()
    {
        double[][] copies = [.. from shift in shifts from node in Nodes select ShiftedCopy(node, shift)];
        var flatDeterminant = FlatShare * Math.Pow(Degrees.FullCircle, Dimension) / Nodes.Length;
        foreach (var simplex in Delaunay.Triangulate(Nudge(copies)))
        {
            var corners = Array.ConvertAll(simplex, copy => copies[copy]);
            if (!IsInFirstPeriod(corners))
                continue;

            // This matrix takes the weights of the corners to the point and to their sum, which is one.
            var toPoint = Matrix<double>.Build.Dense(Corners, Corners, (k, corner) =>
                k == Dimension ? 1 : corners[corner][k]
            );
            if (Math.Abs(toPoint.Determinant()) > flatDeterminant)
            {
                var nodes = Array.ConvertAll(simplex, copy => copy % Nodes.Length);
                yield return new(nodes, toPoint.Inverse().ToRowMajorArray());
            }
        }
    }

    private double[] ShiftedCopy(double[] node, double[] shift) =>
        Kernels.Generate(Dimension, k => ToDegrees(node[k], k) + shift[k]);

    /// <summary>Moves the copies a little, so that they have a single triangulation.</summary>
    private double[][] Nudge(double[][] copies)
    {
        var draws = new RandomDraws(NudgeSeed);
        double[] DrawNudge() => Kernels.Generate(Dimension, _ => NudgeSize * draws.Normal());
        double[][] nudges = [.. Nodes.Select(_ => DrawNudge())];

        double[] Move(double[] point, double[] nudge) =>
            Kernels.Generate(Dimension, k => point[k] + nudge[k] + Shear * point.Skip(k + 1).Sum());
        return [.. copies.Select((point, copy) => Move(point, nudges[copy % Nodes.Length]))];
    }

    /// <summary>True for the one copy of a simplex whose centre lies within the first period.</summary>
    private bool IsInFirstPeriod(double[][] corners)
    {
        for (var axis = 0; axis < Dimension; axis++)
        {
            var centre = corners.Average(corner => corner[axis]) + SeamTolerance;
            if (periods[axis] is not null && centre is not (>= 0 and < Degrees.FullCircle))
                return false;
        }
        return true;
    }

    private Slope CellSlope(Cell cell, int axis) =>
        new(cell.Nodes, Kernels.Generate(Corners, corner => cell.ToWeights[corner * Corners + axis]));

    /// <summary>A coordinate on the scale on which its covariate spans 360.</summary>
    private double ToDegrees(double value, int axis)
    {
        var wrapped = periods[axis] is { } period ? Kernels.WrapToPeriod(value, period) : value;
        return wrapped / units[axis];
    }

    /// <summary>
    /// Finds the simplex on which a point's lowest weight is highest. Returns that weight, which is negative outside
    /// the triangulation.
    /// </summary>
    private double FindBestCell(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights)
    {
        Span<double> shifted = stackalloc double[Corners];
        Span<double> trialWeights = stackalloc double[Corners];
        shifted[^1] = 1;
        var best = double.NegativeInfinity;
        foreach (var shift in shifts)
        {
            for (var axis = 0; axis < Dimension; axis++)
                shifted[axis] = ToDegrees(point[axis], axis) + shift[axis];
            foreach (var cell in cells)
            {
                var lowest = cell.WeighCorners(shifted, trialWeights);
                if (lowest <= best)
                    continue;
                best = lowest;
                cell.Nodes.CopyTo(nodes);
                trialWeights.CopyTo(weights);
                if (!(best < InsideWeight))
                    return best;
            }
        }
        return best;
    }

    /// <summary>One simplex of the mesh.</summary>
    /// <param name="Nodes">Its corners.</param>
    /// <param name="ToWeights">The matrix, row by row, from a point followed by 1 to the corners' weights.</param>
    private sealed record Cell(int[] Nodes, double[] ToWeights)
    {
        /// <summary>Gives the weights of a point that is followed by 1, and returns the lowest.</summary>
        public double WeighCorners(ReadOnlySpan<double> point, Span<double> weights)
        {
            var lowest = 1.0;
            for (var corner = 0; corner < Nodes.Length; corner++)
            {
                var row = ToWeights.AsSpan(corner * Nodes.Length, Nodes.Length);
                weights[corner] = Kernels.Dot(row, point);
                lowest = Math.Min(lowest, weights[corner]);
            }
            return lowest;
        }
    }
}
