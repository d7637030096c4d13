namespace Metocean.Pipeline;

/// <summary>The section <c>design:</c>: one table of adopted values. docs/design.md describes the methods.</summary>
internal static class DesignStage
{
    /// <summary>The study with its design basis, if the pipeline asks for one.</summary>
    public static Fin<Study> Run(Study study)
    {
        var settings = study.Plan.Settings[PipelineKeys.Design];
        if (!settings.IsSet)
            return study;
        return from design in AdoptValues(study, new DesignOptions(settings))
            let doubts = DesignDoubts.FindDoubts(study, design).Select(doubt => doubt.About("design"))
            from withSplits in DesignSplits.AddTo((study with { Design = design }).WithWarnings(doubts))
            select DesignResponses.AddExtremes(withSplits);
    }

    private static Fin<DesignBasis> AdoptValues(Study study, DesignOptions options)
    {
        var contourName = options.Settings.Get(DesignOptions.ContourKey)?.Text;
        var contour = study.Contours.FirstOrDefault(set => set.Name == contourName);
        return from waveFit in FindIfNamed(study, options.Settings.Get(DesignOptions.FitKey), Quantity.WaveHeight)
            from windFit in FindIfNamed(study, options.Settings.Get(DesignOptions.WindKey), Quantity.WindSpeed)
            from periodName in FindNamedPeriod(study.Record, options)
            let sea = waveFit.Select(fit => DescribeSea(study, options, fit, contour, periodName)).SingleOrDefault()
            from waveRows in sea?.FindRows() ?? Array.Empty<DesignRow>()
            let wind = windFit.SingleOrDefault()
            select DesignWinds.AddTo(new DesignBasis(options, sea, contour, wind, JoinRows(study, waveRows, wind)));
    }

    /// <summary>The fit that a key names, or none if the key is not set.</summary>
    private static Fin<AdoptedFit[]> FindIfNamed(Study study, Setting? name, Quantity quantity) =>
        name is null ? Array.Empty<AdoptedFit>() : AdoptedFit.Find(study, name, quantity).Map(fit => new[] { fit });

    /// <summary>The variable under <c>period:</c>, or none if the key is not set.</summary>
    private static Fin<string[]> FindNamedPeriod(SeaRecord record, DesignOptions options)
    {
        if (options.Settings.Get(DesignOptions.PeriodKey) is not { } name)
            return Array.Empty<string>();
        if (record[name].Quantity.IsPeriod())
            return new[] { name };
        return options
            .Settings[DesignOptions.PeriodKey]
            .Mistake(
                "wrong-variable",
                $"{name} is no wave period.",
                "Name another, or give it its quantity under load."
            );
    }

    private static DesignSea DescribeSea(
        Study study,
        DesignOptions options,
        AdoptedFit adopted,
        ContourSet? contour,
        string[] namedPeriod
    )
    {
        var record = study.Record;
        var hs = record[adopted.Variable.Name];
        var storms = WholeStorms.Find(record, hs.Data, options.SeparationHours);

        var contourFit = study.Fits.Where(fit => fit.Name == contour?.Request.Options.Get(ContourKeys.Fit));
        FitOutcome[] jointFits =
        [
            .. contourFit
                .Prepend(adopted.Fit)
                .Where(fit => FitSettings.VariableNames(fit.Settings).FirstOrDefault() == hs.Name),
        ];
        string[] preferred =
        [
            .. namedPeriod,
            .. contour?.Variables.Select(variable => variable.Name) ?? [],
            .. FitSettings.VariableNames(adopted.Fit.Settings),
        ];

        var catalog = study.Plan.Catalog;
        return new(
            options,
            adopted,
            record,
            storms,
            DesignPeriods.Find(record, storms, options, preferred, jointFits),
            options.DistributionOf(WaveMeasure.Height, catalog),
            options.DistributionOf(WaveMeasure.Crest, catalog)
        );
    }

    private static DesignRow[] JoinRows(Study study, DesignRow[] waveRows, AdoptedFit? wind) =>
        [
            .. from years in study.Plan.Assess.ReturnPeriods
            let waves = Array.Find(waveRows, row => row.Years == years) ?? new DesignRow(years)
            let row = waves with
            {
                Wind = wind?.ValueOf(years),
            }
            where row.Hs is not null || row.Wind is not null
            select row,
        ];
}
