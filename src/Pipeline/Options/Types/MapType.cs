using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>A map whose keys the user chooses, such as the names of variables or fits.</summary>
internal sealed class MapType(OptionType key, OptionType value) : KeyedType
{
    internal override string Description => $"a map from {key.Description} to {value.Description}";

    internal override IEnumerable<OptionInfo> InnerOptions => value.InnerOptions;

    internal override IEnumerable<OptionType> InnerTypes => [value];

    internal override JsonObject Schema() =>
        new() { ["type"] = ObjectOrNull(), ["additionalProperties"] = value.Schema() };

    protected override List<Setting> CheckEntries(Setting map, CheckScope scope)
    {
        List<Setting> entries = [];
        foreach (var entry in map.Children)
        {
            var keyAsValue = Setting.Scalar(entry.NamePlace, entry.Name);
            key.Check(keyAsValue.WithName($"key of {map.Name}", entry.NamePlace), scope);
            entries.Add(value.Check(entry, scope));
        }
        return entries;
    }
}
