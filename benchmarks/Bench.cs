using LanguageExt;

namespace Metocean.Benchmarks;

internal static class Bench
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string DataFolder { get; } =
        Path.GetFullPath(
            Environment.GetEnvironmentVariable("METOCEAN_DATA") is { Length: > 0 } set ? set : "../shared/data",
            Root
        );

    public static Plan Bind(string yaml) =>
        Yaml.Parse(yaml, "benchmark.yaml")
            .Bind(settings => PipelineFile.Bind(settings, Catalog.Load().ThrowIfFail()))
            .ThrowIfFail();

    public static Fin<Study> Analyse(string yaml, int threads = 0) =>
        Runner.Run(Bind(yaml), new Work(0, threads > 0 ? threads : Environment.ProcessorCount));

    /// <summary>The median time of some work.</summary>
    public static double Seconds(int repeats, Action work) =>
        Enumerable
            .Range(0, repeats)
            .Select(_ =>
            {
                var watch = System.Diagnostics.Stopwatch.StartNew();
                work();
                return watch.Elapsed.TotalSeconds;
            })
            .Order()
            .ElementAt((repeats - 1) / 2);

    /// <summary>Prints a row of a Markdown table.</summary>
    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Metocean.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
