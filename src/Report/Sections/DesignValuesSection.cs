namespace Metocean.Report;

/// <summary>The opening of the report: the design values, and what they mean.</summary>
internal static class DesignValuesSection
{
    /// <summary>The return values, return periods, exceedances and contours, each as a table.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        FitOutcome[] fits = [.. study.Fits.Where(fit => fit.ReturnValues.Count > 0)];
        yield return new Heading("Design values");
        yield return new Grid(TabulateReturnValues(fits, study.Plan.Assess.ReturnPeriods));
        if (fits.Length > 0)
            yield return new Paragraph(ExplainIntervals(fits));
        yield return new Grid(ResultTables.ReturnPeriodsTable(study));
        yield return new Grid(ResultTables.ExceedancesTable(study));
        yield return new Grid(ContourTables.SummaryTable(study));
        yield return ExplainCountings(study, fits);
    }

    /// <summary>A row for each fit of one variable, and a column for each return period.</summary>
    private static Table TabulateReturnValues(FitOutcome[] fits, double[] periods)
    {
        List<object?[]> rows = [];
        foreach (var fit in fits)
        {
            if (fit.Fitted.Margin is not { } margin)
                continue;
            var model = Wording.DescribeModel(fit);
            var counts = Wording.DescribeCounting(margin.Counts);
            var values = periods.Select(years => FormatReturnValue(fit, years, margin.Variable));
            rows.Add([fit.Name, model, margin.Variable.Name, counts, .. values]);
        }
        var periodColumns = periods.Select(years => $"{Show.Number(years)}-year");
        return new Table("", "Return values", ["fit", "model", "variable", "counts", .. periodColumns], rows);
    }

    /// <summary>The value with its interval, if any, in brackets; null if the fit has no such value.</summary>
    private static string? FormatReturnValue(FitOutcome fit, double years, Variable variable)
    {
        var found = fit.ReturnValues.FirstOrDefault(value => value.Years == years);
        if (found is null)
            return null;
        var estimate = variable.FormatValue(found.Value);
        if (fit.ProfileLevel is not null)
            return $"{estimate} [{FormatEnd(found.ProfileLower)} to {FormatEnd(found.ProfileUpper)}]";
        if (found is not { Lower: { } lower, Upper: { } upper })
            return estimate;
        return $"{estimate} ({Show.Number(lower, 3)} to {Show.Number(upper, 3)})";
    }

    private static string FormatEnd(double? end) => end is { } value ? Show.Number(value, 3) : "unknown";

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
            return "These values have no confidence intervals, since the pipeline has no bootstrap.";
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
