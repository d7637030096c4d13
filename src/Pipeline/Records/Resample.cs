namespace Metocean.Pipeline;

/// <summary>A bootstrap resample of a record, as how often each row of the original occurs in it.</summary>
public sealed class Resample
{
    private readonly SeaRecord original;
    private int? total;

    internal Resample(SeaRecord original, int[] counts, int seed)
    {
        this.original = original;
        Counts = counts;
        Seed = seed;
    }

    /// <summary>For each row of the original, how often it occurs.</summary>
    public ReadOnlySpan<int> Occurrences => Counts;

    /// <summary>The seed for anything random in this resample.</summary>
    public int Seed { get; }

    /// <summary>Its length as a share of the original's.</summary>
    public double Size => (double)Total / Counts.Length;

    /// <summary>The resample as a record. It has no times, since its rows no longer follow each other.</summary>
    public SeaRecord Record =>
        field ??= original with { Variables = [.. original.Variables.Select(Apply)], Times = null };

    internal int[] Counts { get; }

    /// <summary>The original row of each of its rows.</summary>
    internal int[] Rows => field ??= ListRows();

    private int Total => total ??= Enumerable.Sum(Counts);

    /// <summary>The resample of a variable that has the original's rows, such as one derived from it.</summary>
    public Variable Apply(Variable variable) => new(variable, this);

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
