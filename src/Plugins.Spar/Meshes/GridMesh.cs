namespace Metocean.Plugins.Spar;

/// <summary>The rising nodes along one covariate.</summary>
/// <param name="Nodes">The nodes; for a periodic covariate, within one period from zero.</param>
/// <param name="Period">The period; null if it has none, and is then constant beyond its outer nodes.</param>
/// <param name="Unit">The length of the covariate over which a slope is measured.</param>
internal sealed record GridAxis(double[] Nodes, double? Period, double Unit = 1)
{
    public int Cells => Period is null ? Nodes.Length - 1 : Nodes.Length;

    public double Width(int cell) =>
        cell + 1 < Nodes.Length ? Nodes[cell + 1] - Nodes[cell] : Nodes[0] + Period.GetValueOrDefault() - Nodes[cell];

    /// <summary>Nodes that follow the values in part and are even in part, so that dense stretches are resolved and empty ones still covered.</summary>
    public static GridAxis Following(double[] values, double? period, int count, double unit)
    {
        var sample = Sample.FromValues(values);
        var (low, high) = period is { } length ? (0, length) : (sample.Min, sample.Max);
        double Share(double x) => 0.7 * sample.CountUpTo(x) / sample.Count + 0.3 * (x - low) / (high - low);
        var nodes = Kernels.Generate(count, i => (period is null ? i / (count - 1.0) : (double)i / count) is var share
            && share <= Share(low)
                ? low
            : share >= 1 ? high
            : Roots.Between(x => Share(x) - share, low, high, 1e-10));
        return new([.. nodes.Where((node, i) => i == 0 || node - nodes[i - 1] > 1e-4 * (high - low))], period, unit);
    }
}

/// <summary>Every combination of nodes along each covariate, with the last covariate running fastest.</summary>
internal sealed class GridMesh(GridAxis[] axes) : Mesh
{
    private readonly int[] strides =
    [
        .. axes.Select((_, k) => axes.Skip(k + 1).Aggregate(1, (product, axis) => product * axis.Nodes.Length)),
    ];

    public override double[][] Nodes =>
        field ??= [
            .. Enumerable
                .Range(0, strides[0] * axes[0].Nodes.Length)
                .Select(node => Kernels.Generate(axes.Length, k => axes[k].Nodes[Index(node, k)])),
        ];

    public override int Corners => axes.Length + 1;

    /// <summary>Along each axis, a simplex's slope is that of one edge of the grid, so an edge counts once for each simplex that climbs it.</summary>
    public override Slope[] Slopes =>
        field ??= [
            .. from node in Enumerable.Range(0, Nodes.Length)
            from k in Enumerable.Range(0, axes.Length)
            where Index(node, k) < axes[k].Cells && axes[k].Nodes.Length > 1
            let weight = Climbs(node, k) * axes[k].Unit / axes[k].Width(Index(node, k))
            select new Slope([node, Next(node, k)], [-weight, weight]),
        ];

    public override void Locate(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights)
    {
        Span<double> shares = stackalloc double[axes.Length];
        Span<int> order = stackalloc int[axes.Length];
        nodes[0] = 0;
        for (var k = 0; k < axes.Length; k++)
        {
            var axis = axes[k];
            var x = axis.Period is { } period
                ? axis.Nodes[0] + Kernels.Wrap(point[k] - axis.Nodes[0], period)
                : Math.Clamp(point[k], axis.Nodes[0], axis.Nodes[^1]);
            var cell = Math.Max(0, Math.Min(Kernels.CountUpTo(axis.Nodes, x), axis.Cells) - 1);
            shares[k] = axis.Nodes.Length == 1 ? 0 : (x - axis.Nodes[cell]) / axis.Width(cell);
            nodes[0] += cell * strides[k];
        }
        Kuhn(shares, order, weights);
        for (var k = 0; k < axes.Length; k++)
            nodes[k + 1] = Next(nodes[k], order[k]);
    }

    private int Index(int node, int axis) => node / strides[axis] % axes[axis].Nodes.Length;

    private int Next(int node, int axis) =>
        Index(node, axis) + 1 < axes[axis].Nodes.Length
            ? node + strides[axis]
            : node - Index(node, axis) * strides[axis];

    /// <summary>The simplices that climb an edge: for each set of other axes climbed before it that stays on the grid, all their orders.</summary>
    private double Climbs(int node, int axis) =>
        Enumerable
            .Range(0, 1 << axes.Length)
            .Where(before =>
                (before >> axis & 1) == 0
                && Enumerable
                    .Range(0, axes.Length)
                    .All(k =>
                        k == axis
                        || axes[k].Period is not null
                        || axes[k].Nodes.Length == 1
                        || Index(node, k) != ((before >> k & 1) == 1 ? 0 : axes[k].Cells)
                    )
            )
            .Select(int.PopCount)
            .Sum(count =>
                MathNet.Numerics.SpecialFunctions.Factorial(count)
                * MathNet.Numerics.SpecialFunctions.Factorial(axes.Length - 1 - count)
            );
}
