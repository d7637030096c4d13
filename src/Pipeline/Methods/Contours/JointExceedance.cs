using System.Composition;

namespace Metocean.Pipeline;

/// <summary>
/// The curves of equal joint exceedance of Mazas (2019), for two variables. They bound only the high values, so they
/// are closed through the corner where both variables are lowest.
/// </summary>
/// <param name="name">What users write after <c>method:</c>.</param>
/// <param name="summary">One line.</param>
/// <param name="needsBoth">True if a state must exceed a point in both variables, false if either will do.</param>
internal abstract class JointExceedance(string name, string summary, bool needsBoth) : ContourMethod(name, summary)
{
    /// <summary>
    /// An OR curve runs off to infinity, and is cut where a variable alone is this much rarer than the contour.
    /// </summary>
    private const double Rarer = 0.01;

    /// <summary>An AND curve starts and ends this angle, in radians, away from the axes.</summary>
    private const double AngleFromAxis = 1e-6;

    private const int Points = 120;
    private const int DraftPoints = 30;

    public override string Citation =>
        "Mazas (2019), Extreme events: a framework for assessing natural hazards, Natural Hazards 98.";

    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.DrawEachPeriodByRays((rays, probability) => DrawContour(request, rays, probability));

    /// <summary>Finds one point on each line of a fan from the corner.</summary>
    private Fin<Contour> DrawContour(ContourRequest request, Rays rays, double probability)
    {
        if (rays.Joint.Dimension != 2)
        {
            var method = request.Options[ContourKeys.Method];
            return method.Mistake("two-variables", $"{Name} is for two variables.", "Use another method.");
        }

        var count = request.IsDraft ? DraftPoints : Points;
        return from fan in CreateFan(rays, probability)
            let angles = Kernels.EvenlySpaced(fan.FirstAngle, fan.LastAngle, count)
            from points in angles.Select(angle => FindPoint(rays, fan, angle, probability)).Gather()
            select CloseThroughCorner(points, fan.Corner);
    }

    private Fin<Fan> CreateFan(Rays rays, double probability) =>
        from lowest in FindMarginalQuantiles(rays, sign: -1, Rarer * probability)
        from alone in FindMarginalQuantiles(rays, sign: 1, probability)
        from far in FindMarginalQuantiles(rays, sign: 1, Rarer * probability)
        select SpanFan(lowest, alone, far);

    /// <summary>The fan that covers the curve.</summary>
    /// <param name="lowest">The values that the variables hardly ever fall below.</param>
    /// <param name="alone">The value that each variable alone exceeds with the contour's probability.</param>
    /// <param name="far">The values at which an OR curve is cut.</param>
    private Fan SpanFan(double[] lowest, double[] alone, double[] far)
    {
        var corner = Kernels.Map(lowest, value => Math.Min(0, value));
        var width = alone[0] - corner[0];
        var height = alone[1] - corner[1];
        if (needsBoth)
            return new(corner, width, height, AngleFromAxis, Math.PI / 2 - AngleFromAxis);

        var firstAngle = Math.Atan2(1, (far[0] - corner[0]) / width);
        var lastAngle = Math.Atan2((far[1] - corner[1]) / height, 1);
        return new(corner, width, height, firstAngle, lastAngle);
    }

    /// <summary>The value that each variable lies above (sign 1) or below (sign −1) with a probability.</summary>
    private static Fin<double[]> FindMarginalQuantiles(Rays rays, int sign, double probability)
    {
        Fin<double> FindQuantile(int variable) =>
            rays.UpperQuantile(state => sign * state[variable], probability).Map(signed => sign * signed);

        return Enumerable.Range(0, 2).Select(FindQuantile).Gather();
    }

    /// <summary>
    /// The curve's point on one line from the corner. Along that line, exceeding a point in both variables, or in
    /// either, is exceeding one number: the lesser, or the greater, of a state's two distances.
    /// </summary>
    private Fin<double[]> FindPoint(Rays rays, Fan fan, double angle, double probability)
    {
        var corner = fan.Corner;
        var dx = fan.Width * Math.Cos(angle);
        var dy = fan.Height * Math.Sin(angle);

        double DistanceExceeded(ReadOnlySpan<double> state)
        {
            var byFirst = (state[0] - corner[0]) / dx;
            var bySecond = (state[1] - corner[1]) / dy;
            return needsBoth ? Math.Min(byFirst, bySecond) : Math.Max(byFirst, bySecond);
        }

        return from distance in rays.UpperQuantile(DistanceExceeded, probability)
            select new[] { corner[0] + distance * dx, corner[1] + distance * dy };
    }

    private static Contour CloseThroughCorner(double[][] curve, double[] corner)
    {
        double[] belowFirst = [curve[0][0], corner[1]];
        double[] besideLast = [corner[0], curve[^1][1]];
        IReadOnlyList<double[]> ring = [belowFirst, .. curve, besideLast, corner];
        return new Contour([ring]);
    }

    /// <summary>
    /// Lines from a corner. Their angles are measured with the variables scaled by a width and a height.
    /// </summary>
    private sealed record Fan(double[] Corner, double Width, double Height, double FirstAngle, double LastAngle);
}

/// <summary>The curve on which P(X &gt; x and Y &gt; y) is the probability of the return period.</summary>
[Export(typeof(ContourMethod))]
internal sealed class AndContour()
    : JointExceedance(
        "and",
        "The points that both variables exceed together in one sea state per return period.",
        needsBoth: true
    );

/// <summary>The curve on which P(X &gt; x or Y &gt; y) is the probability of the return period.</summary>
[Export(typeof(ContourMethod))]
internal sealed class OrContour()
    : JointExceedance(
        "or",
        "The points that either variable exceeds in one sea state per return period.",
        needsBoth: false
    );
