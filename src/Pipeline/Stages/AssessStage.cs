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

    private static Fin<Warned<FitOutcome>> AssessFit(Study study, FitOutcome fit)
    {
        var likelihood = WithLikelihood(fit);
        return from exceedances in Exceedance.FindRequested(study, likelihood.Value)
            from valued in WithValuesAndIntervals(study, likelihood.Value with { Exceedances = exceedances })
            from split in WithSubsets(study, valued.Value)
            let compared = CompareWithRecords(study, split.Value)
            select new Warned<FitOutcome>(
                compared.Value,
                [.. likelihood.Warnings, .. valued.Warnings, .. split.Warnings, .. compared.Warnings]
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

    /// <summary>Adds the return values and, if the pipeline has a bootstrap, all intervals.</summary>
    private static Fin<Warned<FitOutcome>> WithValuesAndIntervals(Study study, FitOutcome fit)
    {
        var options = study.Plan.Assess;
        var valued = WithReturnValues(fit, options.ReturnPeriods);
        if (options.Bootstrap is null)
            return new Warned<FitOutcome>(valued, []);
        var hasContour = study.Plan.Contours.Any(contour => contour.Get(ContourKeys.Fit) == fit.Name);
        return FitBootstrap.AddIntervals(valued, options.Bootstrap, study.Work, keepsRefits: hasContour);
    }

    /// <summary>Adds the months and sectors that the fit asks for, each with its own return values.</summary>
    private static Fin<Warned<FitOutcome>> WithSubsets(Study study, FitOutcome fit) =>
        from subsets in Subsets.FitEach(fit)
        let split = fit with
        {
            Subsets = [.. subsets.Select(subset => WithSubsetValues(study, subset))],
        }
        select new Warned<FitOutcome>(split, [.. SubsetDoubts.FindDoubts(split)]);

    /// <summary>A subset that cannot be resampled keeps its values, without intervals.</summary>
    private static Subset WithSubsetValues(Study study, Subset subset)
    {
        if (subset.Fit is null)
            return subset;
        var withoutIntervals = WithReturnValues(subset.Fit, study.Plan.Assess.ReturnPeriods);
        var withIntervals = WithValuesAndIntervals(study, subset.Fit).Map(valued => valued.Value);
        return subset with { Fit = withIntervals.IfFail(withoutIntervals) };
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
            OnFitted = Assessment.CompareQuantiles(margin.Distribution, margin.FittedObservations),
            OnHoldout = holdout is null ? null : Assessment.CompareQuantiles(margin.Distribution, holdout),
            ReturnPeriods = [.. givenValues.Select(value => new ReturnPeriod(value, margin))],
        };
        return new(compared, doubts);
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
        return ranked.WithWarnings([.. warnings, .. FitDoubts.AboutDisagreements(fits)]);
    }

    /// <summary>How the high values cluster in storms, for each variable of which some fit has a margin.</summary>
    private static Clustering[] ClusteringOfMargins(SeaRecord record, FitOutcome[] fits)
    {
        var variables = fits.Select(fit => fit.Fitted.Margin?.Variable).OfType<Variable>();
        var distinct = variables.DistinctBy(variable => variable.Name);
        return [.. distinct.SelectMany(variable => Clustering.MeasureAtQuantiles(record, variable))];
    }
}
