using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>How one site stands to the snapshot.</summary>
/// <param name="Site">The site.</param>
/// <param name="Differences">Its results that moved.</param>
internal sealed record ComparedSite(Site Site, Difference[] Differences)
{
    /// <summary>True if its data, or its row in the table of sites, is not what it was.</summary>
    public bool HasOtherData { get; init; }

    /// <summary>Sentences about changes that do not fail the check.</summary>
    public string[] Notes { get; init; } = [];

    /// <summary>Why it fails now, if it does.</summary>
    public Notice? Failure { get; init; }
}

/// <summary>Compares the new results of many sites with their snapshot. Several threads may compare sites.</summary>
/// <param name="snapshot">The accepted results.</param>
/// <param name="comparison">Compares the results of one site.</param>
internal sealed class SitesComparison(JsonObject snapshot, Comparison comparison)
{
    /// <summary>The field of a difference in whether a site is there, and done.</summary>
    public const string StatusField = "status";

    private const string Done = "done";
    private const string Absent = "absent";

    private readonly OrderedDictionary<string, JsonNode?> storedSites = new(snapshot[SitesSnapshot.Field].Fields());

    /// <summary>A site differs in its status if it is new or fails in another way, and else in its results.</summary>
    public ComparedSite CompareSite(Site site, Fin<Study> analysed)
    {
        var was = storedSites.TryGetValue(site.Name, out var stored) ? SitesSnapshot.Unpack(stored) : null;
        if (analysed.Failed(out var study, out var error))
        {
            var failure = SiteRun.DescribeFailure(error);
            return new(site, CompareStatus(site.Name, was, SitesSnapshot.FromFailure(failure))) { Failure = failure };
        }

        var now = SitesSnapshot.FromSite(site, study);
        if (was is null || DescribeStatus(was) != Done)
            return new(site, CompareStatus(site.Name, was, now));

        var differences = comparison.FindDifferences(was, now).Select(each => each with { Site = site.Name });
        return new(site, [.. differences])
        {
            HasOtherData = !ListData(was).SequenceEqual(ListData(now)),
            Notes = WarningChanges.FindNotes(was, now),
        };
    }

    /// <summary>The outcome of all sites, with those that only the snapshot has.</summary>
    /// <param name="compared">Every site of the pipeline.</param>
    /// <param name="provenance">The present tool and settings.</param>
    public CheckOutcome Conclude(ComparedSite[] compared, JsonObject provenance)
    {
        ComparedSite[] sites = [.. compared.OrderBy(each => each.Site.Index)];
        string[] gone = [.. storedSites.Keys.Except(sites.Select(each => each.Site.Name))];
        var ofGone = gone.SelectMany(name => CompareStatus(name, SitesSnapshot.Unpack(storedSites[name]), now: null));
        return new(
            [.. ofGone, .. sites.SelectMany(each => each.Differences)],
            [.. ListCauses(sites, gone, provenance).OfType<string>()],
            [.. ListNotes(sites).OfType<string>()],
            comparison.DescribeTolerances()
        );
    }

    private static Difference[] CompareStatus(string name, JsonObject? was, JsonObject? now)
    {
        var before = DescribeStatus(was);
        var after = DescribeStatus(now);
        return before == after ? [] : [new(StatusField, before, after, Change: "") { Site = name }];
    }

    private static string DescribeStatus(JsonObject? site)
    {
        if (site is null)
            return Absent;
        return site[SitesSnapshot.FailureField] is { } code ? $"failed [{code}]" : Done;
    }

    private static IEnumerable<string> ListData(JsonObject site)
    {
        var provenance = site["provenance"].Fields();
        var hashes = provenance["inputs"].Objects().Select(input => input.TextOf("sha256"));
        return hashes.Append(provenance.TextOf(SitesSnapshot.OwnKeysField));
    }

    /// <summary>A sentence that names sites; null if there are none.</summary>
    private static string? NameSites(string opening, IEnumerable<ComparedSite> sites) =>
        ProvenanceChanges.ListNames(opening, [.. sites.Select(each => each.Site.Name)]);

    private static IEnumerable<string?> ListNotes(ComparedSite[] sites)
    {
        var failingAsBefore = sites.Where(each => each.Failure is not null && each.Differences.Length == 0);
        yield return NameSites("Note: these sites fail, as they did when the snapshot was stored", failingAsBefore);

        var notes = from site in sites from note in site.Notes group site by note;
        foreach (var note in notes)
            yield return NameSites($"{note.Key} Sites", note);
    }

    private IEnumerable<string?> ListCauses(ComparedSite[] sites, string[] gone, JsonObject provenance)
    {
        bool IsNew(ComparedSite each) => !storedSites.ContainsKey(each.Site.Name);
        bool IsMended(ComparedSite each) =>
            each is { Failure: null, Differences: [{ Field: StatusField }] } && !IsNew(each);

        yield return NameSites("The data changed at", sites.Where(each => each.HasOtherData));
        yield return NameSites("New sites", sites.Where(IsNew));
        yield return ProvenanceChanges.ListNames("Sites that are gone", gone);
        yield return NameSites("Sites that no longer fail", sites.Where(IsMended));
        foreach (var sentence in ProvenanceChanges.DescribeChanges(snapshot["provenance"], provenance))
            yield return sentence;

        var newFailures = sites.Where(each => each.Failure is not null && each.Differences.Length > 0);
        foreach (var first in newFailures.DistinctBy(each => each.Failure?.Code))
            yield return $"The site {Show.Quote(first.Site.Name)} fails: {first.Failure?.Message}";
    }
}
