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

    /// <summary>The verdicts, the table and the figures, or nothing for a pipeline without a backtest.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        if (study.Backtests.Count == 0)
            yield break;
        yield return new Heading("Backtest");
        yield return new Paragraph(Method);

        // The first screen has the verdicts on what is adopted.
        var others = study.Backtests.Except(Headlines.AdoptedBacktests(study));
        yield return new Bullets([.. others.Select(each => BacktestWording.DescribeOutcome(study, each))]);

        foreach (var figure in BacktestFigure.CreateFigures(study))
            yield return Picture.FromFigure("backtest", figure);
        yield return new Grid(ResultTables.BacktestTable(study));
    }
}
