namespace Metocean.Pipeline;

/// <summary>The fifth stage: every named contour with the observations outside it, its design points and its band, and then the responses.</summary>
internal static class ContourStage
{
    private static readonly OptionInfo FitKey = ContourKeys.Fit;

    private static readonly OptionInfo PeriodsKey = ContourKeys.ReturnPeriods;

    public static OptionType Type(Catalog catalog) =>
        SwitchType.On(
            "method",
            "How the contour is defined.",
            catalog.ContourMethods.Select(method => method.Name),
            (name, key) => Type(catalog.ContourMethodNamed(name), key),
            FitKey,
            PeriodsKey
        );

    public static OptionType Type(ContourMethod method, OptionInfo key) =>
        OptionType
            .Group([
                key,
                FitKey with
                {
                    IsRequired = method.NeedsFit,
                },
                .. method.NeedsFit
                    ? []
                    : new[]
                    {
                        new OptionInfo(
                            "variables",
                            OptionType.Variables(2, 6),
                            "The variables, to draw it from the record itself."
                        ),
                    },
                PeriodsKey,
                SteepnessLimit.Option,
                .. ContourSections.Options,
                .. method.Options,
            ])
            .Where(Check);

    public static Fin<Study> Run(Study study) =>
        from drawn in study
            .Work.TrackProgress("Drawing contours", study.Plan["contour"].Children)
            .Select(settings => One(study, settings).About($"contour {Show.Quote(settings.Name)}", settings.NamePlace))
            .Gather()
        from done in LongTermResponse.Run(
            (study with { Contours = drawn }).Warn(
                drawn.SelectMany(set => Doubts(set).Select(warning => warning.About(set.Subject)))
            )
        )
        select done.Warn(
            Plausibility.OfPeriods(
                [
                    .. done.Fits.SelectMany(fit => fit.ReturnValues).Select(value => value.Years),
                    .. drawn.SelectMany(set => set.Request.Years),
                ],
                done.Record.Years
            )
        );

    /// <summary>The variables of a contour, from its own settings or its fit's.</summary>
    public static string[] Variables(Setting contour, Setting root) =>
        FitSettings.VariableNames(contour["fit"].IsSet ? root["fit"][contour["fit"].Text] : contour);

    private static IEnumerable<Problem> Check(Setting contour, CheckScope scope)
    {
        var variables = Variables(contour, scope.Root);
        if (contour["fit"].IsSet == contour["variables"].IsSet)
            yield return contour.Mistake(
                "bad-value",
                $"{contour["method"].Text} takes either variables or fit.",
                "Give one of them."
            );
        else if (variables.Length == 1)
            yield return contour["fit"]
                .Mistake(
                    "not-joint",
                    $"the fit {Show.Quote(contour["fit"].Text)} has one variable, but a contour needs two or more.",
                    "Name a joint model, such as a hierarchical one."
                );
        foreach (
            var key in ContourSections
                .Options.Select(option => contour[option.Name])
                .Where(key => key.IsSet && variables.Length > 1)
        )
        {
            if (variables.Length > 3 || (key.Name == "slices" && variables.Length != 3))
                yield return key.Mistake(
                    "bad-value",
                    $"{key.Name} does not go with {variables.Length} variables.",
                    "Remove it."
                );
            foreach (var entry in key.Children.Where(entry => !variables.Contains(entry.Name)))
                yield return Problem.Input(
                    "unknown-name",
                    $"{entry.Name} is no variable of this contour.",
                    Show.Nearest(entry.Name, variables),
                    entry.NamePlace
                );
        }
    }

    private static Fin<ContourSet> One(Study study, Setting settings)
    {
        var method = study.Plan.Catalog.ContourMethodNamed(settings["method"].Text);
        var variables = Variables(settings, study.Plan.Settings);
        var years = (settings["return-periods"].IsSet ? settings : study.Plan["assess"])["return-periods"].Numbers;
        var fit = study.Fits.FirstOrDefault(each => settings["fit"].IsSet && each.Name == settings["fit"].Text);
        var request = new ContourRequest(
            study.Record.Complete(variables),
            fit?.Fitted,
            years,
            settings,
            study.Work.WithSeedFor($"contour {settings.Name}")
        );
        var holdout = study.Holdout?.Record.Complete(variables);
        if (request.Record.Rows == 0)
            return Problem.Analysis(
                "no-values",
                "its variables were never observed at the same time.",
                "Bring them to common times with the step resample."
            );
        return Finished(method.Draw(request), request)
            .Map(contours => new ContourSet(
                method,
                request,
                holdout,
                [.. contours.Select((contour, i) => Outcome(contour, years[i], request, holdout))]
            ))
            .Bind(set => study.Plan["assess"]["bootstrap"].IsSet ? WithBands(study, set, fit) : set);
    }

