using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>Reads stored results, in which a part may be absent or of another kind than expected.</summary>
internal static class JsonReading
{
    /// <summary>The fields of an object; none for anything else.</summary>
    public static JsonObject Fields(this JsonNode? map) => map as JsonObject ?? [];

    /// <summary>The objects in a list; none for anything else.</summary>
    public static IEnumerable<JsonObject> Objects(this JsonNode? list) =>
        (list as JsonArray ?? []).OfType<JsonObject>();

    /// <summary>A field as text; empty if it is absent.</summary>
    public static string TextOf(this JsonNode? map, string field) => $"{map?[field]}";

    /// <summary>A field that holds a number; null if it is absent.</summary>
    public static double? NumberOf(this JsonNode? map, string field) => (double?)map?[field];
}
