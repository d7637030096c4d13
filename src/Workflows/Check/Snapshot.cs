using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>Accepted results: results.json with the points of every contour, one on each line.</summary>
internal static class Snapshot
{
    public static string PathFor(string pipeline) => Path.ChangeExtension(pipeline, ".snapshot.json");

    public static JsonObject FromStudy(Study study)
    {
        var snapshot = ResultsJson.FromStudy(study);
        snapshot["geometry"] = Json.Object(
            study.Contours.SelectMany(set => set.Curves.Select(curve => (File: set.File(curve.Years), curve.Contour))),
            each => each.File,
            each =>
                Json.Array(each.Contour.Parts, part =>
                    Json.Array(part, point =>
                        string.Join(' ', point.Select(x => x.ToString("G7", CultureInfo.InvariantCulture)))
                    )
                )
        );
        return snapshot;
    }

    public static Fin<JsonObject> Read(string path) =>
        !File.Exists(path)
            ? Problem.Input(
                "no-snapshot",
                $"there is no snapshot {Show.Plain(path)}.",
                "Store one with metocean check --accept."
            )
            : TextFiles.Read(path, limit: 256 << 20).Bind(text => Parse(text, path));

    public static Fin<JsonObject> Parse(string text, string path)
    {
        const string Remedy = "Restore it from version control, or store a new one with --accept.";
        try
        {
            var snapshot = JsonNode.Parse(text, null, new() { AllowDuplicateProperties = false }) as JsonObject;
            if (
                snapshot?["version"] is JsonValue value
                && value.TryGetValue(out int version)
                && version > FileFormats.Version
            )
                return Problem.Input(
                    "newer-format",
                    $"this snapshot has version {version}, but this Metocean reads up to version {FileFormats.Version}.",
                    "Update Metocean.",
                    new(path)
                );
            return
                snapshot is not null
                && snapshot["version"] is JsonValue
                && snapshot["fits"] is JsonObject
                && snapshot["provenance"] is JsonObject
                && snapshot["geometry"] is JsonObject geometry
                && geometry.All(contour => Parts(contour.Value).Length > 0)
                ? snapshot
                : Problem.Input("bad-snapshot", "this is not a complete snapshot.", Remedy, new(path));
        }
        catch (Exception failure)
            when (failure is JsonException or FormatException or InvalidOperationException or ArgumentException)
        {
            return Problem.Input(
                "bad-snapshot",
                "this snapshot is damaged.",
                Remedy,
                new(path, (int)((failure as JsonException)?.LineNumber + 1 ?? 0))
            );
        }
    }

    /// <summary>The points of one entry of <c>geometry</c>.</summary>
    public static double[][][] Parts(JsonNode? contour) =>
        [
            .. (contour?.AsArray() ?? []).Select(part =>
                (part?.AsArray() ?? [])
                    .Select(point =>
                        $"{point}".Split(' ').Select(x => double.Parse(x, CultureInfo.InvariantCulture)).ToArray()
                    )
                    .ToArray()
            ),
        ];
}
