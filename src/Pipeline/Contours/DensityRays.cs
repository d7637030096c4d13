namespace Metocean.Pipeline;

/// <summary>
/// A model's log density along rays from the origin of standard normal space. There the probability beyond a radius is
/// known exactly and the log density is nearly quadratic, so a coarse table integrates any model to about five digits,
/// whatever its units and range.
/// </summary>
internal sealed class DensityRays
{
    private readonly double[][] directions;
    private readonly double[][] table;
    private readonly double step;

    public DensityRays(JointDistribution joint, double smallestProbability, bool isDraft)
    {
        Joint = joint;
        directions = Directions.Even(joint.Dimension, (joint.Dimension == 2 ? 720 : 6000) / (isDraft ? 8 : 1));
        var reach = Special.ChiUpperQuantile(joint.Dimension, 1e-5 * smallestProbability);
        var nodes = (int)(reach / (isDraft ? 0.4 : 0.2)) + 2;
        step = reach / (nodes - 1);
        double[] u = new double[joint.Dimension], x = new double[joint.Dimension];
        table = Array.ConvertAll(directions, direction => Kernels.Generate(nodes, node =>
        {
            // The first node stands a little off the origin, where a model in polar coordinates has no direction.
            for (var i = 0; i < u.Length; i++) u[i] = direction[i] * Math.Max(node * step, 1e-6);
            joint.FromNormal(u, x);
            return joint.LogDensity(x);
        }));
    }

    public JointDistribution Joint { get; }

    /// <summary>The log density below which the model has this probability.</summary>
    public Fin<double> Level(double probability)
    {
        var middle = (int)(Special.ChiUpperQuantile(Joint.Dimension, probability) / step);
        var start = table.Select(ray => ray[middle]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
        var level = Roots.Increasing(trial => Math.Log(Outside(trial) / probability), start, 1);
        // Where the model is not valid the density is unknown; that is harmless only if it is far rarer than the contour.
        double invalid = 0, nearest = double.PositiveInfinity;
        double[]? at = null;
        for (var ray = 0; ray < table.Length; ray++)
        {
            if (Array.FindIndex(table[ray], double.IsNaN) is not (>= 0 and var node)) continue;
            invalid += Special.ChiSurvival(Joint.Dimension, Math.Max(0, node - 0.5) * step) / table.Length;
            if (node < nearest) (nearest, at) = (node, Point(ray, node * step));
        }
        if (at is not null && (invalid > 1e-3 * probability || double.IsNaN(level))) return Joint.Explain(at);
        return double.IsNaN(level) || Math.Abs(Outside(level) / probability - 1) > 0.01
            ? Problem.Analysis("no-contour", "no density level has the wanted probability outside it.", "The density is flat there; use another contour method.")
            : level;
    }

    /// <summary>The states at which the rays cross a level, and states a little beyond, which bound the region.</summary>
    public (double[][] Edge, double[][] Beyond) Edge(double level)
    {
        List<double[]> edge = [], beyond = [];
        for (var ray = 0; ray < table.Length; ray++)
        {
            var values = table[ray];
            for (var node = 1; node < values.Length; node++)
            {
                if (values[node - 1] >= level == values[node] >= level) continue;
                var radius = Crossing(values, node, level);
                edge.Add(Point(ray, radius));
                beyond.Add(Point(ray, radius + 0.1));
            }
            // A density that does not fall towards the end of the support leaves that end as the edge.
            if (values[^1] >= level) edge.Add(Point(ray, (values.Length - 1) * step));
        }
        static bool Valid(double[] x) => Array.TrueForAll(x, double.IsFinite);
        return ([.. edge.Where(Valid)], [.. beyond.Concat(edge).Where(Valid)]);
    }

    private double[] Point(int ray, double radius) => Joint.State(Directions.Scaled(directions[ray], radius));

    private double Outside(double level)
    {
        var sum = 0.0;
        foreach (var values in table)
        {
            var wasInside = true;
            for (var node = 0; node < values.Length; node++)
            {
                if (values[node] >= level == wasInside) continue;
                sum += (wasInside ? 1 : -1) * (node == 0 ? 1 : Special.ChiSurvival(Joint.Dimension, Crossing(values, node, level)));
                wasInside = !wasInside;
            }
        }
        return Math.Max(sum / table.Length, 1e-300);
    }

    /// <summary>The radius at which the cubic through the nearest nodes meets the level, between a node and the one before.</summary>
    private double Crossing(double[] values, int node, double level)
    {
        double before = values[node - 1] - level, after = values[node] - level;
        if (!double.IsFinite(before - after)) return (node - 0.5) * step;
        var first = Math.Clamp(node - 2, 0, values.Length - 4);
        double d1 = values[first + 1] - values[first], d2 = values[first + 2] - 2 * values[first + 1] + values[first];
        var d3 = values[first + 3] - 3 * values[first + 2] + 3 * values[first + 1] - values[first];
        double low = node - 1 - first, t = low + before / (before - after);
        for (var i = 0; i < 3 && double.IsFinite(d3); i++)
        {
            var miss = values[first] - level + t * (d1 + (t - 1) * (d2 / 2 + (t - 2) * d3 / 6));
            var next = t - miss / (d1 + (2 * t - 1) * d2 / 2 + (3 * t * t - 6 * t + 2) * d3 / 6);
            if (next >= low && next <= low + 1) t = next;
        }
        return (first + t) * step;
    }
}
