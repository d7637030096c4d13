namespace Metocean.Pipeline;

/// <summary>
/// <c>assess.backtest</c>: does a T-year value hold on years that were not fitted? It follows the five stages, since it
/// tests contours and responses as well as fits. docs/backtest.md describes the method.
/// </summary>
internal sealed class Backtesting
{
    private readonly Study study;
    private readonly RecordParts parts;
    private readonly BacktestFold[] folds;
    private readonly Dictionary<BacktestTarget, BacktestSeries> seriesByTarget = [];

    private Backtesting(Study study)
    {
        this.study = study;
        parts = new RecordParts(study.Record);
        folds = study.Work.WithSeedFor("backtest").MapInParallel("Backtesting", RecordParts.Count, RefitFold);
    }

    /// <summary>The study with its backtests and their warnings, if the pipeline asks for them.</summary>
    public static Study Run(Study study)
    {
        if (!study.Plan.Assess.Backtest)
            return study;
        var outcomes = new Backtesting(study).TestAll();
        return (study with { Backtests = outcomes }).WithWarnings(BacktestWording.FindDoubts(outcomes));
    }

    private BacktestFold RefitFold(int fold, Work work) => BacktestFold.Refit(study, parts.FittedRecord(fold), work);

    private BacktestOutcome[] TestAll()
    {
        var ofFits =
            from fit in study.Fits
            let margin = fit.Fitted.Margin
            where margin is not null && fit.ReturnValues.Count > 0
            select TestFit(fit, margin.Variable);
        var ofContours = study.Contours.Select(TestContour).Where(outcome => outcome.Lines.Count > 0);
        return [.. BacktestOutcome.RankFits([.. ofFits]), .. ofContours];
    }

    private BacktestOutcome TestFit(FitOutcome fit, Variable variable)
    {
        var target = new BacktestTarget(variable.Name);
        var series = SeriesOf(target);
        var lines =
            from value in fit.ReturnValues
            select series.Test(target, value.Years, folds.Select(fold => fold.ReturnValue(fit, value.Years)));
        return new(fit.Name, IsContour: false, [.. lines]);
    }

    private BacktestOutcome TestContour(ContourSet set)
    {
        var lines =
            from measure in ListMeasures(set)
            from period in set.Request.Years.Index()
            let highest = folds.Select(fold => fold.HighestOnContour(set, period.Index, measure.Function))
            select SeriesOf(measure.Target).Test(measure.Target, period.Item, highest);
        return new(set.Name, IsContour: true, [.. lines]);
    }

    /// <summary>Each variable of a contour that has a highest value, and each response that it can give.</summary>
    private IEnumerable<Measure> ListMeasures(ContourSet set)
    {
        foreach (var (index, variable) in set.Variables.Index())
        {
            if (!variable.Quantity.IsDirection())
                yield return new(new(variable.Name), state => state[index]);
        }

        string[] names = [.. set.Variables.Select(variable => variable.Name)];
        foreach (var response in study.Responses.Select(outcome => outcome.Response))
        {
            if (response.ForVariables(names) is { } function)
                yield return new(new(response.Name, IsResponse: true), function);
        }
    }

    private BacktestSeries SeriesOf(BacktestTarget target)
    {
        if (seriesByTarget.TryGetValue(target, out var known))
            return known;
        var values = target.IsResponse ? ComputeResponse(target.Name) : study.Record[target.Name].Data;
        var series = new BacktestSeries(parts, values);
        seriesByTarget.Add(target, series);
        return series;
    }

    /// <summary>A response in every row of the record; NaN where one of its variables is missing.</summary>
    private double[] ComputeResponse(string name)
    {
        var record = study.Record;
        var response = study.Responses.First(outcome => outcome.Response.Name == name).Response;
        var computed = ObservedResponse.ComputeSeries(response.Evaluate, record.Complete(response.Variables).Columns);
        var values = Kernels.Generate(record.Rows, _ => double.NaN);
        foreach (var (index, row) in record.RowsWith(response.Variables).Index())
            values[row] = computed[index];
        return values;
    }

    /// <summary>A variable or response, as a function of a contour's state.</summary>
    private sealed record Measure(BacktestTarget Target, Rays.StateFunction Function);
}
