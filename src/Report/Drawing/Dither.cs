namespace Metocean.Report;

/// <summary>
/// Spreads rounded values over the step to which they were rounded. Without it, a step near the size of an image's
/// cells draws stripes that are not in the record.
/// </summary>
/// <param name="Width">The step, in cells.</param>
/// <param name="Stride">The share of the step by which each point moves on from the one before.</param>
internal readonly record struct Dither(double Width, double Stride)
{
    // The strides of Roberts's R2 sequence, which fills a square evenly.
    private const double StrideAcross = 0.7548776662466927;
    private const double StrideDown = 0.5698402909980532;

    /// <summary>A step of more cells than this is a feature of the record, and is shown.</summary>
    private const double WidestStep = 2.5;

    private const int ValuesExamined = 2000;

    /// <summary>For the horizontal values, in cells of this size.</summary>
    public static Dither Across(double[] values, double cellSize) => new(FindStep(values, cellSize), StrideAcross);

    /// <summary>For the vertical values, in cells of this size.</summary>
    public static Dither Down(double[] values, double cellSize) => new(FindStep(values, cellSize), StrideDown);

    /// <summary>How far a point moves, in cells: at most half a step either way.</summary>
    public double OffsetOf(int point)
    {
        var steps = point * Stride;
        return Width * (steps - Math.Floor(steps) - 0.5);
    }

    /// <summary>The median gap between distinct values, in cells; zero if it is too wide to hide.</summary>
    private static double FindStep(double[] values, double cellSize)
    {
        double[] levels = [.. values.Where(double.IsFinite).Take(ValuesExamined).Distinct().Order()];
        double[] gaps = [.. levels.Zip(levels.Skip(1), (lower, upper) => upper - lower).Order()];
        if (gaps.Length == 0)
            return 0;
        var step = gaps[gaps.Length / 2] / cellSize;
        return step <= WidestStep ? step : 0;
    }
}
