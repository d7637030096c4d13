namespace Metocean.Plugins.Spar;

/// <summary>The rows of one storm.</summary>
/// <param name="Start">Its first row.</param>
/// <param name="End">The row after its last.</param>
/// <param name="PeakRow">The row of the first variable's peak.</param>
/// <param name="Peaks">The highest value of each variable in it.</param>
internal sealed record Storm(int Start, int End, int PeakRow, double[] Peaks)
{
    /// <summary>The number of its states.</summary>
    public int Length => End - Start;
}

/// <summary>A record of two variables cut into storms, so that every state belongs to one.</summary>
/// <param name="Columns">The first variable, and the second after any transform.</param>
/// <param name="Storms">The storms.</param>
internal sealed record StormSet(double[][] Columns, Storm[] Storms)
{
    private const int SecondsPerHour = 3600;

    public int Count => Storms.Length;

    /// <summary>
    /// Each local peak of the first variable makes a storm, which ends at the lowest value before the next, or at a
    /// long gap. The clock is in seconds.
    /// </summary>
    public static StormSet CutRecord(long[] clock, double[][] columns, double separationHours)
    {
        var peakRows = Pipeline.Storms.LocalPeaks(clock, columns[0], separationHours);
        var longGap = SecondsPerHour * separationHours;
        var storms = new Storm[peakRows.Length];
        var start = 0;
        for (var i = 0; i < storms.Length; i++)
        {
            var isLast = i == storms.Length - 1;
            var end = isLast ? clock.Length : FindBoundary(clock, columns[0], peakRows[i], peakRows[i + 1], longGap);
            storms[i] = new(start, end, peakRows[i], FindHighest(columns, start..end));
            start = end;
        }
        return new(columns, storms);
    }

    /// <summary>One variable's peak in each storm.</summary>
    public double[] PeaksOf(int variable) => Array.ConvertAll(Storms, storm => storm.Peaks[variable]);

    /// <summary>
    /// For each storm with a peak above a level, the number of states in which it stays above a share of that peak.
    /// </summary>
    public double[] CountStatesNearPeaks(double level, double share)
    {
        double CountStates(Storm storm)
        {
            var rows = Enumerable.Range(storm.Start, storm.Length);
            return rows.Count(row => Columns[0][row] >= share * storm.Peaks[0]);
        }

        return [.. Storms.Where(storm => storm.Peaks[0] > level).Select(CountStates)];
    }

    /// <summary>The first row of the later of two storms: the one after a long gap, or else the lowest.</summary>
    private static int FindBoundary(long[] clock, double[] values, int peakRow, int nextPeakRow, double longGap)
    {
        var lowestRow = peakRow + 1;
        for (var row = peakRow + 1; row <= nextPeakRow; row++)
        {
            if (clock[row] - clock[row - 1] > longGap)
                return row;
            if (values[row] < values[lowestRow])
                lowestRow = row;
        }
        return lowestRow;
    }

    private static double[] FindHighest(double[][] columns, System.Range rows) =>
        Array.ConvertAll(columns, column => Kernels.Summarise(column.AsSpan(rows)).Max);
}
