namespace Metocean.Plugins.Spar;

/// <summary>The rising nodes along one covariate.</summary>
/// <param name="Nodes">The nodes; for a periodic covariate, within one period from zero.</param>
/// <param name="Period">The period; null if it has none, and is then constant beyond its outer nodes.</param>
/// <param name="Unit">The length of the covariate over which a slope is measured.</param>
internal sealed record GridAxis(double[] Nodes, double? Period, double Unit = 1)
{
    // Automatic nodes are quantiles of a mixture of the observed and the even distribution, with these weights.
    private const double ObservedWeight = 0.7;
    private const double EvenWeight = 0.3;

    /// <summary>An automatic node that is nearer to the one before than this share of the range is left out.</summary>
    private const double NarrowestCell = 1e-4;

    private const double NodeTolerance = 1e-10;

    /// <summary>The number of cells. With a period, the last leads back to the first node.</summary>
    public int Cells => Period is null ? Nodes.Length - 1 : Nodes.Length;

    /// <summary>So many nodes at even steps around a period, from zero.</summary>
    public static double[] EvenNodesAround(double period, int count) =>
        Kernels.Generate(count, i => i * period / count);

    /// <summary>
    /// Nodes that follow the values in part and are even in part, so that dense stretches are resolved and empty ones
    /// still covered.
    /// </summary>
    public static GridAxis FollowingValues(double[] values, double? period, int count, double unit)
    {
        var sample = Sample.FromValues(values);
        var low = period is null ? sample.Min : 0;
        var high = period ?? sample.Max;

        double MixtureCdf(double x)
        {
            var observedPart = ObservedWeight * sample.CountUpTo(x) / sample.Count;
            var evenPart = EvenWeight * (x - low) / (high - low);
            return observedPart + evenPart;
        }

        double MixtureQuantile(double share)
        {
            if (share <= MixtureCdf(low))
                return low;
            return share >= 1 ? high : Roots.FindBetween(x => MixtureCdf(x) - share, low, high, NodeTolerance);
        }

        double cells = period is null ? count - 1 : count;
        var nodes = Kernels.Generate(count, i => MixtureQuantile(i / cells));
        var narrowest = NarrowestCell * (high - low);
        var separate = nodes.Where((node, i) => i == 0 || node - nodes[i - 1] > narrowest);
        return new([.. separate], period, unit);
    }

    /// <summary>The distance from the node that starts a cell to the next.</summary>
    public double CellWidth(int cell)
    {
        var end = cell + 1 < Nodes.Length ? Nodes[cell + 1] : Nodes[0] + Period.GetValueOrDefault();
        return end - Nodes[cell];
    }

    /// <summary>The cell that holds a value, and how far along it the value lies, from 0 to 1.</summary>
    public int FindCell(double value, out double share)
    {
        var within = Period is { } period
            ? Nodes[0] + Kernels.WrapToPeriod(value - Nodes[0], period)
            : Math.Clamp(value, Nodes[0], Nodes[^1]);
        var cellsBegun = Math.Min(Kernels.CountUpTo(Nodes, within), Cells);
        var cell = Math.Max(0, cellsBegun - 1);
        share = Nodes.Length == 1 ? 0 : (within - Nodes[cell]) / CellWidth(cell);
        return cell;
    }
}
