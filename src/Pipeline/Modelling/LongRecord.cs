namespace Metocean.Pipeline;

/// <summary>Given states as one array for each variable, the function that computes the series with an index.</summary>
public delegate Func<int, double[]> SeriesOfStates(double[][] states);

/// <summary>
/// A simulated record of two variables that is too long to hold. It is made in chunks, each the same whenever it is
/// asked for, and only the highest peaks are kept from each.
/// </summary>
public abstract class LongRecord
{
    internal const int YearsPerChunk = 10;

    /// <summary>A return value is read from at least this many storms, and a probability from as many states.</summary>
    private const int FewestStorms = 5;

    /// <summary>A simulation this many times as long as a return period settles its value.</summary>
    private const int AmpleMultiple = 20;

    private const int FewestDraftYears = 100;

    private readonly double years;

    /// <summary>Describes the simulation.</summary>
    /// <param name="like">The observed record, whose variables and step it has.</param>
    /// <param name="years">Its length.</param>
    protected LongRecord(SeaRecord like, double years)
    {
        this.years = years;
        StepHours = like.StepHours;
        RowsPerChunk = (int)Math.Round(YearsPerChunk / like.YearsOf(1));
    }

    /// <summary>The number of states in each chunk.</summary>
    public int RowsPerChunk { get; }

    internal double StepHours { get; }

    /// <summary>
    /// The states of one chunk, as one array for each variable. It may be called from several threads at once.
    /// </summary>
    public abstract double[][] SimulateChunk(int index);

    /// <summary>For each of some series, the storm peak that has each of a contour's return periods.</summary>
    /// <param name="request">The contour.</param>
    /// <param name="count">The number of series.</param>
    /// <param name="series">Computes them from states.</param>
    /// <param name="separationHours">The hours within which a peak is the highest value.</param>
    public Fin<double[][]> ReturnValuesFor(
        ContourRequest request,
        int count,
        SeriesOfStates series,
        double separationHours
    ) => ReturnValues(count, series, request.Years, separationHours, request.IsDraft, request.Work);

    /// <summary>The first so many states.</summary>
    internal double[][] TakeStates(int rows)
    {
        var chunkCount = (rows - 1) / RowsPerChunk + 1;
        double[][][] chunks = [.. Enumerable.Range(0, chunkCount).Select(SimulateChunk)];
        double[] JoinColumn(int variable) => [.. chunks.SelectMany(chunk => chunk[variable]).Take(rows)];

        return [.. Enumerable.Range(0, chunks[0].Length).Select(JoinColumn)];
    }

    /// <summary>The share of its states that exceed all these levels.</summary>
    internal Fin<double> ShareExceeding(double[] levels, bool isDraft)
    {
        var chunks = CountChunks(isDraft, longestPeriod: 0);
        var count = Enumerable.Range(0, chunks).Sum(index => CountAbove(SimulateChunk(index), levels));
        if (count >= FewestStorms)
            return (double)count / chunks / RowsPerChunk;
        var cause = $"only {count} of the simulated states exceed these values.";
        return Problem.Analysis("too-rare", cause, "Raise the fit's years.");
    }

    /// <summary>
    /// For each of some series, the storm peak that has each return period. A draft uses only as many years as a
    /// bootstrap resample needs.
    /// </summary>
    internal Fin<double[][]> ReturnValues(
        int count,
        SeriesOfStates series,
        IReadOnlyList<double> periods,
        double separation,
        bool isDraft,
        Work work
    )
    {
        var longest = periods.Max();
        if (years < FewestStorms * longest)
        {
            return Problem.Analysis(
                "short-simulation",
                $"{Show.Number(years)} simulated years are too few for a {Show.Number(longest)}-year value.",
                $"Raise the fit's years to {Show.Number(AmpleMultiple * longest)}."
            );
        }

        var chunks = CountChunks(isDraft, longest);
        var search = new SimulatedPeaks(this, count, series, separation);
        var highest = search.FindHighest(chunks, periods.Min(), work);
        double AtPeriod(Sample peaks, double period) =>
            StormPeaks.ValueAtRank(peaks.Values, chunks * YearsPerChunk / period) ?? double.NaN;

        var found = Array.ConvertAll(highest, peaks => periods.Select(period => AtPeriod(peaks, period)).ToArray());
        if (found.All(values => !values.Contains(double.NaN)))
            return found;
        const string Cause = "the return period is shorter than the time between storms.";
        return Problem.Analysis("short-return-period", Cause, "Use a longer one.");
    }

    private long CountAbove(double[][] states, double[] levels) =>
        Kernels.IndicesWhere(RowsPerChunk, row => states[0][row] > levels[0] && states[1][row] > levels[1]).Length;

    private int CountChunks(bool isDraft, double longestPeriod)
    {
        var draftYears = Math.Max(FewestDraftYears, AmpleMultiple * longestPeriod);
        var usedYears = isDraft ? Math.Min(years, draftYears) : years;
        return (int)Math.Ceiling(usedYears / YearsPerChunk);
    }
}
