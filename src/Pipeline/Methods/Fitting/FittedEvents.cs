namespace Metocean.Pipeline;

/// <summary>
/// A family fitted to storm peaks or annual maxima. Above a threshold, a family that has one takes it as fixed, and a
/// family of positive values describes the excess; any other describes the peaks as they are.
/// </summary>
internal sealed class FittedEvents(
    Estimation estimation,
    FamilyFit fit,
    Margin margin,
    EventSampler sampler,
    PickedEvents events
) : FittedFamily(estimation, fit, margin)
{
    private const string ThresholdName = "threshold";

    /// <summary>The family's parameters, after the threshold of the peaks if that is not one of them.</summary>
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters
    {
        get
        {
            if (sampler.Threshold is not { } threshold || Estimation.Family.ThresholdIndex >= 0)
                return base.Parameters;

            var others = base.Parameters.Where(parameter => parameter.Key != ThresholdName);
            return [new(ThresholdName, threshold), .. others];
        }
    }

    public override IReadOnlyList<Notice> Warnings => [.. events.Warnings, .. base.Warnings];

    public override IEnumerable<MethodNote> Methods => [.. base.Methods, .. sampler.Methods];

    internal override int[] EventRows => [.. events.Rows];

    internal override int[]? RowsUsed => events.RowsSearched?.Value;

    internal override double? StormYears => events.StormYears;

    /// <summary>Picks a variable's events from the record, and fits the family to them.</summary>
    public static Fin<FittedModel> FitSample(
        Estimation estimation,
        FitRequest request,
        Variable variable,
        SampleOptions sample
    ) =>
        from sampler in EventSampler.Create(sample, request.Record, variable, request.Seed)
        from withThreshold in FixThreshold(estimation, sampler, request.Settings)
        from fitted in PickAndFit(withThreshold, sampler, request.Record, variable)
        select fitted;

    public override IEnumerable<Figure> Figures() => sampler.DrawFigures();

    /// <summary>
    /// The events are already independent, so a resample repeats them rather than picking them from a record with
    /// seams.
    /// </summary>
    public override Fin<FittedModel> Refit(RefitRequest refit)
    {
        var resampled =
            sampler.Counts == Counting.Years ? ResampleYears(refit.Resample) : ResampleStorms(refit.Resample);
        return FitEvents(Estimation, sampler, resampled, Margin.Variable);
    }

    internal override Figure? DrawAgainstThreshold(SeaRecord record, double years, double level) =>
        sampler.DrawReturnValues(years, level, other => EstimateWith(other, record, years, level));

    /// <summary>The return value of the same fit to the peaks over another threshold; null if it has none.</summary>
    private ThresholdValue? EstimateWith(EventSampler other, SeaRecord record, double years, double level)
    {
        var index = Estimation.Family.ThresholdIndex;
        var moved =
            index >= 0 && other.Threshold is { } threshold ? Estimation.WithFixed(index, threshold) : Estimation;
        var picked = other.Pick(record);
        if (FitEvents(moved, other, picked, Margin.Variable).Failed(out var model, out _))
            return null;
        if (model is not FittedEvents refit || refit.Warnings.Contains(Estimate.NotConverged))
            return null;
        if (refit.Margin.ReturnValue(years) is not { } estimate)
            return null;

        var bare = new ReturnValue(years, estimate);
        var value = refit.CreateProfile()?.AddInterval(bare, picked.PerYear, level) ?? bare;
        var isOnBound = refit.Warnings.Any(warning => warning.Code == "on-bound");
        return new(estimate, value.ProfileLower, value.ProfileUpper, isOnBound);
    }

    /// <summary>As many annual maxima as there are, drawn with replacement.</summary>
    private PickedEvents ResampleYears(Resample resample)
    {
        var draws = new RandomDraws(resample.Seed);
        var rows = new int[events.Rows.Length];
        for (var i = 0; i < rows.Length; i++)
            rows[i] = events.Rows[draws.IndexBelow(rows.Length)];
        return new(rows, PerYear: 1, Warnings: []);
    }

    /// <summary>Each peak as often as the resample holds its row, with the rate of storms that this gives.</summary>
    private PickedEvents ResampleStorms(Resample resample)
    {
        int[] rows = [.. events.Rows.SelectMany(row => Enumerable.Repeat(row, resample.Counts[row]))];
        var perYear = events.PerYear * rows.Length / events.Rows.Length / resample.Size;
        return new(rows, perYear, Warnings: []);
    }

    /// <summary>Fixes the family's own threshold, if it has one, at that of the peaks.</summary>
    private static Fin<Estimation> FixThreshold(Estimation estimation, EventSampler sampler, Setting settings)
    {
        var index = estimation.Family.ThresholdIndex;
        if (index < 0 || sampler.Threshold is not { } threshold)
            return estimation;
        if (estimation.Fixed[index] is { } given && given != threshold)
        {
            var cause = "the fixed threshold is not that of the peaks.";
            return settings[FitKeys.Fixed].Mistake("bad-value", cause, "Give it only under sample.");
        }

        double?[] values = [.. estimation.Fixed];
        values[index] = threshold;
        return estimation with { Fixed = values };
    }

    /// <summary>A failure is told together with the years that were left out, if any were.</summary>
    private static Fin<FittedModel> PickAndFit(
        Estimation estimation,
        EventSampler sampler,
        SeaRecord record,
        Variable variable
    )
    {
        var events = sampler.Pick(record);
        var fitted = FitEvents(estimation, sampler, events, variable);
        return events.Warnings is [var leftOut, ..] ? fitted.About(leftOut.Message.TrimEnd('.')) : fitted;
    }

    private static Fin<FittedModel> FitEvents(
        Estimation estimation,
        EventSampler sampler,
        PickedEvents events,
        Variable variable
    )
    {
        var shift = estimation.Family.IsPositive ? sampler.Threshold ?? 0 : 0;
        var shifted = Kernels.Map(Kernels.PickRows(variable.Data, events.Rows), value => value - shift);
        return from fit in estimation.Fit(Sample.FromValues(shifted), variable)
            let distribution = shift == 0 ? fit.Distribution : new ShiftedExcess(fit.Distribution, shift)
            let margin = CreateMargin(distribution, sampler, events, variable)
            select (FittedModel)new FittedEvents(estimation, fit, margin, sampler, events);
    }

    /// <summary>The distribution of the events, with the way to find the like in another record.</summary>
    private static Margin CreateMargin(
        Distribution distribution,
        EventSampler sampler,
        PickedEvents events,
        Variable variable
    )
    {
        Observations ObserveIn(SeaRecord other) => sampler.Pick(other).Observe(other[variable.Name]);
        return new(variable, distribution, events.Observe(variable), sampler.Counts, ObserveIn);
    }

    /// <summary>The distribution of a threshold plus an excess.</summary>
    private sealed class ShiftedExcess(Distribution excess, double shift) : Distribution
    {
        public override double LogDensity(double x) => excess.LogDensity(x - shift);

        public override double Cdf(double x) => excess.Cdf(x - shift);

        public override double Survival(double x) => excess.Survival(x - shift);

        public override double Quantile(double p) => shift + excess.Quantile(p);

        public override double UpperQuantile(double q) => shift + excess.UpperQuantile(q);
    }
}
