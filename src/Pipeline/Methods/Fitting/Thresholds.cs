namespace Metocean.Pipeline;

/// <summary>
/// Chooses the threshold of storm peaks by the expected quantile discrepancy of Murphy, Tawn and Varty (2025).
/// </summary>
/// <param name="record">The fitted record.</param>
/// <param name="variable">The variable whose peaks are wanted.</param>
/// <param name="separationHours">The time apart at which storms count as separate.</param>
internal sealed class Thresholds(SeaRecord record, Variable variable, double separationHours)
{
    // The candidates leave numbers of storms that are evenly spaced in their logarithm, between two rates.
    private const int Candidates = 10;
    private const double MostPerYear = 12;
    private const double FewestPerYear = 3;

    // A candidate leaves at least this many storms, unless that is more than this share of all peaks.
    private const int FewestStorms = 30;
    private const double LargestShareKept = 0.7;

    /// <summary>With fewer peaks than this in the whole record, no threshold is chosen.</summary>
    private const int FewestPeaks = 10;

    /// <summary>A candidate with fewer excesses than this has an infinite discrepancy.</summary>
    private const int FewestExcesses = 5;

    private const int Resamples = 60;
    private const int ComparedQuantiles = 100;

    private readonly long[] clock = Storms.ClockOf(record);

    public static MethodNote Method { get; } =
        new(
            "automatic threshold",
            $"Of the thresholds that leave {FewestPerYear} to {MostPerYear} storms a year, "
                + "the one whose excesses lie closest to their fitted quantiles, on average over resamples.",
            "Murphy, Tawn and Varty (2025), Automated threshold selection and associated inference uncertainty "
                + "for univariate extremes, Technometrics 67."
        );

    /// <summary>The candidate with the least discrepancy; null if the record has too few storms to choose.</summary>
    public double? Choose(int seed)
    {
        var peakRows = Storms.LocalPeaks(clock, variable.Data, separationHours);
        var peaks = Sample.FromValues(Kernels.PickRows(variable.Data, peakRows));
        if (peaks.Count < FewestPeaks)
            return null;

        // Every candidate is judged with the same random numbers.
        double Discrepancy(double threshold) => SumDiscrepancies(ExcessesOver(threshold), new RandomDraws(seed));
        return ListCandidates(peaks).OrderBy(Discrepancy).First();
    }

    /// <summary>By how much the peak of each storm exceeds a threshold.</summary>
    public double[] ExcessesOver(double threshold)
    {
        var rows = Storms.PeaksOverThreshold(clock, variable.Data, threshold, separationHours);
        return Kernels.Map(Kernels.PickRows(variable.Data, rows), peak => peak - threshold);
    }

    /// <summary>The thresholds to choose from, rising.</summary>
    private IEnumerable<double> ListCandidates(Sample peaks)
    {
        var years = new StormExposure(record, variable.Data).Years;
        double StormsKept(double perYear) =>
            Math.Min(Math.Max(perYear * years, FewestStorms), LargestShareKept * peaks.Count);
        double ThresholdLeaving(double storms) => peaks.Quantile(1 - Math.Round(storms) / peaks.Count);

        var most = StormsKept(MostPerYear);
        var fewest = StormsKept(FewestPerYear);
        var logCounts = Kernels.EvenlySpaced(Math.Log(most), Math.Log(fewest), Candidates);
        return logCounts.Select(logCount => ThresholdLeaving(Math.Exp(logCount))).Distinct();
    }

    /// <summary>
    /// The distance between the quantiles of a resample and those of the generalized Pareto distribution fitted to it,
    /// at p = j/(m + 1), summed over j and over the resamples. Their mean would rank the candidates alike.
    /// </summary>
    private static double SumDiscrepancies(double[] excesses, RandomDraws draws)
    {
        if (excesses.Length < FewestExcesses)
            return double.PositiveInfinity;

        var sum = 0.0;
        for (var i = 0; i < Resamples && double.IsFinite(sum); i++)
        {
            var drawn = Kernels.Generate(excesses.Length, _ => excesses[draws.IndexBelow(excesses.Length)]);
            var resample = Sample.FromValues(drawn);
            var fit = ParetoTail.FitByLikelihood(resample.Distinct.Values, resample.Distinct.Counts).Fit;
            for (var j = 1; j <= ComparedQuantiles; j++)
            {
                var p = j / (ComparedQuantiles + 1.0);
                sum += Math.Abs(fit.UpperQuantile(1 - p) - resample.Quantile(p));
            }
        }
        return sum;
    }
}
