namespace Metocean.Pipeline;

/// <summary>The probability that all variables exceed given levels at once.</summary>
internal static class JointTail
{
    private const double SmallestProbability = 1e-9;
    private const double RaySpacing = 0.1;

    /// <summary>Below this, the integral is only its own floor.</summary>
    private const double Negligible = 1e-200;

    /// <summary>The refusal of levels that a model of the tail alone does not describe.</summary>
    public static Problem InsideThreshold =>
        Problem.Analysis(
            "inside-threshold",
            "these values lie inside the model's threshold, where it says nothing.",
            "Ask for higher values, lower the threshold, or count them in the record."
        );

    /// <summary>By integrating a distribution. A level of negative infinity leaves its variable free.</summary>
    public static Fin<double> Integrate(JointDistribution joint, double[] levels)
    {
        var rays = new Rays(joint, SmallestProbability, isDraft: false, RaySpacing);
        var middle = joint.StateAt(Kernels.Generate(levels.Length, _ => Rays.OffOrigin));
        var shortfalls = rays.Tabulate(state => GreatestShortfall(state, levels, middle));
        var probability = Math.Min(1, rays.ProbabilityBelow(shortfalls, 0));

        var corner = Kernels.Generate(levels.Length, i => Math.Max(levels[i], middle[i]));
        if (probability <= joint.TailProbability && joint.Describes(corner))
            return probability < Negligible ? 0 : probability;
        return InsideThreshold;
    }

    /// <summary>How far the variable that is furthest below its level falls short; negative if all are above.</summary>
    private static double GreatestShortfall(ReadOnlySpan<double> state, double[] levels, double[] middle)
    {
        var greatest = double.NegativeInfinity;
        for (var i = 0; i < levels.Length; i++)
        {
            if (!double.IsFinite(levels[i]))
                continue;
            var scale = Math.Abs(levels[i] - middle[i]) + 1e-9;
            greatest = Math.Max(greatest, (levels[i] - state[i]) / scale);
        }
        return double.IsNaN(greatest) ? double.PositiveInfinity : greatest;
    }
}
