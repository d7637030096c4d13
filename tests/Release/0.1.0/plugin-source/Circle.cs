using System.Composition;
using LanguageExt;
using Metocean.Pipeline;

namespace Vendor;

/// <summary>The circle of IFORM in normal space, with a chosen number of points.</summary>
[Export(typeof(ContourMethod))]
public sealed class Circle() : ContourMethod("vendor-circle", "A circle in normal space.")
{
    public override string Citation => "A test fixture.";

    public override bool NeedsFit => true;

    public override bool CountsStorms => false;

    public override IReadOnlyList<OptionInfo> Options =>
        [new("points", OptionType.Whole(8, 1000), "The number of points.") { Default = "36" }];

    public override Fin<Contour[]> Draw(ContourRequest request)
    {
        if (request.Fit?.Joint is not { IsRosenblatt: true, Dimension: 2 } joint)
            return Problem.Input("vendor-no-chain", "this fit has no Rosenblatt transform.", "Name another.");

        var count = (int)request.Options["points"].Number;
        return request.Years.Select(years => Around(joint, request.Probability(years), count)).ToArray();
    }

    private static Contour Around(JointDistribution joint, double probability, int count)
    {
        var radius = -Special.NormalQuantile(probability);

        double[] Point(int index)
        {
            var angle = 2 * Math.PI * index / count;
            var state = new double[2];
            joint.FromNormal([radius * Math.Cos(angle), radius * Math.Sin(angle)], state);
            return state;
        }

        double Depth(double[] state)
        {
            var u = new double[2];
            joint.ToNormal(state, u);
            return radius - double.Hypot(u[0], u[1]);
        }

        return new Contour([[.. Enumerable.Range(0, count).Select(Point)]])
        {
            Depth = Depth,
            ProbabilityOutside = Math.Exp(-radius * radius / 2),
            Details = [new("radius", radius)],
            Warnings = count < 36 ? [new("vendor-coarse", "the contour has few points.")] : [],
        };
    }
}
