namespace Metocean.Report;

/// <summary>The fits of one variable side by side.</summary>
internal static class FitComparison
{
    /// <summary>How the observations are marked, for as many ways of counting as the figure shows.</summary>
    private static readonly Mark[] ObservationMarks = [Mark.Points, Mark.Crosses];

    /// <summary>A ranking and a figure for each variable that has return values from several fits.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        var rivals =
            from fit in study.Fits
            let margin = fit.Fitted.Margin
            where margin is { HasReturnValues: true }
            select new Rival(fit, margin);
        return rivals
            .GroupBy(rival => rival.Margin.Variable.Name)
            .Where(group => group.Count() > 1)
            .SelectMany(group => CompareRivals(study, [.. group]));
    }

    private static IEnumerable<Block> CompareRivals(Study study, Rival[] rivals)
    {
        var variable = rivals[0].Margin.Variable;
        var ranking = study.Ranking.Where(rank => rank.Margin.Variable.Name == variable.Name);
        yield return new Heading($"The fits of {variable.Name} compared");
        yield return new Grid(ResultTables.ComparisonTable(study with { Ranking = [.. ranking] }));
        yield return Picture.FromFigure("compare", PlotReturnValues(variable, rivals));
    }

    private static Figure PlotReturnValues(Variable variable, Rival[] rivals)
    {
        var margins = rivals.Select(rival => rival.Margin);
        var onePerCounting = margins.DistinctBy(margin => margin.Counts).OrderBy(margin => margin.Counts);
        var observations = onePerCounting.Zip(ObservationMarks, PlotObservations);
        var curves = rivals.Select(
            (rival, i) => ReturnValueLayers.ModelCurve(rival.Fit, rival.Margin, rival.Fit.Name, Ink.ForCurve(i))
        );
        var caption = $"The return values of every fit of {variable.Name}. Equal curves hide each other.";
        Layer[] layers = [.. observations, .. curves];
        return new Figure(variable.Name, caption, ReturnValueLayers.PeriodAxis, new Axis(variable.Title), layers);
    }

    private static Layer PlotObservations(Margin margin, Mark mark)
    {
        var label = $"observed {Wording.DescribeCounting(margin.Counts)}";
        return ReturnValueLayers.RankedObservations(margin.FittedObservations, mark, label, Ink.Grey);
    }

    /// <summary>A fit of one variable, with its distribution.</summary>
    private sealed record Rival(FitOutcome Fit, Margin Margin);
}