    /// <summary>What a method drew, cut to the steepness limit and checked.</summary>
    private static Fin<Contour[]> Finished(Fin<Contour[]> drawn, ContourRequest request)
    {
        var dimension = request.Record.Variables.Count;
        bool IsSound(Contour contour) =>
            contour.Parts.Count > 0
            && contour.Parts.All(part => part.Count > 2)
            && (dimension == 2 || contour.Depth is not null)
            && contour.Points.All(point => point.Length == dimension && Array.TrueForAll(point, double.IsFinite));
        return drawn
            .Bind(contours =>
                contours
                    .Select(contour =>
                        SteepnessLimit.Apply(
                            contour,
                            request.Record.Variables,
                            request.Options[SteepnessLimit.Option.Name]
                        )
                    )
                    .Gather()
            )
            .Bind(contours =>
                contours.Length == request.Years.Count && contours.All(IsSound)
                    ? Fin<Contour[]>.Succ(contours)
                    : Problem.Analysis(
                        "no-contour",
                        $"{request.Options["method"].Text} gave no complete contour.",
                        "Check the fit and any steepness limit, or use another method."
                    )
            );
    }

    private static ContourOutcome Outcome(Contour contour, double years, ContourRequest request, SeaRecord? holdout)
    {
        if (contour.ProbabilityOutside is null && request.Fit?.Joint is { } joint)
            contour = contour with
            {
                ProbabilityOutside = ProbabilityOutside(contour, joint, request.Probability(years)),
            };
        return new(
            years,
            contour,
            Outside(contour, request.Record.Columns),
            holdout is null ? null : Outside(contour, holdout.Columns)
        )
        {
            Slices = ContourSections.Slices(contour, request.Record.Variables, request.Options),
            DesignPoints = ContourSections.DesignPoints(contour, request.Record.Variables, request.Options),
        };
    }

    private static double ProbabilityOutside(Contour contour, JointDistribution joint, double probability)
    {
        // Inside or outside says nothing of where between two nodes the curve lies, so the nodes are close.
        var rays = new Rays(joint, probability, isDraft: joint.Dimension > 2, spacing: 0.04);
        double[][] columns = [.. Enumerable.Range(0, joint.Dimension).Select(i => rays.Table(state => state[i]))];
        var table = Kernels.Generate(columns[0].Length, _ => double.PositiveInfinity);
        foreach (var node in Outside(contour, columns))
            table[node] = double.NegativeInfinity;
        return rays.Below(table, 0);
    }

    private static int[] Outside(Contour contour, double[][] columns)
    {
        if (columns.Length == 2 || contour.Depth is not { } depth)
            return Polygons.Outside(contour.Parts, columns[0], columns[1]);
        var state = new double[columns.Length];
        return Kernels.IndicesWhere(columns[0].Length, row =>
        {
            for (var i = 0; i < state.Length; i++)
                state[i] = columns[i][row];
            return !(depth(state) >= 0);
        });
    }

    private static Fin<ContourSet> WithBands(Study study, ContourSet set, FitOutcome? fit)
    {
        var draft = set.Request with { IsDraft = true };
        var fromRecord = fit is null ? set.Method.CreateResampler(draft) : null;
        Fin<Contour[]> Redraw(int index, Lazy<Resample> resample, Work work) =>
            Finished(
                fromRecord?.Invoke(resample.Value)
                    ?? (
                        fit?.Uncertainty?.Refits[index] is { } refit
                            ? set.Method.Draw(draft with { Fit = refit, Work = work })
                            : Problem.Analysis("no-fit", "its fit failed.", "")
                    ),
                draft
            );
        return ContourBands
            .Of(study, set, Redraw)
            .Map(done =>
                set with
                {
                    Curves = [.. set.Curves.Select((curve, i) => curve with { Band = done.Bands[i] })],
                    Warnings = done.Warnings,
                }
            );
    }

    private static IEnumerable<Notice> Doubts(ContourSet set) =>
        [
            .. set.Warnings,
            .. set.Curves.SelectMany(curve => curve.Contour.Warnings),
            .. set.Variables.SelectMany(
                (variable, i) =>
                    set
                        .Curves.SelectMany(curve =>
                            Plausibility.OfValue(variable, curve.Years, curve.Contour.Points.Max(point => point[i]))
                        )
                        .Take(1)
            ),
            .. set
                .Curves.OrderByDescending(curve => curve.Years)
                .SelectMany(curve =>
                    Plausibility.OfOutside(
                        curve.Years,
                        curve.Outside.Length,
                        curve.Contour.ProbabilityOutside * set.Request.Record.Rows,
                        "fitted"
                    )
                )
                .Take(1),
            .. set
                .Curves.OrderByDescending(curve => curve.Years)
                .SelectMany(curve =>
                    Plausibility.OfOutside(
                        curve.Years,
                        curve.HoldoutOutside?.Length,
                        curve.Contour.ProbabilityOutside * set.Holdout?.Rows,
                        "holdout"
                    )
                )
                .Take(1),
        ];
}
