namespace Metocean.Report;

/// <summary>The values of all fits and contours that the first screen leaves out, and what they mean.</summary>
internal static class DesignValuesSection
{
    /// <summary>The return values, return periods, exceedances and contours, each as a table.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        var fits = FitsWithValues(study);
        yield return new Heading(study.Design is null ? "The design values in detail" : "All fits and contours");
        if (study.Design is not null)
            yield return new Grid(TabulateReturnValues(study));
        if (fits.Length > 0)
            yield return new Paragraph(ExplainIntervals(fits));
        yield return new Grid(ResultTables.ReturnPeriodsTable(study));
        yield return new Grid(ResultTables.ExceedancesTable(study));
        yield return new Grid(ContourTables.SummaryTable(study));
        yield return ExplainCountings(study, fits);
    }

    /// <summary>A row for each fit of one variable, and a column for each return period.</summary>
    public static Table TabulateReturnValues(Study study)
    {
        var periods = study.Plan.Assess.ReturnPeriods;
        string?[] adopted = [study.Design?.Sea?.Adopted.Fit.Name, study.Design?.Wind?.Fit.Name];
        var fits = FitsWithValues(study);
        List<object?[]> rows = [];
        foreach (var fit in fits.OrderBy(fit => !adopted.Contains(fit.Name)))
        {
            if (fit.Fitted.Margin is not { } margin)
                continue;
            var name = adopted.Contains(fit.Name) ? $"{fit.Name} (adopted)" : fit.Name;
            var counts = Wording.DescribeCounting(margin.Counts);
            var decimals = ChooseDecimals(fits, margin.Variable);
            var values = periods.Select(years => FormatReturnValue(fit, years, decimals));
            var verdict = study.BacktestOf(fit) is { } backtest
                ? BacktestWording.VerdictName(backtest.WorstLine.Verdict).Replace('-', ' ')
                : null;
            rows.Add([name, Wording.DescribeModel(fit), margin.Variable.Label, counts, .. values, verdict]);
        }
        string[] columns =
        [
            "fit",
            "model",
            "variable",
            "counts",
            .. periods.Select(DesignTables.NamePeriod),
            "backtest",
        ];
        var caption = study.Design is null ? "Return values" : "Return values of all fits, for the record's states";
        return new Table("", caption, columns, rows);
    }

    private static FitOutcome[] FitsWithValues(Study study) => [.. study.Fits.Where(fit => fit.ReturnValues.Count > 0)];

    /// <summary>All values of one variable are rounded alike.</summary>
    private static int ChooseDecimals(FitOutcome[] fits, Variable variable)
    {
        var rivals = fits.Where(fit => fit.Fitted.Margin?.Variable.Name == variable.Name);
        return Rounding.ChooseDecimals([.. rivals.SelectMany(fit => fit.ReturnValues).Select(each => each.Value)]);
    }

    /// <summary>The value with its interval, if any, in brackets; null if the fit has no such value.</summary>
    private static string? FormatReturnValue(FitOutcome fit, double years, int decimals)
    {
        string Round(double? number) => number is { } known ? Rounding.Format(known, decimals) : "unknown";

        var found = fit.ReturnValues.FirstOrDefault(value => value.Years == years);
        if (found is null)
            return null;
        if (fit.ProfileLevel is not null)
            return $"{Round(found.Value)} [{Round(found.ProfileLower)} to {Round(found.ProfileUpper)}]";
        if (found is not { Lower: { } lower, Upper: { } upper })
            return Round(found.Value);
        return $"{Round(found.Value)} ({Round(lower)} to {Round(upper)})";
    }

    private static string ExplainIntervals(FitOutcome[] fits)
    {
        var predictive = Array.FindAll(fits, fit => fit.Fitted.Predictive is not null);
        var others = Array.FindAll(fits, fit => fit.Fitted.Predictive is null);
        if (predictive.Length == 0)
            return ExplainBestFitIntervals(others);
        var levels = predictive.Select(fit => Show.Percent(fit.Fitted.Predictive?.Level ?? 0)).Distinct();
        var text =
            "A predictive value allows for the uncertainty of its tail, so design to it as it is; its brackets "
            + $"hold {string.Join(" or ", levels)} of the posterior of the true value.";
        return others.Length == 0 ? text : $"{text} For the other fits: {ExplainBestFitIntervals(others)}";
    }

    private static string ExplainBestFitIntervals(FitOutcome[] fits)
    {
        if (fits.Max(fit => fit.ProfileLevel) is not { } level)
            return ExplainBootstrap(fits);

        var text =
            $"In square brackets: {Show.Percent(level)} profile-likelihood intervals, with the threshold "
            + "and the model taken as known.";
        if (fits.Any(fit => fit.ProfileLevel is not null && fit.Uncertainty is not null))
            text += " Prefer them to the bootstrap's in tables/return-values.csv, whose upper ends tend to be too low.";
        FitOutcome[] others = [.. fits.Where(fit => fit.ProfileLevel is null && fit.Uncertainty is not null)];
        return others.Length == 0 ? text : $"{text} {ExplainBootstrap(others)}";
    }

    private static string ExplainBootstrap(FitOutcome[] fits)
    {
        var run = fits.Select(fit => fit.Uncertainty?.Run).FirstOrDefault(each => each is not null);
        if (run is null)
            return "The return values have no confidence intervals, since the pipeline has no bootstrap.";
        var withoutFailures = run with { Failed = 0 };
        return $"In round brackets: {withoutFailures.Description}. "
            + "They show the uncertainty of a finite record, not that of choosing the model.";
    }

    /// <summary>What a return period means, for each way of counting that a fit or contour uses.</summary>
    private static Block ExplainCountings(Study study, FitOutcome[] fits)
    {
        var ofFits = fits.Select(fit => fit.Fitted.Margin?.Counts ?? default);
        var ofContours = study.Contours.Select(set => set.Counts);
        Counting[] countings = [.. ofFits.Union(ofContours).Order()];
        if (countings.Length == 0)
            return new Paragraph("The pipeline asks for no design values.");
        return new Bullets([.. countings.Select(counting => ExplainCounting(counting, study.Record))]);
    }

    private static string ExplainCounting(Counting counting, SeaRecord record) =>
        counting switch
        {
            Counting.States when record.HasGivenLength =>
                "Counting sea states: a T-year value is exceeded by one row of the record in T years on average, "
                    + $"at {Show.Number(record.StatesPerYear)} rows a year.",
            Counting.States => "Counting sea states: a T-year value is exceeded by one sea state "
                + $"of {Show.Hours(record.StateHours)} in T years on average. "
                + "A storm brings several in a row, so storms that exceed it are rarer.",
            Counting.Storms => "Counting storms: a T-year value is exceeded by one storm in T years on average, "
                + "however long that storm lasts.",
            _ => "Counting annual maxima: a T-year value is exceeded in any one year with probability 1/T.",
        };
}
