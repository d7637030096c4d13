namespace Metocean.Formats;

/// <summary>
/// Real-time files report one sea state twice: with its period, and ten minutes later with its direction. This gathers
/// its waves in the earlier report. Rows pass in their order, and are held back only while they may be part of a pair.
/// </summary>
/// <param name="waves">Which of a row's values describe the sea state.</param>
/// <param name="sink">Takes the rows.</param>
internal sealed class ReportPairs(int[] waves, RowSink sink)
{
    private const int SameStateSeconds = 15 * Clocks.SecondsPerMinute;

    /// <summary>More rows than this cannot lie within a pair, unless the file repeats its times.</summary>
    private const int MostHeldRows = 1000;

    private readonly List<Report> held = [];

    /// <summary>The reports with waves that have followed each other closely up to now.</summary>
    private int runLength;
    private long endOfRun;

    /// <summary>Takes the next row of a file that runs forwards or backwards in time.</summary>
    public void Add(Stamp stamp, ReadOnlySpan<double> values, int line)
    {
        var time = Almanac.Gregorian.StartOfDay(stamp.Year, stamp.Month, stamp.Day) + stamp.Seconds;
        if (Math.Abs(time - endOfRun) > SameStateSeconds || held.Count == MostHeldRows)
            EndRun();
        if (HasWaves(values))
        {
            runLength++;
            endOfRun = time;
        }

        // Only a pair is one state; a station that reports every ten minutes has no pairs.
        if (runLength is 1 or 2)
        {
            held.Add(new(stamp, time, values.ToArray(), line));
            return;
        }
        ReleaseRows();
        sink(stamp, values, line);
    }

    /// <summary>Passes on the rows that are held back, after joining them if they are a pair.</summary>
    public void EndRun()
    {
        if (runLength == 2)
        {
            var pair = held.Where(report => HasWaves(report.Values)).OrderBy(report => report.Time).ToArray();
            MoveWaves(later: pair[1].Values, earlier: pair[0].Values);
        }
        ReleaseRows();
        runLength = 0;
    }

    private void ReleaseRows()
    {
        foreach (var report in held)
            sink(report.Stamp, report.Values, report.Line);
        held.Clear();
    }

    private bool HasWaves(ReadOnlySpan<double> values)
    {
        foreach (var column in waves)
            if (!double.IsNaN(values[column]))
                return true;
        return false;
    }

    /// <summary>Fills the gaps of the earlier report from the later, which keeps no waves.</summary>
    private void MoveWaves(double[] later, double[] earlier)
    {
        foreach (var column in waves)
        {
            if (double.IsNaN(earlier[column]))
                earlier[column] = later[column];
            later[column] = double.NaN;
        }
    }

    /// <summary>A row, with its time both as written and in seconds.</summary>
    private readonly record struct Report(Stamp Stamp, long Time, double[] Values, int Line);
}
