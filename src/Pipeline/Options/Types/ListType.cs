using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>A list whose length is within limits. If one item is enough, it may stand without brackets.</summary>
internal sealed class ListType(OptionType item, int min, int max) : OptionType
{
    internal override string Description => $"a list{DescribeLength()}, each {item.Description}";

    internal override IEnumerable<OptionInfo> InnerOptions => item.InnerOptions;

    internal override IEnumerable<OptionType> InnerTypes => [item];

    private bool TakesLoneItem => min <= 1;

    internal override bool TakesKind(SettingKind kind) =>
        kind == SettingKind.List || (TakesLoneItem && item.TakesKind(kind));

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
        return TakesLoneItem ? new() { ["anyOf"] = new JsonArray(list, item.Schema()) } : list;
    }

    internal override Setting Check(Setting setting, CheckScope scope)
    {
        if (!TakesKind(setting.Kind))
            return Reject(setting, scope, "Write it as [a, b].");

        var items = setting.Kind == SettingKind.List ? setting.Children : [setting];
        if (items.Count < min || items.Count > max)
            scope.Problems.Add(WrongLength(setting, items.Count));

        // An item takes the list's name, so that a message about it can say which option it belongs to.
        var named = items.Select(each => each.WithName(setting.Name, each.Place));
        return setting.WithChildren(SettingKind.List, named.Select(each => item.Check(each, scope)));
    }

    private string DescribeLength()
    {
        if (min == max)
            return $" of {min}";
        return min > 1 ? $" of {min} or more" : "";
    }

    private Problem WrongLength(Setting list, int count)
    {
        var cause = $"{Show.Plain(list.Name)} has {Show.Count(count, "item")}.";
        return list.Mistake("bad-length", cause.TrimStart(), AskForLength(count));
    }

    private string AskForLength(int count)
    {
        if (min == max)
            return $"Give {min}.";
        return count < min ? $"Give at least {min}." : $"Give at most {max}.";
    }
}
