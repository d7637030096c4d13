namespace Metocean.Pipeline;

/// <summary>
/// How often each different value of a sample occurs in each block of its record. Instruments round, so a resample is
/// counted from this in far fewer steps than it has rows.
/// </summary>
internal sealed class BlockTally
{
    private readonly double[] values;
    private readonly int[] rows;

    /// <summary>The entries of one value after another.</summary>
    private readonly Entry[] entries;

    /// <summary>For each value, the index after its last entry.</summary>
    private readonly int[] entryEnds;

    /// <summary>Tallies a sample, given the record's row of each of its ascending values.</summary>
    public BlockTally(Sample sample, ReadOnlySpan<int> rows, Blocks blocks)
    {
        values = sample.Distinct.Values;
        this.rows = rows.ToArray();
        entryEnds = new int[values.Length];

        var blockOfRow = blocks.BlockOfRow;
        var countInBlock = new int[blocks.Count];
        List<Entry> found = [];
        var rank = 0;
        for (var value = 0; value < values.Length; value++)
        {
            var ownRows = rows.Slice(rank, (int)sample.Distinct.Counts[value]);
            foreach (var row in ownRows)
                countInBlock[blockOfRow[row]]++;

            // The first row of a block takes all its count, and so leaves zero for the next value.
            foreach (var row in ownRows)
            {
                var block = blockOfRow[row];
                if (countInBlock[block] > 0)
                    found.Add(new(block, countInBlock[block]));
                countInBlock[block] = 0;
            }
            entryEnds[value] = found.Count;
            rank += ownRows.Length;
        }
        entries = [.. found];
    }

    /// <summary>True if it was made for these rows.</summary>
    public bool HasRows(ReadOnlySpan<int> others) => others.SequenceEqual(rows);

    /// <summary>The sample's values when each block is drawn so many times.</summary>
    public CountedValues CountDrawn(int[] timesDrawn)
    {
        var drawnValues = new double[values.Length];
        var drawnCounts = new double[values.Length];
        var drawn = 0;
        var entry = 0;
        for (var value = 0; value < values.Length; value++)
        {
            var count = 0;
            for (var end = entryEnds[value]; entry < end; entry++)
                count += entries[entry].Count * timesDrawn[entries[entry].Block];

            // A value that was not drawn is overwritten by the next, which spares an unpredictable branch.
            drawnValues[drawn] = values[value];
            drawnCounts[drawn] = count;
            drawn += Math.Sign(count);
        }
        return new(drawnValues[..drawn], drawnCounts[..drawn]);
    }

    /// <summary>The occurrences of one value in one block.</summary>
    private readonly record struct Entry(int Block, int Count);
}
