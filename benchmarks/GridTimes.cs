namespace Metocean.Benchmarks;

/// <summary>The cost of the adopted values alone at every point of a synthetic grid, as a whole process.</summary>
internal static class GridTimes
{
    public const int UsualPoints = 10_000;
    private const int Years = 20;

    private const string Pipeline = """
        sites: { grid: "grid/*.nc", compact: true }
        load: { variables: { hs: {}, tz: {} } }
        fit:
          storms: { model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive }
        design: { fit: storms }
        """;

    /// <summary>The arguments are the number of points, and a tool that is installed already. Both are optional.</summary>
    public static void Run(string[] arguments)
    {
        var isCountGiven = int.TryParse(arguments.FirstOrDefault(), out var count);
        var points = isCountGiven ? count : UsualPoints;
        using var tool = new Installed(isCountGiven ? arguments[1..] : arguments);
        Target.PrintTable(Measure(tool, points));
    }

    /// <summary>Prints the cost of a grid of so many points.</summary>
    public static Target[] Measure(Installed tool, int points)
    {
        new SyntheticGrid(points).WriteYears(tool.PathOf("grid"), Years);

        var cost = tool.MeasurePipeline(Pipeline, repeats: 1);
        PrintRow("points", "seconds", "points a second", "peak memory (MB)", "grid (MB)", "results (MB)");
        PrintRow(
            Show.Count(points),
            $"{cost.Seconds:F1}",
            $"{points / cost.Seconds:F1}",
            $"{cost.Megabytes:F0}",
            $"{MegabytesIn(tool.PathOf("grid")):F0}",
            $"{MegabytesIn(tool.PathOf("out")):F1}"
        );
        Directory.Delete(tool.PathOf("grid"), recursive: true);

        var work = $"the adopted values on a grid of {Show.Count(points)} points (s)";
        return
        [
            new(work, cost.Seconds, Limit: 240.0 * points / UsualPoints),
            new("their memory (MB)", cost.Megabytes, Limit: 1000),
        ];
    }

    private static double MegabytesIn(string folder) =>
        new DirectoryInfo(folder).EnumerateFiles("*", SearchOption.AllDirectories).Sum(file => file.Length) / 1e6;
}
