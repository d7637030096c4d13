namespace Metocean.Pipeline;

/// <summary>Picks the highest value of each storm above a threshold.</summary>
/// <param name="options">The settings.</param>
/// <param name="variable">The variable in the fitted record.</param>
/// <param name="threshold">The threshold, as a value.</param>
/// <param name="candidates">The other thresholds that the fitted record could have had.</param>
internal sealed class StormPeakSampler(
    StormPeakOptions options,
    Variable variable,
    double threshold,
    Thresholds candidates
) : EventSampler
{
    private const int FewestPeaks = 5;

    public override Counting Counts => Counting.Storms;

    public override double? Threshold => threshold;

    public override IReadOnlyList<MethodNote> Methods =>
        options.Threshold.IsAutomatic ? [DescribeMethod(), Thresholds.Method] : [DescribeMethod()];

    /// <summary>The sampler with its threshold settled on the fitted record, if that leaves enough peaks.</summary>
    public static Fin<EventSampler> ForRecord(StormPeakOptions options, SeaRecord record, Variable variable, int seed)
    {
        var candidates = new Thresholds(record, variable, options.SeparationHours);
        if (SettleThreshold(options.Threshold, variable, candidates, seed) is not { } threshold)
        {
            return Problem.Analysis(
                "too-few-values",
                $"{variable.Name} has too few storms to choose a threshold.",
                "Use a longer record, or fit all sea states.",
                options.Threshold.Place
            );
        }

        var sampler = new StormPeakSampler(options, variable, threshold, candidates);
        var count = sampler.Pick(record).Rows.Length;
        if (count < FewestPeaks)
            return sampler.TooFewPeaks(count);
        return sampler;
    }

    public override PickedEvents Pick(SeaRecord record)
    {
        var values = record[variable.Name].Data;
        var rows = Storms.PeaksOverThreshold(Storms.ClockOf(record), values, threshold, options.SeparationHours);
        var years = new StormExposure(record, values).YearsOfStorms(rows, values);
        return new(rows, rows.Length / years, Warnings: []) { StormYears = years };
    }

    public override IEnumerable<Figure> DrawFigures() =>
        new ThresholdFigures(candidates, variable, threshold).DrawAll();

    public override Figure? DrawReturnValues(
        double years,
        double level,
        Func<EventSampler, ThresholdValue?> estimateWith
    )
    {
        ThresholdValue? EstimateAt(double other) =>
            estimateWith(new StormPeakSampler(options, variable, other, candidates));
        return new ThresholdFigures(candidates, variable, threshold).DrawReturnValues(years, level, EstimateAt);
    }

    /// <summary>The threshold as a value; null if it is automatic and the record has too few storms.</summary>
    private static double? SettleThreshold(ThresholdChoice choice, Variable variable, Thresholds candidates, int seed)
    {
        if (choice.Quantile is { } probability)
            return variable.Sample.Quantile(probability);
        return choice.Value ?? candidates.Choose(seed);
    }

    private MethodNote DescribeMethod() =>
        new(
            "storm peaks",
            $"The highest {variable.Name} of each storm above {variable.FormatValue(threshold)}; "
                + $"a new storm starts when more than {Show.Hours(options.SeparationHours)} pass between exceedances.",
            null
        );

    private Problem TooFewPeaks(int count)
    {
        var peaks = count == 0 ? "no peaks" : $"only {Show.Count(count, "peak")}";
        var cause =
            $"threshold {variable.FormatValue(threshold)} leaves {peaks}: "
            + $"the highest {variable.Name} is {variable.FormatValue(variable.Sample.Max)}.";
        var isAboveMedian = threshold > variable.Sample.Quantile(0.5);
        var remedy = isAboveMedian
            ? "Lower it, or use {quantile: 0.99}."
            : "Raise it, so that the storms do not run together.";
        return Problem.Analysis("too-few-values", cause, remedy, options.Threshold.Place);
    }
}
