namespace Metocean.Benchmarks;

/// <summary>What a new user waits for: <c>init</c> and then <c>run</c> on a long record, against release 0.1.0.</summary>
internal static class FirstRun
{
    private const int Repeats = 3;

    /// <summary>The arguments are the installed tool of release 0.1.0 and, optionally, an installed current one.</summary>
    public static void Run(string[] arguments)
    {
        if (arguments.Length == 0)
            throw new ArgumentException("Name the installed tool of release 0.1.0.", nameof(arguments));
        using var release = new Installed(arguments[..1]);
        using var current = new Installed(arguments[1..]);
        PrintRow("tool", "init (s)", "run (s)", "peak memory (MB)");
        var before = TimeBoth("0.1.0", release);
        var now = TimeBoth(Provenance.ToolVersion, current);
        PrintRow("ratio of the sums, against a target of 0.5", Show.Number(now / before, 2), "", "");
    }

    /// <summary>Prints a row, and gives the seconds of both commands together.</summary>
    private static double TimeBoth(string name, Installed tool)
    {
        var record = Path.Combine(DataFolder, "long/spar-b.csv.gz");
        var pipeline = tool.PathOf("first.yaml");
        var init = tool.MeasureTool(Repeats, "init", record, "--out", pipeline, "--force");
        var run = tool.MeasureTool(Repeats, "run", pipeline, "--out", tool.PathOf("out"));
        var megabytes = Math.Max(init.Megabytes, run.Megabytes);
        PrintRow(name, Show.Number(init.Seconds, 3), Show.Number(run.Seconds, 3), $"{megabytes:F0}");
        return init.Seconds + run.Seconds;
    }
}
