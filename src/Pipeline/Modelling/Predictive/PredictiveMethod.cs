namespace Metocean.Pipeline;

/// <summary>
/// Predictive estimation of the storm peaks of one record. A best-fit tail is passed too often, because the error of
/// its shape is left out; this averages the rate of exceedance over the posterior and over thresholds.
/// </summary>
public sealed class PredictiveMethod
{
    /// <summary>What users write after <c>estimator:</c>.</summary>
    public const string Name = "predictive";

    private readonly PopulationSorter sorter;
    private readonly Resolution resolution;

    /// <summary>The share of each year that a selection of months or directions has kept.</summary>
    private readonly double selectedShare;

    private PredictiveMethod(
        PredictiveOptions options,
        PopulationSorter sorter,
        SeaRecord record,
        Resolution resolution
    )
    {
        Settings = options;
        this.sorter = sorter;
        this.resolution = resolution;
        selectedShare = record.Share;
    }

    /// <summary>The keys that a contour method lists if it offers predictive estimation.</summary>
    public static IReadOnlyList<OptionInfo> Options => PredictiveOptions.Keys;

    /// <summary>The probability of the intervals.</summary>
    public double Level => Settings.Level;

    /// <summary>The method with automatic thresholds and its prior, for the report.</summary>
    public MethodNote Note => Settings.Describe(isThresholdGiven: false);

    internal PredictiveOptions Settings { get; }

    /// <summary>The method with a contour's settings, at the resolution that suits many directions.</summary>
    public static Fin<PredictiveMethod> ForContour(ContourRequest request) =>
        ForRecord(request.Options, request.Record, request.WholeRecord ?? request.Record, Resolution.Coarse);

    /// <summary>
    /// Estimates the tail of some storm peaks of the record. It may be called from several threads at once.
    /// </summary>
    /// <param name="peaks">The peaks.</param>
    /// <param name="rescale">
    /// A rising function, to the scale that the prior is meant for and the results are on.
    /// </param>
    public Fin<PredictiveLevels> Estimate(StormPeaks peaks, Func<double, double> rescale) =>
        Estimate(Kernels.Map([.. peaks.Values], rescale), peaks.Rows, peaks.Years, threshold: null);

    /// <summary>The method for a record that may be a part of <paramref name="whole"/> with fewer variables.</summary>
    internal static Fin<PredictiveMethod> ForRecord(
        Setting settings,
        SeaRecord record,
        SeaRecord whole,
        Resolution resolution
    )
    {
        var options = PredictiveOptions.Read(settings);
        return from sorter in PopulationSorter.ForRecord(options.Populations, record, whole)
            select new PredictiveMethod(options, sorter, record, resolution);
    }

    /// <summary>The same for ascending peaks with their rows. A threshold, if given, lies below all of them.</summary>
    internal Fin<PredictiveLevels> Estimate(double[] peaks, ReadOnlySpan<int> rows, double years, double? threshold)
    {
        if (peaks.Length < PopulationSorter.FewestPeaks)
        {
            var cause = $"the record has only {Show.Count(peaks.Length, "separate storm")}, too few for their tail.";
            return Problem.Analysis(
                "too-few-storms",
                cause,
                "Use a longer record or a lower threshold, or fit all sea states."
            );
        }
        var sorted = sorter.Sort(peaks, rows);
        Fin<PopulationTail> FitOne(PopulationPeaks population)
        {
            // A population with a tenth of the storms is given the thresholds of a record a tenth as long.
            var exposure = years * selectedShare * population.Peaks.Length / peaks.Length;
            return FitPopulation(population, years, exposure, threshold);
        }

        return from tails in sorted.Populations.Select(FitOne).Gather()
            select new PredictiveLevels(tails, Level, sorted.Warnings);
    }

    private Fin<PopulationTail> FitPopulation(
        PopulationPeaks population,
        double years,
        double exposure,
        double? threshold
    )
    {
        var peaks = population.Peaks;
        var prior = Settings.PriorFor(isThresholdGiven: threshold is not null);
        var tail =
            threshold is { } given && peaks[0] < peaks[^1]
                ? PredictiveTail.AtThreshold(peaks, given, years, exposure, prior, resolution)
                : PredictiveTail.OverThresholds(peaks, years, exposure, prior, resolution);
        if (tail is not null)
            return new PopulationTail(population.Name, tail);
        const string Remedy = "Check that the right column is read, and that the sensor was not at its limit.";
        return Problem.Analysis("constant-values", "every storm has the same peak, so they have no tail.", Remedy);
    }
}
