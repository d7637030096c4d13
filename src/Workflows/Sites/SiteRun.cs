using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>Runs one shard of a pipeline's sites, and writes each site's results as soon as it is done.</summary>
/// <param name="plan">The pipeline.</param>
/// <param name="folder">The results folder.</param>
/// <param name="report">The files of a site's report, or null for no reports.</param>
/// <param name="warn">Takes doubts about the list of sites.</param>
internal sealed class SiteRun(
    Plan plan,
    string folder,
    Func<Study, IEnumerable<OutputFile>>? report,
    Action<Notice> warn
)
{
    private int kept;

    /// <summary>The number of sites whose earlier results were still current.</summary>
    public int Kept => kept;

    /// <summary>The sites' outcomes. <paramref name="begin"/> is called once the sites are known, with what all shards of this run share.</summary>
    public Fin<SiteSet> Run(Shard shard, Work work, Func<SiteSet, Fin<Unit>> begin)
    {
        var sites = plan[PipelineKeys.Sites.Name];
        if (LoadStage.ResponseFiles(plan).Failed(out var responses, out var error))
            return error;
        Fin<SiteSet> Begin(string outline)
        {
            var provenance = Provenance.OfPlan(plan, []);
            var set = new SiteSet(
                plan.Name,
                Hash(
                    Encoding.UTF8.GetBytes(
                        $"{provenance.ToJsonString()} {Show.List(responses.Values.Select(file => file.Source.Sha256))} {outline}"
                    )
                )[..12],
                provenance,
                []
            );
            return begin(set).Map(_ => set);
        }
        if (!sites["grid"].IsSet)
        {
            return from all in sites["table"].IsSet
                    ? SiteList.OfTable(sites["table"], plan["load"], warn)
                    : SiteList.OfFiles(sites["files"])
                from set in Begin(
                    string.Join(
                        '\n',
                        all.Select(site =>
                            $"{site.Name} {Show.List(site.Load.Select(key => key.ToJson()?.ToJsonString() ?? ""))}"
                        )
                    )
                )
                let own = Array.FindAll(all, site => shard.Holds(site.Index))
                select set with
                {
                    Sites = work.MapInParallel("Sites", own.Length, (i, one) => One(own[i], null, responses, one)),
                };
        }
        if (
            GridSites.Open(sites["grid"], plan["load"]).Failed(out var grid, out error)
            || Begin(grid.Outline).Failed(out var begun, out error)
        )
            return error;
        List<SiteOutcome> outcomes = [];
        foreach (var cells in work.TrackProgress("Grid", grid.Passes(shard)))
        {
            var pass = grid.Read(cells, work, at =>
                work.MapInParallel("Sites", cells.Length, (i, one) =>
                    at(cells[i]) is var (site, record) ? One(site, record, responses, one) : null
                )
            );
            if (pass.Failed(out var done, out error))
                return error;
            outcomes.AddRange(done.OfType<SiteOutcome>());
        }
        return begun with { Sites = [.. outcomes] };
    }

    public static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private SiteOutcome One(Site site, RawRecord? record, Dictionary<string, NumberFile> responses, Work work)
    {
        var (own, path) = (site.PlanFrom(plan), Path.Combine(folder, Site.FolderOf(site.Name)));
        var results = Path.Combine(path, ResultsFolder.Results);
        var done = Runner.Guarded(plan.Catalog, () =>
            (
                IsCurrent(own, path, record, responses)
                    ? Unit.Default
                    : Runner
                        .Analyse(
                            LoadStage
                                .Records(own, work with { Seed = own["seed"].Whole }, record)
                                .Map(study => study with { ResponseFiles = responses })
                        )
                        .Bind(study =>
                            ResultsFolder.Write(
                                path,
                                [.. OutputFile.Of(study), .. report?.Invoke(study) ?? []],
                                work.Cancellation
                            )
                        )
            ).Map(_ => FileSource.Hash(results))
        );
        return !done.Failed(out var hash, out var error)
            ? new(site.Index, site.Name, site.Point, hash, null)
            : new(
                site.Index,
                site.Name,
                site.Point,
                null,
                new(
                    Problem.In(error)[0].Key,
                    string.Join(' ', Problem.In(error))
                        + (File.Exists(results) ? " Its folder holds the results of an earlier run." : "")
                )
            );
    }

    /// <summary>True if the folder holds whole results of this tool, these settings and this data.</summary>
    private bool IsCurrent(Plan own, string path, RawRecord? record, Dictionary<string, NumberFile> responses)
    {
        try
        {
            if (
                !ResultsFolder.IsWhole(path, report is null ? ResultsFolder.Results : ResultsFolder.Report)
                || JsonNode.Parse(File.ReadAllBytes(Path.Combine(path, ResultsFolder.Results)))?["provenance"]
                    is not JsonObject stored
                || stored["inputs"] is not JsonArray inputs
            )
                return false;
            var hashes = record is not null
                ? record.Files.Select(file => file.Sha256)
                : Globs
                    .Expand(own["load"]["path"].Children)
                    .IfFail([])
                    .Concat(Globs.Expand(own["load"]["holdout"].Children).IfFail([]))
                    .Select(FileSource.Hash);
            if (
                !inputs
                    .Select(input => $"{input?["sha256"]}")
                    .SequenceEqual(hashes.Concat(responses.Values.Select(file => file.Source.Sha256)))
            )
                return false;
            inputs.Clear();
            if (stored.ToJsonString() != Provenance.OfPlan(own, []).ToJsonString())
                return false;
            Interlocked.Increment(ref kept);
            return true;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or JsonException)
        {
            return false;
        }
    }
}

/// <summary>The outcomes of some or all sites of a run.</summary>
/// <param name="Name">The pipeline's name.</param>
/// <param name="Run">A hash of the tool, the settings and the list of sites, which shards that belong together share.</param>
/// <param name="Provenance">The tool and the settings.</param>
/// <param name="Sites">The outcomes.</param>
internal sealed record SiteSet(string Name, string Run, JsonObject Provenance, SiteOutcome[] Sites);
