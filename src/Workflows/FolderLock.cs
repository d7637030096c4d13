using System.Diagnostics;

namespace Metocean.Workflows;

/// <summary>
/// Keeps other runs out of a results folder. A claim is an empty hidden file that its process holds open. The operating
/// system lets go of it when the process ends, however it ends, so the file of a killed run claims nothing.
/// </summary>
/// <param name="folder">The folder, which is created by the claim, and removed again if it then stays empty.</param>
internal sealed class FolderLock(string folder) : IDisposable
{
    /// <summary>Held only while a claim is made, so that two runs cannot both find the folder free.</summary>
    private const string GateName = ".metocean-lock";

    private const string ClaimPrefix = GateName + "-";

    private static readonly TimeSpan LongestWaitAtGate = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan PauseAtGate = TimeSpan.FromMilliseconds(20);

    private string[] createdFolders = [];
    private FileStream? claim;

    /// <summary>Claims the folder for this process alone.</summary>
    public Fin<Unit> ClaimWhole() => ClaimPart(run: "whole", part: "1");

    /// <summary>Claims the folder for one part of a run, which shares it with the other parts of that run.</summary>
    public Fin<Unit> ClaimPart(string run, string part) =>
        ResultsFolder.CatchWriteFailure(folder, () => MakeClaim($"{ClaimPrefix}{run}.", part));

    public void Dispose()
    {
        claim?.Dispose();
        try
        {
            foreach (var created in createdFolders)
                Directory.Delete(created, recursive: false);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The folder holds results, or another run's claim.
        }
    }

    /// <summary>True if a living process holds this claim. That of a dead one is removed.</summary>
    private static bool IsHeld(string path)
    {
        using var abandoned = HeldFile.TryHold(path);
        return abandoned is null;
    }

    private Fin<Unit> MakeClaim(string prefixOfRun, string part)
    {
        createdFolders = [.. ListAbsentFolders()];
        using var gate = WaitAtGate();
        if (gate is null)
            return InUse();

        var claimsOfOtherRuns = Directory
            .GetFiles(folder, ClaimPrefix + "*")
            .Where(path => !Path.GetFileName(path).StartsWith(prefixOfRun, StringComparison.Ordinal));
        if (claimsOfOtherRuns.Any(IsHeld))
            return InUse();

        claim = HeldFile.TryHold(Path.Combine(folder, prefixOfRun + part));
        return claim is null ? InUse() : Unit.Default;
    }

    /// <summary>The folder and those above it, as far as they do not exist.</summary>
    private IEnumerable<string> ListAbsentFolders()
    {
        var path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
        for (; path is not null && !Path.Exists(path); path = Path.GetDirectoryName(path))
            yield return path;
    }

    private FileStream? WaitAtGate()
    {
        var waiting = Stopwatch.StartNew();
        while (waiting.Elapsed < LongestWaitAtGate)
        {
            Directory.CreateDirectory(folder);
            try
            {
                if (HeldFile.TryHold(Path.Combine(folder, GateName)) is { } gate)
                    return gate;
            }
            catch (DirectoryNotFoundException)
            {
                // A run that wrote nothing has just removed the folder that it created.
            }
            Thread.Sleep(PauseAtGate);
        }
        return null;
    }

    private Problem InUse() =>
        Problem.Input(
            "folder-in-use",
            $"another run of Metocean is writing to {Show.Plain(folder)}.",
            "Wait until it ends, or choose another folder with --out. Only different shards of one run can share one."
        );
}
