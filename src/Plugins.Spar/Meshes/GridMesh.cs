using MathNet.Numerics;

namespace Metocean.Plugins.Spar;

/// <summary>
/// Every combination of nodes along each covariate, with the last covariate running fastest. Each box of the grid is
/// cut into simplices by Kuhn's triangulation.
/// </summary>
internal sealed class GridMesh(GridAxis[] axes) : Mesh
{
    /// <summary>By how much a node's number grows with one step along each axis.</summary>
    private readonly int[] strides = FindStrides(axes);

    public override double[][] Nodes => field ??= [.. Enumerable.Range(0, NodeCount).Select(PlaceOfNode)];

    public override int Corners => axes.Length + 1;

    /// <summary>
    /// Along each axis, a simplex's slope is that of one edge of the grid, so an edge counts once for each simplex that
    /// climbs it.
    /// </summary>
    public override Slope[] Slopes =>
        field ??= [
            .. from node in Enumerable.Range(0, NodeCount)
            from axis in Enumerable.Range(0, axes.Length)
            where StartsEdge(node, axis)
            select EdgeSlope(node, axis),
        ];

    private int NodeCount => strides[0] * axes[0].Nodes.Length;

    public override void Locate(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights)
    {
        Span<double> shares = stackalloc double[axes.Length];
        var lowestCorner = 0;
        for (var axis = 0; axis < axes.Length; axis++)
        {
            var cell = axes[axis].FindCell(point[axis], out shares[axis]);
            lowestCorner += cell * strides[axis];
        }

        Span<int> order = stackalloc int[axes.Length];
        FindKuhnSimplex(shares, order, weights);
        nodes[0] = lowestCorner;
        for (var step = 0; step < axes.Length; step++)
            nodes[step + 1] = NextAlong(nodes[step], order[step]);
    }

    private static int[] FindStrides(GridAxis[] axes)
    {
        var strides = new int[axes.Length];
        var stride = 1;
        for (var axis = axes.Length - 1; axis >= 0; axis--)
        {
            strides[axis] = stride;
            stride *= axes[axis].Nodes.Length;
        }
        return strides;
    }

    private double[] PlaceOfNode(int node) =>
        Kernels.Generate(axes.Length, axis => axes[axis].Nodes[IndexAlong(node, axis)]);

    /// <summary>Which of an axis's own nodes a node of the grid stands at.</summary>
    private int IndexAlong(int node, int axis) => node / strides[axis] % axes[axis].Nodes.Length;

    /// <summary>The neighbour one step up an axis; after the last node, the first.</summary>
    private int NextAlong(int node, int axis)
    {
        var index = IndexAlong(node, axis);
        var isLast = index + 1 >= axes[axis].Nodes.Length;
        return isLast ? node - index * strides[axis] : node + strides[axis];
    }

    private bool StartsEdge(int node, int axis) =>
        IndexAlong(node, axis) < axes[axis].Cells && axes[axis].Nodes.Length > 1;

    /// <summary>The slope of the edge from a node up an axis, times the number of simplices that share it.</summary>
    private Slope EdgeSlope(int node, int axis)
    {
        var width = axes[axis].CellWidth(IndexAlong(node, axis));
        var weight = CountClimbs(node, axis) * axes[axis].Unit / width;
        return new([node, NextAlong(node, axis)], [-weight, weight]);
    }

    /// <summary>
    /// The simplices that climb an edge: for each set of other axes climbed before it that stays on the grid, all the
    /// orders of those axes and of the ones climbed after it. A set has one bit for each axis.
    /// </summary>
    private double CountClimbs(int node, int axis)
    {
        var climbs = 0.0;
        for (var climbedBefore = 0; climbedBefore < 1 << axes.Length; climbedBefore++)
        {
            if (HasAxis(climbedBefore, axis) || LeavesGrid(node, axis, climbedBefore))
                continue;
            var before = int.PopCount(climbedBefore);
            var after = axes.Length - 1 - before;
            climbs += SpecialFunctions.Factorial(before) * SpecialFunctions.Factorial(after);
        }
        return climbs;
    }

    /// <summary>True if such a climb would start below the first node of another axis, or end above its last.</summary>
    private bool LeavesGrid(int node, int axis, int climbedBefore)
    {
        for (var other = 0; other < axes.Length; other++)
        {
            var hasEnds = axes[other].Period is null && axes[other].Nodes.Length != 1;
            if (other == axis || !hasEnds)
                continue;
            var blockingEnd = HasAxis(climbedBefore, other) ? 0 : axes[other].Cells;
            if (IndexAlong(node, other) == blockingEnd)
                return true;
        }
        return false;
    }

    private static bool HasAxis(int set, int axis) => (set >> axis & 1) == 1;
}
