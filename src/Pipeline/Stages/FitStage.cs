namespace Metocean.Pipeline;

/// <summary>The third stage: every named fit.</summary>
internal static class FitStage
{
    /// <summary>
    /// All fits of families and of bundled models share this seed, so that no result depends on a fit's name.
    /// </summary>
    private const string SharedSeedName = "fit storms";

    /// <summary>Fits each model to the study's record.</summary>
    public static Fin<Study> Run(Study study) =>
        study
            .Work.TrackProgress("Fitting", study.Plan.Fits)
            .Select(settings => FitNamedModel(study, settings))
            .Gather()
            .Map(fits => WithFits(study, fits));

    /// <summary>Fits one model to the record of a request.</summary>
    public static Fin<FitOutcome> FitModel(Model model, FitRequest request) =>
        from fitted in model.Fit(request)
        select new FitOutcome(model, request, fitted);

    /// <summary>Fits the model of a fit, with the same settings but from the start, to a part of its record.</summary>
    /// <param name="whole">The fit to the whole record.</param>
    /// <param name="part">The part.</param>
    /// <param name="partName">Its name, from which its seed follows.</param>
    public static Fin<FitOutcome> FitToPart(FitOutcome whole, SeaRecord part, string partName)
    {
        var work = whole.Request.Work.WithSeedFor(partName);
        return FitModel(whole.Model, whole.Request with { Record = part, Work = work });
    }

    private static Fin<FitOutcome> FitNamedModel(Study study, Setting settings)
    {
        var catalog = study.Plan.Catalog;
        var model = catalog.ModelNamed(settings[FitKeys.Model].Text);
        var work = study.Work.WithSeedFor(SharesSeed(model, catalog) ? SharedSeedName : $"fit {settings.Name}");
        var request = new FitRequest(study.Record, settings, catalog, work)
        {
            ReturnPeriods = study.Plan.Assess.ReturnPeriods,
        };
        return DirectionRules
            .RequireSuitable(model, request)
            .Bind(suitable => FitModel(model, suitable))
            .Bind(WithSimulation)
            .About($"fit {Show.Quote(settings.Name)}", settings.NamePlace);
    }

    /// <summary>Another author's model has a seed by the fit's name, on which its recorded results rest.</summary>
    private static bool SharesSeed(Model model, Catalog catalog) =>
        model is FamilyModel || !catalog.IsFromOtherAuthor(model);

    /// <summary>Adds the synthetic values that the fit asks for, if it does.</summary>
    private static Fin<FitOutcome> WithSimulation(FitOutcome fit)
    {
        // A plugin's model may use this key for something that is no number.
        if (fit.Settings[FitKeys.Simulate].OptionalNumber is not { } years)
            return fit;
        var seed = fit.Request.Work.WithSeedFor("simulate").Seed;
        var record = fit.Request.Record.Complete(FitSettings.VariableNames(fit.Settings));
        return fit.Fitted.SimulatedTable(years, seed, record).Map(table => fit with { Simulated = table });
    }

    private static Study WithFits(Study study, FitOutcome[] fits)
    {
        var warnings = from fit in fits from warning in fit.Fitted.Warnings select warning.About(fit.Subject);
        return (study with { Fits = fits }).WithWarnings([
            .. warnings,
            .. fits.SelectMany(DirectionRules.WarnIfUnpromised),
        ]);
    }
}
