namespace Metocean.Benchmarks;

/// <summary>Metocean and SciPy in turn on buoy A, and the installed tool on whole jobs.</summary>
internal static class Speed
{
    /// <summary>The fit and contour of the main job.</summary>
    public const string Job =
        "fit: {f: {model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz}}\n"
        + "contour: {c: {fit: f, method: highest-density}}\n";

    private const string Periods = "assess: {return-periods: [1, 20]}\n";
    private const string NoReport = "--no-report";
    private const string Python = "/usr/bin/python3";
    private const int SiteCount = 1000;
    private const int WarmUpFits = 200;
    private const int TimedFits = 101;

    /// <summary>The relative difference from SciPy's parameters at which the fits are not the same.</summary>
    private const double Tolerance = 1e-3;

    private static readonly string Buoy = Path.Combine(DataFolder, "benchmark/A.txt");

    /// <summary>In the order in which baseline.py prints them.</summary>
    private static readonly (string Family, string Estimator)[] ComparedFits =
    [
        ("exponentiated-weibull", "mle"),
        ("translated-weibull", "mle"),
        ("exponentiated-weibull", "wls"),
    ];

    /// <summary>The load section for buoy A.</summary>
    public static string LoadBuoy => $"load: {{path: '{Buoy}', variables: {{hs: 2, tz: 3}}}}\n";

    /// <summary>The wave heights of buoy A, in the order of time.</summary>
    public static double[] ReadHeights() => Analyse(LoadBuoy).ThrowIfFail().Record["hs"].Data;

    /// <summary>Prints both tables. An argument names a tool that is installed already.</summary>
    public static void Run(string[] arguments)
    {
        using var tool = new Installed(arguments);
        CompareFitsWithSciPy();
        PrintRow("whole process", "seconds", "MB");
        var mainJob = TimeMainJob(tool);
        TimeBootstrap(tool, threads: 1);
        TimeBootstrap(tool, threads: 2);
        TimeOtherModels(tool);
        Target.PrintTable([mainJob, TimeManySites(tool)]);
    }

    /// <summary>Prints the costs of the main job, alone and at many sites.</summary>
    public static Target[] Measure(Installed tool)
    {
        PrintRow("whole process", "seconds", "MB");
        return [TimeMainJob(tool), TimeManySites(tool)];
    }

    private static void PrintCost(string job, ProcessCost cost) =>
        PrintRow(job, Show.Number(cost.Seconds, 3), $"{cost.Megabytes:F0}");

    private static Target TimeMainJob(Installed tool)
    {
        var yaml = LoadBuoy + Job + Periods;
        var costs = ProcessCost.MeasureInTurns(
            repeats: 15,
            () => tool.MeasureCommand(repeats: 1, Python, "-c", "import scipy.stats, pandas"),
            () => tool.MeasurePipeline(yaml, repeats: 1, NoReport)
        );
        var imports = costs[0];
        var job = costs[1];
        PrintCost("Python imports scipy.stats and pandas", imports);
        PrintCost("the job: read A, fit omae2020-hs-tz, two highest-density contours", job);
        PrintCost("the job with its report", tool.MeasurePipeline(yaml, repeats: 5));
        return new("the small job, over Python's imports", job.Seconds / imports.Seconds, Limit: 0.5);
    }

    private static void TimeBootstrap(Installed tool, int threads)
    {
        var yaml = LoadBuoy + Job + "assess: {return-periods: 20, bootstrap: {samples: 1000}}";
        var cost = tool.MeasurePipeline(yaml, repeats: 3, NoReport, "--threads", $"{threads}");
        PrintCost($"1,000 resamples of its fit and 20-year contour, {Show.Count(threads, "thread")}", cost);
    }

    private static void TimeOtherModels(Installed tool)
    {
        var spar = LoadBuoy + "fit: {f: {model: spar, variables: [hs, tz]}}";
        PrintCost("SPAR on A, with cross-validation", tool.MeasurePipeline(spar, repeats: 3, NoReport));

        var peaks = $"{DataFolder}/hindcast/north-sea-storm-peaks.csv";
        var ppl =
            $"load: {{path: '{peaks}', years: 54, variables: {{hs: {{}}, direction: {{}}}}}}\n"
            + "fit: {f: {model: ppl, variable: hs, covariates: [direction]}}\n"
            + "assess: {bootstrap: {samples: 100}}";
        var pplCost = tool.MeasurePipeline(ppl, repeats: 3, NoReport);
        PrintCost("directional PPL, with cross-validation and 100 resamples", pplCost);

        var composite =
            LoadBuoy
            + "fit: {f: {model: composite, variables: [hs, tz], years: 10000}}\n"
            + "contour: {c: {fit: f, method: direct-iform}}";
        PrintCost("a contour from 10,000 composite years of A", tool.MeasurePipeline(composite, repeats: 1, NoReport));
    }

    /// <summary>The main job on many sites, each of which is a link to buoy A.</summary>
    private static Target TimeManySites(Installed tool)
    {
        var folder = Directory.CreateDirectory(tool.PathOf($"{SiteCount}")).FullName;
        for (var i = 0; i < SiteCount; i++)
            File.CreateSymbolicLink(Path.Combine(folder, $"{i}.txt"), Buoy);
        var yaml = $"sites: {{files: '{folder}/*.txt'}}\nload: {{variables: {{hs: 2, tz: 3}}}}\n{Job}{Periods}";
        var cost = tool.MeasurePipeline(yaml, repeats: 1, NoReport);
        var work = $"the small job at {Show.Count(SiteCount)} sites";
        PrintCost(work, cost);
        return new($"{work} (sites a second)", SiteCount / cost.Seconds, Limit: 40) { IsLowerLimit = true };
    }

    private static void CompareFitsWithSciPy()
    {
        var heights = ReadHeights();
        var baseline = Installed.RunCommand(Python, Path.Combine(Root, "benchmarks/baseline.py"), Buoy);
        var lines = baseline.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        PrintRow(
            "fit, warm, from unsorted values",
            "SciPy (s)",
            "Metocean (ms)",
            "ratio",
            "largest difference of a parameter"
        );
        foreach (var (i, fit) in ComparedFits.Index())
            CompareFit(heights, fit.Family, fit.Estimator, lines[i]);
    }

    /// <summary>Times one fit against SciPy's line, which holds its seconds and then its parameters.</summary>
    private static void CompareFit(double[] heights, string family, string estimator, string sciPyLine)
    {
        var sciPyNumbers = Array.ConvertAll(sciPyLine.Split(' '), number => double.Parse(number, provider: null));
        var sciPySeconds = sciPyNumbers[0];
        var sciPyParameters = sciPyNumbers[1..];

        FitResult FitHeights() => Analysis.Fit(heights, family, $"{{estimator: {estimator}}}").ThrowIfFail();
        MedianSeconds(WarmUpFits, () => FitHeights());
        var seconds = MedianSeconds(TimedFits, () => FitHeights());

        var parameters = FitHeights().Parameters.Values;
        var difference = parameters.Select((value, k) => Math.Abs(value / sciPyParameters[k] - 1)).Max();
        if (!(difference < Tolerance))
        {
            var ours = Show.List(parameters.Select(Show.Exact));
            throw new InvalidOperationException($"{family} by {estimator} gives {ours}, but SciPy {sciPyLine}.");
        }
        PrintRow(
            $"{family}, {estimator}",
            Show.Number(sciPySeconds, 3),
            Show.Number(1000 * seconds, 3),
            $"{sciPySeconds / seconds:F0}",
            $"{difference:0e0}"
        );
    }
}
