namespace Metocean.Pipeline;

/// <summary>Finds the peaks of independent storms in a series.</summary>
public static class Storms
{
    /// <summary>Storms further apart than two days are usually taken to be independent.</summary>
    internal const double UsualSeparation = 48;

    /// <summary>More seconds than any separation, which keeps the rows of a list of events apart.</summary>
    private const long FarApart = 1L << 36;

    /// <summary>The key <c>separation</c>, in hours.</summary>
    public static OptionKey<double> Separation { get; } =
        OptionKey.WithDefault(
            "separation",
            OptionTypes.Hours,
            "48h",
            "The time apart at which storms count as separate."
        );

    /// <summary>
    /// The time of each row in seconds. In a list of events, every row is as far from the next as can be.
    /// </summary>
    internal static long[] ClockOf(SeaRecord record)
    {
        if (record is { Times: { } times, HasGivenLength: false })
            return times;
        var step = record.HasGivenLength ? FarApart : (long)(Physics.SecondsPerHour * record.StepHours);
        var clock = new long[record.Rows];
        for (var row = 0; row < clock.Length; row++)
            clock[row] = row * step;
        return clock;
    }

    /// <summary>Whose peaks stand for the storms of several variables: Hs, or the first non-direction.</summary>
    internal static Variable? ChooseVariable(IEnumerable<Variable> variables)
    {
        Variable[] linear = [.. variables.Where(variable => !variable.Quantity.IsDirection())];
        return Array.Find(linear, variable => variable.Quantity == Quantity.WaveHeight) ?? linear.FirstOrDefault();
    }

    /// <summary>
    /// The row of the highest value in each run of exceedances. A new run starts when more than the separation passes
    /// between two.
    /// </summary>
    internal static int[] PeaksOverThreshold(long[] clock, double[] values, double threshold, double separationHours)
    {
        List<int> peaks = [];
        var separation = Physics.SecondsPerHour * separationHours;
        var lastAbove = -1;
        foreach (var row in Kernels.RowsAbove(values, threshold))
        {
            var startsStorm = lastAbove < 0 || Math.Abs(clock[row] - clock[lastAbove]) > separation;
            if (startsStorm)
                peaks.Add(row);
            else if (values[row] > values[peaks[^1]])
                peaks[^1] = row;
            lastAbove = row;
        }
        return [.. peaks];
    }

    /// <summary>
    /// The rows whose value is the highest within the separation on either side; of equal values, the first.
    /// </summary>
    internal static int[] LocalPeaks(long[] clock, ReadOnlySpan<double> values, double separationHours)
    {
        List<int> peaks = [];
        var reach = (long)(Physics.SecondsPerHour * separationHours);
        var row = 0;
        while (row < values.Length)
        {
            var value = values[row];
            var next = row + 1;
            if (!double.IsNaN(value))
            {
                // What follows within reach and is no higher cannot be a peak, so the search skips it.
                var end = clock[row] + reach;
                while (next < values.Length && !(values[next] > value) && clock[next] <= end)
                    next++;
                var isPassedLater = next < values.Length && clock[next] <= end;
                if (!isPassedLater && !IsReachedEarlier(clock, values, row, reach))
                    peaks.Add(row);
            }
            row = next;
        }
        return [.. peaks];
    }

    private static bool IsReachedEarlier(long[] clock, ReadOnlySpan<double> values, int row, long reach)
    {
        for (var before = row - 1; before >= 0 && clock[row] - clock[before] <= reach; before--)
        {
            if (values[before] >= values[row])
                return true;
        }
        return false;
    }
}
