namespace Metocean.Plugins.Spar;

/// <summary>Chooses the nodes of a PPL model's threshold and of its tail.</summary>
internal static class PplMeshes
{
    // An automatic grid has one node for so many excesses, and at most so many along one covariate.
    private const int ExcessesPerThresholdNode = 40;
    private const int MostThresholdNodesEach = 36;
    private const int ExcessesPerTailNode = 30;
    private const int MostTailNodesEach = 16;

    /// <summary>The most nodes that the axes of an automatic grid share, before rounding.</summary>
    private const int LargestBudget = 64;

    /// <summary>With more covariates than this, a periodic one may have two nodes in place of three.</summary>
    private const int MostCovariatesWithThreeNodes = 4;

    /// <summary>The grid of a threshold at a quantile, from the covariates of all peaks.</summary>
    public static Mesh ForThreshold(Covariate[] covariates, Peaks peaks, double quantile)
    {
        var expectedExcesses = peaks.Originals.Distinct().Count() * (1 - quantile);
        var budget = (int)(expectedExcesses / ExcessesPerThresholdNode);
        return new GridMesh(AutomaticAxes(covariates, peaks.Covariates, budget, MostThresholdNodesEach));
    }

    /// <summary>
    /// The tail's mesh: from the nodes that the user gives, or else from the covariates of the excesses, which come
    /// from so many different storms.
    /// </summary>
    public static Fin<Mesh> ForTail(
        Covariate[] covariates,
        PlacedNodes? placed,
        Exceedances exceedances,
        int stormCount
    )
    {
        if (placed is not null)
            return Triangulate(covariates, placed).Bind(mesh => RequireCover(mesh, placed, exceedances));

        var budget = stormCount / ExcessesPerTailNode;
        var automatic = AutomaticAxes(covariates, exceedances.Covariates, budget, MostTailNodesEach);
        return from axes in covariates.Zip(automatic, ApplyGivenNodes).Gather()
            from grid in BuildGrid(axes, covariates[0].Options.Setting)
            select grid;
    }

    /// <summary>Axes that share a budget of nodes equally.</summary>
    private static GridAxis[] AutomaticAxes(Covariate[] covariates, double[][] columns, int budget, int mostEach)
    {
        var equalShare = Math.Pow(Math.Min(budget, LargestBudget), 1.0 / covariates.Length);

        GridAxis FollowColumn(Covariate covariate, double[] column)
        {
            var needsThree = covariate.Period is not null && covariates.Length <= MostCovariatesWithThreeNodes;
            var count = Math.Clamp((int)Math.Round(equalShare), needsThree ? 3 : 2, mostEach);
            var unit = covariates.Length == 1 ? 1 : covariate.Degree;
            return covariate is { Period: { } period, IsFromTimes: false }
                ? FollowAroundMean(column, period, count, unit)
                : GridAxis.FollowingValues(column, covariate.Period, count, unit);
        }

        return [.. covariates.Zip(columns, FollowColumn)];
    }

    /// <summary>
    /// Nodes that start from the values' circular mean and not from zero, so that they turn with them.
    /// </summary>
    private static GridAxis FollowAroundMean(double[] column, double period, int count, double unit)
    {
        var radiansPerUnit = Math.Tau / period;
        var sines = column.Sum(value => Math.Sin(value * radiansPerUnit));
        var cosines = column.Sum(value => Math.Cos(value * radiansPerUnit));
        var mean = Math.Atan2(sines, cosines) / radiansPerUnit;

        var fromMean = Kernels.Map(column, value => Kernels.WrapToPeriod(value - mean, period));
        var axis = GridAxis.FollowingValues(fromMean, period, count, unit);
        return axis with { Nodes = [.. axis.Nodes.Select(node => Kernels.WrapToPeriod(node + mean, period)).Order()] };
    }

    /// <summary>Puts the nodes that are given for a covariate, if any, in place of the automatic ones.</summary>
    private static Fin<GridAxis> ApplyGivenNodes(Covariate covariate, GridAxis automatic)
    {
        var given = covariate.Options.Nodes;
        var nodes = given is null ? automatic.Nodes : given.Places ?? EvenNodes(covariate, given.Count);
        var failsToRise = nodes.Skip(1).Where((node, before) => node <= nodes[before]).Any();
        var spansPeriod = nodes[^1] - nodes[0] >= covariate.Period;
        if (!failsToRise && !spansPeriod)
            return automatic with { Nodes = nodes };

        var culprit = given?.Setting ?? covariate.Options.Setting;
        return culprit.Mistake(
            "bad-value",
            "nodes must rise, and stay within one period.",
            "List each once, from lowest to highest."
        );
    }

    private static double[] EvenNodes(Covariate covariate, int count) =>
        covariate.Period is { } period ? GridAxis.EvenNodesAround(period, count) : covariate.SpanRange(count);

    private static Fin<Mesh> BuildGrid(GridAxis[] axes, Setting culprit)
    {
        var nodeCount = axes.Aggregate(1.0, (product, axis) => product * axis.Nodes.Length);
        if (nodeCount > PenalisedTail.MostNodes)
            return culprit.Mistake("too-large", $"that makes more than {PenalisedTail.MostNodes} nodes.", "Use fewer.");
        return new GridMesh(axes);
    }

    /// <summary>Checks nodes that are placed freely, and joins them into simplices.</summary>
    private static Fin<PlacedMesh> Triangulate(Covariate[] covariates, PlacedNodes placed)
    {
        var hasOneNumberEach = placed.Places.All(node => node.Length == covariates.Length);
        var isGivenTwice = covariates.Any(covariate => covariate.Options.Nodes is not null);
        if (!hasOneNumberEach || covariates.Length is < 2 or > 3 || isGivenTwice)
        {
            return placed.Setting.Mistake(
                "bad-value",
                "placed nodes are for two or three covariates, with one number for each.",
                "Give nodes either here or under each covariate."
            );
        }

        double[] WrapNode(double[] node) => Kernels.Generate(node.Length, k => covariates[k].WrapIntoPeriod(node[k]));
        var nodes = Array.ConvertAll(placed.Places, WrapNode);
        var distinctCount = nodes.DistinctBy(node => string.Join(' ', node)).Count();
        if (distinctCount < nodes.Length)
            return DegenerateNodes(placed);

        var periods = Array.ConvertAll(covariates, covariate => covariate.Period);
        var units = Array.ConvertAll(covariates, covariate => covariate.Degree);
        var mesh = new PlacedMesh(nodes, periods, units);
        return mesh.IsEmpty ? DegenerateNodes(placed) : mesh;
    }

    private static Problem DegenerateNodes(PlacedNodes placed) =>
        placed.Setting.Mistake(
            "bad-value",
            "these nodes repeat each other or lie in a line.",
            "Spread different nodes over the covariates."
        );

    /// <summary>Refuses a triangulation that leaves an exceedance outside.</summary>
    private static Fin<Mesh> RequireCover(PlacedMesh mesh, PlacedNodes placed, Exceedances exceedances)
    {
        var outside = Kernels.IndicesWhere(exceedances.Count, i => !mesh.Covers(exceedances.CovariatesOf(i)));
        if (outside.Length == 0)
            return mesh;
        var example = exceedances.CovariatesOf(outside[0]).Select(value => Show.Number(value));
        return placed.Setting.Mistake(
            "outside-nodes",
            $"{Show.Count(outside.Length, "peak")} lie outside the nodes, one at {Show.List(example)}.",
            "Add nodes at the corners of the covariates' range."
        );
    }
}
