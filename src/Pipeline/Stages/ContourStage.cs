namespace Metocean.Pipeline;

/// <summary>
/// The fifth stage: every named contour with the observations outside it, its design points and its band, and then
/// the responses.
/// </summary>
internal static class ContourStage
{
    /// <summary>The type of an entry under <c>contour:</c>.</summary>
    public static OptionType CreateType(Catalog catalog) => ContourOptions.TypeForAnyMethod(catalog);

    /// <summary>The type of an entry of one method, given the key that names the method.</summary>
    public static OptionType CreateType(ContourMethod method, OptionInfo key) =>
        ContourOptions.TypeForMethod(method, key);

    /// <summary>Draws the contours, and computes the responses.</summary>
    public static Fin<Study> Run(Study study) =>
        from sets in DrawAllContours(study)
        let drawn = (study with { Contours = sets }).WithWarnings(sets.SelectMany(ContourDoubts.FindDoubts))
        from done in LongTermResponse.Run(drawn.WithWarnings(sets.SelectMany(DirectionRules.WarnIfUnpromised)))
        select WarnOfLongPeriods(done).WithWarnings(DataUsed.FindDoubts(done));

    private static Fin<ContourSet[]> DrawAllContours(Study study) =>
        study
            .Work.TrackProgress("Drawing contours", study.Plan.Contours)
            .Select(settings =>
                DrawNamedContour(study, settings).About($"contour {Show.Quote(settings.Name)}", settings.NamePlace)
            )
            .Gather();

    private static Fin<ContourSet> DrawNamedContour(Study study, Setting settings)
    {
        var plan = study.Plan;
        var method = plan.Catalog.ContourMethodNamed(settings[ContourKeys.Method].Text);
        var fitName = settings.Get(ContourKeys.Fit);
        var fit = study.Fits.FirstOrDefault(each => each.Name == fitName);
        var periods = settings.Get(ContourKeys.ReturnPeriods) ?? plan.Assess.ReturnPeriods;
        var work = study.Work.WithSeedFor($"contour {settings.Name}");

        var variables = ContourOptions.VariableNames(settings, plan.Settings);
        var request = new ContourRequest(study.Record.Complete(variables), fit?.Fitted, periods, settings, work)
        {
            WholeRecord = study.Record,
        };
        var holdout = study.Holdout?.Record.Complete(variables);

        var drawn = DirectionRules
            .RequireSuitable(method, request, plan.Catalog)
            .Bind(suitable => ContourDrawing.DrawAndDescribe(method, suitable, holdout));
        if (plan.Assess.Bootstrap is not { } bootstrap)
            return drawn;
        return drawn.Bind(set => set.HasPosterior ? set : ContourBands.AddBands(set, fit, bootstrap, study.Work));
    }

    /// <summary>Warns if the longest return period of any fit or contour reaches too far beyond the record.</summary>
    private static Study WarnOfLongPeriods(Study study)
    {
        var ofFits = study.Fits.SelectMany(fit => fit.ReturnValues).Select(value => value.Years);
        var ofContours = study.Contours.SelectMany(set => set.Request.Years);
        return study.WithWarnings(Plausibility.CheckReturnPeriods([.. ofFits, .. ofContours], study.Record.Years));
    }
}
