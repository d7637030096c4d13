using System.Composition;

namespace Metocean.Pipeline;

/// <summary>
/// The highest-density contour of Haselsteiner, Ohlendorf, Wosniok and Thoben (2017): the line of constant density with
/// the wanted probability outside. <see cref="Rays"/> finds the level and the domain, and <see cref="LevelCurves"/>
/// traces it.
/// </summary>
[Export(typeof(ContourMethod))]
internal sealed class HighestDensity()
    : ContourMethod(
        "highest-density",
        "The line of constant density outside which one sea state falls per return period."
    )
{
    /// <summary>The share by which the probability outside a level may miss the one that is wanted.</summary>
    private const double ProbabilityTolerance = 0.2;

    public override string Citation =>
        "Haselsteiner, Ohlendorf, Wosniok and Thoben (2017), "
        + "Deriving environmental contours from highest density regions, Coastal Engineering 123.";

    public override Fin<Contour[]> Draw(ContourRequest request)
    {
        // All return periods share their rays, and so one table of the density.
        double[]? logDensities = null;
        return request.DrawEachPeriodByRays(
            (rays, probability) =>
            {
                logDensities ??= rays.Tabulate(rays.Joint.LogDensity);
                return DrawForProbability(rays, logDensities, probability, request.IsDraft);
            }
        );
    }

    /// <summary>The contour with a probability outside, from the log density at every node of the rays.</summary>
    public static Fin<Contour> DrawForProbability(Rays rays, double[] logDensities, double probability, bool isDraft) =>
        rays.FindLevel(logDensities, probability)
            .Bind(level => TraceLevel(rays, logDensities, level, probability, isDraft));

    /// <summary>
    /// The contour on which the log density has a level, if that leaves the wanted probability outside.
    /// </summary>
    private static Fin<Contour> TraceLevel(
        Rays rays,
        double[] logDensities,
        double level,
        double probability,
        bool isDraft
    )
    {
        var outside = rays.ProbabilityBelow(logDensities, level);
        if (Math.Abs(outside / probability - 1) > ProbabilityTolerance)
        {
            return Problem.Analysis(
                "no-contour",
                "the density is flat where the contour would lie, so no level has the wanted probability outside.",
                "Use another contour method."
            );
        }

        var joint = rays.Joint;
        double Depth(double[] state) => joint.LogDensity(state) - level;
        var (edge, beyond) = rays.FindCrossings(logDensities, level);
        var parts = joint.Dimension == 2 ? LevelCurves.Trace(Depth, edge, beyond, isDraft) : [edge];
        if (parts.Count == 0)
            return Problem.Analysis(
                "no-contour",
                "the model's density is too narrow to trace.",
                "Check the fit: its spread is nearly zero."
            );

        return new Contour(parts)
        {
            Depth = Depth,
            ProbabilityOutside = probability,
            Details = [new("densityLevel", Math.Exp(level))],
        };
    }
}
