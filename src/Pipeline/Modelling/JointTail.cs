namespace Metocean.Pipeline;

/// <summary>The probability that all variables exceed given levels at once.</summary>
internal static class JointTail
{
    /// <summary>By integrating a distribution. A level of negative infinity leaves its variable free.</summary>
    public static Fin<double> Integrate(JointDistribution joint, double[] levels)
    {
        var (rays, middle) = (
            new Rays(joint, 1e-9, isDraft: false, spacing: 0.1),
            joint.StateAt(Kernels.Generate(levels.Length, _ => 1e-6))
        );
        var shortfall = rays.Table(state =>
        {
            var most = double.NegativeInfinity;
            for (var i = 0; i < levels.Length; i++)
                if (double.IsFinite(levels[i]))
                    most = Math.Max(most, (levels[i] - state[i]) / (Math.Abs(levels[i] - middle[i]) + 1e-9));
            return most;
        });
        var probability = Math.Min(
            1,
            rays.Below(Kernels.Map(shortfall, x => double.IsNaN(x) ? double.PositiveInfinity : x), 0)
        );
        return
            probability <= joint.TailProbability
            && joint.Describes(Kernels.Generate(levels.Length, i => Math.Max(levels[i], middle[i])))
            ? (probability < 1e-200 ? 0 : probability)
            : Problem.Analysis(
                "inside-threshold",
                "these values lie inside the model's threshold, where it says nothing.",
                "Ask for higher values, lower the threshold, or count them in the record."
            );
    }
}
