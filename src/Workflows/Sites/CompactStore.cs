namespace Metocean.Workflows;

/// <summary>
/// The entries of all sites of a compact run. A finished run has them in one file in the order of the sites, so its
/// bytes do not depend on threads, shards or interruptions. Until then, new ones are in the journals.
/// </summary>
/// <param name="folder">The folder of the whole run.</param>
internal sealed class CompactStore(string folder)
{
    private const string FileName = ".metocean-sites";

    private readonly Dictionary<string, CompactLine> byChecksum = ListFiles(folder)
        .SelectMany(CompactLine.ListWholeLines)
        .DistinctBy(line => line.Checksum)
        .ToDictionary(line => line.Checksum);

    /// <summary>The files that may hold entries: that of the last finished run, and the journals.</summary>
    public static string[] ListFiles(string folder)
    {
        var finished = Path.Combine(folder, FileName);
        var journals = CompactJournal.ListJournals(folder);
        return File.Exists(finished) ? [finished, .. journals] : journals;
    }

    /// <summary>What the table takes from a site.</summary>
    /// <exception cref="RefusalException">Its entry is not the one that its run wrote.</exception>
    public SiteResults ReadSite(SiteOutcome site)
    {
        if (site.Failure is not null)
            return new(site, [], []);
        var entry = CompactLine.ParseEntry(ReadLine(site));
        return new(site with { Point = entry.Point ?? site.Point }, entry.Values, entry.Warnings);
    }

    /// <summary>The one file with the entries of these sites, from which the next run resumes.</summary>
    public OutputFile CreateFile(SiteOutcome[] sites) => new(FileName, stream =>
        {
            foreach (var site in sites.Where(site => site.Failure is null).OrderBy(site => site.Index))
                stream.Write([CompactLine.Break, .. ReadLine(site)]);
        });

    private byte[] ReadLine(SiteOutcome site) =>
        byChecksum.GetValueOrDefault(site.Sha256 ?? "")?.ReadIfUnchanged()
        ?? throw SiteResults.RefuseChangedResults(site, folder);
}
