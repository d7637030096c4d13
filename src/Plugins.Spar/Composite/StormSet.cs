namespace Metocean.Plugins.Spar;

/// <summary>The rows of one storm, with the highest value of each variable in it and the row of the first one's.</summary>
internal sealed record Storm(int Start, int End, int PeakRow, double[] Peaks);

/// <summary>A record of two variables cut into storms, so that every state belongs to one.</summary>
/// <param name="Columns">The first variable, and the second after any transform.</param>
/// <param name="Storms">The storms.</param>
internal sealed record StormSet(double[][] Columns, Storm[] Storms)
{
    /// <summary>Each local peak of the first variable makes a storm, which ends at the lowest value before the next, or at a long gap.</summary>
    public static StormSet Cut(long[] clock, double[][] columns, double separationHours)
    {
        var peaks = Pipeline.Storms.LocalPeaks(clock, columns[0], separationHours);
        int Boundary(int before, int after)
        {
            var lowest = before + 1;
            for (var row = before + 1; row <= after; row++)
            {
                if (clock[row] - clock[row - 1] > 3600 * separationHours)
                    return row;
                if (columns[0][row] < columns[0][lowest])
                    lowest = row;
            }
            return lowest;
        }
        int[] starts = [0, .. peaks.Skip(1).Select((peak, i) => Boundary(peaks[i], peak)), clock.Length];
        return new(
            columns,
            [
                .. peaks.Select(
                    (peak, i) =>
                        new Storm(
                            starts[i],
                            starts[i + 1],
                            peak,
                            [
                                .. columns.Select(column =>
                                    Kernels.Summarise(column.AsSpan(starts[i]..starts[i + 1])).Max
                                ),
                            ]
                        )
                ),
            ]
        );
    }

    /// <summary>The number of states in which each storm with a peak above a level stays above a share of that peak.</summary>
    public double[] Durations(double level, double share) =>
        [
            .. Storms
                .Where(storm => storm.Peaks[0] > level)
                .Select(storm =>
                    (double)
                        Enumerable
                            .Range(storm.Start, storm.End - storm.Start)
                            .Count(row => Columns[0][row] >= share * storm.Peaks[0])
                ),
        ];
}
