namespace Metocean.Pipeline;

/// <summary>Cuts off the part of a contour where waves would be too steep to exist.</summary>
/// <param name="waves">Where the wave height and the period stand in a state.</param>
/// <param name="steepness">The highest 2π·Hs/(g·T²) that is kept.</param>
internal sealed class SteepnessLimit(HeightAndPeriod waves, double steepness)
{
    /// <summary>The number of pieces into which a cut curve is divided, so that it can bend along the limit.</summary>
    private const int CurvePieces = 1500;

    public static OptionKey<double?> Key { get; } =
        OptionKey.OptionalValue(
            "steepness-limit",
            OptionTypes.Probability,
            "Cuts the contour where 2π·Hs/(g·T²) exceeds this; 0.067 is a usual limit with Tz."
        );

    /// <summary>The contour cut to the limit that was asked for; as it is, if none was.</summary>
    public static Fin<Contour> Apply(Contour contour, ContourRequest request)
    {
        var variables = request.Record.Variables;
        if (request.Options.Get(Key) is not { } steepness)
            return contour;
        if (HeightAndPeriod.FindIn(variables) is not { } waves)
        {
            var limit = request.Options[Key];
            return limit.Mistake(
                "not-a-sea-state",
                "steepness-limit needs a wave height and a period.",
                "Remove it, or say which variables they are with quantity:."
            );
        }
        return new SteepnessLimit(waves, steepness).CutContour(contour, variables.Count);
    }

    private Contour CutContour(Contour contour, int dimension)
    {
        var parts = contour.Parts.Select(part => dimension > 2 ? CutSurface(part) : CutCurve(part));
        return contour with
        {
            Parts = [.. parts.Where(part => part.Count > 2)],
            Depth = contour.Depth is { } depth ? state => Math.Min(depth(state), HeightBelowLimit(state)) : null,
            ProbabilityOutside = null,
        };
    }

    /// <summary>How much higher the waves of a state could be; negative where they are too steep.</summary>
    private double HeightBelowLimit(double[] state)
    {
        var period = Math.Max(0, state[waves.Period]);
        return waves.HeightAt(steepness, period) - state[waves.Height];
    }

    /// <summary>The points of a surface that are not too steep.</summary>
    private IReadOnlyList<double[]> CutSurface(IReadOnlyList<double[]> points) =>
        [.. points.Where(point => HeightBelowLimit(point) >= 0)];

    /// <summary>Clips a curve against the square of the period, where the limit is a straight line.</summary>
    private IReadOnlyList<double[]> CutCurve(IReadOnlyList<double[]> ring)
    {
        var normal = new double[2];
        normal[waves.Height] = 1;
        normal[waves.Period] = -waves.HeightAt(steepness, period: 1);

        List<double[]> squared = [.. ring.Select(point => RaisePeriod(point, 2))];
        var clipped = Polygons.ClipToHalfPlane(squared, normal, 0);
        return [.. Polygons.SubdivideChords(clipped, CurvePieces).Select(point => RaisePeriod(point, 0.5))];
    }

    /// <summary>A point with its period raised to a power. A negative period counts as zero.</summary>
    private double[] RaisePeriod(double[] point, double power)
    {
        double[] raised = [point[0], point[1]];
        raised[waves.Period] = Math.Pow(Math.Max(0, point[waves.Period]), power);
        return raised;
    }
}
