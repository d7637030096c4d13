using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>The radius u + σ/ξ·((α/ζ)^−ξ − 1) at each angle, so that the share α of all states lies outside.</summary>
[Export(typeof(ContourMethod))]
internal sealed class ReturnLevelSet()
    : ContourMethod(
        "return-level-set",
        "For spar: the curve that is passed equally rarely in every direction, with one sea state outside per return period."
    )
{
    public override string Citation => SparModel.Paper;

    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.Each(
            (joint, probability) =>
            {
                if (joint is not SparDistribution spar)
                    return request
                        .Options["method"]
                        .Mistake(
                            "not-spar",
                            "return-level-set needs a fit with model: spar.",
                            "Use isorm, which means the same for a hierarchical model."
                        );
                double[][] points =
                [
                    .. Directions
                        .WithAxes(spar.Dimension, (spar.Dimension == 2 ? 1440 : 4000) / (request.IsDraft ? 4 : 1))
                        .Select(direction =>
                        {
                            var state = new double[spar.Dimension];
                            spar.AtLevel(direction, probability, state);
                            return state;
                        }),
                ];
                return new Contour([spar.Dimension == 2 ? Polygons.Canonical(points) : points])
                {
                    Depth = state => spar.Depth(state, probability),
                    ProbabilityOutside = probability,
                };
            }
        );
}
