namespace Metocean.Pipeline;

/// <summary>Where rays cross a level.</summary>
/// <param name="Edge">The states at the crossings.</param>
/// <param name="Beyond">
/// Those, and states a little further out, which together bound the region above the level.
/// </param>
internal sealed record RayCrossings(double[][] Edge, double[][] Beyond);

/// <summary>
/// A model's states along rays from the origin of standard normal space: directional importance sampling. The
/// probability beyond a radius is known exactly, and functions of the state are smooth along a ray, so a coarse table
/// gives any tail probability to about five digits, however small it is and whatever the model's units and range.
/// </summary>
internal sealed class Rays
{
    /// <summary>
    /// The first node stands this far off the origin, where a model in polar coordinates has no direction.
    /// </summary>
    public const double OffOrigin = 1e-6;

    private const int RaysInPlane = 360;
    private const int RaysInSpace = 4000;

    /// <summary>Rays reach until this share of the smallest probability of interest is left.</summary>
    private const double NeglectedShare = 1e-5;

    /// <summary>
    /// States where the model is not valid are harmless while they are this much rarer than a contour.
    /// </summary>
    private const double ToleratedInvalidShare = 1e-3;

    private const double Overshoot = 0.1;
    private const double LeastProbability = 1e-300;

    private readonly double[][] directions;
    private readonly int nodes;
    private readonly double step;

    /// <summary>The variables at each node of each ray, one after the other.</summary>
    private readonly double[] states;

    public Rays(JointDistribution joint, double smallestProbability, bool isDraft, double spacing = 0.2)
    {
        Joint = joint;
        var count = joint.Dimension == 2 ? RaysInPlane : RaysInSpace;
        directions = Directions.EvenlySpread(joint.Dimension, isDraft ? count / 4 : count);
        var reach = TailMath.ChiUpperQuantile(joint.Dimension, NeglectedShare * smallestProbability);
        nodes = (int)(reach / (isDraft ? 2 * spacing : spacing)) + 2;
        step = reach / (nodes - 1);
        states = ComputeStates();
    }

    /// <summary>A function of the variables of one state.</summary>
    public delegate double StateFunction(ReadOnlySpan<double> state);

    public JointDistribution Joint { get; }

    /// <summary>A function at every node, ray by ray.</summary>
    public double[] Tabulate(StateFunction function)
    {
        var table = GC.AllocateUninitializedArray<double>(directions.Length * nodes);
        var dimension = Joint.Dimension;
        for (var at = 0; at < table.Length; at++)
            table[at] = function(states.AsSpan(at * dimension, dimension));
        return table;
    }

    /// <summary>The value of a function that is exceeded with this probability.</summary>
    public Fin<double> UpperQuantile(StateFunction function, double probability) =>
        from level in FindLevel(Tabulate(state => -function(state)), probability)
        select -level;

    /// <summary>The level below which a tabulated function lies with this probability.</summary>
    public Fin<double> FindLevel(double[] table, double probability)
    {
        // The lowest values on two spheres near the answer give the search its start and its scale.
        var radius = -Special.NormalQuantile(probability);
        var start = LowestOnSphere(table, radius);
        var nearer = LowestOnSphere(table, Math.Max(0, radius - 1));
        var firstStep = Math.Max(0.2 * Math.Abs(nearer - start), 1e-9 * Math.Abs(start) + 1e-300);
        var level = Roots.FindForIncreasing(
            trial => Math.Log(ProbabilityBelow(table, trial) / probability),
            start,
            firstStep,
            1e-9
        );

        var invalid = FindInvalid(table);
        if (invalid is not null && (invalid.Probability > ToleratedInvalidShare * probability || double.IsNaN(level)))
            return Joint.Explain(invalid.NearestState);
        if (!double.IsNaN(level))
            return level;
        const string Cause = "no level has the wanted probability beyond it.";
        return Problem.Analysis("no-contour", Cause, "Check the fit, or use another method.");
    }

    /// <summary>The states at which the rays cross a level.</summary>
    public RayCrossings FindCrossings(double[] table, double level)
    {
        List<double[]> edge = [];
        List<double[]> beyond = [];
        for (var ray = 0; ray < directions.Length; ray++)
        {
            var values = table.AsSpan(ray * nodes, nodes);
            for (var node = 1; node < nodes; node++)
            {
                if ((values[node - 1] >= level) == (values[node] >= level))
                    continue;
                var radius = CrossingRadius(values, node, level);
                edge.Add(StateOnRay(ray, radius));
                beyond.Add(StateOnRay(ray, radius + Overshoot));
            }

            // A density that does not fall towards the end of the support leaves that end as the edge.
            if (values[^1] >= level)
                edge.Add(StateOnRay(ray, (nodes - 1) * step));
        }
        return new([.. edge.Where(IsValid)], [.. beyond.Concat(edge).Where(IsValid)]);
    }

