using System.Diagnostics;

namespace Metocean.Benchmarks;

/// <summary>The wall time and the peak resident memory of a process.</summary>
internal sealed record ProcessCost(double Seconds, double Megabytes);

/// <summary>
/// The tool as users have it, packed and installed in a temporary folder, and ways to time whole processes.
/// </summary>
internal sealed class Installed : IDisposable
{
    private const double MegabytesPerKibibyte = 1.024e-3;

    private readonly string folder = Directory.CreateTempSubdirectory("metocean-").FullName;
    private readonly string tool;

    /// <summary>An argument names a tool that is installed already.</summary>
    public Installed(string[] arguments)
    {
        tool = arguments.FirstOrDefault() ?? PathOf("bin/metocean");
        if (arguments.Length == 0)
            PackAndInstall();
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
    public ProcessCost MeasureCommand(int repeats, params string[] command)
    {
        var runs = Enumerable.Range(0, repeats).Select(_ => MeasureOnce(command)).OrderBy(run => run.Seconds).ToArray();
        return new ProcessCost(runs[repeats / 2].Seconds, runs.Max(run => run.Megabytes));
    }

    /// <summary>The cost of the tool with these arguments.</summary>
    public ProcessCost MeasureTool(int repeats, params string[] arguments) =>
        MeasureCommand(repeats, [tool, .. arguments]);

    /// <summary>The cost of <c>metocean run</c> on a pipeline.</summary>
    public ProcessCost MeasurePipeline(string yaml, int repeats, params string[] flags)
    {
        File.WriteAllText(PathOf("job.yaml"), yaml);
        return MeasureCommand(repeats, [tool, "run", PathOf("job.yaml"), "--out", PathOf("out"), .. flags]);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private void PackAndInstall()
    {
        var project = Path.Combine(Root, "src/Cli");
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
