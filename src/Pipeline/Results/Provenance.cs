using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>What a result was made from: enough to repeat it, with no time stamp or absolute path.</summary>
internal static class Provenance
{
    /// <summary>The version of Metocean.</summary>
    public static string ToolVersion { get; } = new Plugin(typeof(Provenance).Assembly, [], null).Version;

    /// <summary>The section <c>provenance</c> for one site, with every file that was read for it.</summary>
    public static JsonObject ForStudy(Study study)
    {
        var responseFiles = study.ResponseFiles.Values.Select(file => file.Source);
        JsonArray inputs =
        [
            .. ListInputs(RecordRoles.Fitted, study.Data.Files),
            .. ListInputs(RecordRoles.Holdout, study.Holdout?.Files ?? []),
            .. ListInputs("response", responseFiles),
        ];
        return ForPlan(study.Plan, inputs);
    }

    /// <summary>The section <c>provenance</c> for a plan and its input files.</summary>
    public static JsonObject ForPlan(Plan plan, JsonArray inputs) =>
        new()
        {
            ["tool"] = ToolVersion,
            ["plugins"] = Json.Array(plan.Catalog.Plugins, FromPlugin),
            ["inputs"] = inputs,
            ["settings"] = plan.Settings.ToJson(),
        };

    private static JsonObject FromPlugin(Plugin plugin) =>
        Json.Object(("name", plugin.Name), ("version", plugin.Version), ("sha256", plugin.Sha256));

    private static IEnumerable<JsonObject> ListInputs(string role, IEnumerable<SourceFile> files) =>
        from file in files
        select Json.Object(("role", role), ("file", file.Name), ("format", file.Format), ("sha256", file.Sha256));
}
