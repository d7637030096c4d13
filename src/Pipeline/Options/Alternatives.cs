using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>A map in which one key, such as <c>model</c>, decides which others it takes.</summary>
internal sealed class SwitchType(
    OptionInfo key,
    IReadOnlyList<string> names,
    Func<string, OptionType> rest,
    IReadOnlyList<OptionInfo> common
) : OptionType
{
    internal override string Description => $"a map with a {key.Name}";

    /// <summary>The type that <paramref name="rest"/> gives for each name, from the name and the deciding key.</summary>
    public static OptionType On(
        string name,
        string summary,
        IEnumerable<string> names,
        Func<string, OptionInfo, OptionType> rest,
        params OptionInfo[] common
    )
    {
        string[] all = [.. names];
        OptionInfo Key(params string[] choices) => new(name, OptionType.Choice(choices), summary) { IsRequired = true };
        return new SwitchType(Key(all), all, chosen => rest(chosen, Key(chosen)), common);
    }

    internal override bool Takes(SettingKind kind) => kind is SettingKind.Map or SettingKind.Unset;

    internal override JsonObject Schema() =>
        new()
        {
            ["type"] = new JsonArray("object", "null"),
            ["properties"] = new GroupType([key]).Schema()["properties"]!.DeepClone(),
            ["allOf"] = new JsonArray([
                .. names.Select(name => new JsonObject
                {
                    ["if"] = new JsonObject
                    {
                        ["properties"] = new JsonObject { [key.Name] = new JsonObject { ["const"] = name } },
                        ["required"] = new JsonArray(key.Name),
                    },
                    ["then"] = rest(name).Schema(),
                }),
            ]),
        };

    internal override Setting Check(Setting setting, CheckScope scope)
    {
        if (!Takes(setting.Kind))
            return Reject(setting, scope, $"Write it as {{{key.Name}: ...}}.");
        if (names.Contains(setting[key.Name].Text))
            return rest(setting[key.Name].Text).Check(setting, scope);
        // The other keys cannot be judged without this one, except for those that all cases share and a misspelling of it.
        bool Judged(Setting entry) =>
            entry.Name == key.Name
            || common.Any(option => option.Name == entry.Name)
            || Show.Nearest(entry.Name, [key.Name]).StartsWith("Did", StringComparison.Ordinal);
        return new GroupType([key, .. common]).Check(
            setting.With(SettingKind.Map, setting.Children.Where(Judged)),
            scope
        );
    }
}

internal sealed class EitherType(OptionType[] types) : OptionType
{
    internal override string Description => string.Join(", or ", types.Select(type => type.Description));

    internal override IEnumerable<OptionInfo> Inner => types.SelectMany(type => type.Inner);

    internal override bool Takes(SettingKind kind) => types.Any(type => type.Takes(kind));

    internal override JsonObject Schema() =>
        new() { ["anyOf"] = new JsonArray([.. types.Select(type => type.Schema())]) };

    internal override Setting Check(Setting setting, CheckScope scope)
    {
        var candidates = Array.FindAll(types, type => type.Takes(setting.Kind));
        if (candidates.Length == 1)
            return candidates[0].Check(setting, scope);
        foreach (var type in candidates)
        {
            var trial = scope with { Problems = [] };
            var resolved = type.Check(setting, trial);
            if (trial.Problems.Count == 0)
                return resolved;
        }
        return Reject(setting, scope);
    }
}

/// <summary>A type that looks like another in listings and the schema, but checks in its own way.</summary>
internal abstract class WrappedType(OptionType type) : OptionType
{
    internal sealed override string Description => type.Description;

    internal sealed override IEnumerable<OptionInfo> Inner => type.Inner;

    internal sealed override bool Takes(SettingKind kind) => type.Takes(kind);

    internal sealed override JsonObject Schema() => type.Schema();

    internal override Setting Check(Setting setting, CheckScope scope) => type.Check(setting, scope);
}

internal sealed class RuledType(OptionType type, Func<Setting, CheckScope, IEnumerable<Problem>> rule)
    : WrappedType(type)
{
    internal override Setting Check(Setting setting, CheckScope scope)
    {
        var before = scope.Problems.Count;
        var resolved = base.Check(setting, scope);
        if (scope.Problems.Count == before)
            scope.Problems.AddRange([.. rule(resolved, scope).Select(problem => problem.At(setting.Place))]);
        return resolved;
    }
}

/// <summary>A type that is narrowed by the value itself or by the rest of the pipeline.</summary>
internal sealed class NarrowedType(OptionType wide, Func<Setting, CheckScope, OptionType> narrow) : WrappedType(wide)
{
    internal override Setting Check(Setting setting, CheckScope scope) => narrow(setting, scope).Check(setting, scope);
}

/// <summary>A type whose values see other names than the rest of the pipeline.</summary>
internal sealed class ScopedType(OptionType type, Func<Setting, CheckScope, CheckScope> rescope) : WrappedType(type)
{
    internal override Setting Check(Setting setting, CheckScope scope) => base.Check(setting, rescope(setting, scope));
}
