using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>What the option types that are maps share. An empty value counts as a map without entries.</summary>
internal abstract class KeyedType : OptionType
{
    /// <summary>The <c>type</c> of a map in the JSON Schema.</summary>
    public static JsonArray ObjectOrNull() => new("object", "null");

    internal sealed override bool TakesKind(SettingKind kind) => kind is SettingKind.Map or SettingKind.Unset;

    internal sealed override Setting Check(Setting setting, CheckScope scope)
    {
        if (!TakesKind(setting.Kind))
            return Reject(setting, scope, "Write it as {key: value}, with a space after the colon.");

        scope.Problems.AddRange(FindRepeatedKeys(setting));
        return setting.WithChildren(SettingKind.Map, CheckEntries(setting, scope));
    }

    /// <summary>The entries with typed values and defaults. Their mistakes are added to the scope.</summary>
    protected abstract List<Setting> CheckEntries(Setting map, CheckScope scope);

    private static IEnumerable<Problem> FindRepeatedKeys(Setting map)
    {
        // Names become file names, and some file systems ignore case.
        var byName = map.Children.GroupBy(entry => entry.Name, StringComparer.OrdinalIgnoreCase);
        foreach (var twins in byName.Where(group => group.Count() > 1))
        {
            var firstLine = twins.First().NamePlace.Line;
            var cause = $"{Show.Quote(twins.Key)} is given twice (first on line {firstLine}).";
            yield return Problem.Input("duplicate", cause, "Keep one, or rename it.", twins.Last().NamePlace);
        }
    }
}
