namespace Metocean.Pipeline;

/// <summary>The third stage: every named fit.</summary>
internal static class Fit
{
    public static Fin<Study> Run(Study study) =>
        study
            .Work.Through("Fitting", study.Plan["fit"].Children)
            .Select(settings => One(study, settings))
            .Gather()
            .Map(fits =>
                (study with { Fits = fits }).Warn(
                    fits.SelectMany(fit => fit.Fitted.Warnings.Select(warning => warning.About(fit.Subject)))
                )
            );

    private static Fin<FitOutcome> One(Study study, Setting settings)
    {
        var model = study.Plan.Catalog.Model(settings["model"].Text);
        var request = new FitRequest(study.Record, settings, study.Plan.Catalog, study.Work.For($"fit {settings.Name}"))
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
        fit.Settings[Simulation.YearsOption.Name].OptionalNumber is not { } years
            ? fit
            : fit
                .Fitted.SimulatedTable(
                    years,
                    fit.Request.Work.For("simulate").Seed,
                    fit.Request.Record.Complete(FitSettings.Variables(fit.Settings))
                )
                .Map(table => fit with { Simulated = table });
}
