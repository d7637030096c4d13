namespace Metocean.Report;

/// <summary>Whether the design values held on years that were not fitted.</summary>
internal static class BacktestSection
{
    private const string Method =
        "The record is cut into six equal parts. Each model is fitted six times, to two neighbouring parts, and the "
        + "storms of the other four are held against its values. A storm peak is the highest value within 48 hours on "
        + "either side. A T-year value that keeps its promise is passed once in T test years, which is a ratio of 1. "
        + "The score punishes waste as well as risk. Each storm is counted up to four times, and the verdicts allow "
        + "for that. They judge the method on a third of this record, not the fit to the whole of it.";

    /// <summary>Where a count of zero is drawn on the logarithmic axis.</summary>
    private const double PlaceOfNone = 0.5;

    /// <summary>The factor by which the guides reach beyond the points.</summary>
    private const double GuideMargin = 1.5;

    /// <summary>The verdicts, the table and the figures, or nothing for a pipeline without a backtest.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        if (study.Backtests.Count == 0)
            yield break;
        yield return new Heading("Backtest");
        yield return new Paragraph(Method);
        yield return new Bullets([.. study.Backtests.Select(each => BacktestWording.DescribeOutcome(study, each))]);

        var tested =
            from outcome in study.Backtests
            from line in outcome.Lines
            where line.IsTested
            select new Point(outcome, line);
        var byFigure = tested.GroupBy(point => point.Line.Target.IsResponse ? null : point.Line.Target.Name);
        foreach (var points in byFigure)
            yield return Picture.FromFigure("backtest", PlotCounts(study, points.Key, [.. points]));
        yield return new Grid(ResultTables.BacktestTable(study));
    }

    /// <summary>
    /// The storms that passed against the number expected, for a variable or, if null, all responses.
    /// </summary>
    private static Figure PlotCounts(Study study, string? variable, Point[] points)
    {
        var subject = variable ?? "responses";
        var fewest = points.Min(point => point.Line.Expected) / GuideMargin;
        var most = points.Max(point => point.Line.Expected) * GuideMargin;
        var promise = new Layer(Mark.Dashed, "as promised", [fewest, most], [fewest, most]) { Colour = Ink.Grey };
        var models =
            from point in points
            group point.Line by point.Outcome into lines
            select PlotModel(lines.Key, [.. lines], study.Backtests.TakeWhile(other => other != lines.Key).Count());

        var periods = points.Select(point => point.Line.Years).Distinct().OrderDescending();
        var caption =
            $"The test storms that passed each model's {subject}, against the number expected. From left to right: "
            + $"{Show.List(periods.Select(years => Show.Number(years)))} years. Above the line, values are too low. "
            + $"A count of none is drawn at {Show.Number(PlaceOfNone)}.";
        var expected = new Axis("storms expected") { IsLog = true };
        var passed = new Axis($"storms that passed, {subject}") { IsLog = true };
        return new Figure(subject, caption, expected, passed, [promise, .. models]);
    }

    private static Layer PlotModel(BacktestOutcome outcome, BacktestLine[] lines, int index)
    {
        var expected = Array.ConvertAll(lines, line => line.Expected);
        var passed = Array.ConvertAll(lines, line => Math.Max(line.Exceeded, PlaceOfNone));
        var mark = outcome.IsContour ? Mark.Crosses : Mark.Points;
        return new(mark, $"{outcome.Kind} {outcome.Name}", expected, passed) { Colour = Ink.ForCurve(index) };
    }

    private sealed record Point(BacktestOutcome Outcome, BacktestLine Line);
}
