using System.Composition;

namespace Metocean.Pipeline;

/// <summary>A sphere in standard normal space, taken to the variables by the inverse Rosenblatt transform.</summary>
internal abstract class NormalSphere(string name, string summary) : ContourMethod(name, summary)
{
    private const int PointsOnCircle = 720;
    private const int PointsOnSphere = 4000;

    /// <summary>A draft has this many times fewer points.</summary>
    private const int DraftThinning = 4;

    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.DrawEachPeriod((joint, probability) => DrawContour(request, joint, probability));

    /// <summary>The radius β of the sphere that goes with the probability for one sea state.</summary>
    protected abstract double Radius(int dimension, double probability);

    private Fin<Contour> DrawContour(ContourRequest request, JointDistribution joint, double probability)
    {
        if (!joint.IsRosenblatt)
        {
            var method = request.Options[ContourKeys.Method];
            return method.Mistake(
                "no-rosenblatt",
                $"{Name} needs a model with conditional distributions, such as a hierarchical one.",
                "Use highest-density or direct-sampling with this fit."
            );
        }

        var radius = Radius(joint.Dimension, probability);
        var directions = Directions.EvenlySpreadWithAxes(
            joint.Dimension,
            CountPoints(joint.Dimension, request.IsDraft)
        );
        return from points in MapSphere(joint, directions, radius)
            select new Contour([points])
            {
                ProbabilityOutside = TailMath.ChiSurvival(joint.Dimension, radius),
                Details = [new("radius", radius)],
                Depth = state => radius - NormalDistance(joint, state),
            };
    }

    /// <summary>The states at a radius in these directions of normal space, or why the model lacks one.</summary>
    public static Fin<double[][]> MapSphere(JointDistribution joint, double[][] directions, double radius)
    {
        var states = Array.ConvertAll(directions, direction =>
            joint.StateAt(Directions.ScaleVector(direction, radius))
        );
        var invalid = Array.Find(states, state => !Array.TrueForAll(state, double.IsFinite));
        return invalid is null ? states : joint.Explain(invalid);
    }

    private static int CountPoints(int dimension, bool isDraft)
    {
        var count = dimension == 2 ? PointsOnCircle : PointsOnSphere;
        return isDraft ? count / DraftThinning : count;
    }

    /// <summary>A state's distance from the origin of normal space.</summary>
    private static double NormalDistance(JointDistribution joint, double[] state)
    {
        Span<double> normal = stackalloc double[state.Length];
        joint.ToNormal(state, normal);
        return Math.Sqrt(Kernels.Dot(normal, normal));
    }
}

/// <summary>
/// The inverse first-order reliability method: every half-space that touches the sphere has the return period.
/// </summary>
[Export(typeof(ContourMethod))]
internal sealed class Iform()
    : NormalSphere(
        "iform",
        "Inverse FORM: each half-space beyond the contour in normal space is reached once per return period."
    )
{
    public override string Citation =>
        "Winterstein, Ude, Cornell, Bjerager and Haver (1993), "
        + "Environmental parameters for extreme response: inverse FORM with omission factors, ICOSSAR-93.";

    /// <summary>β = Φ⁻¹(1 − p).</summary>
    protected override double Radius(int dimension, double probability) => -Special.NormalQuantile(probability);
}

/// <summary>
/// The inverse second-order reliability method: the whole outside of the sphere has the return period.
/// </summary>
[Export(typeof(ContourMethod))]
internal sealed class Isorm()
    : NormalSphere(
        "isorm",
        "Inverse SORM: the sphere in normal space outside which one sea state falls per return period."
    )
{
    public override string Citation =>
        "Chai and Leira (2018), Environmental contours based on inverse SORM, Marine Structures 60.";

    /// <summary>β² is the quantile at 1 − p of χ² with one degree of freedom for each variable.</summary>
    protected override double Radius(int dimension, double probability) =>
        TailMath.ChiUpperQuantile(dimension, probability);
}
