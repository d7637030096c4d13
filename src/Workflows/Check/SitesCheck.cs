using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>What was accepted for many sites.</summary>
/// <param name="Sites">The outcome of each site.</param>
/// <param name="Warnings">One warning for each code, with the number of sites that have it.</param>
internal sealed record AcceptedSites(SiteOutcome[] Sites, Notice[] Warnings);

/// <summary>Reruns every site of a pipeline, to accept the results or to compare them. No site writes a file.</summary>
/// <param name="runner">Analyses every site.</param>
/// <param name="plan">A pipeline with <c>sites:</c>.</param>
/// <param name="warn">Takes doubts about the list of sites.</param>
internal sealed class SitesCheck(Runner runner, Plan plan, Action<Notice> warn)
{
    /// <summary>The length of the sites' snapshots so far, by which a run stops that could not be stored.</summary>
    private long acceptedLength;

    /// <summary>A site to accept, with its snapshot as text, which takes far less memory.</summary>
    private sealed record AcceptedSite(SiteResults Results, string Snapshot);

    private bool IsTooLarge => Interlocked.Read(ref acceptedLength) > Snapshot.MostBytes;

    /// <summary>Stores the results of all sites in the file <paramref name="snapshot"/>, unless all fail.</summary>
    public Fin<AcceptedSites> AcceptResults(string snapshot) =>
        from sites in RerunSites(AcceptSite)
        from stored in StoreSites(snapshot, [.. sites.OrderBy(site => site.Results.Site.Index)])
        select stored;

    /// <summary>Compares the results of all sites with the file <paramref name="snapshot"/>.</summary>
    /// <param name="snapshot">The path of the snapshot.</param>
    /// <param name="tolerance">Replaces the pipeline's tolerances for numbers and contours, if it is given.</param>
    public Fin<CheckOutcome> CompareResults(string snapshot, double? tolerance) =>
        from stored in SnapshotCheck.ReadSnapshotFor(plan, snapshot)
        let comparison = new SitesComparison(stored, SnapshotCheck.CreateComparison(plan, tolerance))
        from sites in RerunSites((site, analyse) => comparison.CompareSite(site, analyse()))
        select comparison.Conclude(sites, Provenance.ForPlan(plan, []));

    /// <summary>Hands each site to <paramref name="use"/>, with a function that analyses it.</summary>
    private Fin<T[]> RerunSites<T>(Func<Site, Func<Fin<Study>>, T> use)
        where T : class
    {
        return runner.ReadResponseFiles(plan).Bind(WalkSites);

        Fin<T[]> WalkSites(Dictionary<string, NumberFile> responseFiles)
        {
            T Visit(Site site, RawRecord? record, Work work) =>
                use(site, () => runner.AnalyseSite(site.CreateOwnPlan(plan), work, record, responseFiles));
            return new SiteWalk<T>(runner.Work, Shard.Whole, begin: _ => Unit.Default, Visit).VisitSites(plan, warn);
        }
    }

    private AcceptedSite AcceptSite(Site site, Func<Fin<Study>> analyse)
    {
        var outcome = new SiteOutcome(site.Index, site.Name, site.Point, Sha256: null, Failure: null);
        if (IsTooLarge)
            return new(new(outcome, [], []), Snapshot: "");
        if (analyse().Failed(out var study, out var error))
        {
            var failure = SiteRun.DescribeFailure(error);
            return new(
                new(outcome with { Failure = failure }, [], []),
                SitesSnapshot.FromFailure(failure).ToJsonString()
            );
        }

        var text = SitesSnapshot.FromSite(site, study).ToJsonString();
        Interlocked.Add(ref acceptedLength, text.Length);
        return new(new(outcome, [], [.. study.Warnings.DistinctBy(warning => warning.Code)]), text);
    }

    private Fin<AcceptedSites> StoreSites(string snapshot, AcceptedSite[] sites)
    {
        if (IsTooLarge)
            return SitesSnapshot.RefuseSize();
        if (sites.Length == 0)
            return SiteTable.RefuseEmptyGrid();

        var builder = new RegionBuilder(plan.Name, sites.Length);
        foreach (var site in sites)
            builder.AddSite(site.Results);
        var region = builder.ToRegion();
        if (region.Failed == sites.Length && region.Sites[0] is { Failure: { } failure } first)
        {
            var cause = $"every site failed, such as {Show.Quote(first.Name)}: {failure.Message}";
            return Problem.Analysis(failure.Code, cause, "No snapshot was stored.");
        }

        var byName = Json.Object(sites, site => site.Results.Site.Name, site => JsonNode.Parse(site.Snapshot));
        return from written in SitesSnapshot.Write(snapshot, plan, byName)
            select new AcceptedSites(region.Sites, [.. region.SummariseWarnings()]);
    }
}
