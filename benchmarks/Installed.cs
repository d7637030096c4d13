using System.Diagnostics;

namespace Metocean.Benchmarks;

/// <summary>The tool as users have it, packed and installed in a temporary folder, and ways to time whole processes.</summary>
internal sealed class Installed : IDisposable
{
    private readonly string tool;

    /// <summary>An argument names a tool that is installed already.</summary>
    public Installed(string[] arguments)
    {
        tool = arguments.FirstOrDefault() ?? PathOf("bin/metocean");
        if (arguments.Length > 0)
            return;
        Output(
            "dotnet",
            "pack",
            Path.Combine(Root, "src/Cli"),
            "--output",
            PathOf("packages"),
            "--artifacts-path",
            PathOf("artifacts")
        );
        Output(
            "env",
            $"NUGET_PACKAGES={PathOf("cache")}",
            "dotnet",
            "tool",
            "install",
            "Metocean",
            "--tool-path",
            PathOf("bin"),
            "--source",
            PathOf("packages")
        );
    }

    private string Folder { get; } = Directory.CreateTempSubdirectory("metocean-").FullName;

    public static string Output(params string[] command)
    {
        using var process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
        var (errors, output) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEnd());
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed:\n{output}{errors.Result}");
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    /// <summary>The median wall time and the highest resident memory, from GNU time.</summary>
    public (double Seconds, double Megabytes) Measure(int repeats, params string[] command)
    {
        var runs = Enumerable
            .Range(0, repeats)
            .Select(_ =>
            {
                if (Directory.Exists(PathOf("out")))
                    Directory.Delete(PathOf("out"), recursive: true);
                var seconds = Seconds(1, () =>
                    Output(["/usr/bin/time", "--format=%M", $"--output={PathOf("memory")}", .. command])
                );
                return (
                    Seconds: seconds,
                    Megabytes: double.Parse(File.ReadAllText(PathOf("memory")), provider: null) * 1.024e-3
                );
            })
            .Order()
            .ToArray();
        return (runs[repeats / 2].Seconds, runs.Max(run => run.Megabytes));
    }

    public (double Seconds, double Megabytes) Run(string yaml, int repeats, params string[] flags)
    {
        File.WriteAllText(PathOf("job.yaml"), yaml);
        return Measure(repeats, [tool, "run", PathOf("job.yaml"), "--out", PathOf("out"), .. flags]);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
