namespace Metocean.Numerics;

/// <summary>A point of the plane with the value of a <see cref="DepthGrid"/>'s function there.</summary>
internal readonly record struct Sounding(double X, double Y, double Depth);

/// <summary>
/// The values on an uneven grid of a function of two variables that is positive inside a region. It reuses one array
/// for the function's argument, so it serves one thread.
/// </summary>
internal sealed class DepthGrid
{
    /// <summary>The grid reaches beyond the bounding box by this share of its size.</summary>
    private const double RelativeMargin = 0.02;

    /// <summary>A line nearer to the one before than this share of the margin is dropped.</summary>
    private const double NearestSpacing = 1e-5;

    private readonly Func<double[], double> depth;
    private readonly double[] argument = new double[2];
    private readonly double[] depthAtNodes;

    /// <summary>Lays out the grid, and evaluates the function at every node.</summary>
    /// <param name="depth">The function; NaN counts as outside.</param>
    /// <param name="edge">Points on or near the region's edge. The grid is finer where they crowd.</param>
    /// <param name="bounds">Points whose bounding box holds the region.</param>
    /// <param name="evenLines">The number of evenly spaced lines along each axis.</param>
    public DepthGrid(
        Func<double[], double> depth,
        IReadOnlyList<double[]> edge,
        IReadOnlyList<double[]> bounds,
        int evenLines
    )
    {
        this.depth = depth;
        Xs = PlaceLines(edge, bounds, evenLines, axis: 0);
        Ys = PlaceLines(edge, bounds, evenLines, axis: 1);
        Width = Xs[^1] - Xs[0];
        Height = Ys[^1] - Ys[0];
        depthAtNodes = new double[Xs.Length * Ys.Length];
        for (var i = 0; i < Xs.Length; i++)
        {
            for (var j = 0; j < Ys.Length; j++)
                depthAtNodes[NodeIndex(i, j)] = DepthAt(Xs[i], Ys[j]);
        }
    }

    /// <summary>The first variable at each index i, ascending.</summary>
    public double[] Xs { get; }

    /// <summary>The second variable at each index j, ascending.</summary>
    public double[] Ys { get; }

    public double Width { get; }

    public double Height { get; }

    /// <summary>The function at any point; minus infinity beyond the grid and where it is NaN.</summary>
    public double DepthAt(double x, double y)
    {
        if (x < Xs[0] || x > Xs[^1] || y < Ys[0] || y > Ys[^1])
            return double.NegativeInfinity;

        argument[0] = x;
        argument[1] = y;
        var value = depth(argument);
        return double.IsNaN(value) ? double.NegativeInfinity : value;
    }

    /// <summary>False for indices beyond the border.</summary>
    public bool HasNode(int i, int j) => i >= 0 && j >= 0 && i < Xs.Length && j < Ys.Length;

    /// <summary>A node, with the value that was stored for it.</summary>
    public Sounding NodeAt(int i, int j) => new(Xs[i], Ys[j], depthAtNodes[NodeIndex(i, j)]);

    /// <summary>True for a node in the region. All beyond the border is outside, so that every curve closes.</summary>
    public bool IsInside(int i, int j) => HasNode(i, j) && depthAtNodes[NodeIndex(i, j)] > 0;

    /// <summary>True if the point halfway between two nodes is in the region.</summary>
    public bool IsInsideMidway(int i, int j, int otherI, int otherJ)
    {
        var x = (Xs[i] + Xs[otherI]) / 2;
        var y = (Ys[j] + Ys[otherJ]) / 2;
        return DepthAt(x, y) > 0;
    }

    private int NodeIndex(int i, int j) => i * Ys.Length + j;

    /// <summary>The even lines along an axis, and half as many again at quantiles of the edge's points.</summary>
    private static double[] PlaceLines(
        IReadOnlyList<double[]> edge,
        IReadOnlyList<double[]> bounds,
        int evenLines,
        int axis
    )
    {
        var low = bounds.Min(point => point[axis]);
        var high = bounds.Max(point => point[axis]);
        var margin = RelativeMargin * (high - low);
        var even = Kernels.EvenlySpaced(low - margin, high + margin, evenLines);

        var alongEdge = Sorting.Sort(Kernels.Generate(edge.Count, i => edge[i][axis])).Sorted;
        var extraLines = evenLines / 2;
        var extra = Kernels.Generate(extraLines, i => Kernels.Quantile(alongEdge, (i + 0.5) / extraLines));

        var sorted = Sorting.Sort([.. even, .. extra]).Sorted;
        var lines = WeightedValues.CountDistinct(sorted).Values;
        return [.. lines.Where((line, i) => i == 0 || line - lines[i - 1] > NearestSpacing * margin)];
    }
}
