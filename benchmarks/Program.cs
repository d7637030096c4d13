using Metocean.Benchmarks;

// Runs the benchmark that the first argument names, and passes it the others.
Dictionary<string, Action<string[]>> benchmarks = new()
{
    ["targets"] = Targets.Run,
    ["speed"] = Speed.Run,
    ["first-run"] = FirstRun.Run,
    ["scaling"] = Scaling.Run,
    ["grid"] = GridTimes.Run,
    ["kernels"] = KernelTimes.Run,
    ["contour-score"] = ContourScore.Run,
    ["backtest"] = Backtest.Run,
    ["climates"] = Climates.Run,
    ["false-alarms"] = FalseAlarms.Run,
    ["coverage"] = Coverage.Run,
    ["spar-accuracy"] = SparAccuracy.Run,
};
if (args.Length == 0 || !benchmarks.TryGetValue(args[0], out var chosen))
{
    Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}");
    return 2;
}
Environment.SetEnvironmentVariable("METOCEAN_DATA", DataFolder);
chosen(args[1..]);
return 0;
