namespace Metocean.Pipeline;

/// <summary>The third stage: every named fit.</summary>
internal static class FitStage
{
    public static Fin<Study> Run(Study study) =>
        study
            .Work.TrackProgress("Fitting", study.Plan["fit"].Children)
            .Select(settings => One(study, settings))
            .Gather()
            .Map(fits =>
                (study with { Fits = fits }).Warn(
                    fits.SelectMany(fit => fit.Fitted.Warnings.Select(warning => warning.About(fit.Subject)))
                )
            );

    private static Fin<FitOutcome> One(Study study, Setting settings)
    {
        var model = study.Plan.Catalog.ModelNamed(settings["model"].Text);
        var request = new FitRequest(
            study.Record,
            settings,
            study.Plan.Catalog,
            study.Work.WithSeedFor($"fit {settings.Name}")
        )
        {
            ReturnPeriods = study.Plan["assess"]["return-periods"].Numbers,
        };
        return model
            .Fit(request)
            .Map(fitted => new FitOutcome(model, request, fitted))
            .Bind(WithSimulation)
            .About($"fit {Show.Quote(settings.Name)}", settings.NamePlace);
    }

    private static Fin<FitOutcome> WithSimulation(FitOutcome fit) =>
        fit.Settings[FitKeys.Simulate.Name].OptionalNumber is not { } years
            ? fit
            : fit
                .Fitted.SimulatedTable(
                    years,
                    fit.Request.Work.WithSeedFor("simulate").Seed,
                    fit.Request.Record.Complete(FitSettings.VariableNames(fit.Settings))
                )
                .Map(table => fit with { Simulated = table });
}
