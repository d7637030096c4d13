namespace Metocean.Report;

/// <summary>The number of sea states in each class of wave height and period.</summary>
internal static class ScatterTable
{
    private const int WantedHeightClasses = 20;
    private const int WantedPeriodClasses = 11;

    /// <summary>The table with heights down and periods across, shaded by the logarithm of the count.</summary>
    public static Grid CreateGrid(Variable height, Variable period)
    {
        var heightEdges = Plots.RoundEdges(height.Sample.Min, height.Sample.Max, WantedHeightClasses);
        var periodEdges = Plots.RoundEdges(period.Sample.Min, period.Sample.Max, WantedPeriodClasses);
        var counts = CountStates(height.Data, heightEdges, period.Data, periodEdges);
        var highestCount = counts.Max(row => row.Max());

        var caption =
            $"Scatter table: the number of sea states by {height.Label}, down, and {period.Label}, across; "
            + "each class includes its lower end";
        string[] columns = [$"{height.Name} \\ {period.Name}", .. NameClasses(periodEdges)];
        var rows = NameClasses(heightEdges).Zip(counts, (name, row) => (object?[])[name, .. row]);
        return new Grid(new Table("scatter", caption, columns, [.. rows]))
        {
            Path = "tables/scatter.csv",
            Shade = count => Math.Log(1 + count) / Math.Log(2 + highestCount),
        };
    }

    /// <summary>The counts by class of height and then of period, of the states that have both.</summary>
    private static int[][] CountStates(double[] heights, double[] heightEdges, double[] periods, double[] periodEdges)
    {
        var counts = new int[heightEdges.Length - 1][];
        for (var i = 0; i < counts.Length; i++)
            counts[i] = new int[periodEdges.Length - 1];
        for (var row = 0; row < heights.Length; row++)
        {
            if (double.IsNaN(heights[row] + periods[row]))
                continue;
            var heightClass = FindClass(heightEdges, heights[row]);
            var periodClass = FindClass(periodEdges, periods[row]);
            counts[heightClass][periodClass]++;
        }
        return counts;
    }

    private static int FindClass(double[] edges, double value) =>
        Math.Clamp(Kernels.CountUpTo(edges, value) - 1, 0, edges.Length - 2);

    private static IEnumerable<string> NameClasses(double[] edges) =>
        edges.Zip(edges.Skip(1), (lower, upper) => $"{Show.Number(lower)} to {Show.Number(upper)}");
}