    /// <summary>The probability that a tabulated function lies below a level.</summary>
    public double ProbabilityBelow(double[] table, double level)
    {
        var sum = 0.0;
        for (var ray = 0; ray < directions.Length; ray++)
        {
            var values = table.AsSpan(ray * nodes, nodes);
            var wasAbove = true;
            for (var node = 0; node < values.Length; node++)
            {
                if ((values[node] >= level) == wasAbove)
                    continue;

                // All that lies beyond a crossing is added on the way down, and taken off again on the way up.
                var beyond = node == 0 ? 1 : TailMath.ChiSurvival(Joint.Dimension, CrossingRadius(values, node, level));
                sum += wasAbove ? beyond : -beyond;
                wasAbove = !wasAbove;
            }
        }
        return Math.Max(sum / directions.Length, LeastProbability);
    }

    private static bool IsValid(double[] state) => Array.TrueForAll(state, double.IsFinite);

    private double[] ComputeStates()
    {
        var dimension = Joint.Dimension;
        var all = new double[directions.Length * nodes * dimension];
        var normal = new double[dimension];
        for (var at = 0; at < directions.Length * nodes; at++)
        {
            var direction = directions[at / nodes];
            var radius = Math.Max(at % nodes * step, OffOrigin);
            for (var i = 0; i < dimension; i++)
                normal[i] = direction[i] * radius;
            Joint.FromNormal(normal, all.AsSpan(at * dimension, dimension));
        }
        return all;
    }

    private double[] StateOnRay(int ray, double radius) =>
        Joint.StateAt(Directions.ScaleVector(directions[ray], radius));

    private double LowestOnSphere(double[] table, double radius)
    {
        var node = (int)(radius / step);
        var lowest = double.PositiveInfinity;
        for (var ray = 0; ray < directions.Length; ray++)
        {
            var value = table[ray * nodes + node];
            if (double.IsFinite(value) && value < lowest)
                lowest = value;
        }
        return lowest;
    }

    /// <summary>
    /// Where the model is not valid, so that the function is unknown; null if it is valid everywhere.
    /// </summary>
    private InvalidRegion? FindInvalid(double[] table)
    {
        var probability = 0.0;
        var nearestNode = nodes;
        var nearestRay = -1;
        for (var ray = 0; ray < directions.Length; ray++)
        {
            var node = table.AsSpan(ray * nodes, nodes).IndexOf(double.NaN);
            if (node < 0)
                continue;
            probability += TailMath.ChiSurvival(Joint.Dimension, Math.Max(0, node - 0.5) * step) / directions.Length;
            if (node < nearestNode)
            {
                nearestNode = node;
                nearestRay = ray;
            }
        }
        return nearestRay < 0 ? null : new(probability, StateOnRay(nearestRay, nearestNode * step));
    }

    /// <summary>
    /// The radius at which the cubic through the nearest nodes meets the level, between a node and the one before.
    /// </summary>
    private double CrossingRadius(ReadOnlySpan<double> values, int node, double level)
    {
        var before = values[node - 1] - level;
        var after = values[node] - level;
        if (!double.IsFinite(before - after))
            return (node - 0.5) * step;

        // Newton's forward differences of four nodes, with t counted in nodes from the first.
        var first = Math.Clamp(node - 2, 0, values.Length - 4);
        var d1 = values[first + 1] - values[first];
        var d2 = values[first + 2] - 2 * values[first + 1] + values[first];
        var d3 = values[first + 3] - 3 * values[first + 2] + 3 * values[first + 1] - values[first];
        double low = node - 1 - first;
        var t = low + before / (before - after);
        for (var i = 0; i < 3 && double.IsFinite(d3); i++)
        {
            var miss = values[first] - level + t * (d1 + (t - 1) * (d2 / 2 + (t - 2) * d3 / 6));
            var slope = d1 + (2 * t - 1) * d2 / 2 + (3 * t * t - 6 * t + 2) * d3 / 6;
            var next = t - miss / slope;
            if (next >= low && next <= low + 1)
                t = next;
        }
        return (first + t) * step;
    }

    private sealed record InvalidRegion(double Probability, double[] NearestState);
}
