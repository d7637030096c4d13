using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>The radius u + σ/ξ·((α/ζ)^−ξ − 1) at each angle, so that the share α of all states lies outside.</summary>
[Export(typeof(ContourMethod))]
internal sealed class ReturnLevelSet()
    : ContourMethod(
        "return-level-set",
        "For spar: the curve that is passed equally rarely in every direction, "
            + "with one sea state outside per return period."
    )
{
    private const int DirectionsInPlane = 1440;
    private const int DirectionsInSpace = 4000;

    /// <summary>A draft takes one of so many directions.</summary>
    private const int DraftThinning = 4;

    public override string Citation => SparModel.Paper;

    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.DrawEachPeriod(
            (joint, probability) =>
                joint is SparDistribution spar ? DrawSet(spar, probability, request.IsDraft) : NotSpar(request)
        );

    private static Contour DrawSet(SparDistribution spar, double probability, bool isDraft)
    {
        double[] StateAlong(double[] direction)
        {
            var state = new double[spar.Dimension];
            spar.FindStateAtLevel(direction, probability, state);
            return state;
        }

        var isPlane = spar.Dimension == 2;
        var fullCount = isPlane ? DirectionsInPlane : DirectionsInSpace;
        var count = isDraft ? fullCount / DraftThinning : fullCount;
        double[][] points = [.. ChooseDirections(spar.Frame, count).Select(StateAlong)];
        return new([isPlane ? Polygons.ToCanonicalOrder(points) : points])
        {
            Depth = state => spar.DepthWithinLevel(state, probability),
            ProbabilityOutside = probability,
        };
    }

    /// <summary>Even directions, with those in which each variable rises and falls fastest.</summary>
    private static double[][] ChooseDirections(PolarFrame frame, int count)
    {
        if (frame.Dimension == 2)
            return Directions.EvenlySpreadWithAxes(2, count);
        var steepest =
            from variable in Enumerable.Range(0, frame.Dimension)
            let rising = frame.Axes.SteepestDirection(variable)
            from direction in new[] { rising, Directions.ScaleVector(rising, -1) }
            select direction;
        return [.. steepest, .. Directions.EvenlySpread(frame.Dimension, count)];
    }

    private static Problem NotSpar(ContourRequest request)
    {
        var method = request.Options[ContourKeys.Method];
        return method.Mistake(
            "not-spar",
            "return-level-set needs a fit with model: spar.",
            "Use isorm, which means the same for a hierarchical model."
        );
    }
}
