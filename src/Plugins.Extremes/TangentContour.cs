namespace Metocean.Plugins.Extremes;

/// <summary>
/// The last step of direct IFORM. Each direction's return value bounds a half-space, and the contour is the boundary of
/// what they all hold.
/// </summary>
internal static class TangentContour
{
    /// <summary>The refusal of a return period at which the tangents do not surround the record.</summary>
    public static Problem ShortReturnPeriod =>
        Problem.Analysis(
            "short-return-period",
            "the return period is shorter than the time between storms.",
            "Use a longer one."
        );

    /// <summary>The contour of each return period.</summary>
    /// <param name="projection">The scales and directions.</param>
    /// <param name="returnValues">For each direction, the value of each return period.</param>
    public static Fin<Contour[]> DrawEachPeriod(Projection projection, double[][] returnValues)
    {
        double[] LimitsOfPeriod(int period) => Array.ConvertAll(returnValues, values => values[period]);

        var periods = Enumerable.Range(0, returnValues[0].Length);
        return periods.Select(period => DrawWithin(projection, LimitsOfPeriod(period))).Gather();
    }

    /// <summary>
    /// The contour with these limits, widened to reach each variable's own return value. Neighbouring tangents are
    /// estimated from partly other storms, and would otherwise cut off its highest point.
    /// </summary>
    public static Fin<Contour> DrawReachingAxes(Projection projection, double[] limits)
    {
        var region = IntersectHalfSpaces(projection, limits);
        if (!region.HoldsCentre)
            return ShortReturnPeriod;

        var boundary = region.Boundary();
        double[] widened = [.. limits];
        for (var variable = 0; variable < projection.Scales.Length; variable++)
        {
            double[] tip = [.. boundary.OrderByDescending(point => point[variable]).First()];
            tip[variable] = limits[projection.AxisOf(variable, isRising: true)];
            for (var direction = 0; direction < widened.Length; direction++)
                widened[direction] = Math.Max(widened[direction], Kernels.Dot(projection.Normals[direction], tip));
        }
        return DrawWithin(projection, widened);
    }

    /// <summary>The contour with these limits along the normals, in the variables' own units.</summary>
    private static Fin<Contour> DrawWithin(Projection projection, double[] limits)
    {
        var region = IntersectHalfSpaces(projection, limits);
        if (!region.HoldsCentre)
            return ShortReturnPeriod;

        var scales = projection.Scales;
        double[][] points = [.. region.Boundary().Select(point => ToOwnUnits(point, scales))];
        var outline = scales.Length == 2 ? Polygons.ToCanonicalOrder(points) : points;
        return new Contour([outline]) { Depth = state => region.Depth(ToScales(state, scales)) };
    }

    /// <summary>The region within every limit that also keeps to the variables' physical range.</summary>
    private static HalfSpaces IntersectHalfSpaces(Projection projection, double[] limits)
    {
        var scales = projection.Scales;
        var floored = Kernels.IndicesWhere(scales.Length, i => double.IsFinite(scales[i].Floor));

        // z ≥ floor is the half-space −z ≤ −floor. The axes come in pairs, of which the second points down.
        var axes = Directions.Axes(scales.Length);
        var floorNormals = floored.Select(i => axes[2 * i + 1]);
        var floorLimits = floored.Select(i => -scales[i].Floor);
        return new([.. projection.Normals, .. floorNormals], [.. limits, .. floorLimits], projection.Centre);
    }

    private static double[] ToOwnUnits(double[] point, VariableScale[] scales) =>
        Kernels.Generate(point.Length, i => scales[i].ToOwnUnit(point[i]));

    private static double[] ToScales(double[] state, VariableScale[] scales) =>
        Kernels.Generate(state.Length, i => scales[i].TransformOrNaN(state[i]));
}
