using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>A map with declared keys. Once checked, it has its defaults, and the order of the declarations.</summary>
internal sealed class GroupType(IReadOnlyList<OptionInfo> options) : KeyedType
{
    internal override string Description => "{" + Show.List(KnownKeys) + "}";

    internal override IEnumerable<OptionInfo> InnerOptions => options;

    private IEnumerable<string> KnownKeys => options.Select(option => option.Name);

    /// <summary>The mistake of leaving out a required option.</summary>
    public static Problem MissingKey(Setting map, OptionInfo option)
    {
        var owner = map.Name == "" ? "the pipeline" : Show.Plain(map.Name);
        var cause = $"{owner} has no '{option.Name}'.";
        return Problem.Input("missing-key", cause, $"Add it. {option.Summary}", map.NamePlace);
    }

    // No key is marked as required, since a file may leave it to the one that it extends.
    internal override JsonObject Schema() =>
        new()
        {
            ["type"] = ObjectOrNull(),
            ["properties"] = SchemaProperties(),
            ["additionalProperties"] = false,
        };

    /// <summary>The schema of each option, under its key.</summary>
    public JsonObject SchemaProperties()
    {
        JsonObject properties = [];
        foreach (var option in options)
            properties.Add(option.Name, OptionSchema(option));
        return properties;
    }

    protected override List<Setting> CheckEntries(Setting map, CheckScope scope)
    {
        var hints = RejectUnknownKeys(map, scope);
        List<Setting> entries = [];
        foreach (var option in options)
        {
            var given = GivenOrDefault(map, option);
            if (given.IsSet)
                entries.Add(option.Type.Check(given, scope));
            else if (option.IsRequired && !IsMisspelt(option, hints))
                scope.Problems.Add(MissingKey(map, option));
        }
        return entries;
    }

    /// <summary>Notes each key that is not declared, and returns the hints that went with them.</summary>
    private List<string> RejectUnknownKeys(Setting map, CheckScope scope)
    {
        List<string> hints = [];
        foreach (var entry in map.Children.Where(entry => !KnownKeys.Contains(entry.Name)))
        {
            var cause = $"unknown key {Show.Quote(entry.Name)}.";
            var hint = entry.Name.Contains(':') ? "Put a space after the colon." : Show.Nearest(entry.Name, KnownKeys);
            scope.Problems.Add(Problem.Input("unknown-key", cause, hint, entry.NamePlace));
            hints.Add(hint);
        }
        return hints;
    }

    /// <summary>A misspelt key is one mistake, so it is not reported as missing as well.</summary>
    private static bool IsMisspelt(OptionInfo option, List<string> hints) =>
        hints.Contains($"Did you mean '{option.Name}'?");

    private static Setting GivenOrDefault(Setting map, OptionInfo option)
    {
        var given = map.Entry(option.Name);
        if (given.IsSet || option.Default is null)
            return given;

        var fallback = Yaml.Parse(option.Default, option.Name).ThrowIfFail();
        return fallback.MovedTo(map.Place).WithName(option.Name, map.Place);
    }

    private static JsonObject OptionSchema(OptionInfo option)
    {
        var schema = option.Type.Schema();
        schema["description"] = option.Summary;
        if (option.Default is null)
            return schema;

        // The check gives the default its type, so that the schema shows 1 and not "1".
        var written = Yaml.Parse(option.Default, option.Name).ThrowIfFail();
        var emptyPipeline = new CheckScope(Setting.Unset(new Place("")), []);
        schema["default"] = option.Type.Check(written, emptyPipeline).ToJson();
        return schema;
    }
}
