namespace Metocean.Report;

/// <summary>How often the test storms passed each model's values, with the models side by side.</summary>
internal static class BacktestFigure
{
    /// <summary>The share of the room of a return period over which its points are spread.</summary>
    private const double GroupWidth = 0.6;

    private static readonly double[] TickRatios = [0, 0.25, 0.5, 1, 2, 3, 5, 10, 20, 50, 100, 200, 500];

    /// <summary>A figure for each variable that was tested, and one for all responses.</summary>
    public static IEnumerable<Figure> CreateFigures(Study study)
    {
        var tested =
            from outcome in study.Backtests.Index()
            from line in outcome.Item.Lines
            where line.IsTested
            select new Point(outcome.Item, outcome.Index, line);
        return tested
            .GroupBy(point => point.Line.Target.IsResponse ? null : point.Line.Target.Name)
            .Select(points => PlotRatios(points.Key ?? "responses", [.. points]));
    }

    /// <summary>Ratios are drawn by their square root, which has a place for none and evens out chance.</summary>
    private static Figure PlotRatios(string subject, Point[] points)
    {
        double[] periods = [.. points.Select(point => point.Line.Years).Distinct().Order()];
        var series = points.Select(point => point.Series).Distinct().ToList();
        (double X, double Y) Place(Point point)
        {
            var shift = GroupWidth * ((series.IndexOf(point.Series) + 0.5) / series.Count - 0.5);
            var ratio = point.Line.Exceeded / point.Line.Expected;
            return (Array.IndexOf(periods, point.Line.Years) + shift, Math.Sqrt(ratio));
        }

        // The frame is a line of single points, which is not drawn but keeps ratios from 0 to 2 in view.
        var frame = new Layer(Mark.Line, null, [0, double.NaN, 0], [0, double.NaN, Math.Sqrt(2)]);
        List<Layer> layers = [frame, new(Mark.Dashed, "as promised", [-0.5, periods.Length - 0.5], [1, 1])];
        foreach (var model in points.GroupBy(point => point.ModelIndex))
        {
            var outcome = model.First().Outcome;
            var mark = outcome.IsContour ? Mark.Crosses : Mark.Points;
            var colour = Ink.ForCurve(model.Key);
            layers.Add(Plots.Series(mark, $"{outcome.Kind} {outcome.Name}", model.Select(Place), colour));
        }

        var caption =
            $"The test storms that passed each model's {subject}, over the number expected. "
            + "Above the line, values are too low. At long return periods few storms are expected, so chance is large.";
        var across = new Axis("return period (years)")
        {
            Ticks = [.. periods.Select((years, i) => ((double)i, Show.Number(years)))],
        };
        var up = new Axis($"storms passed / expected, {subject}")
        {
            Ticks = [.. ChooseRatios(points).Select(ratio => (Math.Sqrt(ratio), Show.Number(ratio)))],
        };
        return new Figure(subject, caption, across, up, layers);
    }

    /// <summary>On a long axis the ticks near 1 would cover each other.</summary>
    private static IEnumerable<double> ChooseRatios(Point[] points)
    {
        const double LongAxisRatio = 15;
        var isLong = points.Any(point => point.Line.Exceeded > LongAxisRatio * point.Line.Expected);
        return TickRatios.Where(ratio => !isLong || ratio is 0 or 1 or >= 5);
    }

    private sealed record Point(BacktestOutcome Outcome, int ModelIndex, BacktestLine Line)
    {
        /// <summary>What has a place of its own at each return period.</summary>
        public (int Model, string Target) Series => (ModelIndex, Line.Target.Name);
    }
}
