using System.Security.Cryptography;
using System.Text;
using LanguageExt.Common;

namespace Metocean.Workflows;

/// <summary>What a run of many sites did.</summary>
/// <param name="Set">The outcome of each site.</param>
/// <param name="Kept">The number of sites whose earlier results were still current.</param>
internal sealed record SiteRunOutcome(SiteSet Set, int Kept);

/// <summary>Runs a pipeline's sites, or one shard of them, and writes each site's results when it is done.</summary>
internal sealed class SiteRun : IDisposable
{
    /// <summary>The hexadecimal digits of the hash that names a run.</summary>
    private const int RunHashLength = 12;

    private readonly Runner runner;
    private readonly Plan plan;
    private readonly ResultsTarget target;
    private readonly FolderLock folderLock;
    private readonly Shard? shard;
    private readonly Dictionary<string, NumberFile> responseFiles;
    private int kept;

    /// <summary>The hash that names the run, which is known once its sites are.</summary>
    private string runHash = "";

    /// <summary>Takes the sites of a compact run; null if each has a folder.</summary>
    private CompactJournal? journal;

    private SiteRun(
        Runner runner,
        Plan plan,
        ResultsTarget target,
        FolderLock folderLock,
        Shard? shard,
        Dictionary<string, NumberFile> responseFiles
    )
    {
        this.runner = runner;
        this.plan = plan;
        this.target = target;
        this.folderLock = folderLock;
        this.shard = shard;
        this.responseFiles = responseFiles;
    }

    private Shard OwnPart => shard ?? Shard.Whole;

    private bool IsCompact => plan.Sites is { IsCompact: true };

    private IEnumerable<string> ResponseHashes => responseFiles.Values.Select(file => file.Source.Sha256);

    /// <summary>Runs the sites. One that fails is recorded as such, and does not stop the others.</summary>
    /// <param name="runner">Analyses every site.</param>
    /// <param name="plan">A pipeline with <c>sites:</c>.</param>
    /// <param name="target">The folder of the whole run. Sites get reports only if the pipeline asks too.</param>
    /// <param name="folderLock">The lock of that folder, which is claimed once the sites are known.</param>
    /// <param name="shard">The part to run; null for all sites.</param>
    /// <param name="warn">Takes doubts about the list of sites.</param>
    public static Fin<SiteRunOutcome> RunSites(
        Runner runner,
        Plan plan,
        ResultsTarget target,
        FolderLock folderLock,
        Shard? shard,
        Action<Notice> warn
    )
    {
        var sites = plan.Sites ?? throw new ArgumentException("The pipeline has no sites.", nameof(plan));
        var sitesTarget = sites.HasReports ? target : target with { Reports = null };
        Fin<SiteRunOutcome> RunWith(Dictionary<string, NumberFile> responseFiles)
        {
            using var run = new SiteRun(runner, plan, sitesTarget, folderLock, shard, responseFiles);
            return run.RunOwnPart(warn).Map(set => new SiteRunOutcome(set, run.kept));
        }

        return runner.ReadResponseFiles(plan).Bind(RunWith);
    }

