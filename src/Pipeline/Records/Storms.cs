namespace Metocean.Pipeline;

/// <summary>Finds the peaks of independent storms in a series.</summary>
internal static class Storms
{
    /// <summary>Storms further apart than two days are usually taken to be independent.</summary>
    public const double UsualSeparation = 48;

    public static OptionInfo Separation { get; } =
        new("separation", OptionType.Duration, "The time apart at which storms count as separate.") { Default = "48h" };

    /// <summary>The time of each row in seconds. In a list of events, every row is as far from the next as can be.</summary>
    public static long[] ClockOf(SeaRecord record)
    {
        if (record is { Times: { } times, HasGivenLength: false })
            return times;
        var clock = new long[record.Rows];
        for (var row = 0; row < clock.Length; row++)
            clock[row] = row * (record.HasGivenLength ? 1L << 36 : (long)(3600 * record.StepHours));
        return clock;
    }

    /// <summary>The row of the highest value in each run of exceedances; a new run starts when more than the separation passes between two.</summary>
    public static int[] PeaksOverThreshold(long[] clock, double[] values, double threshold, double separationHours)
    {
        List<int> peaks = [];
        var last = -1;
        for (var row = 0; row < values.Length; row++)
        {
            if (!(values[row] > threshold))
                continue;
            if (last < 0 || Math.Abs(clock[row] - clock[last]) > 3600 * separationHours)
                peaks.Add(row);
            else if (values[row] > values[peaks[^1]])
                peaks[^1] = row;
            last = row;
        }
        return [.. peaks];
    }

    /// <summary>The rows whose value is the highest within the separation on either side; of equal values, the first.</summary>
    public static int[] LocalPeaks(long[] clock, ReadOnlySpan<double> values, double separationHours)
    {
        List<int> peaks = [];
        var reach = (long)(3600 * separationHours);
        for (int row = 0, next; row < values.Length; row = next)
        {
            // Whatever follows within reach and is no higher cannot be a peak, so the search goes on from the first that is.
            var value = values[row];
            for (
                next = row + 1;
                next < values.Length
                    && !double.IsNaN(value)
                    && !(values[next] > value)
                    && clock[next] - clock[row] <= reach;

            )
                next++;
            if (double.IsNaN(value) || (next < values.Length && clock[next] - clock[row] <= reach))
                continue;
            var before = row - 1;
            while (before >= 0 && clock[row] - clock[before] <= reach && !(values[before] >= value))
                before--;
            if (before < 0 || clock[row] - clock[before] > reach)
                peaks.Add(row);
        }
        return [.. peaks];
    }
}

/// <summary>How the exceedances of a threshold gather in storms.</summary>
internal sealed record Clustering(string Variable, double Quantile, double Threshold, int States, int Storms)
{
    private static readonly double[] Quantiles = [0.95, 0.99, 0.999];

    /// <summary>The runs estimator: storms for each exceedance. Its inverse is the mean number of states in a storm.</summary>
    public double ExtremalIndex => (double)Storms / States;

    public static IEnumerable<Clustering> Of(SeaRecord record, Variable variable) =>
        from quantile in record.HasGivenLength || variable.BinEdges is not null ? [] : Quantiles
        let threshold = variable.Sample.Quantile(quantile)
        let states = variable.Sample.Count - variable.Sample.CountUpTo(threshold)
        where states >= 5
        select new Clustering(
            variable.Name,
            quantile,
            threshold,
            states,
            Pipeline
                .Storms.PeaksOverThreshold(
                    Pipeline.Storms.ClockOf(record),
                    variable.Data,
                    threshold,
                    Pipeline.Storms.UsualSeparation
                )
                .Length
        );
}
