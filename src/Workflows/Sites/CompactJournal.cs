using System.Text;

namespace Metocean.Workflows;

/// <summary>
/// The file to which one process of a compact run adds each site as it is done. It also knows the sites that earlier
/// runs left. Several threads may use it at once.
/// </summary>
internal sealed class CompactJournal : IDisposable
{
    private const string FolderName = ".metocean-journals";

    private readonly Lock gate = new();
    private readonly ILookup<string, CompactLine> earlierByPlan;
    private readonly FileStream file;

    /// <summary>Opens the journal of one shard of a run. The caller has locked the folder.</summary>
    public CompactJournal(string folder, string run, Shard shard)
    {
        // The other shards of this run hold other sites, so their journals need not be read.
        var prefixOfRun = $"{run}-{shard.Count}.";
        var ownPath = Path.Combine(folder, FolderName, $"{prefixOfRun}{shard.Number}");
        bool IsOfOtherShard(string path) =>
            path != ownPath && Path.GetFileName(path).StartsWith(prefixOfRun, StringComparison.Ordinal);
        var earlier = CompactStore.ListFiles(folder).Where(path => !IsOfOtherShard(path));
        earlierByPlan = earlier.SelectMany(CompactLine.ListWholeLines).ToLookup(line => line.PlanHash);

        Directory.CreateDirectory(Path.Combine(folder, FolderName));
        file = new FileStream(ownPath, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
    }

    /// <summary>The paths of all journals in a results folder.</summary>
    public static string[] ListJournals(string folder)
    {
        var journals = Path.Combine(folder, FolderName);
        return Directory.Exists(journals) ? [.. Directory.GetFiles(journals).Order(StringComparer.Ordinal)] : [];
    }

    /// <summary>Removes the journals, once the results of the whole run are written.</summary>
    public static Fin<Unit> ForgetJournals(string folder)
    {
        var journals = Path.Combine(folder, FolderName);
        Fin<Unit> Delete()
        {
            if (Directory.Exists(journals))
                Directory.Delete(journals, recursive: true);
            return Unit.Default;
        }
        return ResultsFolder.CatchWriteFailure(journals, Delete, "The results are complete.");
    }

    /// <summary>A hash of the tool, the plugins and the settings of one site.</summary>
    public static string HashPlan(Plan sitePlan) =>
        SiteRun.HashBytes(Encoding.UTF8.GetBytes(Provenance.ForPlan(sitePlan, []).ToJsonString()));

    /// <summary>The checksum of an earlier entry for this plan and this data; null if there is none.</summary>
    /// <param name="planHash">What <see cref="HashPlan"/> gives for the site.</param>
    /// <param name="inputHashes">Enumerated only if there is an entry for the plan, since that reads the data.</param>
    public string? FindCurrent(string planHash, IEnumerable<string> inputHashes)
    {
        if (!earlierByPlan.Contains(planHash))
            return null;
        try
        {
            string[] present = [.. inputHashes];
            bool IsCurrent(CompactLine line) =>
                line.ReadIfUnchanged() is { } bytes && CompactLine.ParseEntry(bytes).InputHashes.SequenceEqual(present);
            return earlierByPlan[planHash].FirstOrDefault(IsCurrent)?.Checksum;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The analysis tells what is wrong with a file that cannot be read.
            return null;
        }
    }

    /// <summary>Adds a site, and gives the checksum of its entry. From then on it survives a kill.</summary>
    public Fin<string> AddSite(string planHash, Study study)
    {
        var line = CompactLine.Format(planHash, CompactEntry.FromStudy(study));
        var written = ResultsFolder.CatchWriteFailure(file.Name, () =>
        {
            lock (gate)
                file.Write([CompactLine.Break, .. line]);
            return Unit.Default;
        });
        return written.Map(_ => CompactLine.ReadChecksum(line));
    }

    /// <summary>Puts the entries on the disk, before a note tells another machine that they are there.</summary>
    public Fin<Unit> Flush() => ResultsFolder.CatchWriteFailure(file.Name, () =>
        {
            file.Flush(flushToDisk: true);
            return Unit.Default;
        });

    public void Dispose() => file.Dispose();
}
