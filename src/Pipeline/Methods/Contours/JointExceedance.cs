using System.Composition;

namespace Metocean.Pipeline;

/// <summary>
/// The curves of equal joint exceedance of Mazas (2019), for two variables. They bound only the high values, so they are closed
/// through the corner where both variables are lowest.
/// </summary>
internal abstract class JointExceedance(string name, string summary, bool needsBoth) : ContourMethod(name, summary)
{
    /// <summary>An OR curve runs off to infinity, and is cut where a variable alone is this much rarer than the contour.</summary>
    private const double Rarer = 0.01;

    public override string Citation =>
        "Mazas (2019), Extreme events: a framework for assessing natural hazards, Natural Hazards 98.";

    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.EachByRays(
            (rays, probability) =>
            {
                if (rays.Joint.Dimension != 2)
                    return request
                        .Options["method"]
                        .Mistake("two-variables", $"{Name} is for two variables.", "Use another method.");
                Fin<double[]> Quantiles(int sign, double q) =>
                    Enumerable
                        .Range(0, 2)
                        .Select(i => rays.UpperQuantile(state => sign * state[i], q).Map(x => sign * x))
                        .Gather();
                if (
                    Quantiles(-1, Rarer * probability).Failed(out var low, out var error)
                    || Quantiles(1, probability).Failed(out var alone, out error)
                    || Quantiles(1, Rarer * probability).Failed(out var far, out error)
                )
                    return error;
                low = Kernels.Map(low, x => Math.Min(0, x));
                double width = alone[0] - low[0],
                    height = alone[1] - low[1];
                var (first, last) = needsBoth
                    ? (1e-6, Math.PI / 2 - 1e-6)
                    : (Math.Atan2(1, (far[0] - low[0]) / width), Math.Atan2((far[1] - low[1]) / height, 1));

                // Along a line from the corner, exceeding a point in both variables, or in either, is exceeding one number.
                Fin<double[]> Point(double angle)
                {
                    double dx = width * Math.Cos(angle),
                        dy = height * Math.Sin(angle);
                    return rays.UpperQuantile(
                            state =>
                                needsBoth
                                    ? Math.Min((state[0] - low[0]) / dx, (state[1] - low[1]) / dy)
                                    : Math.Max((state[0] - low[0]) / dx, (state[1] - low[1]) / dy),
                            probability
                        )
                        .Map(t => new[] { low[0] + t * dx, low[1] + t * dy });
                }
                return Kernels
                    .EvenlySpaced(first, last, request.IsDraft ? 30 : 120)
                    .Select(Point)
                    .Gather()
                    .Map(points => new Contour([
                        [
                            [points[0][0], low[1]],
                            .. points,
                            [low[0], points[^1][1]],
                            low,
                        ],
                    ]));
            }
        );
}

[Export(typeof(ContourMethod))]
internal sealed class AndContour()
    : JointExceedance(
        "and",
        "The points that both variables exceed together in one sea state per return period.",
        needsBoth: true
    );

[Export(typeof(ContourMethod))]
internal sealed class OrContour()
    : JointExceedance(
        "or",
        "The points that either variable exceeds in one sea state per return period.",
        needsBoth: false
    );
