using System.Diagnostics;
using LanguageExt;

namespace Metocean.Benchmarks;

/// <summary>What the benchmarks share: folders, a way to run a pipeline, timing and printing.</summary>
internal static class Bench
{
    /// <summary>The root of the repository.</summary>
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The folder of real records: METOCEAN_DATA, or else ../shared/data.</summary>
    public static string DataFolder { get; } = FindDataFolder();

    /// <summary>Checks a pipeline against the plugins, and throws if it has a mistake.</summary>
    public static Plan BindPlan(string yaml)
    {
        var plan =
            from settings in Yaml.Parse(yaml, "benchmark.yaml")
            from catalog in Catalog.Load()
            from bound in PipelineFile.Bind(settings, catalog)
            select bound;
        return plan.ThrowIfFail();
    }

    /// <summary>Runs a pipeline in this process, by default on every processor.</summary>
    public static Fin<Study> Analyse(string yaml, int? threads = null) =>
        Runner.Run(BindPlan(yaml), new Work(0, threads ?? Environment.ProcessorCount));

    /// <summary>The median time of some work.</summary>
    public static double MedianSeconds(int repeats, Action work)
    {
        var seconds = new double[repeats];
        for (var i = 0; i < repeats; i++)
        {
            var watch = Stopwatch.StartNew();
            work();
            seconds[i] = watch.Elapsed.TotalSeconds;
        }
        Array.Sort(seconds);
        return seconds[(repeats - 1) / 2];
    }

    /// <summary>Prints a row of a Markdown table.</summary>
    public static void PrintRow(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Metocean.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));

    private static string FindDataFolder()
    {
        var given = Environment.GetEnvironmentVariable("METOCEAN_DATA");
        return Path.GetFullPath(string.IsNullOrEmpty(given) ? "../shared/data" : given, Root);
    }
}