    /// <summary>The SHA-256 in lower-case hexadecimal.</summary>
    public static string HashBytes(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>Why a site failed: the code of its first problem, and the text of all.</summary>
    public static Notice DescribeFailure(Error error)
    {
        var problems = Problem.In(error);
        return new(problems[0].Key, string.Join(' ', problems));
    }

    /// <summary>Closes the journal of a compact run.</summary>
    public void Dispose() => journal?.Dispose();

    private Fin<SiteSet> RunOwnPart(Action<Notice> warn)
    {
        var walk = new SiteWalk<SiteOutcome>(runner.Work, OwnPart, BeginRun, RunSite) { SharedFolder = target.Folder };
        return from outcomes in walk.VisitSites(plan, warn)
            from flushed in journal is null ? Unit.Default : journal.Flush()
            select new SiteSet(plan.Name, runHash, Provenance.ForPlan(plan, []), outcomes, IsCompact)
            {
                Grid = walk.Grid,
            };
    }

    /// <summary>
    /// Names the run and claims the folder. Notes that could be mistaken for this shard's are removed.
    /// </summary>
    /// <param name="outline">A text that differs if the list of sites does.</param>
    private Fin<Unit> BeginRun(string outline)
    {
        var identity = $"{Provenance.ForPlan(plan, []).ToJsonString()} {Show.List(ResponseHashes)} {outline}";
        runHash = HashBytes(Encoding.UTF8.GetBytes(identity))[..RunHashLength];
        return from claimed in ClaimFolder(runHash)
            from forgotten in ShardFiles.ForgetStaleNotes(target.Folder, runHash, shard)
            from opened in ResultsFolder.CatchWriteFailure(target.Folder, OpenJournalIfCompact)
            select opened;
    }

    private Fin<Unit> OpenJournalIfCompact()
    {
        if (IsCompact)
            journal = new CompactJournal(target.Folder, runHash, OwnPart);
        return Unit.Default;
    }

    /// <summary>Shards hold different sites only if they divide the same run into the same number of parts.</summary>
    private Fin<Unit> ClaimFolder(string run) =>
        shard is null ? folderLock.ClaimWhole() : folderLock.ClaimPart($"{run}-{shard.Count}", $"{shard.Number}");

    private SiteOutcome RunSite(Site site, RawRecord? record, Work work) =>
        journal is null ? RunIntoFolder(site, record, work) : RunIntoJournal(journal, site, record, work);

    private SiteOutcome RunIntoJournal(CompactJournal entries, Site site, RawRecord? record, Work work)
    {
        var updated = Runner.CatchCrash(runner.Catalog, () =>
            UpdateEntry(entries, site.CreateOwnPlan(plan), record, work)
        );
        if (updated.Failed(out var checksum, out var error))
            return new(site.Index, site.Name, site.Point, Sha256: null, DescribeFailure(error));
        return new(site.Index, site.Name, site.Point, checksum, Failure: null);
    }

    /// <summary>Analyses a site and adds its entry, unless an earlier one is current. Gives its checksum.</summary>
    private Fin<string> UpdateEntry(CompactJournal entries, Plan sitePlan, RawRecord? record, Work work)
    {
        var planHash = CompactJournal.HashPlan(sitePlan);
        var inputHashes = StoredResults.HashRecordFiles(sitePlan, record).Concat(ResponseHashes);
        if (entries.FindCurrent(planHash, inputHashes) is { } checksum)
        {
            Interlocked.Increment(ref kept);
            return checksum;
        }
        var analysed = runner.AnalyseSite(sitePlan, work, record, responseFiles);
        return analysed.Bind(study => entries.AddSite(planHash, study));
    }

    private SiteOutcome RunIntoFolder(Site site, RawRecord? record, Work work)
    {
        var sitePlan = site.CreateOwnPlan(plan);
        var siteTarget = target with
        {
            Folder = Path.Combine(target.Folder, Site.FolderOf(site.Name)),
            IsOfSite = true,
        };
        var resultsFile = Path.Combine(siteTarget.Folder, ResultsFolder.Results);
        var hashOfResults = Runner.CatchCrash(runner.Catalog, () =>
            UpdateResults(sitePlan, siteTarget, record, work).Map(_ => FileSource.HashFile(resultsFile))
        );
        if (!hashOfResults.Failed(out var hash, out var error))
            return new(site.Index, site.Name, site.Point, hash, Failure: null);

        var cause = DescribeFailure(error);
        var caution = File.Exists(resultsFile) ? " Its folder holds the results of an earlier run." : "";
        var failure = cause with { Message = cause.Message + caution };
        return new(site.Index, site.Name, site.Point, Sha256: null, failure);
    }

    /// <summary>Analyses a site and writes its results, unless those in its folder are current.</summary>
    private Fin<Unit> UpdateResults(Plan sitePlan, ResultsTarget siteTarget, RawRecord? record, Work work)
    {
        if (StoredResults.AreCurrent(siteTarget, sitePlan, record, ResponseHashes))
        {
            Interlocked.Increment(ref kept);
            return Unit.Default;
        }
        var analysed = runner.AnalyseSite(sitePlan, work, record, responseFiles);
        return analysed.Bind(study => siteTarget.WriteStudy(study, study.Work));
    }
}
