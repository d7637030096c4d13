using System.Runtime.Loader;

namespace Metocean.Cli;

/// <summary>
/// Lets a second core compile the methods that the last run of a command needed, ahead of their use. The runtime reads
/// and writes its list of them in place, so each process works on a copy in a folder of its own, which it renames into
/// place at its end. Where the cache cannot be written, the command only starts more slowly.
/// </summary>
internal sealed class StartupProfile
{
    private const string OwnName = "profile";

    /// <summary>The commands that do enough work to gain from it.</summary>
    private static readonly string[] Commands = ["run", "init", "check"];

    private readonly string shared;
    private readonly string ownFolder;

    /// <summary>The file that says for which build and arguments the shared profile was recorded.</summary>
    private readonly string label;

    private readonly string[] arguments;

    private StartupProfile(string folder, string[] arguments)
    {
        var command = arguments[0];
        shared = Path.Combine(folder, $"{command}.profile");
        label = Path.Combine(folder, $"{command}.label");
        ownFolder = Path.Combine(folder, $"{Path.GetRandomFileName()}.partial");
        this.arguments = arguments;
    }

    private string OwnFile => Path.Combine(ownFolder, OwnName);

    /// <summary>Starts to play and record the profile of a command line; null if there is none to be had.</summary>
    public static StartupProfile? Start(string[] arguments)
    {
        if (arguments is not [var command, ..] || !Commands.Contains(command) || FindFolder() is not { } folder)
            return null;
        try
        {
            var profile = new StartupProfile(folder, arguments);
            profile.Play();
            return profile;
        }
        catch (Exception failure) when (IsFileFault(failure))
        {
            return null;
        }
    }

    /// <summary>
    /// Leaves the recording for the next run. Writing it takes a twentieth of a small job, so a command that is only
    /// repeated does not: without its folder, the runtime writes nothing.
    /// </summary>
    public void Keep()
    {
        try
        {
            var ownLabel = ComputeLabel();
            if (File.Exists(shared) && File.Exists(label) && File.ReadAllText(label) == ownLabel)
                return;
            Directory.CreateDirectory(ownFolder);
            try
            {
                AssemblyLoadContext.Default.StartProfileOptimization(null);
                File.Move(OwnFile, shared, overwrite: true);
                File.WriteAllText(label, ownLabel);
            }
            finally
            {
                RemoveOwnFolder();
            }
        }
        catch (Exception failure) when (IsFileFault(failure))
        {
            // The earlier profile stays, and serves as well.
        }
    }

    /// <summary>The runtime reports a file that passes the user's limit on sizes as an argument out of range.</summary>
    private static bool IsFileFault(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>The folder in the user's cache; null without one, or without a second core.</summary>
    private static string? FindFolder()
    {
        var cache = Environment.GetEnvironmentVariable("XDG_CACHE_HOME");
        var home = Environment.GetEnvironmentVariable("HOME");
        if (string.IsNullOrEmpty(cache) && Directory.Exists(home))
            cache = Path.Combine(home, ".cache");
        if (Environment.ProcessorCount < 2 || cache is null || !Path.IsPathRooted(cache))
            return null;
        return Path.Combine(cache, "metocean");
    }

    /// <summary>
    /// A hash, since arguments may be private. The times tell of a new build, or of an edited pipeline.
    /// </summary>
    private string ComputeLabel()
    {
        var identity = $"{File.GetLastWriteTimeUtc(AppContext.BaseDirectory).Ticks}";
        foreach (var argument in arguments)
        {
            var edited = File.Exists(argument) ? File.GetLastWriteTimeUtc(argument).Ticks : 0;
            identity += $" {argument} {edited}";
        }
        return $"{RandomDraws.DeriveSeed(0, identity)}";
    }

    private void Play()
    {
        Directory.CreateDirectory(ownFolder);
        try
        {
            if (File.Exists(shared))
                File.Copy(shared, OwnFile);
            AssemblyLoadContext.Default.SetProfileOptimizationRoot(ownFolder);
            AssemblyLoadContext.Default.StartProfileOptimization(OwnName);
        }
        finally
        {
            // The runtime has read it, and a process that is killed should leave nothing behind.
            RemoveOwnFolder();
        }
    }

    private void RemoveOwnFolder()
    {
        File.Delete(OwnFile);
        Directory.Delete(ownFolder);
    }
}
