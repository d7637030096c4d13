using System.Text.Json.Nodes;

namespace Metocean.Cli;

/// <summary>
/// Shortens a JSON Schema without changing its meaning: a subschema that occurs more than once moves to
/// <c>definitions</c>, and a <c>$ref</c> takes its places. Only whole subschemas move, since draft 7 ignores whatever
/// stands beside a <c>$ref</c>.
/// </summary>
internal sealed class SchemaDefinitions
{
    /// <summary>A subschema of fewer characters is easier to read in place than its reference.</summary>
    private const int ShortestShared = 80;

    /// <summary>The keywords whose value is a schema, or a list of them.</summary>
    private static readonly string[] NestingKeywords =
    [
        "additionalProperties",
        "items",
        "if",
        "then",
        "anyOf",
        "allOf",
    ];

    private readonly Dictionary<string, int> usesByText = [];
    private readonly Dictionary<string, string> namesByText = [];
    private readonly JsonObject definitions = [];

    /// <summary>A schema within another, with the nearest key above it.</summary>
    private sealed record Subschema(string Key, JsonObject Node);

    /// <summary>A copy of the schema in which repeated parts are defined once.</summary>
    public static JsonObject ShareRepeatedParts(JsonObject schema)
    {
        var root = new Subschema("pipeline", schema.DeepClone().AsObject());
        var sharing = new SchemaDefinitions();
        sharing.CountUses(root);
        sharing.ReplaceRepeats(root);
        root.Node["definitions"] = sharing.definitions;
        return root.Node;
    }

    private static List<Subschema> ListSubschemas(Subschema parent)
    {
        List<Subschema> found = [];
        foreach (var (keyword, value) in parent.Node)
        {
            if (keyword == "properties")
                found.AddRange(value!.AsObject().Select(entry => new Subschema(entry.Key, entry.Value!.AsObject())));
            else if (NestingKeywords.Contains(keyword) && value is JsonArray list)
                found.AddRange(list.OfType<JsonObject>().Select(item => parent with { Node = item }));
            else if (NestingKeywords.Contains(keyword) && value is JsonObject single)
                found.Add(parent with { Node = single });
        }
        return found;
    }

    /// <summary>What lies within a repeated part is counted once, since it will be written once.</summary>
    private void CountUses(Subschema parent)
    {
        foreach (var part in ListSubschemas(parent))
        {
            var text = part.Node.ToJsonString();
            var earlierUses = usesByText.GetValueOrDefault(text);
            usesByText[text] = earlierUses + 1;
            if (earlierUses == 0)
                CountUses(part);
        }
    }

    private void ReplaceRepeats(Subschema parent)
    {
        foreach (var part in ListSubschemas(parent))
        {
            var text = part.Node.ToJsonString();
            if (usesByText[text] == 1 || text.Length < ShortestShared)
            {
                ReplaceRepeats(part);
                continue;
            }
            var name = namesByText.GetValueOrDefault(text) ?? Define(part, text);
            part.Node.Clear();
            part.Node["$ref"] = $"#/definitions/{name}";
        }
    }

    /// <summary>Adds a copy of the part to the definitions, and returns its name.</summary>
    private string Define(Subschema part, string text)
    {
        // A plugin's key may hold characters that a reference would have to escape.
        var stem = string.Concat(part.Key.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '-'));
        var name = stem;
        for (var number = 2; definitions.ContainsKey(name); number++)
            name = $"{stem}-{number}";

        var copy = part.Node.DeepClone().AsObject();
        namesByText[text] = name;
        definitions[name] = copy;
        ReplaceRepeats(part with { Node = copy });
        return name;
    }
}
