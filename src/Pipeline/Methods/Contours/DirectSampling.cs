using System.Composition;

namespace Metocean.Pipeline;

/// <summary>
/// The contour of Huseby, Vanem and Natvig (2013): the intersection of the half-spaces that are each exceeded with the wanted
/// probability, in the variables themselves. The sampling is that of <see cref="Rays"/>, so it has no noise at any return period.
/// </summary>
[Export(typeof(ContourMethod))]
internal sealed class DirectSampling()
    : ContourMethod(
        "direct-sampling",
        "The convex contour beyond each tangent of which one sea state falls per return period."
    )
{
    public override string Citation =>
        "Huseby, Vanem and Natvig (2013), A new approach to environmental contours for ocean engineering applications based on direct Monte Carlo simulations, Ocean Engineering 60.";

    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.EachByRays(
            (rays, probability) =>
            {
                var dimension = rays.Joint.Dimension;
                var centre = rays.Joint.StateAt(Kernels.Generate(dimension, _ => 1e-6));
                var around = Directions
                    .EvenlySpread(dimension, 200)
                    .Select(direction =>
                        rays.Joint.StateAt(Directions.Scaled(direction, -Special.NormalQuantile(probability)))
                    )
                    .ToArray();
                if (Array.Find(around, state => !Array.TrueForAll(state, double.IsFinite)) is { } invalid)
                    return rays.Joint.Explain(invalid);
                var normals = Directions.WhitenedNormals(
                    Directions.ToColumns(around),
                    (dimension == 2 ? 180 : 600) / (request.IsDraft ? 3 : 1)
                );
                if (normals.Length == 0)
                    return Problem.Analysis(
                        "no-contour",
                        "the model has no spread in some direction.",
                        "Check the fit."
                    );
                return request
                    .Work.MapInParallel(null, normals.Length, (k, _) =>
                        rays.UpperQuantile(state => Kernels.Dot(normals[k], state), probability)
                    )
                    .Gather()
                    .Map(limits =>
                    {
                        var region = new HalfSpaces(normals, limits, centre);
                        return new Contour([dimension == 2 ? Polygons.Canonical(region.Boundary()) : region.Boundary()])
                        {
                            Depth = state => region.Depth(state),
                        };
                    });
            }
        );
}
