namespace Metocean.Plugins.Spar;

/// <summary>
/// The map of a quantile of the peaks over two covariates, such as season and direction, as lines of equal value
/// (after figure 2 of Mackay's 2022 report on the project IMEX).
/// </summary>
internal sealed class QuantileMap(FittedPpl fit, int across, int up)
{
    private const double Probability = 0.99;
    private const int GridLines = 61;

    /// <summary>The lines divide the range of the quantile into about so many steps.</summary>
    private const int Steps = 5;

    /// <summary>
    /// The figure, whose caption ends in <paramref name="held"/>; null if the quantile is not in the tail.
    /// </summary>
    public Figure? Draw(string held)
    {
        var first = fit.Setup.Covariates[across];
        var second = fit.Setup.Covariates[up];
        var ys = second.SpanRange(GridLines);
        var grid = Array.ConvertAll(first.SpanRange(GridLines), x => Array.ConvertAll(ys, y => Evaluate(x, y)));
        double[] quantiles = [.. grid.SelectMany(line => line).Select(corner => corner.Value)];
        if (!Array.TrueForAll(quantiles, double.IsFinite))
            return null;

        var (lowest, highest) = (quantiles.Min(), quantiles.Max());
        var variable = fit.Peaks.Variable;
        var levels = Plots.RoundEdges(lowest, highest, Steps).Where(level => level > lowest && level < highest);
        var lines = levels.Select(
            (level, i) => Plots.Series(Mark.Line, variable.FormatValue(level), TraceLevel(grid, level), colour: i + 1)
        );
        var columns = fit.Exceedances.Covariates;
        var which = fit.HasConstantThreshold ? " above the threshold" : "";
        return new(
            $"{first.Name}-{second.Name}-quantiles",
            $"Lines of equal {Show.Number(Probability)} quantile of the peaks of {variable.Name}{which}, over "
                + $"{first.Name} and {second.Name}{held}. It runs from {Show.Number(lowest, 3)} to "
                + $"{Show.Number(highest, 3)}, and rests on no data where there are no peaks.",
            first.Axis,
            second.Axis,
            [new(Mark.Cloud, "peaks above the threshold", columns[across], columns[up]), .. lines]
        );
    }

    /// <summary>The pieces of one line, with a break after each. Every cell is cut into two triangles.</summary>
    private static IEnumerable<(double X, double Y)> TraceLevel(Corner[][] grid, double level) =>
        from i in Enumerable.Range(0, GridLines - 1)
        from j in Enumerable.Range(0, GridLines - 1)
        from third in new[] { grid[i + 1][j], grid[i][j + 1] }
        from point in CrossTriangle([grid[i][j], grid[i + 1][j + 1], third], level)
        select point;

    private static (double X, double Y)[] CrossTriangle(Corner[] corners, double level)
    {
        (double X, double Y)[] ends =
        [
            .. from low in corners
            from high in corners
            where low.Value < level && high.Value >= level
            let share = (level - low.Value) / (high.Value - low.Value)
            select (double.Lerp(low.X, high.X, share), double.Lerp(low.Y, high.Y, share)),
        ];
        return ends.Length == 0 ? [] : [.. ends, (double.NaN, double.NaN)];
    }

    private Corner Evaluate(double x, double y)
    {
        double[] point = [.. fit.Setup.Stormiest];
        point[across] = x;
        point[up] = y;
        return new(x, y, fit.QuantileAt(point, Probability));
    }

    private readonly record struct Corner(double X, double Y, double Value);
}
