namespace Metocean.Benchmarks;

/// <summary>Metocean and SciPy in turn on buoy A, and the installed tool on whole jobs.</summary>
internal static class Speed
{
    private const string Python = "/usr/bin/python3";
    public const string Job =
        "fit: {f: {model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz}}\ncontour: {c: {fit: f, method: highest-density}}\n";

    public static readonly string Buoy = Path.Combine(DataFolder, "benchmark/A.txt"),
        LoadBuoy = $"load: {{path: '{Buoy}', variables: {{hs: 2, tz: 3}}}}\n";

    public static double[] Heights() => Analyse(LoadBuoy).ThrowIfFail().Record["hs"].Data;

    public static void Run(string[] arguments)
    {
        using var tool = new Installed(arguments);
        Fits();
        Row("whole process", "seconds", "MB");
        void Print(string job, (double Seconds, double Megabytes) cost) =>
            Row(job, Show.Number(cost.Seconds, 3), $"{cost.Megabytes:F0}");
        Print("Python imports scipy.stats and pandas", tool.Measure(9, Python, "-c", "import scipy.stats, pandas"));
        const string Periods = "assess: {return-periods: [1, 20]}\n";
        Print(
            "the job: read A, fit omae2020-hs-tz, two highest-density contours",
            tool.Run(LoadBuoy + Job + Periods, 9, "--no-report")
        );
        Print("the job with its report", tool.Run(LoadBuoy + Job + Periods, 5));
        foreach (var threads in new[] { 1, 2 })
            Print(
                $"1,000 resamples of its fit and 20-year contour, {Show.Count(threads, "thread")}",
                tool.Run(
                    LoadBuoy + Job + "assess: {return-periods: 20, bootstrap: {samples: 1000}}",
                    3,
                    "--no-report",
                    "--threads",
                    $"{threads}"
                )
            );
        Print(
            "SPAR on A, with cross-validation",
            tool.Run(LoadBuoy + "fit: {f: {model: spar, variables: [hs, tz]}}", 3, "--no-report")
        );
        Print(
            "directional PPL, with cross-validation and 100 resamples",
            tool.Run(
                $"load: {{path: '{DataFolder}/hindcast/north-sea-storm-peaks.csv', years: 54, variables: {{hs: {{}}, direction: {{}}}}}}\n"
                    + "fit: {f: {model: ppl, variable: hs, covariates: [direction]}}\nassess: {bootstrap: {samples: 100}}",
                3,
                "--no-report"
            )
        );
        Print(
            "a contour from 10,000 composite years of A",
            tool.Run(
                LoadBuoy
                    + "fit: {f: {model: composite, variables: [hs, tz], years: 10000}}\ncontour: {c: {fit: f, method: direct-iform}}",
                1,
                "--no-report"
            )
        );
        foreach (var count in new[] { 100, 1000 })
        {
            var folder = Directory.CreateDirectory(tool.PathOf($"{count}")).FullName;
            for (var i = 0; i < count; i++)
                File.CreateSymbolicLink(Path.Combine(folder, $"{i}.txt"), Buoy);
            var cost = tool.Run(
                $"sites: {{files: '{folder}/*.txt'}}\nload: {{variables: {{hs: 2, tz: 3}}}}\n{Job}{Periods}",
                1,
                "--no-report"
            );
            Print($"the job at {Show.Count(count)} sites: {count / cost.Seconds:F0} a second", cost);
        }
    }

    private static void Fits()
    {
        var (heights, baseline) = (
            Heights(),
            Installed
                .Output(Python, Path.Combine(Root, "benchmarks/baseline.py"), Buoy)
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
        );
        Row(
            "fit, warm, from unsorted values",
            "SciPy (s)",
            "Metocean (ms)",
            "ratio",
            "largest difference of a parameter"
        );
        foreach (
            var (i, (family, estimator)) in new[]
            {
                ("exponentiated-weibull", "mle"),
                ("translated-weibull", "mle"),
                ("exponentiated-weibull", "wls"),
            }.Index()
        )
        {
            FitResult Fit() => Analysis.Fit(heights, family, $"{{estimator: {estimator}}}").ThrowIfFail();
            var theirs = Array.ConvertAll(baseline[i].Split(' '), number => double.Parse(number, provider: null));
            Seconds(200, () => Fit());
            var (seconds, difference) = (
                Seconds(101, () => Fit()),
                Fit().Parameters.Values.Select((value, k) => Math.Abs(value / theirs[k + 1] - 1)).Max()
            );
            if (!(difference < 1e-3))
                throw new InvalidOperationException(
                    $"{family} by {estimator} gives {Show.List(Fit().Parameters.Values.Select(Show.Exact))}, but SciPy {baseline[i]}."
                );
            Row(
                $"{family}, {estimator}",
                Show.Number(theirs[0], 3),
                Show.Number(1000 * seconds, 3),
                $"{theirs[0] / seconds:F0}",
                $"{difference:0e0}"
            );
        }
    }
}
