namespace Metocean.Plugins.Spar;

/// <summary>A long record, made storm by storm: each simulated pair of peaks takes the history of a similar observed storm, rescaled to it.</summary>
internal sealed class SyntheticStorms(
    SeaRecord record,
    StormSet observed,
    PeakModel model,
    Transform? transform,
    int neighbours,
    double years,
    int seed
) : LongRecord(record, years)
{
    /// <summary>The level from which each variable is rescaled: zero, unless it goes below that.</summary>
    private readonly double[] bases = [.. observed.Columns.Select(column => Math.Min(0, column.Min()))];

    /// <summary>The storms that can be near an extreme pair: those with a peak in the upper half of either variable.</summary>
    private readonly int[] candidates = Kernels.IndicesWhere(observed.Storms.Length, storm =>
        Math.Max(model.Scores[0][storm], model.Scores[1][storm]) > 0
    );

    public override double[][] Chunk(int index) => Restored(Draw(index, RowsPerChunk).Columns);

    /// <summary>So many states, with the second variable still transformed, and the storms that they form.</summary>
    public StormSet Draw(int index, int rows)
    {
        var draws = new RandomDraws(RandomDraws.DeriveSeed(seed, $"chunk {index}"));
        double[][] columns = [GC.AllocateUninitializedArray<double>(rows), GC.AllocateUninitializedArray<double>(rows)];
        List<Storm> storms = [];
        for (int at = 0, length; at < rows; at += length)
        {
            var drawn = draws.Below(observed.Storms.Length);
            var peaks = model.Draw(drawn, draws);
            var pattern = observed.Storms[peaks is null ? drawn : Similar(peaks, draws)];
            length = Math.Min(pattern.End - pattern.Start, rows - at);
            for (var i = 0; i < 2; i++)
            {
                var (source, floor) = (observed.Columns[i], bases[i]);
                var factor = peaks is null ? 1 : (peaks[i] - floor) / (pattern.Peaks[i] - floor);
                for (var k = 0; k < length; k++)
                    columns[i][at + k] = floor + factor * (source[pattern.Start + k] - floor);
            }
            storms.Add(new(at, at + length, at + pattern.PeakRow - pattern.Start, peaks ?? pattern.Peaks));
        }
        return new(columns, [.. storms]);
    }

    private double[][] Restored(double[][] columns)
    {
        Span<double> slots = stackalloc double[3];
        for (var row = 0; row < columns[0].Length && transform is not null; row++)
        {
            (slots[0], slots[1], slots[2]) = (columns[0][row], columns[0][row], columns[1][row]);
            columns[1][row] = transform.Back(slots);
        }
        return columns;
    }

    /// <summary>One of the observed storms whose peaks are nearest on the Laplace scale.</summary>
    private int Similar(double[] peaks, RandomDraws draws)
    {
        double first = model.Margins[0].ToLaplace(peaks[0]),
            second = model.Margins[1].ToLaplace(peaks[1]);
        var rank = draws.Below(Math.Min(neighbours, candidates.Length));
        Span<(double Distance, int Storm)> nearest = stackalloc (double, int)[rank + 1];
        nearest.Fill((double.MaxValue, candidates[0]));
        var (firsts, seconds) = (model.Scores[0], model.Scores[1]);
        foreach (var storm in candidates)
        {
            var distance =
                (firsts[storm] - first) * (firsts[storm] - first)
                + (seconds[storm] - second) * (seconds[storm] - second);
            if (distance >= nearest[rank].Distance)
                continue;
            var at = rank;
            for (; at > 0 && nearest[at - 1].Distance > distance; at--)
                nearest[at] = nearest[at - 1];
            nearest[at] = (distance, storm);
        }
        return nearest[rank].Storm;
    }
}
