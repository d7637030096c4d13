using System.Composition;

namespace Metocean.Pipeline;

/// <summary>
/// The contour of Huseby, Vanem and Natvig (2013): the intersection of the half-spaces that are each exceeded with the
/// wanted probability, in the variables themselves. The sampling is that of <see cref="Rays"/>, so it has no noise at
/// any return period.
/// </summary>
[Export(typeof(ContourMethod))]
internal sealed class DirectSampling()
    : ContourMethod(
        "direct-sampling",
        "The convex contour beyond each tangent of which one sea state falls per return period."
    )
{
    private const int NormalsInPlane = 180;
    private const int NormalsInSpace = 600;

    /// <summary>A draft has this many times fewer half-spaces.</summary>
    private const int DraftThinning = 3;

    /// <summary>The number of points in the rough outline that shows how the model spreads.</summary>
    private const int OutlinePoints = 200;

    /// <summary>Each coordinate, in normal space, of the state that serves as the contour's centre.</summary>
    private const double NearOrigin = 1e-6;

    /// <summary>
    /// A limit nearer to zero is zero. The search may end on either side of calms, which lie just there.
    /// </summary>
    private const double NearlyZero = 1e-9;

    public override string Citation =>
        "Huseby, Vanem and Natvig (2013), A new approach to environmental contours for ocean engineering "
        + "applications based on direct Monte Carlo simulations, Ocean Engineering 60.";

    public override Fin<Contour[]> Draw(ContourRequest request) =>
        request.DrawEachPeriodByRays((rays, probability) => DrawContour(request, rays, probability));

    private static Fin<Contour> DrawContour(ContourRequest request, Rays rays, double probability)
    {
        var joint = rays.Joint;
        var centre = joint.StateAt(Kernels.Generate(joint.Dimension, _ => NearOrigin));
        return from outline in DrawOutline(joint, probability)
            from normals in ChooseNormals(outline, CountNormals(joint.Dimension, request.IsDraft))
            from limits in FindLimits(rays, normals, probability, request.Work)
            select ToContour(new HalfSpaces(normals, limits, centre), joint.Dimension);
    }

    /// <summary>A few states on the sphere of IFORM.</summary>
    private static Fin<double[][]> DrawOutline(JointDistribution joint, double probability)
    {
        var directions = Directions.EvenlySpread(joint.Dimension, OutlinePoints);
        return NormalSphere.MapSphere(joint, directions, radius: -Special.NormalQuantile(probability));
    }

    private static int CountNormals(int dimension, bool isDraft)
    {
        var count = dimension == 2 ? NormalsInPlane : NormalsInSpace;
        return isDraft ? count / DraftThinning : count;
    }

    /// <summary>The normals of the half-spaces, which are spread evenly once the outline is whitened.</summary>
    private static Fin<double[][]> ChooseNormals(double[][] outline, int count)
    {
        var normals = Directions.WhitenedNormals(Directions.ToColumns(outline), count);
        if (normals.Length == 0)
            return Problem.Analysis("no-contour", "the model has no spread in some direction.", "Check the fit.");
        return normals;
    }

    /// <summary>For each normal n, the limit C with P(n·X &gt; C) equal to the probability.</summary>
    private static Fin<double[]> FindLimits(Rays rays, double[][] normals, double probability, Work work)
    {
        Fin<double> FindLimit(double[] normal) =>
            from limit in rays.UpperQuantile(state => Kernels.Dot(normal, state), probability)
            select Math.Abs(limit) < NearlyZero ? 0 : limit;

        return work.MapInParallel(null, normals.Length, (index, _) => FindLimit(normals[index])).Gather();
    }

    private static Contour ToContour(HalfSpaces region, int dimension)
    {
        var boundary = region.Boundary();
        var points = dimension == 2 ? Polygons.ToCanonicalOrder(boundary) : boundary;
        return new Contour([points]) { Depth = state => region.Depth(state) };
    }
}
