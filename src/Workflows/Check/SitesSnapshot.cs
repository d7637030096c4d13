using System.Text;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>
/// The accepted results of many sites. Under <c>sites</c> it has each site's own snapshot by its name, or the code of
/// its failure. The settings and the plugins, which all share, stand once.
/// </summary>
internal static class SitesSnapshot
{
    /// <summary>The field that holds the sites.</summary>
    public const string Field = "sites";

    /// <summary>The field of a site that failed, with the code of its error.</summary>
    public const string FailureField = "failed";

    /// <summary>The field of a site's provenance with the keys of <c>load:</c> that are its own.</summary>
    public const string OwnKeysField = "load";

    /// <summary>The snapshot of one of the sites.</summary>
    public static JsonObject FromSite(Site site, Study study)
    {
        var snapshot = Snapshot.FromStudy(study);
        var provenance = snapshot["provenance"].Fields();
        provenance.Remove("plugins");
        provenance.Remove("settings");
        provenance[OwnKeysField] = SiteList.DescribeOwnKeys(site);
        return snapshot;
    }

    /// <summary>What stands for a site that failed. The message is left out, since it may hold a path.</summary>
    public static JsonObject FromFailure(Notice failure) => Json.Object((FailureField, failure.Code));

    /// <summary>Stores the sites as the accepted ones, unless they could not be read again.</summary>
    public static Fin<Unit> Write(string path, Plan plan, JsonObject sites)
    {
        var snapshot = Json.Object(
            ("version", FileFormats.Version),
            ("name", plan.Name),
            (Field, sites),
            ("provenance", Provenance.ForPlan(plan, []))
        );
        var content = Encoding.UTF8.GetBytes(Json.ToText(snapshot));
        return content.Length > Snapshot.MostBytes ? RefuseSize() : ResultsFolder.WriteFile(path, content);
    }

    /// <summary>The problem of a snapshot that would be too large to read.</summary>
    public static Problem RefuseSize() =>
        Problem.Input(
            "too-large",
            $"the snapshot of these sites would exceed {Snapshot.MostBytes >> 20} MB.",
            "Check a selection of them, listed under sites.table."
        );

    /// <summary>True if a snapshot is of many sites.</summary>
    public static bool HoldsSites(JsonObject snapshot) => snapshot.ContainsKey(Field);

    /// <summary>True if a snapshot of many sites has all its parts.</summary>
    public static bool IsComplete(JsonObject snapshot) =>
        snapshot["version"] is JsonValue
        && snapshot["provenance"] is JsonObject
        && snapshot[Field] is JsonObject { Count: > 0 } sites
        && sites.All(site => IsCompleteSite(Unpack(site.Value)));

    /// <summary>
    /// A copy of a site to read from. Reading the original would leave every site unpacked in memory.
    /// </summary>
    public static JsonObject Unpack(JsonNode? site) => (site?.DeepClone()).Fields();

    private static bool IsCompleteSite(JsonObject site) => site[FailureField] is JsonValue || Snapshot.IsComplete(site);
}
