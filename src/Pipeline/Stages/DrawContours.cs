namespace Metocean.Pipeline;

/// <summary>The fifth stage: every named contour, with the observations outside it.</summary>
internal static class DrawContours
{
    private static readonly OptionInfo FitKey = new("fit", Scalars.Name("fit", scope => scope.Root["fit"].Children.Select(fit => fit.Name)), "The joint model to draw it from.");

    private static readonly OptionInfo PeriodsKey = new("return-periods", Assess.Periods, "The return periods, in years. Those of assess by default.");

    public static OptionType Type(Catalog catalog) => SwitchType.On("method", "How the contour is defined.", catalog.ContourMethods.Select(method => method.Name),
        (name, key) => Type(catalog.ContourMethod(name), key), FitKey, PeriodsKey);

    public static OptionType Type(ContourMethod method, OptionInfo key) => OptionType.Group(
    [
        key,
        FitKey with { IsRequired = method.NeedsFit },
        .. method.NeedsFit ? [] : new[] { new OptionInfo("variables", OptionType.Variables(2, 6), "The variables, to draw it from the record itself.") },
        PeriodsKey,
        .. method.Options,
    ]).Where(Check);

    public static Fin<Study> Run(Study study) => study.Work.Through("Drawing contours", study.Plan["contour"].Children)
        .Select(settings => One(study, settings).About($"contour {Show.Quote(settings.Name)}", settings.NamePlace)).Gather()
        .Map(sets => (study with { Contours = sets }).Warn(sets.SelectMany(set => Doubts(set).Select(warning => warning.About(set.Subject)))))
        .Map(done => done.Warn(Plausibility.OfPeriods(
            [.. done.Fits.SelectMany(fit => fit.ReturnValues).Select(value => value.Years), .. done.Contours.SelectMany(set => set.Request.Years)], done.Record.Years)));

    /// <summary>The variables of a contour, from its own settings or its fit's.</summary>
    public static string[] Variables(Setting contour, Setting root) => FitSettings.Variables(contour["fit"].IsSet ? root["fit"][contour["fit"].Text] : contour);

    private static IEnumerable<Problem> Check(Setting contour, Scope scope)
    {
        if (contour["fit"].IsSet == contour["variables"].IsSet)
            yield return contour.Mistake("bad-value", $"{contour["method"].Text} takes either variables or fit.", "Give one of them.");
        else if (Variables(contour, scope.Root).Length == 1)
            yield return contour["fit"].Mistake("not-joint", $"the fit {Show.Quote(contour["fit"].Text)} has one variable, but a contour needs two or more.", "Name a joint model, such as a hierarchical one.");
    }

    private static Fin<ContourSet> One(Study study, Setting settings)
    {
        var method = study.Plan.Catalog.ContourMethod(settings["method"].Text);
        var variables = Variables(settings, study.Plan.Settings);
        var years = (settings["return-periods"].IsSet ? settings : study.Plan["assess"])["return-periods"].Numbers;
        var fit = study.Fits.FirstOrDefault(each => settings["fit"].IsSet && each.Name == settings["fit"].Text);
        var request = new ContourRequest(study.Record.Complete(variables), fit?.Fitted, years, settings, study.Work.For($"contour {settings.Name}"));
        var holdout = study.Holdout?.Record.Complete(variables);
        return Draw(method, request).Map(contours => new ContourSet(method, request, holdout,
            [.. contours.Select((contour, i) => new ContourOutcome(years[i], contour, Outside(contour, request.Record), holdout is null ? null : Outside(contour, holdout)))]));
    }

    private static Fin<Contour[]> Draw(ContourMethod method, ContourRequest request)
    {
        var dimension = request.Record.Variables.Count;
        bool IsSound(Contour contour) => contour.Parts.Count > 0 && contour.Parts.All(part => part.Count > 2) && (dimension == 2 || contour.Depth is not null)
            && contour.Points.All(point => point.Length == dimension && Array.TrueForAll(point, double.IsFinite));
        if (request.Record.Rows == 0) return Problem.Analysis("no-values", "its variables were never observed at the same time.", "Bring them to common times with the step resample.");
        return method.Draw(request).Bind(contours => contours.Length == request.Years.Count && contours.All(IsSound) ? Fin<Contour[]>.Succ(contours)
            : Problem.Analysis("no-contour", $"{method.Name} gave no complete contour.", "Check the fit, or use another method."));
    }

    private static int[] Outside(Contour contour, SeaRecord record)
    {
        var columns = record.Columns;
        if (columns.Length == 2 || contour.Depth is not { } depth) return Polygons.Outside(contour.Parts, columns[0], columns[1]);
        var state = new double[columns.Length];
        return Kernels.Where(record.Rows, row =>
        {
            for (var i = 0; i < state.Length; i++) state[i] = columns[i][row];
            return !(depth(state) >= 0);
        });
    }

    private static IEnumerable<Notice> Doubts(ContourSet set) =>
    [
        .. set.Curves.SelectMany(curve => curve.Contour.Warnings),
        .. set.Variables.SelectMany((variable, i) => set.Curves.SelectMany(curve => Plausibility.OfValue(variable, curve.Years, curve.Contour.Points.Max(point => point[i]))).Take(1)),
    ];
}
