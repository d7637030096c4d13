using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>Accepted results: results.json with the points of every contour, one on each line.</summary>
internal static class Snapshot
{
    /// <summary>The size of the largest snapshot that is read.</summary>
    public const int MostBytes = 256 << 20;

    private const string Remedy = "Restore it from version control, or store a new one with --accept.";

    /// <summary>A pipeline's snapshot lies beside it.</summary>
    public static string PathFor(string pipeline) => Path.ChangeExtension(pipeline, ".snapshot.json");

    /// <summary>The results, and under <c>geometry</c> each contour by the name of its file.</summary>
    public static JsonObject FromStudy(Study study)
    {
        var snapshot = ResultsJson.FromStudy(study);
        JsonObject geometry = [];
        foreach (var set in study.Contours)
        {
            foreach (var curve in set.Curves)
                geometry[set.FilePath(curve.Years)] = Json.Array(curve.Contour.Parts, part =>
                    Json.Array(part, FormatPoint)
                );
        }
        snapshot["geometry"] = geometry;
        if (study.Statistics.Count > 0)
            snapshot[StoredTables.Field] = StoredTables.FromStudy(study);
        return snapshot;
    }

    /// <summary>Stores a study's results as the accepted ones.</summary>
    public static Fin<Unit> Write(string path, Study study)
    {
        var text = Json.ToText(FromStudy(study));
        return ResultsFolder.WriteFile(path, Encoding.UTF8.GetBytes(text));
    }

    /// <summary>Reads a stored snapshot.</summary>
    public static Fin<JsonObject> Read(string path)
    {
        if (File.Exists(path))
            return TextFiles.Read(path, limit: MostBytes).Bind(text => Parse(text, path));
        return Problem.Input(
            "no-snapshot",
            $"there is no snapshot {Show.Plain(path)}.",
            "Store one with metocean check --accept."
        );
    }

    /// <summary>Parses a snapshot, and refuses one that is damaged, incomplete or of a newer format.</summary>
    public static Fin<JsonObject> Parse(string text, string path)
    {
        try
        {
            var strict = new JsonDocumentOptions { AllowDuplicateProperties = false };
            var snapshot = JsonNode.Parse(text, nodeOptions: null, strict).Fields();
            if (FindNewerFormat(snapshot, path) is { } problem)
                return problem;
            var isComplete = SitesSnapshot.HoldsSites(snapshot)
                ? SitesSnapshot.IsComplete(snapshot)
                : IsComplete(snapshot);
            if (!isComplete)
                return Problem.Input("bad-snapshot", "this is not a complete snapshot.", Remedy, new Place(path));
            return snapshot;
        }
        catch (Exception failure)
            when (failure is JsonException or FormatException or InvalidOperationException or ArgumentException)
        {
            var line = failure is JsonException { LineNumber: { } linesBefore } ? (int)linesBefore + 1 : 0;
            return Problem.Input("bad-snapshot", "this snapshot is damaged.", Remedy, new Place(path, line));
        }
    }

    /// <summary>The points of one entry of <c>geometry</c>, by part, point and variable.</summary>
    public static double[][][] ParseContour(JsonNode? contour)
    {
        var parts = contour?.AsArray() ?? [];
        return [.. parts.Select(ParsePart)];
    }

    private static double[][] ParsePart(JsonNode? part)
    {
        var points = part?.AsArray() ?? [];
        return [.. points.Select(ParsePoint)];
    }

    private static double[] ParsePoint(JsonNode? point) =>
        [.. $"{point}".Split(' ').Select(coordinate => double.Parse(coordinate, CultureInfo.InvariantCulture))];

    private static JsonNode FormatPoint(IEnumerable<double> point) =>
        string.Join(' ', point.Select(coordinate => coordinate.ToString("G7", CultureInfo.InvariantCulture)));

    private static Problem? FindNewerFormat(JsonObject snapshot, string path)
    {
        if (snapshot["version"] is not JsonValue stated || !stated.TryGetValue(out int version))
            return null;
        if (version <= FileFormats.Version)
            return null;
        return Problem.Input(
            "newer-format",
            $"this snapshot has version {version}, but this Metocean reads up to version {FileFormats.Version}.",
            "Update Metocean.",
            new Place(path)
        );
    }

    /// <summary>True if the snapshot of one site has all its parts.</summary>
    public static bool IsComplete(JsonObject snapshot) =>
        snapshot["version"] is JsonValue
        && snapshot["fits"] is JsonObject
        && snapshot["provenance"] is JsonObject
        && snapshot["geometry"] is JsonObject geometry
        && geometry.All(contour => ParseContour(contour.Value).Length > 0);
}
