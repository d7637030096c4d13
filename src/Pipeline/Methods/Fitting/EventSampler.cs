namespace Metocean.Pipeline;

/// <summary>The events of a record.</summary>
/// <param name="Rows">The row of each.</param>
/// <param name="PerYear">How many there are in a year, on average.</param>
/// <param name="Warnings">What was left out.</param>
internal sealed record PickedEvents(int[] Rows, double PerYear, IReadOnlyList<Notice> Warnings)
{
    /// <summary>The years that storm peaks stand for; null for other events.</summary>
    public double? StormYears { get; init; }

    /// <summary>The rows of the years that gave an annual maximum; null for other events.</summary>
    public Lazy<int[]>? RowsSearched { get; init; }

    /// <summary>A variable's values in these events.</summary>
    public Observations Observe(Variable variable) =>
        new(Sample.FromValues(Kernels.PickRows(variable.Data, Rows)), PerYear);
}

/// <summary>Picks storm peaks or annual maxima, in the same way from the fitted and the holdout record.</summary>
internal abstract class EventSampler
{
    public static OptionKey<SampleOptions?> Key { get; } =
        OptionKey.Optional("sample", SampleOptions.Type, "Fits events in place of all sea states.");

    /// <summary>Whether the events are storms or years.</summary>
    public abstract Counting Counts { get; }

    /// <summary>How they are picked, for the report.</summary>
    public abstract IReadOnlyList<MethodNote> Methods { get; }

    /// <summary>The threshold of storm peaks; null for other events.</summary>
    public virtual double? Threshold => null;

    /// <summary>The sampler for a variable of the fitted record, which settles any threshold.</summary>
    public static Fin<EventSampler> Create(SampleOptions options, SeaRecord record, Variable variable, int seed)
    {
        if (variable.BinEdges is not null)
            return options.Settings.Mistake(
                "needs-series",
                "a histogram has no storms or years to pick.",
                "Remove sample."
            );

        return options switch
        {
            StormPeakOptions peaks => StormPeakSampler.ForRecord(peaks, record, variable, seed),
            AnnualMaximaOptions maxima => AnnualMaximaSampler.ForRecord(maxima, record, variable),
            _ => throw new ArgumentOutOfRangeException(nameof(options)),
        };
    }

    /// <summary>Finds the events in a record.</summary>
    public abstract PickedEvents Pick(SeaRecord record);

    /// <summary>Figures that help to judge how the events were picked.</summary>
    public virtual IEnumerable<Figure> DrawFigures() => [];

    /// <summary>A return value against the threshold; null for events without one.</summary>
    /// <param name="years">The return period.</param>
    /// <param name="level">The confidence level of its interval.</param>
    /// <param name="estimateWith">Gives the value from a sampler with another threshold, or null for none.</param>
    public virtual Figure? DrawReturnValues(
        double years,
        double level,
        Func<EventSampler, ThresholdValue?> estimateWith
    ) => null;
}
