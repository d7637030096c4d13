namespace Metocean.Pipeline;

/// <summary>One sea state of a storm, or a structure's response to it.</summary>
/// <param name="Size">The significant wave height, or the significant response.</param>
/// <param name="Period">The mean zero-crossing period in seconds.</param>
internal readonly record struct StormState(double Size, double Period);

/// <summary>An observed storm.</summary>
/// <param name="peakRow">The record's row of its peak.</param>
/// <param name="peak">The size there.</param>
/// <param name="listRows">Gives its rows, which are never needed of most storms.</param>
internal sealed class WholeStorm(int peakRow, double peak, Func<int[]> listRows)
{
    public int PeakRow => peakRow;

    public double Peak => peak;

    /// <summary>The rows that are high enough to bring its largest wave, from the highest down.</summary>
    public int[] Rows => field ??= listRows();
}

/// <summary>The storms of a series from the highest down, each with the states around its peak.</summary>
internal sealed class WholeStorms
{
    /// <summary>Fewer storms than this tell too little about the course and the periods of a storm.</summary>
    public const int Fewest = 15;

    /// <summary>
    /// A state under this share of the peak is some ten thousand times less likely to bring the largest wave.
    /// </summary>
    private const double LowestShareOfPeak = 0.65;

    /// <summary>
    /// The storms that stand for the severe ones are so many a year, and no more than <see cref="MostSevere"/>.
    /// </summary>
    private const double SeverePerYear = 3;

    private const int MostSevere = 60;

    private WholeStorms(WholeStorm[] descending, double[] sizes, double years, double stateSeconds)
    {
        Descending = descending;
        Sizes = sizes;
        Years = years;
        StateSeconds = stateSeconds;
    }

    /// <summary>Every storm whose peak is above zero, from the highest down.</summary>
    public IReadOnlyList<WholeStorm> Descending { get; }

    /// <summary>The series, with one value for each row of the record. It must not be written to.</summary>
    public double[] Sizes { get; }

    /// <summary>The years that the storms stand for.</summary>
    public double Years { get; }

    /// <summary>The time that one row stands for.</summary>
    public double StateSeconds { get; }

    /// <summary>The highest storms, whose course and periods are taken as those of still higher ones.</summary>
    public WholeStorm[] Severe => Highest(Math.Clamp((int)Math.Round(SeverePerYear * Years), Fewest, MostSevere));

    /// <summary>Finds the storms. A peak is the highest value within the separation on either side.</summary>
    public static WholeStorms Find(SeaRecord record, double[] sizes, double separationHours)
    {
        var peaks = new StormFinder(record, separationHours).FindPeaks(sizes);
        int[] peakRows = [.. peaks.Rows];
        Array.Sort(peakRows);

        var clock = Storms.ClockOf(record);
        var reach = 2 * separationHours * Physics.SecondsPerHour;
        List<WholeStorm> storms = [];
        var start = 0;
        foreach (var (index, peakRow) in peakRows.Index())
        {
            // Neighbouring storms part at the lull between their peaks.
            var end = index + 1 < peakRows.Length ? FindLull(sizes, peakRow, peakRows[index + 1]) : sizes.Length;
            var peak = sizes[peakRow];
            var span = start..end;
            int[] ListRows() => ListHighRows(sizes, clock, span, peakRow, reach);
            if (peak > 0)
                storms.Add(new(peakRow, peak, ListRows));
            start = end;
        }

        WholeStorm[] descending = [.. storms.OrderByDescending(storm => storm.Peak)];
        return new(descending, sizes, peaks.Years, record.StepHours * Physics.SecondsPerHour);
    }

    /// <summary>So many of the highest storms, or all if there are fewer.</summary>
    public WholeStorm[] Highest(int count) => [.. Descending.Take(count)];

    /// <summary>The row of the lowest value after one peak and up to the next.</summary>
    public static int FindLull(double[] sizes, int peakRow, int nextPeakRow)
    {
        var lowest = nextPeakRow;
        for (var row = peakRow + 1; row < nextPeakRow; row++)
        {
            if (sizes[row] < sizes[lowest])
                lowest = row;
        }
        return lowest;
    }

    private static int[] ListHighRows(double[] sizes, long[] clock, Range span, int peakRow, double reach)
    {
        bool Belongs(int row) =>
            sizes[row] >= LowestShareOfPeak * sizes[peakRow] && Math.Abs(clock[row] - clock[peakRow]) <= reach;
        var (start, count) = span.GetOffsetAndLength(sizes.Length);
        return [.. Enumerable.Range(start, count).Where(Belongs).OrderByDescending(row => sizes[row])];
    }
}
