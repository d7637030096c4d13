using System.Diagnostics;
using System.Formats.Tar;

namespace Metocean.Benchmarks;

/// <summary>The wall time and the peak resident memory of a process.</summary>
internal sealed record ProcessCost(double Seconds, double Megabytes)
{
    /// <summary>The median time of some runs, and their highest memory.</summary>
    public static ProcessCost FromRuns(IEnumerable<ProcessCost> runs)
    {
        var byTime = runs.OrderBy(run => run.Seconds).ToArray();
        return new(byTime[byTime.Length / 2].Seconds, byTime.Max(run => run.Megabytes));
    }

    /// <summary>The costs of some measurements, which take turns so that a machine's drift meets all alike.</summary>
    public static ProcessCost[] MeasureInTurns(int repeats, params Func<ProcessCost>[] measurements)
    {
        var rounds = Enumerable
            .Range(0, repeats)
            .Select(_ => Array.ConvertAll(measurements, measure => measure()))
            .ToArray();
        return [.. measurements.Select((_, index) => FromRuns(rounds.Select(round => round[index])))];
    }
}

/// <summary>
/// The tool as users have it, packed and installed in a temporary folder, and ways to time whole processes.
/// </summary>
internal sealed class Installed : IDisposable
{
    private const double MegabytesPerKibibyte = 1.024e-3;

    private readonly string folder = Directory.CreateTempSubdirectory("metocean-").FullName;
    private readonly string tool;

    /// <summary>An argument names a tool that is installed already. Without one, the commit or else this tree is.</summary>
    public Installed(string[] arguments, string commit = null)
    {
        tool = arguments.FirstOrDefault() ?? PathOf("bin/metocean");
        if (arguments.Length == 0)
            PackAndInstall(commit is null ? Root : ExtractCommit(commit));
    }

    /// <summary>Runs a command and returns its standard output. Throws if it fails.</summary>
    public static string RunCommand(params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start);
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}{errors.Result}");
        return output;
    }

    /// <summary>A path within the temporary folder.</summary>
    public string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>The median wall time of a command, and its highest resident memory.</summary>
    public ProcessCost MeasureCommand(int repeats, params string[] command) =>
        ProcessCost.FromRuns(Enumerable.Range(0, repeats).Select(_ => MeasureOnce(command)));

    /// <summary>The cost of the tool with these arguments.</summary>
    public ProcessCost MeasureTool(int repeats, params string[] arguments) =>
        MeasureCommand(repeats, [tool, .. arguments]);

    /// <summary>The cost of <c>metocean run</c> on a pipeline.</summary>
    public ProcessCost MeasurePipeline(string yaml, int repeats, params string[] flags)
    {
        var pipeline = PathOf("job.yaml");
        if (!File.Exists(pipeline) || File.ReadAllText(pipeline) != yaml)
            File.WriteAllText(pipeline, yaml);
        return MeasureCommand(repeats, [tool, "run", pipeline, "--out", PathOf("out"), .. flags]);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private string ExtractCommit(string commit)
    {
        var source = Directory.CreateDirectory(PathOf("source")).FullName;
        RunCommand("git", "-C", Root, "archive", "--output", PathOf("source.tar"), commit);
        TarFile.ExtractToDirectory(PathOf("source.tar"), source, overwriteFiles: false);
        return source;
    }

    private void PackAndInstall(string source)
    {
        var project = Path.Combine(source, "src/Cli");
        var packages = PathOf("packages");
        RunCommand("dotnet", "pack", project, "--output", packages, "--artifacts-path", PathOf("artifacts"));
        string[] install =
        [
            "dotnet",
            "tool",
            "install",
            "Metocean",
            "--tool-path",
            PathOf("bin"),
            "--source",
            packages,
        ];
        RunCommand(["env", $"NUGET_PACKAGES={PathOf("cache")}", .. install]);
    }

    /// <summary>One run without earlier results. GNU time measures the memory.</summary>
    private ProcessCost MeasureOnce(string[] command)
    {
        if (Directory.Exists(PathOf("out")))
            Directory.Delete(PathOf("out"), recursive: true);
        string[] timed = ["/usr/bin/time", "--format=%M", $"--output={PathOf("memory")}", .. command];
        var seconds = MedianSeconds(1, () => RunCommand(timed));
        var kibibytes = double.Parse(File.ReadAllText(PathOf("memory")), provider: null);
        return new ProcessCost(seconds, kibibytes * MegabytesPerKibibyte);
    }
}
