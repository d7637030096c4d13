using System.Security.Cryptography;
using System.Text;

namespace Metocean.Workflows;

/// <summary>What a run of many sites did.</summary>
/// <param name="Set">The outcome of each site.</param>
/// <param name="Kept">The number of sites whose earlier results were still current.</param>
internal sealed record SiteRunOutcome(SiteSet Set, int Kept);

/// <summary>Runs a pipeline's sites, or one shard of them, and writes each site's results when it is done.</summary>
internal sealed class SiteRun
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
        return from responseFiles in runner.ReadResponseFiles(plan)
            let run = new SiteRun(runner, plan, sitesTarget, folderLock, shard, responseFiles)
            from set in run.RunFromOrigin(sites, warn)
            select new SiteRunOutcome(set, run.kept);
    }

    /// <summary>The SHA-256 in lower-case hexadecimal.</summary>
    public static string HashBytes(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private Fin<SiteSet> RunFromOrigin(SitesOptions sites, Action<Notice> warn) =>
        sites.Origin switch
        {
            SiteOrigin.Grid => GridSites.Open(sites.Source, plan.Load, target.Folder).Bind(RunGrid),
            SiteOrigin.Table => SiteList.FromTable(sites.Source, plan.Load, warn).Bind(RunList),
            _ => SiteList.FromFiles(sites.Source).Bind(RunList),
        };

    private Fin<SiteSet> RunList(Site[] sites)
    {
        var outline = string.Join('\n', sites.Select(OutlineSite));
        var own = Array.FindAll(sites, site => OwnPart.Holds(site.Index));
        return BeginRun(outline).Map(set => set with { Sites = RunInParallel(own) });
    }

    private SiteOutcome[] RunInParallel(Site[] sites) =>
        runner.Work.MapInParallel("Sites", sites.Length, (i, work) => RunSite(sites[i], record: null, work));

    private static string OutlineSite(Site site)
    {
        var ownKeys = site.Load.Select(key => key.ToJson()?.ToJsonString() ?? "");
        return $"{site.Name} {Show.List(ownKeys)}";
    }

    private Fin<SiteSet> RunGrid(GridSites grid) =>
        from set in BeginRun(grid.Outline)
        from outcomes in RunPasses(grid)
        select set with
        {
            Sites = outcomes,
            Grid = grid.Axes,
        };

    /// <summary>Reads the grid in passes, each of as many cells as can be set aside at once.</summary>
    private Fin<SiteOutcome[]> RunPasses(GridSites grid)
    {
        List<SiteOutcome> outcomes = [];
        foreach (var cells in runner.Work.TrackProgress("Grid", grid.PlanPasses(OwnPart)))
        {
            if (RunPass(grid, cells).Failed(out var done, out var error))
                return error;
            outcomes.AddRange(done.OfType<SiteOutcome>());
        }
        return outcomes.ToArray();
    }

    /// <summary>The outcome of each cell; null for land.</summary>
    private Fin<SiteOutcome?[]> RunPass(GridSites grid, int[] cells) =>
        grid.ReadPass(cells, runner.Work, readCell =>
            runner.Work.MapInParallel("Sites", cells.Length, (i, work) =>
                readCell(cells[i]) is { } sea ? RunSite(sea.Site, sea.Record, work) : null
            )
        );

    /// <summary>What all shards of this run share. Notes that could be mistaken for this shard's are removed.</summary>
    /// <param name="outline">A text that differs if the list of sites does.</param>
    private Fin<SiteSet> BeginRun(string outline)
    {
        var provenance = Provenance.ForPlan(plan, []);
        var identity = $"{provenance.ToJsonString()} {Show.List(ResponseHashes)} {outline}";
        var run = HashBytes(Encoding.UTF8.GetBytes(identity))[..RunHashLength];
        var set = new SiteSet(plan.Name, run, provenance, []);
        return from claimed in ClaimFolder(run)
            from forgotten in ShardFiles.ForgetStaleNotes(target.Folder, run, shard)
            select set;
    }

    /// <summary>Shards hold different sites only if they divide the same run into the same number of parts.</summary>
    private Fin<Unit> ClaimFolder(string run) =>
        shard is null ? folderLock.ClaimWhole() : folderLock.ClaimPart($"{run}-{shard.Count}", $"{shard.Number}");

    private SiteOutcome RunSite(Site site, RawRecord? record, Work work)
    {
        var sitePlan = site.CreateOwnPlan(plan);
        var siteTarget = target with { Folder = Path.Combine(target.Folder, Site.FolderOf(site.Name)) };
        var resultsFile = Path.Combine(siteTarget.Folder, ResultsFolder.Results);
        var hashOfResults = Runner.CatchCrash(runner.Catalog, () =>
            UpdateResults(sitePlan, siteTarget, record, work).Map(_ => FileSource.HashFile(resultsFile))
        );
        if (!hashOfResults.Failed(out var hash, out var error))
            return new(site.Index, site.Name, site.Point, hash, Failure: null);

        var problems = Problem.In(error);
        var caution = File.Exists(resultsFile) ? " Its folder holds the results of an earlier run." : "";
        var failure = new Notice(problems[0].Key, string.Join(' ', problems) + caution);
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
