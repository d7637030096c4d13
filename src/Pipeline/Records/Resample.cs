namespace Metocean.Pipeline;

/// <summary>A bootstrap resample of a record, as how often each row of the original occurs in it.</summary>
public sealed class Resample
{
    private readonly Blocks blocks;
    private readonly int[] timesDrawn;
    private int? total;

    internal Resample(Blocks blocks, int[] timesDrawn, int seed)
    {
        this.blocks = blocks;
        this.timesDrawn = timesDrawn;
        Seed = seed;
    }

    /// <summary>For each row of the original, how often it occurs.</summary>
    public ReadOnlySpan<int> Occurrences => Counts;

    /// <summary>The seed for anything random in this resample.</summary>
    public int Seed { get; }

    /// <summary>Its length as a share of the original's.</summary>
    public double Size => (double)Total / Original.Rows;

    /// <summary>The resample as a record. It has no times, since its rows no longer follow each other.</summary>
    public SeaRecord Record =>
        field ??= Original with { Variables = [.. Original.Variables.Select(Apply)], Times = null };

    internal int[] Counts => field ??= blocks.SpreadOverRows(timesDrawn);

    /// <summary>The original row of each of its rows.</summary>
    internal int[] Rows => field ??= ListRows();

    private SeaRecord Original => blocks.Record;

    private int Total => total ??= blocks.CountRows(timesDrawn);

    /// <summary>The resample of a variable that has the original's rows, such as one derived from it.</summary>
    public Variable Apply(Variable variable) => new(variable, this);

    /// <summary>The values of a sample in this resample, given the original's row of each.</summary>
    internal CountedValues CountValues(Sample sample, ReadOnlySpan<int> rows) =>
        blocks.TallyOf(sample, rows).CountDrawn(timesDrawn);

    private int[] ListRows()
    {
        var rows = GC.AllocateUninitializedArray<int>(Total);
        var filled = 0;
        for (var row = 0; row < Counts.Length; row++)
        {
            rows.AsSpan(filled, Counts[row]).Fill(row);
            filled += Counts[row];
        }
        return rows;
    }
}
