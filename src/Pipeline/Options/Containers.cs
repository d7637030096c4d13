using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

internal sealed class ListType(OptionType item, int min, int max) : OptionType
{
    internal override string Description =>
        $"a list{(min == max ? $" of {min}" : min > 1 ? $" of {min} or more" : "")}, each {item.Description}";

    internal override IEnumerable<OptionInfo> Inner => item.Inner;

    internal override bool Takes(SettingKind kind) => kind == SettingKind.List || (min <= 1 && item.Takes(kind));

    internal override JsonObject Schema()
    {
        JsonObject list = new()
        {
            ["type"] = "array",
            ["items"] = item.Schema(),
            ["minItems"] = min,
        };
        if (max < int.MaxValue)
            list["maxItems"] = max;
        return min <= 1 ? new() { ["anyOf"] = new JsonArray(list, item.Schema()) } : list;
    }

    internal override Setting Check(Setting setting, CheckScope scope)
    {
        if (!Takes(setting.Kind))
            return Reject(setting, scope, "Write it as [a, b].");
        var items = setting.Kind == SettingKind.List ? setting.Children : [setting];
        if (items.Count < min || items.Count > max)
        {
            scope.Problems.Add(
                setting.Mistake(
                    "bad-length",
                    $"{Show.Plain(setting.Name)} has {Show.Count(items.Count, "item")}.".TrimStart(),
                    min == max ? $"Give {min}."
                        : items.Count < min ? $"Give at least {min}."
                        : $"Give at most {max}."
                )
            );
        }
        return setting.With(
            SettingKind.List,
            items.Select(each => item.Check(each.Named(setting.Name, each.Place), scope))
        );
    }
}

/// <summary>What the option types that are maps share.</summary>
internal abstract class KeyedType : OptionType
{
    internal sealed override bool Takes(SettingKind kind) => kind is SettingKind.Map or SettingKind.Unset;

    internal sealed override Setting Check(Setting setting, CheckScope scope)
    {
        if (!Takes(setting.Kind))
            return Reject(setting, scope, "Write it as {key: value}, with a space after the colon.");
        // Names become file names, and some file systems ignore case.
        foreach (
            var twins in setting
                .Children.GroupBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase)
                .Where(group => group.Count() > 1)
        )
            scope.Problems.Add(
                Problem.Input(
                    "duplicate",
                    $"{Show.Quote(twins.Key)} is given twice (first on line {twins.First().NamePlace.Line}).",
                    "Keep one, or rename it.",
                    twins.Last().NamePlace
                )
            );
        return setting.With(SettingKind.Map, CheckEntries(setting, scope));
    }

    protected abstract IEnumerable<Setting> CheckEntries(Setting map, CheckScope scope);
}

internal sealed class MapType(OptionType key, OptionType value) : KeyedType
{
    internal override string Description => $"a map from {key.Description} to {value.Description}";

    internal override IEnumerable<OptionInfo> Inner => value.Inner;

    internal override JsonObject Schema() =>
        new() { ["type"] = new JsonArray("object", "null"), ["additionalProperties"] = value.Schema() };

    protected override IEnumerable<Setting> CheckEntries(Setting map, CheckScope scope) =>
        map.Children.Select(entry =>
        {
            key.Check(Setting.Scalar(entry.NamePlace, entry.Name).Named($"key of {map.Name}", entry.NamePlace), scope);
            return value.Check(entry, scope);
        });
}

internal sealed class GroupType(IReadOnlyList<OptionInfo> options) : KeyedType
{
    internal override string Description => $"{{{Show.List(options.Select(option => option.Name))}}}";

    internal override IEnumerable<OptionInfo> Inner => options;

    internal override JsonObject Schema() =>
        new()
        {
            ["type"] = new JsonArray("object", "null"),
            ["properties"] = new JsonObject(
                options.Select(option => KeyValuePair.Create<string, JsonNode?>(option.Name, Schema(option)))
            ),
            ["additionalProperties"] = false,
        };

    protected override IEnumerable<Setting> CheckEntries(Setting map, CheckScope scope)
    {
        List<string> hints = [];
        foreach (var entry in map.Children.Where(entry => options.All(option => option.Name != entry.Name)))
        {
            hints.Add(
                entry.Name.Contains(':')
                    ? "Put a space after the colon."
                    : Show.Nearest(entry.Name, options.Select(option => option.Name))
            );
            scope.Problems.Add(
                Problem.Input("unknown-key", $"unknown key {Show.Quote(entry.Name)}.", hints[^1], entry.NamePlace)
            );
        }
        foreach (var option in options)
        {
            var given = map[option.Name];
            if (!given.IsSet && option.Default is not null)
                given = DefaultOf(option).MovedTo(map.Place).Named(option.Name, map.Place);
            if (given.IsSet)
                yield return option.Type.Check(given, scope);
            else if (option.IsRequired && !hints.Contains($"Did you mean '{option.Name}'?"))
                scope.Problems.Add(Missing(map, option));
        }
    }

    public static Problem Missing(Setting map, OptionInfo option) =>
        Problem.Input(
            "missing-key",
            $"{(map.Name == "" ? "the pipeline" : Show.Plain(map.Name))} has no '{option.Name}'.",
            $"Add it. {option.Summary}",
            map.NamePlace
        );

    private static Setting DefaultOf(OptionInfo option) => Yaml.Parse(option.Default ?? "", option.Name).ThrowIfFail();

    // No key is marked as required, since a file may leave it to the one that it extends.
    private static JsonObject Schema(OptionInfo option)
    {
        var schema = option.Type.Schema();
        schema["description"] = option.Summary;
        if (option.Default is not null)
            schema["default"] = option
                .Type.Check(DefaultOf(option), new CheckScope(Setting.Unset(new Place("")), []))
                .ToJson();
        return schema;
    }
}
