using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>Changes one value in a pipeline's settings, as <c>--set fit.a.estimator=mle</c> asks.</summary>
internal static class SettingOverrides
{
    /// <summary>The key of a fit's fixed parameters, whose names may hold dots themselves, as tz.c3 does.</summary>
    private const string FixedParameters = "fixed";

    /// <summary>Applies <c>key=value</c>, where the key is a path with dots and the value is YAML.</summary>
    public static Fin<Setting> ApplyAssignment(Setting root, string assignment)
    {
        if (assignment.Split('=', 2) is not [{ Length: > 0 } key, var yaml])
        {
            var cause = $"--set {Show.Quote(assignment)} has no key and value.";
            return Problem.Input("bad-usage", cause, "Write it as in --set assess.return-periods=[1,100].");
        }

        // The place has no folder, so that a path given this way is relative to the current one.
        var keyWithoutSlashes = key.Replace('/', ' ').Replace('\\', ' ');
        var place = new Place($"--set {keyWithoutSlashes}");
        var steps = key.Trim().Split('.');
        return from value in Yaml.Parse(yaml, place.File)
            from changed in SetBelow(root, steps, value.MovedTo(place))
            select changed;
    }

    /// <summary>The parent with the value put where the steps lead. Each step is a key or a list's index.</summary>
    private static Fin<Setting> SetBelow(Setting parent, string[] steps, Setting value)
    {
        if (steps.Length == 0)
            return value;
        if (steps.Length > Limits.YamlDepth)
            return value.Mistake("bad-usage", "the key is too long.", "");
        return parent.Kind == SettingKind.List ? SetInList(parent, steps, value) : SetInMap(parent, steps, value);
    }

    private static Fin<Setting> SetInList(Setting list, string[] steps, Setting value)
    {
        var count = list.Children.Count;
        var isIndex = int.TryParse(steps[0], NumberStyles.None, CultureInfo.InvariantCulture, out var index);
        if (!isIndex || index >= count)
        {
            var cause = $"{list.Name} is a list of {count}, so {Show.Quote(steps[0])} is no part of it.";
            return value.Mistake("bad-usage", cause, "Give an index from 0, or set the whole list.");
        }
        return from item in SetBelow(list.Children[index], steps[1..], value) select ReplaceItem(list, index, item);
    }

    /// <summary>Adds the entry if the map lacks it. An empty value removes an entry that is there.</summary>
    private static Fin<Setting> SetInMap(Setting map, string[] steps, Setting value)
    {
        var stepsInName = CountStepsInName(map, steps);
        var name = string.Join('.', steps[..stepsInName]);
        var remainingSteps = steps[stepsInName..];
        var existing = map.Entry(name);
        if (remainingSteps.Length == 0 && !value.IsSet && existing.IsSet)
            return map.WithoutEntries(name);

        var entry = existing.IsSet ? existing : Setting.Unset(value.Place).WithName(name, value.Place);
        return from changed in SetBelow(entry, remainingSteps, value) select map.WithEntry(name, changed);
    }

    /// <summary>A name may hold dots, so the longest run of steps that names an entry is taken as one name.</summary>
    private static int CountStepsInName(Setting map, string[] steps)
    {
        if (map.Name == FixedParameters)
            return steps.Length;

        for (var count = steps.Length; count > 1; count--)
        {
            var name = string.Join('.', steps[..count]);
            if (map.Entry(name).IsSet)
                return count;
        }
        return 1;
    }

    private static Setting ReplaceItem(Setting list, int index, Setting item)
    {
        Setting[] items = [.. list.Children];
        items[index] = item;
        return list.WithChildren(SettingKind.List, items);
    }
}
