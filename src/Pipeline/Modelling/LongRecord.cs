namespace Metocean.Pipeline;

/// <summary>
/// A simulated record of two variables that is too long to hold. It is made in chunks, each the same whenever it is asked for,
/// and only the highest peaks are kept from each.
/// </summary>
/// <param name="like">The observed record, whose variables and step it has.</param>
/// <param name="years">Its length.</param>
internal abstract class LongRecord(SeaRecord like, double years)
{
    /// <summary>A return value is read from at least this many storms.</summary>
    private const int FewestStorms = 5;

    private const int YearsPerChunk = 10,
        Cells = 160;

    public int RowsPerChunk { get; } = (int)Math.Round(YearsPerChunk / like.YearsOf(1));

    public abstract double[][] Chunk(int index);

    public double[][] Take(int rows)
    {
        double[][][] chunks = [.. Enumerable.Range(0, (rows - 1) / RowsPerChunk + 1).Select(Chunk)];
        return [.. chunks[0].Select((_, i) => chunks.SelectMany(chunk => chunk[i]).Take(rows).ToArray())];
    }

    /// <summary>The share of its states that exceed all these levels.</summary>
    public Fin<double> Exceedance(double[] levels, bool isDraft)
    {
        var chunks = Chunks(isDraft, 0);
        var count = Enumerable
            .Range(0, chunks)
            .Select(Chunk)
            .Sum(columns =>
                (long)
                    Kernels
                        .IndicesWhere(RowsPerChunk, row => columns[0][row] > levels[0] && columns[1][row] > levels[1])
                        .Length
            );
        return count >= FewestStorms
            ? (double)count / chunks / RowsPerChunk
            : Problem.Analysis(
                "too-rare",
                $"only {count} of the simulated states exceed these values.",
                "Raise the fit's years."
            );
    }

    /// <summary>For each of some series that follow from the states, the storm peak that has each return period.</summary>
    /// <param name="count">The number of series.</param>
    /// <param name="series">Given states, the function that computes one series from them.</param>
    /// <param name="periods">The return periods.</param>
    /// <param name="separation">The hours within which a peak is the highest value.</param>
    /// <param name="isDraft">True to use only as many years as a bootstrap resample needs.</param>
    /// <param name="work">The threads.</param>
    public Fin<double[][]> ReturnValues(
        int count,
        Func<double[][], Func<int, double[]>> series,
        IReadOnlyList<double> periods,
        double separation,
        bool isDraft,
        Work work
    )
    {
        if (years < FewestStorms * periods.Max())
            return Problem.Analysis(
                "short-simulation",
                $"{Show.Number(years)} simulated years are too few for a {Show.Number(periods.Max())}-year value.",
                $"Raise the fit's years to {Show.Number(20 * periods.Max())}."
            );
        var chunks = Chunks(isDraft, periods.Max());
        var (clock, first) = (
            Kernels.IndicesWhere(RowsPerChunk, _ => true).Select(row => (long)(row * 3600 * like.StepHours)).ToArray(),
            Chunk(0)
        );

        // Levels that the first chunk passes far more often than any wanted one mark the states that cannot matter.
        var pilot = series(first);
        var rank = Math.Max(3 * YearsPerChunk / periods.Min(), 20);
        var floors = work.MapInParallel(null, count, (k, _) =>
            new PeakTail(clock, pilot(k), separation, rank).Observed(1) ?? double.MinValue
        );
        var matters = Sieve(first, series, floors);

        var keep = (int)(chunks * YearsPerChunk / periods.Min()) + 2;
        PriorityQueue<double, double>[] highest = [.. floors.Select(_ => new PriorityQueue<double, double>())];
        work.MapInParallel("Simulating storms", chunks, (index, _) =>
        {
            var columns = Chunk(index);
            var rows = Kernels.IndicesWhere(RowsPerChunk, row => matters(columns[0][row], columns[1][row]));
            var (times, of) = (
                Kernels.Pick(clock, rows),
                series([.. columns.Select(column => Kernels.Pick(column, rows))])
            );
            for (var k = 0; k < count; k++)
            {
                var values = of(k);
                var peaks = Array.FindAll(Kernels.Pick(values, Storms.LocalPeaks(times, values, separation)), peak =>
                    peak > floors[k]
                );
                lock (highest[k])
                {
                    foreach (var peak in peaks)
                    {
                        if (highest[k].Count < keep)
                            highest[k].Enqueue(peak, peak);
                        else
                            highest[k].EnqueueDequeue(peak, peak);
                    }
                }
            }
            return index;
        });
        double[][] found =
        [
            .. highest
                .Select(queue => Sample.FromValues([.. queue.UnorderedItems.Select(item => item.Element)]))
                .Select(peaks =>
                    periods
                        .Select(period => PeakTail.AtRank(peaks.Values, chunks * YearsPerChunk / period) ?? double.NaN)
                        .ToArray()
                ),
        ];
        return found.All(values => !values.Contains(double.NaN))
            ? found
            : Problem.Analysis(
                "short-return-period",
                "the return period is shorter than the time between storms.",
                "Use a longer one."
            );
    }

    /// <summary>A quick test of whether a state may be above a floor: false only within a grid cell whose corners are below all of them.</summary>
    private static Func<double, double, bool> Sieve(
        double[][] states,
        Func<double[][], Func<int, double[]>> series,
        double[] floors
    )
    {
        double[][] axes =
        [
            .. states
                .Select(column => Kernels.Summarise(column))
                .Select(range => Kernels.EvenlySpaced(range.Min, range.Max, Cells + 1)),
        ];
        var corners = series([
            Kernels.Generate((Cells + 1) * (Cells + 1), at => axes[0][at / (Cells + 1)]),
            Kernels.Generate((Cells + 1) * (Cells + 1), at => axes[1][at % (Cells + 1)]),
        ]);
        var high = new bool[(Cells + 1) * (Cells + 1)];
        for (var k = 0; k < floors.Length; k++)
        {
            var values = corners(k);
            for (var at = 0; at < high.Length; at++)
                high[at] |= !(values[at] < floors[k]);
        }
        double x0 = axes[0][0],
            y0 = axes[1][0],
            perX = Cells / (axes[0][^1] - x0),
            perY = Cells / (axes[1][^1] - y0);
        return (x, y) =>
            ((x - x0) * perX, (y - y0) * perY) is not (>= 0 and < Cells and var i, >= 0 and < Cells and var j)
            || (
                (int)i * (Cells + 1) + (int)j is var at
                && (high[at] || high[at + 1] || high[at + Cells + 1] || high[at + Cells + 2])
            );
    }

    private int Chunks(bool isDraft, double longest) =>
        (int)Math.Ceiling((isDraft ? Math.Min(years, Math.Max(100, 20 * longest)) : years) / YearsPerChunk);
}
