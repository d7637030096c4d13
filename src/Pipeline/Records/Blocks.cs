namespace Metocean.Pipeline;

/// <summary>A record cut into the blocks that a bootstrap draws.</summary>
internal sealed class Blocks
{
    /// <summary>With fewer whole years, there are too few different resamples.</summary>
    private const int FewestYears = 5;

    private readonly SeaRecord record;

    /// <summary>The first row of each block, and then the number of rows; null where each row is a block.</summary>
    private readonly int[]? starts;

    private Blocks(SeaRecord record, int[]? starts, double? hours) =>
        (this.record, this.starts, Hours) = (record, starts, hours);

    /// <summary>The length of a block; null for single rows.</summary>
    public double? Hours { get; }

    public int Count => starts?.Length - 1 ?? record.Rows;

    public static Blocks Cut(SeaRecord record, BlockChoice block)
    {
        // The rows of a histogram are in order of size, and those of a list of events are independent.
        if (
            block.IsSingleRows
            || record.Variables[0].BinEdges is not null
            || (record.HasGivenLength && record.Times is null)
        )
            return new(record, null, null);
        var clock = record.Times ?? Storms.ClockOf(record);
        var whole = record.TimesBeforeSelection ?? clock;
        var span = (whole[^1] - whole[0]) / 3600.0 + record.StepHours;
        var hours = block.Hours
            ?? (
                span >= (FewestYears - 0.5) * Physics.HoursPerYear
                    ? Physics.HoursPerYear
                    : Math.Min(Physics.HoursPerYear, span) / 12
            );
        // A short remainder joins the block before it.
        var last = Math.Max(0, Math.Round(span / hours) - 1);
        double Block(int row) => Math.Min(last, Math.Floor((clock[row] - whole[0]) / 3600.0 / hours));
        return new(
            record,
            [.. Kernels.IndicesWhere(record.Rows, row => row == 0 || Block(row) != Block(row - 1)), record.Rows],
            hours
        );
    }

    public Resample DrawResample(int seed)
    {
        var (draws, counts) = (new RandomDraws(seed), new int[record.Rows]);
        var picks = starts is null ? counts : new int[Count];
        for (var i = 0; i < Count; i++)
            picks[draws.Below(Count)]++;
        for (var i = 0; i < Count && starts is not null; i++)
            counts.AsSpan(starts[i]..starts[i + 1]).Fill(picks[i]);
        return new(record, counts, RandomDraws.DeriveSeed(seed, "refit"));
    }
}

/// <summary>A resample, as how often each row of the original occurs in it.</summary>
internal sealed class Resample(SeaRecord original, int[] counts, int seed)
{
    private int total = -1;

    public int[] Counts => counts;

    public int Seed => seed;

    /// <summary>Its length as a share of the original's.</summary>
    public double Size => (double)(total < 0 ? total = Enumerable.Sum(counts) : total) / counts.Length;

    /// <summary>The resample as a record. It has no times, since its rows no longer follow each other.</summary>
    public SeaRecord Record =>
        field ??= original with
        {
            Variables = [.. original.Variables.Select(variable => new Variable(variable, this))],
            Times = null,
        };

    /// <summary>The original row of each of its rows.</summary>
    public int[] Rows => field ??= Expand();

    private int[] Expand()
    {
        var rows = GC.AllocateUninitializedArray<int>((int)Math.Round(Size * counts.Length));
        for (int row = 0, at = 0; row < counts.Length; at += counts[row++])
            rows.AsSpan(at, counts[row]).Fill(row);
        return rows;
    }
}
