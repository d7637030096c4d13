using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>Builds a pipeline's settings from the files that it extends, its own, and <c>--set</c>.</summary>
internal static class Layering
{
    public static Fin<Setting> Read(string path) => Read(path, null, []);

    /// <summary>Applies <c>key=value</c>, where the key is a path with dots and the value is YAML.</summary>
    public static Fin<Setting> ApplyOverride(Setting root, string assignment)
    {
        if (assignment.Split('=', 2) is not [{ Length: > 0 } key, var text])
            return Problem.Input(
                "bad-usage",
                $"--set {Show.Quote(assignment)} has no key and value.",
                "Write it as in --set assess.return-periods=[1,100]."
            );
        // The place has no folder, so that a path given this way is relative to the current one.
        var place = new Place($"--set {key.Replace('/', ' ').Replace('\\', ' ')}");
        return Yaml.Parse(text, place.File)
            .Bind(value => ApplyOverride(root, key.Trim().Split('.'), value.MovedTo(place)));
    }

    /// <summary>Maps merge key by key and anything else is replaced. An empty value removes what the base has.</summary>
    public static Setting Merge(Setting under, Setting over) =>
        under.Kind != SettingKind.Map || over.Kind != SettingKind.Map
            ? over
            : over.With(
                SettingKind.Map,
                [
                    .. under.Children.SelectMany(old =>
                        over.Children.Where(entry => entry.Name == old.Name).ToArray() is { Length: > 0 } newer
                            ? newer.Where(entry => entry.IsSet).Select(entry => Merge(old, entry))
                            : [old]
                    ),
                    .. over.Children.Where(entry => under.Children.All(old => old.Name != entry.Name)),
                ]
            );

    public static IReadOnlyList<Setting> Items(Setting setting) =>
        setting.Kind == SettingKind.List ? setting.Children
        : setting.IsSet ? [setting]
        : [];

    private static Fin<Setting> Read(string path, Place? askedAt, string[] open)
    {
        if (TextFiles.Read(path, askedAt).Bind(text => Yaml.Parse(text, path)).Failed(out var own, out var error))
            return error;
        if (open.Contains(Path.GetFullPath(path)) || open.Length > 8)
            return Problem.Input(
                "circular-extends",
                $"{Show.Plain(path)} extends itself, or extends is nested more than 8 deep.",
                "Remove one extends.",
                askedAt
            );
        return !own["extends"].IsSet
            ? own
            : new CheckScope(own, [])
                .Resolve(new ListType(Paths.Type, 1, 4), own["extends"])
                .Bind(bases =>
                    bases
                        .Children.Select(each =>
                            Paths.Resolve(each).Bind(file => Read(file, each.Place, [.. open, Path.GetFullPath(path)]))
                        )
                        .Gather()
                )
                .Map(bases => bases.Append(own.Without("extends")).Aggregate(Merge));
    }

    private static Fin<Setting> ApplyOverride(Setting parent, string[] keys, Setting value)
    {
        if (keys.Length == 0)
            return value;
        if (keys.Length > Limits.YamlDepth)
            return value.Mistake("bad-usage", "the key is too long.", "");
        if (parent.Kind == SettingKind.List)
        {
            return
                int.TryParse(keys[0], NumberStyles.None, CultureInfo.InvariantCulture, out var index)
                && index < parent.Children.Count
                ? ApplyOverride(parent.Children[index], keys[1..], value)
                    .Map(item =>
                        parent.With(SettingKind.List, parent.Children.Select((old, i) => i == index ? item : old))
                    )
                : value.Mistake(
                    "bad-usage",
                    $"{parent.Name} is a list of {parent.Children.Count}, so {Show.Quote(keys[0])} is no part of it.",
                    "Give an index from 0, or set the whole list."
                );
        }
        // Names may hold dots themselves, as tz.c3 under fixed does.
        var length =
            parent.Name == "fixed"
                ? keys.Length
                : Enumerable.Range(1, keys.Length).LastOrDefault(n => parent[string.Join('.', keys[..n])].IsSet, 1);
        var name = string.Join('.', keys[..length]);
        return length == keys.Length && !value.IsSet && parent[name].IsSet
            ? parent.Without(name)
            : ApplyOverride(
                    parent[name].IsSet ? parent[name] : Setting.Unset(value.Place).Named(name, value.Place),
                    keys[length..],
                    value
                )
                .Map(entry => parent.With(name, entry));
    }
}
