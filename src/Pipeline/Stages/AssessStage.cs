namespace Metocean.Pipeline;

/// <summary>
/// The fourth stage: how well each fit matches the records, its return values, and how sure they are.
/// </summary>
internal static class AssessStage
{
    /// <summary>Assesses every fit, and then compares the fits with each other.</summary>
    public static Fin<Study> Run(Study study) =>
        study
            .Fits.Select(fit => AssessFit(study, fit).About(fit.Subject, fit.Settings.NamePlace))
            .Gather()
            .Map(assessed => CompareFits(study, assessed));

    /// <summary>The fit with its return values, for those of the periods that have one.</summary>
    public static FitOutcome WithReturnValues(FitOutcome fit, IEnumerable<double> periods)
    {
        if (fit.Fitted.Margin is not { } margin)
            return fit;
        var values =
            from years in periods
            let value = margin.ReturnValue(years)
            where value is not null
            select new ReturnValue(years, value.Value);
        return fit with { ReturnValues = [.. values] };
    }

    /// <summary>The fit with its return values, and their profile-likelihood intervals if it can have them.</summary>
    private static FitOutcome WithProfiledValues(FitOutcome fit, AssessOptions options)
    {
        var valued = WithReturnValues(fit, options.ReturnPeriods);
        if (fit.Fitted.Margin is not { } margin || fit.CreateProfile() is not { } profile)
            return valued;
        var level = options.Bootstrap?.Level ?? ProfileLikelihood.UsualLevel;
        var perYear = margin.FittedObservations.PerYear;
        var values = valued.ReturnValues.Select(value => profile.AddInterval(value, perYear, level));
        return valued with { ReturnValues = [.. values], ProfileLevel = level };
    }

    private static Fin<Warned<FitOutcome>> AssessFit(Study study, FitOutcome fit)
    {
        var likelihood = WithLikelihood(fit);
        return from exceedances in Exceedance.FindRequested(study, likelihood.Value)
            from valued in WithValuesAndIntervals(study, likelihood.Value with { Exceedances = exceedances })
            from split in WithSubsets(study, valued.Value)
            let compared = CompareWithRecords(study, split.Value)
            let counting = JointCounting.CompareFit(compared.Value)
            select new Warned<FitOutcome>(
                compared.Value with
                {
                    JointCounting = counting,
                },
                [
                    .. likelihood.Warnings,
                    .. FitDoubts.AboutExceedances(exceedances),
                    .. valued.Warnings,
                    .. split.Warnings,
                    .. compared.Warnings,
                    .. counting?.FindDoubts() ?? [],
                ]
            );
    }

    private static Warned<FitOutcome> WithLikelihood(FitOutcome fit)
    {
        if (fit.Fitted.LogLikelihood() is not { } likelihood)
            return new(fit, []);
        if (!double.IsFinite(likelihood))
            return new(fit, [FitDoubts.OutsideSupport]);
        return new(fit with { LogLikelihood = likelihood }, []);
    }

    /// <summary>Adds the return values with their intervals, and all else that a bootstrap gives.</summary>
    private static Fin<Warned<FitOutcome>> WithValuesAndIntervals(Study study, FitOutcome fit)
    {
        var options = study.Plan.Assess;
        var valued = WithProfiledValues(fit, options);
        if (fit.Fitted.Predictive is { } predictive)
            return new Warned<FitOutcome>(WithPosterior(valued, predictive), []);
        if (options.Bootstrap is null)
            return new Warned<FitOutcome>(valued, []);
        var hasContour = study.Plan.Contours.Any(contour => contour.Get(ContourKeys.Fit) == fit.Name);
        return FitBootstrap.AddIntervals(valued, options.Bootstrap, study.Work, keepsRefits: hasContour);
    }

    private static FitOutcome WithPosterior(FitOutcome fit, PredictiveLevels predictive)
    {
        ReturnValue WithInterval(ReturnValue value)
        {
            var interval = predictive.Interval(value.Years);
            return value with { Lower = interval?.Lower, Median = interval?.Median, Upper = interval?.Upper };
        }

        return fit with
        {
            ReturnValues = [.. fit.ReturnValues.Select(WithInterval)],
        };
    }

    /// <summary>Adds the months and sectors that the fit asks for, each with its own return values.</summary>
    private static Fin<Warned<FitOutcome>> WithSubsets(Study study, FitOutcome fit) =>
        from subsets in Subsets.FitEach(fit)
        let split = fit with
        {
            Subsets = [.. subsets.Select(subset => WithSubsetValues(study, subset))],
        }
        select new Warned<FitOutcome>(split, [.. SubsetDoubts.FindDoubts(split)]);

    /// <summary>A subset that cannot be resampled keeps its values, without the bootstrap's intervals.</summary>
    private static Subset WithSubsetValues(Study study, Subset subset)
    {
        if (subset.Fit is null)
            return subset;
        var resampled = WithValuesAndIntervals(study, subset.Fit).Map(valued => valued.Value);
        return subset with { Fit = resampled.IfFail(_ => WithProfiledValues(subset.Fit, study.Plan.Assess)) };
    }

    /// <summary>Adds the errors of the margin on each record, and the return periods of given values.</summary>
    private static Warned<FitOutcome> CompareWithRecords(Study study, FitOutcome fit)
    {
        if (fit.Fitted.Margin is not { } margin)
            return new(fit, fit.Fitted.LacksMarginByDesign ? [] : [FitDoubts.NoMargin]);

        var holdout = study.Holdout is null ? null : margin.Observe(study.Holdout.Record);
        var doubts = FitDoubts.AboutReturnValues(study, margin, fit.ReturnValues);
        var givenValues = study.Plan.Assess.ValuesOf(margin.Variable.Name);
        var compared = fit with
        {
            OnFitted = Assessment.OfMargin(margin, margin.FittedObservations),
            OnHoldout = holdout is null ? null : Assessment.OfMargin(margin, holdout),
            ReturnPeriods = [.. givenValues.Select(value => new ReturnPeriod(value, margin))],
        };
        return new(compared, [.. doubts, .. FitDoubts.AboutBestFitTail(fit), .. FitDoubts.AboutOpenIntervals(fit)]);
    }

    private static Study CompareFits(Study study, Warned<FitOutcome>[] assessed)
    {
        var fits = Array.ConvertAll(assessed, each => each.Value);
        var ranked = study with
        {
            Fits = fits,
            Ranking = Ranking.RankFits(fits),
            Clustering = ClusteringOfMargins(study.Record, fits),
        };
        var warnings = from each in assessed from warning in each.Warnings select warning.About(each.Value.Subject);
        var trends = TrendDoubts.FindDoubts(study.Record, fits);
        return ranked.WithWarnings([.. warnings, .. FitDoubts.AboutDisagreements(fits), .. trends]);
    }

    /// <summary>How the high values cluster in storms, for each variable of which some fit has a margin.</summary>
    private static Clustering[] ClusteringOfMargins(SeaRecord record, FitOutcome[] fits)
    {
        var variables = fits.Select(fit => fit.Fitted.Margin?.Variable).OfType<Variable>();
        var distinct = variables
            .Where(variable => !variable.Quantity.IsDirection())
            .DistinctBy(variable => variable.Name);
        return [.. distinct.SelectMany(variable => Clustering.MeasureAtQuantiles(record, variable))];
    }
}
