namespace Metocean.Pipeline;

/// <summary>The storms that a predictive fit describes.</summary>
/// <param name="Variable">The name of the variable whose peaks they are.</param>
/// <param name="SeparationHours">The time apart at which storms count as separate.</param>
/// <param name="Threshold">The user's threshold, above which a storm is a run; null if a storm is a local peak.</param>
internal sealed record StormChoice(string Variable, double SeparationHours, double? Threshold)
{
    /// <summary>The storms of any record that has the variable.</summary>
    public FoundStorms FindIn(SeaRecord record)
    {
        var values = record[Variable].Data;
        var clock = Storms.ClockOf(record);
        var rows = Threshold is { } threshold
            ? Storms.PeaksOverThreshold(clock, values, threshold, SeparationHours)
            : Storms.LocalPeaks(clock, values, SeparationHours);
        var (peaks, order) = Sorting.Sort(Kernels.PickRows(values, rows));
        var years = new StormExposure(record, values).YearsOfStorms(rows, values);
        return new(peaks, Kernels.PickRows(rows, order), years);
    }
}

/// <summary>Ascending storm peaks, with the row of each and the years in which they were observed.</summary>
internal sealed record FoundStorms(double[] Peaks, int[] Rows, double Years);

/// <summary>Carries out a fit with <c>estimator: predictive</c>.</summary>
internal static class PredictiveFitter
{
    /// <summary>Fits the storm peaks of a variable, or the rows of a list of peaks.</summary>
    public static Fin<FittedModel> FitStorms(Estimation estimation, FitRequest request, Variable variable)
    {
        if (PredictiveEstimator.FindFixedTail(estimation.Fixed, request.Settings) is { } mistake)
            return mistake;
        var record = request.Record;
        return from choice in ChooseStorms(request, variable, estimation.Fixed[0])
            from method in PredictiveMethod.ForRecord(request.Settings, record, record, Resolution.Fine)
            let storms = choice.FindIn(record)
            from levels in method.Estimate(storms.Peaks, storms.Rows, storms.Years, choice.Threshold)
            select (FittedModel)new FittedPredictive(request, choice, storms, method.Settings, levels);
    }

    /// <summary>The mistake of a predictive fit of anything but storm peaks, which validation can see.</summary>
    public static Problem? FindWrongSample(Setting fit, bool isListOfPeaks)
    {
        var sample = fit.Get(EventSampler.Key);
        if (sample is StormPeakOptions || (sample is null && isListOfPeaks))
            return null;
        const string Remedy = "Write sample: peaks. For a list of peaks, give years: under load.";
        return fit[FitKeys.Estimator].Mistake("needs-peaks", "predictive describes storm peaks.", Remedy);
    }

    private static Fin<StormChoice> ChooseStorms(FitRequest request, Variable variable, double? fixedThreshold)
    {
        var settings = request.Settings;
        if (variable.BinEdges is not null)
            return settings[FitKeys.Estimator]
                .Mistake("needs-series", "a histogram has no storms.", "Use estimator: mle.");
        if (FindWrongSample(settings, request.Record.HasGivenLength) is { } mistake)
            return mistake;
        if (settings.Get(EventSampler.Key) is not StormPeakOptions peaks)
            return new StormChoice(variable.Name, Storms.UsualSeparation, fixedThreshold);

        var threshold = peaks.Threshold.Quantile is { } share ? variable.Sample.Quantile(share) : peaks.Threshold.Value;
        if (fixedThreshold is not null && fixedThreshold != threshold)
        {
            const string Cause = "the fixed threshold is not that of the peaks.";
            return settings[FitKeys.Fixed].Mistake("bad-value", Cause, "Give it only under sample.");
        }
        return new StormChoice(variable.Name, peaks.SeparationHours, threshold);
    }
}
