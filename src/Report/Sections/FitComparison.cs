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
        yield return Picture.FromFigure("compare", PlotReturnValues(variable, rivals, study.Holdout?.Record));
    }

    private static Figure PlotReturnValues(Variable variable, Rival[] rivals, SeaRecord? holdout)
    {
        var margins = rivals.Select(rival => rival.Margin);
        var onePerCounting = margins.DistinctBy(margin => margin.Counts).OrderBy(margin => margin.Counts);
        var observations = onePerCounting.Zip(ObservationMarks, (margin, mark) => PlotObserved(margin, mark, holdout));
        var curves = PlotCurves(rivals);
        var caption = $"The return values of every fit of {variable.Name}.";
        Layer[] layers = [.. observations.SelectMany(each => each), .. curves];
        var fits = rivals.Select(rival => rival.Fit);
        return ReturnValueLayers.CreateFigure(variable.Name, caption, variable, fits, layers) with { IsWide = true };
    }

    /// <summary>
    /// A curve for each fit. Equal curves would hide each other, so they are one, with all the names.
    /// </summary>
    private static List<Layer> PlotCurves(Rival[] rivals)
    {
        List<Layer> curves = [];
        foreach (var (fit, margin) in rivals)
        {
            var curve = ReturnValueLayers.ModelCurve(fit, margin, fit.Name, Ink.ForCurveBesideHoldout(curves.Count));
            var twin = curves.FindIndex(other => other.X.SequenceEqual(curve.X) && other.Y.SequenceEqual(curve.Y));
            if (twin < 0)
                curves.Add(curve);
            else
                curves[twin] = curves[twin] with { Label = $"{curves[twin].Label} = {fit.Name}" };
        }
        return curves;
    }

    /// <summary>What a margin counts, in the fitted record and in any holdout.</summary>
    private static IEnumerable<Layer> PlotObserved(Margin margin, Mark mark, SeaRecord? holdout)
    {
        var counted = Wording.DescribeCounting(margin.Counts);
        yield return ReturnValueLayers.RankedObservations(
            margin.FittedObservations,
            mark,
            $"observed {counted}",
            Ink.Grey
        );
        if (holdout is not null && margin.Observe(holdout) is { } later)
            yield return ReturnValueLayers.RankedObservations(later, mark, $"holdout {counted}", Ink.Vermilion);
    }

    /// <summary>A fit of one variable, with its distribution.</summary>
    private sealed record Rival(FitOutcome Fit, Margin Margin);
}
