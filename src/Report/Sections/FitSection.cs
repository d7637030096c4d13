namespace Metocean.Report;

/// <summary>Each fit with its diagnostics, after a comparison of the fits of one variable.</summary>
internal static class FitSection
{
    private const int ParametersPerTable = 12;
    private const int MostParameterTables = 8;
    private const int MostEventsShown = 20;

    /// <summary>The comparisons, and then a heading with tables and figures for each fit.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study) =>
        [.. FitComparison.CreateBlocks(study), .. study.Fits.SelectMany(fit => PresentFit(study, fit))];

    private static IEnumerable<Block> PresentFit(Study study, FitOutcome fit)
    {
        yield return Heading.Folded($"Fit {Show.Quote(fit.Name)}");
        yield return new Paragraph($"{SummariseFit(fit)} {fit.DataUsed.Describe()}");
        foreach (var table in TabulateParameters(fit))
            yield return new Grid(table) { IsPrecise = true };
        if (fit.Fitted.Parameters.Count > ParametersPerTable * MostParameterTables)
            yield return new Paragraph("These are the first parameters; tables/parameters.csv has all.");
        if (fit.Uncertainty is not null)
            yield return new Paragraph($"Bootstrap: {fit.Uncertainty.Run.Description}.");

        var thisFitOnly = study with { Fits = [fit] };
        yield return new Grid(ResultTables.AssessmentTable(thisFitOnly));
        yield return new Grid(ResultTables.SubsetsTable(thisFitOnly));
        foreach (var table in fit.Tables())
            yield return new Grid(table) { Path = ResultTables.PathOf(fit, table), IsPrecise = true };
        if (EventTable.ListEvents(fit) is { } events)
            yield return new Grid(KeepHighest(events, ResultTables.PathOf(fit, events)));
        foreach (var figure in CollectFigures(study, fit))
            yield return Picture.FromFigure($"fit-{Paths.Slug(fit.Name)}", figure);
        foreach (var block in JointCountSection.CreateBlocks(fit))
            yield return block;
    }

    private static Table KeepHighest(Table events, string path)
    {
        if (events.Rows.Count <= MostEventsShown)
            return events;
        var caption = $"{events.Caption} ({path} has all {Show.Count(events.Rows.Count)})";
        return events with { Caption = caption, Rows = [.. events.Rows.Take(MostEventsShown)] };
    }

    private static string SummariseFit(FitOutcome fit)
    {
        var model = $"{Wording.DescribeModel(fit)}: {fit.Model.Summary}";
        var variables = string.Join(" and ", FitSettings.VariableNames(fit.Settings));
        var sample = $"Fitted to {Show.Count(fit.Fitted.SampleSize)} values of {variables}";
        if (fit.LogLikelihood is { } likelihood)
            return $"{model} {sample}, with a log-likelihood of {Show.Number(likelihood, 7)}.";
        return $"{model} {sample}.";
    }

    /// <summary>The estimates and any standard errors, in as many tables as the width of the page needs.</summary>
    private static IEnumerable<Table> TabulateParameters(FitOutcome fit)
    {
        var chunks = fit.Fitted.Parameters.Index().Chunk(ParametersPerTable).Take(MostParameterTables);
        foreach (var chunk in chunks)
        {
            string[] columns = ["", .. chunk.Select(parameter => parameter.Item.Key)];
            object?[] estimates = ["estimate", .. chunk.Select(parameter => parameter.Item.Value)];
            object?[] errors = ["standard error", .. chunk.Select(parameter => fit.StandardError(parameter.Index))];
            var firstIndex = chunk[0].Index;
            object?[][] rows = fit.StandardError(firstIndex) is null ? [estimates] : [estimates, errors];
            yield return new Table("", firstIndex == 0 ? "Parameters" : "", columns, rows);
        }
    }

    /// <summary>The figures of any one-variable fit, the model's own, and those of any joint fit.</summary>
    private static List<Figure> CollectFigures(Study study, FitOutcome fit)
    {
        List<Figure> figures = [];
        if (fit.Fitted.Margin is { } margin)
        {
            var holdout = study.Holdout is null ? null : margin.Observe(study.Holdout.Record);
            figures.AddRange(new MarginFigures(fit, margin, holdout).CreateFigures());
        }
        figures.AddRange(fit.Fitted.Figures(fit.Uncertainty?.Tracked ?? []));
        if (DrawAgainstThreshold(study, fit) is { } againstThreshold)
            figures.Add(againstThreshold);
        var variables = fit.Settings.Get(FitKeys.Variables);
        if (variables.Length > 1)
            figures.AddRange(JointFigures.CreateFigures(fit, study.Record.Complete(variables)));
        return figures;
    }

    /// <summary>The value of the longest return period against the threshold, for a fit that has both.</summary>
    private static Figure? DrawAgainstThreshold(Study study, FitOutcome fit)
    {
        if (fit.ReturnValues.MaxBy(value => value.Years) is not { } longest)
            return null;
        var level = study.Plan.Assess.Bootstrap?.Level ?? ProfileLikelihood.UsualLevel;
        return fit.Fitted.DrawAgainstThreshold(fit.Request.Record, longest.Years, level);
    }
}
