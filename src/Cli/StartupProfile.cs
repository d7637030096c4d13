using System.Runtime.Loader;

namespace Metocean.Cli;

/// <summary>
/// Lets a second core compile the methods that the last run of a command needed, ahead of their use. The runtime reads
/// and writes its list of them in place, so each process works on a copy of its own, which it renames into place at its
/// end. Where the cache cannot be written, the command only starts more slowly.
/// </summary>
internal sealed class StartupProfile : IDisposable
{
    /// <summary>The commands that do enough work to gain from it.</summary>
    private static readonly string[] Commands = ["run", "init", "check"];

    private readonly string shared;
    private readonly string own;

    private StartupProfile(string folder, string command)
    {
        shared = Path.Combine(folder, $"{command}.profile");
        own = Path.Combine(folder, $"{command}.{Guid.NewGuid():N}.partial");
    }

    /// <summary>Starts to play and record the profile of a command line; null if there is none to be had.</summary>
    public static StartupProfile? Start(string[] arguments)
    {
        if (arguments is not [var command, ..] || !Commands.Contains(command) || FindFolder() is not { } folder)
            return null;
        try
        {
            Directory.CreateDirectory(folder);
            var profile = new StartupProfile(folder, command);
            profile.Play(folder);
            return profile;
        }
        catch (Exception failure) when (IsFileFault(failure))
        {
            return null;
        }
    }

    /// <summary>Ends the recording, and leaves it for the next run.</summary>
    public void Dispose()
    {
        AssemblyLoadContext.Default.StartProfileOptimization(null);
        try
        {
            if (File.Exists(own))
                File.Move(own, shared, overwrite: true);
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

    private void Play(string folder)
    {
        try
        {
            if (File.Exists(shared))
                File.Copy(shared, own);
            AssemblyLoadContext.Default.SetProfileOptimizationRoot(folder);
            AssemblyLoadContext.Default.StartProfileOptimization(Path.GetFileName(own));
        }
        finally
        {
            // The runtime has read it, and a process that is killed should leave nothing behind.
            File.Delete(own);
        }
    }
}
