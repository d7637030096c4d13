using System.Composition;

namespace Metocean.Pipeline;

/// <summary>A sphere in standard normal space, taken to the variables by the inverse Rosenblatt transform.</summary>
internal abstract class NormalSphere(string name, string summary) : ContourMethod(name, summary)
{
    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.Each(
            (joint, probability) =>
            {
                if (!joint.IsRosenblatt)
                    return request
                        .Options["method"]
                        .Mistake(
                            "no-rosenblatt",
                            $"{Name} needs a model with conditional distributions, such as a hierarchical one.",
                            "Use highest-density or direct-sampling with this fit."
                        );
                var radius = Radius(joint.Dimension, probability);
                double[][] points =
                [
                    .. Directions
                        .WithAxes(joint.Dimension, (joint.Dimension == 2 ? 720 : 4000) / (request.IsDraft ? 4 : 1))
                        .Select(direction => joint.StateAt(Directions.Scaled(direction, radius))),
                ];
                if (Array.Find(points, point => !Array.TrueForAll(point, double.IsFinite)) is { } invalid)
                    return joint.Explain(invalid);
                return new Contour([points])
                {
                    ProbabilityOutside = TailMath.ChiSurvival(joint.Dimension, radius),
                    Details = [new("radius", radius)],
                    Depth = x =>
                    {
                        Span<double> u = stackalloc double[x.Length];
                        joint.ToNormal(x, u);
                        return radius - Math.Sqrt(Kernels.Dot(u, u));
                    },
                };
            }
        );

    protected abstract double Radius(int dimension, double probability);
}

/// <summary>The inverse first-order reliability method: every half-space that touches the sphere has the return period.</summary>
[Export(typeof(ContourMethod))]
internal sealed class Iform()
    : NormalSphere(
        "iform",
        "Inverse FORM: each half-space beyond the contour in normal space is reached once per return period."
    )
{
    public override string Citation =>
        "Winterstein, Ude, Cornell, Bjerager and Haver (1993), Environmental parameters for extreme response: inverse FORM with omission factors, ICOSSAR-93.";

    protected override double Radius(int dimension, double probability) => -Special.NormalQuantile(probability);
}

/// <summary>The inverse second-order reliability method: the whole outside of the sphere has the return period.</summary>
[Export(typeof(ContourMethod))]
internal sealed class Isorm()
    : NormalSphere(
        "isorm",
        "Inverse SORM: the sphere in normal space outside which one sea state falls per return period."
    )
{
    public override string Citation =>
        "Chai and Leira (2018), Environmental contours based on inverse SORM, Marine Structures 60.";

    protected override double Radius(int dimension, double probability) =>
        TailMath.ChiUpperQuantile(dimension, probability);
}
