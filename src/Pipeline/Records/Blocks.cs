namespace Metocean.Pipeline;

/// <summary>A record cut into the blocks that a bootstrap draws.</summary>
internal sealed class Blocks
{
    /// <summary>With fewer whole years, there are too few different resamples.</summary>
    private const int FewestYears = 5;

    private const int MonthsPerYear = 12;

    private readonly SeaRecord record;

    /// <summary>The first row of each block, and then the number of rows; null where each row is a block.</summary>
    private readonly int[]? starts;

    private Blocks(SeaRecord record, int[]? starts, double? hours)
    {
        this.record = record;
        this.starts = starts;
        Hours = hours;
    }

    /// <summary>The length of a block; null for single rows.</summary>
    public double? Hours { get; }

    /// <summary>The number of blocks.</summary>
    public int Count => starts is null ? record.Rows : starts.Length - 1;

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
        return new(record, SpreadOverRows(timesDrawn), RandomDraws.DeriveSeed(seed, "refit"));
    }

    private static double HoursBetween(long from, long to) => (to - from) / (double)Physics.SecondsPerHour;

    /// <summary>Whole years, or for a short record months, or for one under a year twelfths of it.</summary>
    private static double UsualHours(double spanHours)
    {
        var hasEnoughYears = spanHours >= (FewestYears - 0.5) * Physics.HoursPerYear;
        return hasEnoughYears ? Physics.HoursPerYear : Math.Min(Physics.HoursPerYear, spanHours) / MonthsPerYear;
    }

    private int[] SpreadOverRows(int[] timesDrawn)
    {
        if (starts is null)
            return timesDrawn;
        var counts = new int[record.Rows];
        for (var block = 0; block < timesDrawn.Length; block++)
            counts.AsSpan(starts[block]..starts[block + 1]).Fill(timesDrawn[block]);
        return counts;
    }
}
