namespace Metocean.Pipeline;

/// <summary>
/// What to multiply a design Hs by when its sea state lasts longer or shorter than those of the record.
/// </summary>
internal static class DurationFactor
{
    /// <summary>
    /// For a longer state: the mean over the severe storms of their highest running average of Hs², as a share of their
    /// peak. Null if none of them was observed for that long without a gap.
    /// </summary>
    public static double? ForLongerState(SeaRecord record, WholeStorms storms, double hours)
    {
        var clock = Storms.ClockOf(record);
        var rows = hours / record.StepHours;
        var fewer = (int)Math.Floor(rows);
        List<double> ratios = [];
        foreach (var storm in storms.Severe)
        {
            // A duration between two whole numbers of rows is interpolated.
            var shorter = HighestAverage(storms, clock, storm.PeakRow, Math.Max(1, fewer));
            var longer = HighestAverage(storms, clock, storm.PeakRow, (int)Math.Ceiling(rows));
            if (shorter is { } high && longer is { } low)
                ratios.Add(double.Lerp(high, low, rows - fewer) / storm.Peak);
        }
        return ratios.Count == 0 ? null : ratios.Average();
    }

    /// <summary>
    /// For a shorter state, which the record cannot show: the factor that keeps the most probable highest wave,
    /// Hs·√(ln N / 2). From 3 h to 1 h it is about 1.09.
    /// </summary>
    public static double ForShorterState(double recordHours, double hours, double tz)
    {
        double LogWaves(double duration) => Math.Log(duration * Physics.SecondsPerHour / tz);
        return Math.Sqrt(LogWaves(recordHours) / LogWaves(hours));
    }

    /// <summary>The highest root mean square of so many rows in a run that holds the peak and has no gap.</summary>
    private static double? HighestAverage(WholeStorms storms, long[] clock, int peakRow, int count)
    {
        double? highest = null;
        var longestSpan = (count - 0.5) * storms.StateSeconds;
        for (var first = Math.Max(0, peakRow - count + 1); first <= peakRow && first + count <= clock.Length; first++)
        {
            var meanSquare = Enumerable.Range(first, count).Average(row => Math.Pow(storms.Sizes[row], 2));
            var hasGap = double.IsNaN(meanSquare) || clock[first + count - 1] - clock[first] > longestSpan;
            if (!hasGap)
                highest = Math.Max(highest ?? 0, Math.Sqrt(meanSquare));
        }
        return highest;
    }
}
