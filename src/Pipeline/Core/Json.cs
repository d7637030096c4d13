using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>Short ways to build and write JSON.</summary>
internal static class Json
{
    /// <summary>An object without the fields that are null.</summary>
    public static JsonObject Object(params ReadOnlySpan<(string Name, JsonNode? Value)> fields)
    {
        JsonObject result = [];
        foreach (var (name, value) in fields)
        {
            if (value is not null)
                result[name] = value;
        }
        return result;
    }

    /// <summary>An object with a field for each item.</summary>
    public static JsonObject Object<T>(IEnumerable<T> items, Func<T, string> name, Func<T, JsonNode?> value)
    {
        JsonObject result = [];
        foreach (var item in items)
            result[name(item)] = value(item);
        return result;
    }

    /// <summary>An object of named numbers.</summary>
    public static JsonObject Numbers(IEnumerable<KeyValuePair<string, double>> numbers) =>
        Object(numbers, pair => pair.Key, pair => pair.Value);

    /// <summary>A list with a value for each item.</summary>
    public static JsonArray Array<T>(IEnumerable<T> items, Func<T, JsonNode?> value) => new([.. items.Select(value)]);

    /// <summary>Indented text with the same line ends on every system.</summary>
    public static string ToText(JsonNode node)
    {
        JsonWriterOptions options = new()
        {
            Indented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        using var stream = new MemoryStream();
        using (var writer = new Utf8JsonWriter(stream, options))
            node.WriteTo(writer);
        return Encoding.UTF8.GetString(stream.ToArray()) + "\n";
    }
}
