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
        double[][] points = [.. Directions.EvenlySpreadWithAxes(spar.Dimension, count).Select(StateAlong)];
        return new([isPlane ? Polygons.ToCanonicalOrder(points) : points])
        {
            Depth = state => spar.DepthWithinLevel(state, probability),
            ProbabilityOutside = probability,
        };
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
