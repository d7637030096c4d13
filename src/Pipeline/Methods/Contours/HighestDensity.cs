using System.Composition;

namespace Metocean.Pipeline;

/// <summary>
/// The highest-density contour of Haselsteiner, Ohlendorf, Wosniok and Thoben (2017): the line of constant density with the
/// wanted probability outside. <see cref="Rays"/> finds the level and the domain, and <see cref="LevelCurves"/> traces it.
/// </summary>
[Export(typeof(ContourMethod))]
internal sealed class HighestDensity()
    : ContourMethod(
        "highest-density",
        "The line of constant density outside which one sea state falls per return period."
    )
{
    public override string Citation =>
        "Haselsteiner, Ohlendorf, Wosniok and Thoben (2017), Deriving environmental contours from highest density regions, Coastal Engineering 123.";

    public override Fin<Contour[]> Draw(ContourRequest request)
    {
        double[]? densities = null;
        return request.EachByRays(
            (rays, probability) =>
                At(rays, densities ??= rays.Table(rays.Joint.LogDensity), probability, request.IsDraft)
        );
    }

    public static Fin<Contour> At(Rays rays, double[] densities, double probability, bool isDraft)
    {
        var joint = rays.Joint;
        if (rays.Level(densities, probability).Failed(out var level, out var error))
            return error;
        if (Math.Abs(rays.Below(densities, level) / probability - 1) > 0.2)
            return Problem.Analysis(
                "no-contour",
                "the density is flat where the contour would lie, so no level has the wanted probability outside.",
                "Use another contour method."
            );
        double Depth(double[] x) => joint.LogDensity(x) - level;
        var (edge, beyond) = rays.Edge(densities, level);
        var parts = joint.Dimension == 2 ? LevelCurves.Trace(Depth, edge, beyond, isDraft) : [edge];
        return parts.Count == 0
            ? Problem.Analysis(
                "no-contour",
                "the model's density is too narrow to trace.",
                "Check the fit: its spread is nearly zero."
            )
            : new Contour(parts)
            {
                Depth = Depth,
                ProbabilityOutside = probability,
                Details = [new("densityLevel", Math.Exp(level))],
            };
    }
}
