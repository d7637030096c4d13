namespace Metocean.Benchmarks;

/// <summary>What a new user waits for: <c>init</c> and then <c>run</c> on a long record, against release 0.1.0.</summary>
internal static class FirstRun
{
    private const int Repeats = 5;
    private const string ReleaseCommit = "a1208b2";

    /// <summary>The arguments are an installed current tool, and one of release 0.1.0. Both are optional.</summary>
    public static void Run(string[] arguments)
    {
        using var current = new Installed([.. arguments.Take(1)]);
        Target.PrintTable(Measure(current, [.. arguments.Skip(1)]));
    }

    /// <summary>Prints the times of both tools. An argument names an installed one of release 0.1.0.</summary>
    public static Target[] Measure(Installed current, string[] releaseArguments)
    {
        using var release = new Installed(releaseArguments, ReleaseCommit);
        var costs = ProcessCost.MeasureInTurns(
            Repeats,
            () => MeasureInit(release),
            () => MeasureRun(release),
            () => MeasureInit(current),
            () => MeasureRun(current)
        );
        PrintRow("tool", "init (s)", "run (s)", "peak memory (MB)");
        var before = PrintBoth("0.1.0", init: costs[0], run: costs[1]);
        var now = PrintBoth(Provenance.ToolVersion, init: costs[2], run: costs[3]);
        return
        [
            new("`init` and `run` on spar-b, over the time of 0.1.0", now.Seconds / before.Seconds, Limit: 0.5),
            new("their memory (MB)", now.Megabytes, Limit: 300),
        ];
    }

    private static ProcessCost MeasureInit(Installed tool)
    {
        var record = Path.Combine(DataFolder, "long/spar-b.csv.gz");
        return tool.MeasureTool(repeats: 1, "init", record, "--out", tool.PathOf("first.yaml"), "--force");
    }

    private static ProcessCost MeasureRun(Installed tool) =>
        tool.MeasureTool(repeats: 1, "run", tool.PathOf("first.yaml"), "--out", tool.PathOf("out"));

    /// <summary>Prints a row, and gives the cost of both commands together.</summary>
    private static ProcessCost PrintBoth(string name, ProcessCost init, ProcessCost run)
    {
        var megabytes = Math.Max(init.Megabytes, run.Megabytes);
        PrintRow(name, Show.Number(init.Seconds, 3), Show.Number(run.Seconds, 3), $"{megabytes:F0}");
        return new(init.Seconds + run.Seconds, megabytes);
    }
}
