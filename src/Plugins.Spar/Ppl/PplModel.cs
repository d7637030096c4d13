using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>
/// The penalised piecewise-linear model of storm peaks over a threshold (Barlow, Mackay, Eastoe and Jonathan 2022).
/// </summary>
[Export(typeof(Model))]
internal sealed class PplModel()
    : Model(
        "ppl",
        "Penalised piecewise-linear (PPL): storm peaks over a threshold, "
            + "with a tail that varies with direction, season or other covariates."
    )
{
    public override string Citation => PenalisedTail.Paper;

    public override string ExampleSettings => "{variable: hs, covariates: [season]}";

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) => PplOptions.Keys;

    public override IEnumerable<Problem> Check(Setting settings, Catalog catalog) =>
        PplEstimator.FindMistakes(settings);

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var record = request.Record;
        if (record.Variables[0].BinEdges is not null)
            return request.Settings.Mistake("needs-values", "a histogram has no covariates.", "Use another model.");

        var options = PplOptions.Read(request.Settings);
        return from covariates in FindCovariates(record, options)
            from peaks in FindPeaks(record, options, covariates)
            from thresholded in FitThreshold(peaks, options.Threshold, covariates)
            from tail in FitTail(thresholded, options, covariates, request.Work)
            let stormiest = peaks.FindStormiestCovariates(covariates)
            let setup = new PplSetup(options, covariates, request.ReturnPeriods, stormiest, record.Share)
            select (FittedModel)new FittedPpl(setup, thresholded, tail);
    }

    private static Fin<Covariate[]> FindCovariates(SeaRecord record, PplOptions options) =>
        options.Covariates.Select(covariate => Covariate.FindInRecord(covariate, record)).Gather();

    /// <summary>The storm peaks, if there are enough for a tail.</summary>
    private static Fin<Peaks> FindPeaks(SeaRecord record, PplOptions options, Covariate[] covariates)
    {
        var peaks = Peaks.FindInRecord(record, options, covariates);
        if (peaks.Count >= PenalisedTail.FewestExcesses)
            return peaks;

        var which = options.Threshold.Level is null ? "" : " above the threshold";
        var highest = peaks.Variable.FormatValue(peaks.Variable.Sample.Max);
        return Problem.Analysis(
            "too-few-values",
            $"there are only {Show.Count(peaks.Count, "peak")} with all covariates{which}, "
                + $"and the highest {peaks.Variable.Name} is {highest}.",
            "Lower the threshold, or use a longer record.",
            options.Threshold.Place
        );
    }

    /// <summary>The threshold, if it leaves enough peaks for a tail.</summary>
    private static Fin<ThresholdedPeaks> FitThreshold(Peaks peaks, PeakThreshold threshold, Covariate[] covariates)
    {
        var mesh = threshold.Quantile is { } quantile ? PplMeshes.ForThreshold(covariates, peaks, quantile) : null;
        var thresholded = ThresholdedPeaks.ApplyThreshold(peaks, threshold, mesh, earlier: null);
        if (thresholded.Exceedances.Count >= PenalisedTail.FewestExcesses)
            return thresholded;
        return Problem.Analysis(
            "too-few-values",
            $"the threshold leaves only {thresholded.Exceedances.Count} of {peaks.Count} peaks.",
            "Lower it, or use a longer record.",
            threshold.Place
        );
    }

    /// <summary>Storms are independent, so in cross-validation each peak is held out with its copies alone.</summary>
    private static Fin<PenalisedTail> FitTail(
        ThresholdedPeaks thresholded,
        PplOptions options,
        Covariate[] covariates,
        Work work
    )
    {
        var above = thresholded.Exceedances;
        var storms = thresholded.Originals;
        return from mesh in PplMeshes.ForTail(covariates, options.PlacedNodes, above, storms.Distinct().Count())
            from tail in PenalisedTail.Fit(mesh, above.Covariates, above.Excesses, storms, options.Tail, work)
            select tail;
    }
}
