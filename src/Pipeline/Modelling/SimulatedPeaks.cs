namespace Metocean.Pipeline;

/// <summary>Finds the highest storm peaks of several series in a long record, a chunk at a time.</summary>
/// <param name="record">The simulated record.</param>
/// <param name="count">The number of series.</param>
/// <param name="series">Computes them from states.</param>
/// <param name="separationHours">The hours within which a peak is the highest value.</param>
internal sealed class SimulatedPeaks(LongRecord record, int count, SeriesOfStates series, double separationHours)
{
    /// <summary>A floor is passed this many times as often as the shortest return period.</summary>
    private const int FloorMargin = 3;

    private const int LowestFloorRank = 20;

    private readonly long[] clock =
    [
        .. Enumerable
            .Range(0, record.RowsPerChunk)
            .Select(row => (long)(row * Physics.SecondsPerHour * record.StepHours)),
    ];

    /// <summary>For each series, as many of its highest peaks as the shortest return period needs.</summary>
    public Sample[] FindHighest(int chunks, double shortestPeriod, Work work)
    {
        var first = record.SimulateChunk(0);
        var floors = FindFloors(first, shortestPeriod, work);
        var sieve = new StateSieve(first, series, floors);
        var capacity = (int)(chunks * LongRecord.YearsPerChunk / shortestPeriod) + 2;
        var highest = Array.ConvertAll(floors, _ => new HighestValues(capacity));
        work.MapInParallel("Simulating storms", chunks, (index, _) => AddPeaksOf(index, sieve, floors, highest));
        return Array.ConvertAll(highest, values => values.ToSample());
    }

    /// <summary>
    /// Levels that the first chunk passes far more often than any wanted one: lower states cannot matter.
    /// </summary>
    private double[] FindFloors(double[][] firstChunk, double shortestPeriod, Work work)
    {
        var pilot = series(firstChunk);
        var rank = Math.Max(FloorMargin * LongRecord.YearsPerChunk / shortestPeriod, LowestFloorRank);
        double FloorOf(int k) =>
            new StormPeaks(clock, pilot(k), separationHours, years: rank).ObservedValue(1) ?? double.MinValue;

        return work.MapInParallel(null, count, (k, _) => FloorOf(k));
    }

    private int AddPeaksOf(int chunk, StateSieve sieve, double[] floors, HighestValues[] highest)
    {
        var states = record.SimulateChunk(chunk);
        var rows = Kernels.IndicesWhere(record.RowsPerChunk, row => sieve.MayMatter(states[0][row], states[1][row]));
        var times = Kernels.PickRows(clock, rows);
        var seriesAt = series(Array.ConvertAll(states, column => Kernels.PickRows(column, rows)));
        for (var k = 0; k < count; k++)
        {
            var values = seriesAt(k);
            var peaks = Kernels.PickRows(values, Storms.LocalPeaks(times, values, separationHours));
            highest[k].AddAbove(floors[k], peaks);
        }
        return chunk;
    }

    /// <summary>The highest of the values that several threads add.</summary>
    private sealed class HighestValues(int capacity)
    {
        private readonly PriorityQueue<double, double> queue = new();

        public void AddAbove(double floor, double[] values)
        {
            var above = Array.FindAll(values, value => value > floor);
            lock (queue)
            {
                foreach (var value in above)
                {
                    if (queue.Count < capacity)
                        queue.Enqueue(value, value);
                    else
                        queue.EnqueueDequeue(value, value);
                }
            }
        }

        public Sample ToSample() => Sample.FromValues([.. queue.UnorderedItems.Select(item => item.Element)]);
    }

    /// <summary>
    /// A grid over the states of two variables, which marks the corners where any series reaches its floor.
    /// </summary>
    private sealed class StateSieve
    {
        private const int Cells = 160;
        private const int Corners = Cells + 1;

        private readonly bool[] isHigh = new bool[Corners * Corners];
        private readonly double lowestX;
        private readonly double lowestY;
        private readonly double cellsPerX;
        private readonly double cellsPerY;

        public StateSieve(double[][] states, SeriesOfStates series, double[] floors)
        {
            var xs = AxisOver(states[0]);
            var ys = AxisOver(states[1]);
            lowestX = xs[0];
            lowestY = ys[0];
            cellsPerX = Cells / (xs[^1] - lowestX);
            cellsPerY = Cells / (ys[^1] - lowestY);

            var cornerXs = Kernels.Generate(isHigh.Length, corner => xs[corner / Corners]);
            var cornerYs = Kernels.Generate(isHigh.Length, corner => ys[corner % Corners]);
            var seriesAt = series([cornerXs, cornerYs]);
            for (var k = 0; k < floors.Length; k++)
            {
                var values = seriesAt(k);
                for (var corner = 0; corner < isHigh.Length; corner++)
                    isHigh[corner] |= !(values[corner] < floors[k]);
            }
        }

        /// <summary>False only within a cell whose four corners are below all floors.</summary>
        public bool MayMatter(double x, double y)
        {
            var i = (x - lowestX) * cellsPerX;
            var j = (y - lowestY) * cellsPerY;
            if (!(i is >= 0 and < Cells && j is >= 0 and < Cells))
                return true;
            var corner = (int)i * Corners + (int)j;
            return isHigh[corner] || isHigh[corner + 1] || isHigh[corner + Corners] || isHigh[corner + Corners + 1];
        }

        private static double[] AxisOver(double[] values)
        {
            var range = Kernels.Summarise(values);
            return Kernels.EvenlySpaced(range.Min, range.Max, Corners);
        }
    }
}
