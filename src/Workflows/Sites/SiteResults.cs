using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>What the table of design values takes from one site's results.json.</summary>
/// <param name="Site">The site, at the grid point that was read if there is one.</param>
/// <param name="Values">Its design values; none if it failed.</param>
/// <param name="Warnings">The first warning with each code.</param>
internal sealed record SiteResults(SiteOutcome Site, IReadOnlyList<DesignValue> Values, IReadOnlyList<Notice> Warnings)
{
    /// <summary>Reads a site's results from the folder of the whole run.</summary>
    /// <exception cref="RefusalException">They are not those that the site's run wrote.</exception>
    public static SiteResults Read(string folder, SiteOutcome site)
    {
        var results = site.Failure is null ? ReadUnchangedJson(folder, site) : null;
        if (results is null)
            return new(site, [], []);

        var located = site with { Point = ReadGridPoint(results) ?? site.Point };
        return new(located, DesignValue.ReadFromResults(results), ReadWarnings(results));
    }

    /// <summary>The first warning with each code in a results.json.</summary>
    public static Notice[] ReadWarnings(JsonNode results) =>
        [.. results["warnings"].Objects().Select(ReadWarning).DistinctBy(warning => warning.Code)];

    /// <summary>The grid point that a results.json was read at, if there is one.</summary>
    public static GeoPoint? ReadGridPoint(JsonNode results)
    {
        if (results["data"]?["point"] is not { } point)
            return null;
        return new(point.NumberOf("latitude") ?? 0, point.NumberOf("longitude") ?? 0);
    }

    /// <summary>The refusal of a site whose results at this path are not those that its run wrote.</summary>
    public static RefusalException RefuseChangedResults(SiteOutcome site, string path) =>
        new(
            "changed-results",
            $"the results of {Show.Quote(site.Name)} are missing, or have changed since it ran.",
            "Run the shards again; sites that are current are kept.",
            new Place(path)
        );

    private static JsonNode? ReadUnchangedJson(string folder, SiteOutcome site)
    {
        var path = Path.Combine(folder, Pipeline.Site.FolderOf(site.Name), ResultsFolder.Results);
        var content = File.Exists(path) ? File.ReadAllBytes(path) : null;
        if (content is not null && SiteRun.HashBytes(content) == site.Sha256)
            return JsonNode.Parse(content);
        throw RefuseChangedResults(site, path);
    }

    private static Notice ReadWarning(JsonObject warning) => new(warning.TextOf("code"), warning.TextOf("message"));
}
