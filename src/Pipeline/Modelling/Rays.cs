namespace Metocean.Pipeline;

/// <summary>
/// A model's states along rays from the origin of standard normal space: directional importance sampling. The probability
/// beyond a radius is known exactly, and functions of the state are smooth along a ray, so a coarse table gives any tail
/// probability to about five digits, however small it is and whatever the model's units and range.
/// </summary>
internal sealed class Rays
{
    private readonly double[][] directions;
    private readonly double[] states;
    private readonly double step;
    private readonly int nodes;

    public Rays(JointDistribution joint, double smallestProbability, bool isDraft, double spacing = 0.2)
    {
        var dimension = (Joint = joint).Dimension;
        directions = Directions.EvenlySpread(dimension, (dimension == 2 ? 360 : 4000) / (isDraft ? 4 : 1));
        var reach = TailMath.ChiUpperQuantile(dimension, 1e-5 * smallestProbability);
        nodes = (int)(reach / (isDraft ? 2 * spacing : spacing)) + 2;
        step = reach / (nodes - 1);
        states = new double[directions.Length * nodes * dimension];
        var u = new double[dimension];
        for (var at = 0; at < directions.Length * nodes; at++)
        {
            // The first node stands a little off the origin, where a model in polar coordinates has no direction.
            for (var i = 0; i < dimension; i++)
                u[i] = directions[at / nodes][i] * Math.Max(at % nodes * step, 1e-6);
            joint.FromNormal(u, states.AsSpan(at * dimension, dimension));
        }
    }

    public delegate double OfState(ReadOnlySpan<double> state);

    public JointDistribution Joint { get; }

    /// <summary>A function at every node, ray by ray.</summary>
    public double[] Table(OfState function)
    {
        var (table, dimension) = (GC.AllocateUninitializedArray<double>(directions.Length * nodes), Joint.Dimension);
        for (var at = 0; at < table.Length; at++)
            table[at] = function(states.AsSpan(at * dimension, dimension));
        return table;
    }

    /// <summary>The value of a function that is exceeded with this probability.</summary>
    public Fin<double> UpperQuantile(OfState function, double probability) =>
        Level(Table(state => -function(state)), probability).Map(level => -level);

    /// <summary>The level below which a tabulated function lies with this probability.</summary>
    public Fin<double> Level(double[] table, double probability)
    {
        // The lowest values on two spheres near the answer give the search its start and its scale.
        double Lowest(double radius) =>
            Kernels
                .Summarise(
                    Kernels.Generate(directions.Length, ray =>
                        table[ray * nodes + (int)(radius / step)] is var x && double.IsFinite(x) ? x : double.NaN
                    )
                )
                .Min;
        var (start, nearer) = (
            Lowest(-Special.NormalQuantile(probability)),
            Lowest(Math.Max(0, -Special.NormalQuantile(probability) - 1))
        );
        var level = Roots.Increasing(
            trial => Math.Log(Below(table, trial) / probability),
            start,
            Math.Max(0.2 * Math.Abs(nearer - start), 1e-9 * Math.Abs(start) + 1e-300),
            1e-9
        );
        // Where the model is not valid the function is unknown; that is harmless only if it is far rarer than the contour.
        double invalid = 0,
            nearest = double.PositiveInfinity;
        double[]? at = null;
        for (var ray = 0; ray < directions.Length; ray++)
        {
            if (table.AsSpan(ray * nodes, nodes).IndexOf(double.NaN) is not (>= 0 and var node))
                continue;
            invalid += TailMath.ChiSurvival(Joint.Dimension, Math.Max(0, node - 0.5) * step) / directions.Length;
            if (node < nearest)
                (nearest, at) = (node, Point(ray, node * step));
        }
        if (at is not null && (invalid > 1e-3 * probability || double.IsNaN(level)))
            return Joint.Explain(at);
        return double.IsNaN(level)
            ? Problem.Analysis(
                "no-contour",
                "no level has the wanted probability beyond it.",
                "Check the fit, or use another method."
            )
            : level;
    }

    /// <summary>The states at which the rays cross a level, and states a little beyond, which bound the region above it.</summary>
    public (double[][] Edge, double[][] Beyond) Edge(double[] table, double level)
    {
        List<double[]> edge = [],
            beyond = [];
        for (var ray = 0; ray < directions.Length; ray++)
        {
            var values = table.AsSpan(ray * nodes, nodes);
            for (var node = 1; node < nodes; node++)
            {
                if (values[node - 1] >= level == values[node] >= level)
                    continue;
                var radius = Crossing(values, node, level);
                edge.Add(Point(ray, radius));
                beyond.Add(Point(ray, radius + 0.1));
            }
            // A density that does not fall towards the end of the support leaves that end as the edge.
            if (values[^1] >= level)
                edge.Add(Point(ray, (nodes - 1) * step));
        }
        static bool Valid(double[] x) => Array.TrueForAll(x, double.IsFinite);
        return ([.. edge.Where(Valid)], [.. beyond.Concat(edge).Where(Valid)]);
    }

    /// <summary>The probability that a tabulated function lies below a level.</summary>
    public double Below(double[] table, double level)
    {
        var sum = 0.0;
        for (var ray = 0; ray < directions.Length; ray++)
        {
            var values = table.AsSpan(ray * nodes, nodes);
            var wasAbove = true;
            for (var node = 0; node < values.Length; node++)
            {
                if (values[node] >= level == wasAbove)
                    continue;
                sum +=
                    (wasAbove ? 1 : -1)
                    * (node == 0 ? 1 : TailMath.ChiSurvival(Joint.Dimension, Crossing(values, node, level)));
                wasAbove = !wasAbove;
            }
        }
        return Math.Max(sum / directions.Length, 1e-300);
    }

    private double[] Point(int ray, double radius) => Joint.StateAt(Directions.Scaled(directions[ray], radius));

    /// <summary>The radius at which the cubic through the nearest nodes meets the level, between a node and the one before.</summary>
    private double Crossing(ReadOnlySpan<double> values, int node, double level)
    {
        double before = values[node - 1] - level,
            after = values[node] - level;
        if (!double.IsFinite(before - after))
            return (node - 0.5) * step;
        var first = Math.Clamp(node - 2, 0, values.Length - 4);
        double d1 = values[first + 1] - values[first],
            d2 = values[first + 2] - 2 * values[first + 1] + values[first];
        var d3 = values[first + 3] - 3 * values[first + 2] + 3 * values[first + 1] - values[first];
        double low = node - 1 - first,
            t = low + before / (before - after);
        for (var i = 0; i < 3 && double.IsFinite(d3); i++)
        {
            var miss = values[first] - level + t * (d1 + (t - 1) * (d2 / 2 + (t - 2) * d3 / 6));
            var next = t - miss / (d1 + (2 * t - 1) * d2 / 2 + (3 * t * t - 6 * t + 2) * d3 / 6);
            if (next >= low && next <= low + 1)
                t = next;
        }
        return (first + t) * step;
    }
}
