namespace Metocean.Pipeline;

/// <summary>The name of a fit, with a return period.</summary>
internal sealed record FitAndPeriod(string Fit, double Years);

/// <summary>The models of a study, fitted and drawn anew from a third of its record.</summary>
/// <param name="ReturnValues">Each return value, or why there is none.</param>
/// <param name="Contours">By name, the contour of each return period or why there are none.</param>
internal sealed record BacktestFold(
    IReadOnlyDictionary<FitAndPeriod, Fin<double>> ReturnValues,
    IReadOnlyDictionary<string, Fin<Contour[]>> Contours
)
{
    /// <summary>
    /// Refits each model once, with the settings of the pipeline and nothing of the whole record's fit.
    /// </summary>
    public static BacktestFold Refit(Study study, SeaRecord record, Work work)
    {
        var refits = study
            .Fits.Where(fit => fit.ReturnValues.Count > 0 || study.Contours.Any(set => FitNameOf(set) == fit.Name))
            .ToDictionary(fit => fit.Name, fit => CatchFailure(() => RefitModel(fit, record, work)));

        // Only numbers are kept, since a margin holds on to its third of the record.
        Dictionary<FitAndPeriod, Fin<double>> returnValues = [];
        foreach (var fit in study.Fits.Where(fit => fit.ReturnValues.Count > 0))
        {
            var margin = refits[fit.Name].Bind(RequireMargin);
            foreach (var years in fit.ReturnValues.Select(value => value.Years))
                returnValues[new(fit.Name, years)] = margin.Bind(refitted => RequireReturnValue(refitted, years));
        }
        var contours = study.Contours.ToDictionary(
            set => set.Name,
            set => CatchFailure(() => Redraw(set, refits, record, work))
        );
        return new(returnValues, contours);
    }

    /// <summary>A refit's return value.</summary>
    public Fin<double> ReturnValue(FitOutcome fit, double years) => ReturnValues[new(fit.Name, years)];

    /// <summary>The highest value of a function of the state on a redrawn contour, by its period's index.</summary>
    public Fin<double> HighestOnContour(ContourSet set, int period, Rays.StateFunction function) =>
        // Math.Max keeps a NaN, so a function that is undefined anywhere on the contour has no highest value.
        from contours in Contours[set.Name]
        select contours[period].Points.Select(point => function(point)).Aggregate(Math.Max);

    private static string? FitNameOf(ContourSet set) => set.Request.Options.Get(ContourKeys.Fit);

    private static Fin<FittedModel> RefitModel(FitOutcome fit, SeaRecord record, Work work)
    {
        var variables = FitSettings.VariableNames(fit.Settings);
        if (variables.FirstOrDefault(name => record[name].Summary.Count == 0) is { } absent)
            return Problem.Analysis("no-values", $"the fitted parts hold no value of {absent}.", "");
        return fit.Model.Fit(fit.Request with { Record = record, Work = work.WithSeedFor("fit") });
    }

    private static Fin<Contour[]> Redraw(
        ContourSet set,
        Dictionary<string, Fin<FittedModel>> refits,
        SeaRecord record,
        Work work
    )
    {
        var states = record.Complete(set.Variables.Select(variable => variable.Name));

        // No draft: a shorter simulation or a coarser curve would test another contour than the user gets.
        var request = set.Request with { Record = states, Work = work.WithSeedFor("contour"), NeedsPosterior = false };
        if (FitNameOf(set) is not { } fitName)
            return ContourDrawing.DrawContours(set.Method, request);
        return refits[fitName].Bind(refit => ContourDrawing.DrawContours(set.Method, request with { Fit = refit }));
    }

    private static Fin<Margin> RequireMargin(FittedModel refit) =>
        refit.Margin is { } margin ? margin : Problem.Analysis("no-margin", "the refit has no return values.", "");

    private static Fin<double> RequireReturnValue(Margin margin, double years) =>
        margin.ReturnValue(years) is { } value
            ? value
            : Problem.Analysis("short-return-period", "the refit has too few events for this return period.", "");

    /// <summary>A plugin that cannot cope with a short record must not cost the results of the whole one.</summary>
    private static Fin<T> CatchFailure<T>(Func<Fin<T>> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or OutOfMemoryException))
        {
            return Problem.Analysis("crash", $"the model crashed: {Show.Plain(failure.Message)}", "");
        }
    }
}
