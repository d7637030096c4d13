namespace Metocean.Plugins.Spar;

/// <summary>
/// A long record, made storm by storm: each simulated pair of peaks takes the history of a similar observed storm,
/// rescaled to it.
/// </summary>
internal sealed class SyntheticStorms(CompositeSetup setup, StormSet observed, PeakModel model, int seed)
    : LongRecord(setup.Record, setup.Options.Years)
{
    /// <summary>The level from which each variable is rescaled: zero, unless it goes below that.</summary>
    private readonly double[] baselines = Array.ConvertAll(observed.Columns, column => Math.Min(0, column.Min()));

    /// <summary>The storms that can be near an extreme pair: those with either peak in its upper half.</summary>
    private readonly int[] candidates = Kernels.IndicesWhere(observed.Count, storm =>
        Math.Max(model.Scores[0][storm], model.Scores[1][storm]) > 0
    );

    public override double[][] SimulateChunk(int index)
    {
        var columns = DrawStorms(index, RowsPerChunk).Columns;
        if (setup.Transform is { } transform)
            UndoTransform(transform, columns[0], columns[1]);
        return columns;
    }

    /// <summary>
    /// So many states from the seed of a chunk, with the second variable still transformed, and the storms that they
    /// form. The last storm is cut short.
    /// </summary>
    public StormSet DrawStorms(int chunk, int rows)
    {
        var draws = new RandomDraws(RandomDraws.DeriveSeed(seed, $"chunk {chunk}"));
        double[][] columns = [GC.AllocateUninitializedArray<double>(rows), GC.AllocateUninitializedArray<double>(rows)];
        List<Storm> storms = [];
        var start = 0;
        while (start < rows)
        {
            var storm = WriteStorm(columns, start, draws);
            storms.Add(storm);
            start = storm.End;
        }
        return new(columns, [.. storms]);
    }

    /// <summary>
    /// Takes the second variable back in place. The formula reads x, the first variable by name, and y.
    /// </summary>
    private static void UndoTransform(Transform transform, double[] first, double[] second)
    {
        Span<double> slots = stackalloc double[3];
        for (var row = 0; row < first.Length; row++)
        {
            slots[0] = first[row];
            slots[1] = first[row];
            slots[2] = second[row];
            second[row] = transform.Back(slots);
        }
    }

    /// <summary>Draws one storm, and writes as much of its history as fits into the columns from a row on.</summary>
    private Storm WriteStorm(double[][] columns, int start, RandomDraws draws)
    {
        var source = draws.IndexBelow(observed.Count);
        var newPeaks = model.DrawPeaks(source, draws);
        var pattern = observed.Storms[newPeaks is null ? source : DrawSimilarStorm(newPeaks, draws)];
        var length = Math.Min(pattern.Length, columns[0].Length - start);
        for (var i = 0; i < columns.Length; i++)
        {
            var baseline = baselines[i];
            var factor = newPeaks is null ? 1 : (newPeaks[i] - baseline) / (pattern.Peaks[i] - baseline);
            var history = observed.Columns[i].AsSpan(pattern.Start, length);
            var rescaled = columns[i].AsSpan(start, length);
            for (var k = 0; k < length; k++)
                rescaled[k] = baseline + factor * (history[k] - baseline);
        }
        var peakRow = start + pattern.PeakRow - pattern.Start;
        return new(start, start + length, peakRow, newPeaks ?? pattern.Peaks);
    }

    /// <summary>One of the observed storms whose peaks are nearest on the Laplace scale.</summary>
    private int DrawSimilarStorm(double[] peaks, RandomDraws draws)
    {
        var firstScore = model.Margins[0].ToLaplace(peaks[0]);
        var secondScore = model.Margins[1].ToLaplace(peaks[1]);
        var rank = draws.IndexBelow(Math.Min(setup.Options.Neighbours, candidates.Length));

        Span<Neighbour> nearest = stackalloc Neighbour[rank + 1];
        nearest.Fill(new(double.MaxValue, candidates[0]));
        var firstScores = model.Scores[0];
        var secondScores = model.Scores[1];
        foreach (var storm in candidates)
        {
            var firstGap = firstScores[storm] - firstScore;
            var secondGap = secondScores[storm] - secondScore;
            var squaredDistance = firstGap * firstGap + secondGap * secondGap;
            if (squaredDistance >= nearest[rank].SquaredDistance)
                continue;
            InsertInOrder(nearest, new(squaredDistance, storm));
        }
        return nearest[rank].Storm;
    }

    /// <summary>Puts a storm into a list that runs from near to far, and drops the farthest.</summary>
    private static void InsertInOrder(Span<Neighbour> nearest, Neighbour neighbour)
    {
        var place = nearest.Length - 1;
        while (place > 0 && nearest[place - 1].SquaredDistance > neighbour.SquaredDistance)
        {
            nearest[place] = nearest[place - 1];
            place--;
        }
        nearest[place] = neighbour;
    }

    /// <summary>An observed storm with its distance from a simulated pair of peaks.</summary>
    private readonly record struct Neighbour(double SquaredDistance, int Storm);
}
