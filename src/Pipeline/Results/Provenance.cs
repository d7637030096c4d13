using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>What a result was made from: enough to repeat it, with no time stamp or absolute path.</summary>
internal static class Provenance
{
    public static string ToolVersion { get; } = new Plugin(typeof(Provenance).Assembly, [], null).Version;

    public static JsonObject OfStudy(Study study) =>
        OfPlan(
            study.Plan,
            [
                .. Inputs("fitted", study.Data.Files),
                .. Inputs("holdout", study.Holdout?.Files),
                .. Inputs("response", study.ResponseFiles.Values.Select(file => file.Source)),
            ]
        );

    public static JsonObject OfPlan(Plan plan, JsonArray inputs) =>
        new()
        {
            ["tool"] = ToolVersion,
            ["plugins"] = Json.Array(plan.Catalog.Plugins, plugin =>
                Json.Object(("name", plugin.Name), ("version", plugin.Version), ("sha256", plugin.Sha256))
            ),
            ["inputs"] = inputs,
            ["settings"] = plan.Settings.ToJson(),
        };

    private static IEnumerable<JsonObject> Inputs(string role, IEnumerable<SourceFile>? files) =>
        files?.Select(file =>
            Json.Object(("role", role), ("file", file.Name), ("format", file.Format), ("sha256", file.Sha256))
        )
        ?? [];
}
