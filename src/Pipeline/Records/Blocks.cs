using System.Runtime.CompilerServices;

namespace Metocean.Pipeline;

/// <summary>A record cut into the blocks that a bootstrap draws.</summary>
internal sealed class Blocks
{
    /// <summary>With fewer whole years, there are too few different resamples.</summary>
    private const int FewestYears = 5;

    /// <summary>The first row of each block, and then the number of rows; null where each row is a block.</summary>
    private readonly int[]? starts;

    /// <summary>The tallies that all resamples share, each for as long as its sample lives.</summary>
    private readonly ConditionalWeakTable<Sample, BlockTally> tallies = [];

    private Blocks(SeaRecord record, int[]? starts, double? hours)
    {
        Record = record;
        this.starts = starts;
        Hours = hours;
    }

    public SeaRecord Record { get; }

    /// <summary>The length of a block; null for single rows.</summary>
    public double? Hours { get; }

    /// <summary>The number of blocks.</summary>
    public int Count => starts is null ? Record.Rows : starts.Length - 1;

    /// <summary>The block, from 0, that holds each row.</summary>
    public int[] BlockOfRow => field ??= SpreadOverRows([.. Enumerable.Range(0, Count)]);

    /// <summary>Cuts a record as the pipeline asks.</summary>
    public static Blocks Cut(SeaRecord record, BlockChoice choice)
    {
        // The rows of a histogram are in order of size, and those of a list of events are independent.
        var isHistogram = record.Variables[0].BinEdges is not null;
        var isUndatedList = record.HasGivenLength && record.Times is null;
        if (choice.IsSingleRows || isHistogram || isUndatedList)
            return new(record, null, null);

        var clock = record.Times ?? Storms.ClockOf(record);
        var whole = record.TimesBeforeSelection ?? clock;
        var spanHours = HoursBetween(whole[0], whole[^1]) + record.StepHours;
        var hours = choice.Hours ?? UsualHours(spanHours);

        // A short remainder joins the block before it.
        var lastBlock = Math.Max(0, Math.Round(spanHours / hours) - 1);
        double BlockOf(int row) => Math.Min(lastBlock, Math.Floor(HoursBetween(whole[0], clock[row]) / hours));

        var firstRows = Kernels.IndicesWhere(record.Rows, row => row == 0 || BlockOf(row) != BlockOf(row - 1));
        return new(record, [.. firstRows, record.Rows], hours);
    }

    /// <summary>Draws as many blocks as there are, with replacement.</summary>
    public Resample DrawResample(int seed)
    {
        var draws = new RandomDraws(seed);
        var timesDrawn = new int[Count];
        for (var i = 0; i < timesDrawn.Length; i++)
            timesDrawn[draws.IndexBelow(timesDrawn.Length)]++;
        return new(this, timesDrawn, RandomDraws.DeriveSeed(seed, "refit"));
    }

    /// <summary>For each row, the number that its block has.</summary>
    public int[] SpreadOverRows(int[] byBlock)
    {
        if (starts is null)
            return byBlock;

        var byRow = GC.AllocateUninitializedArray<int>(Record.Rows);
        for (var block = 0; block < byBlock.Length; block++)
            byRow.AsSpan(starts[block]..starts[block + 1]).Fill(byBlock[block]);
        return byRow;
    }

    /// <summary>The rows that the blocks have together, when each is drawn so many times.</summary>
    public int CountRows(int[] timesDrawn)
    {
        var rows = 0;
        for (var block = 0; block < timesDrawn.Length; block++)
        {
            var length = starts is null ? 1 : starts[block + 1] - starts[block];
            rows += length * timesDrawn[block];
        }
        return rows;
    }

    /// <summary>The tally of a sample with these rows. It may be called from several threads at once.</summary>
    public BlockTally TallyOf(Sample sample, ReadOnlySpan<int> rows)
    {
        if (tallies.TryGetValue(sample, out var known) && known.HasRows(rows))
            return known;

        var tally = new BlockTally(sample, rows, this);
        tallies.AddOrUpdate(sample, tally);
        return tally;
    }

    private static double HoursBetween(long from, long to) => (to - from) / (double)Physics.SecondsPerHour;

    /// <summary>Whole years, or for a short record months, or for one under a year twelfths of it.</summary>
    private static double UsualHours(double spanHours)
    {
        var hasEnoughYears = spanHours >= (FewestYears - 0.5) * Physics.HoursPerYear;
        return hasEnoughYears
            ? Physics.HoursPerYear
            : Math.Min(Physics.HoursPerYear, spanHours) / Almanac.MonthsPerYear;
    }
}
