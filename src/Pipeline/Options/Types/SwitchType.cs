using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>A map in which one key, such as <c>model</c>, decides which others it takes.</summary>
/// <param name="decidingKey">The key that decides.</param>
/// <param name="cases">The words that it takes.</param>
/// <param name="typeOfCase">The type of the whole map for one of those words.</param>
/// <param name="common">The options that all cases share.</param>
internal sealed class SwitchType(
    OptionInfo decidingKey,
    IReadOnlyList<string> cases,
    Func<string, OptionType> typeOfCase,
    IReadOnlyList<OptionInfo> common
) : OptionType
{
    internal override string Description => $"a map with a {decidingKey.Name}";

    /// <summary>The type of each of the <see cref="Cases"/>.</summary>
    internal override IEnumerable<OptionType> InnerTypes => cases.Select(typeOfCase);

    public OptionInfo DecidingKey => decidingKey;

    public IReadOnlyList<string> Cases => cases;

    /// <summary>Declares the deciding key together with the type that it decides.</summary>
    /// <param name="name">The deciding key.</param>
    /// <param name="summary">Its description.</param>
    /// <param name="names">The words that it takes.</param>
    /// <param name="rest">The type of the whole map, from a word and the deciding key narrowed to that word.</param>
    /// <param name="common">The options that all cases share.</param>
    public static OptionType DecidedByKey(
        string name,
        string summary,
        IEnumerable<string> names,
        Func<string, OptionInfo, OptionType> rest,
        params OptionInfo[] common
    )
    {
        OptionInfo KeyTaking(params string[] words) => new(name, Choice(words), summary) { IsRequired = true };

        string[] cases = [.. names];
        return new SwitchType(KeyTaking(cases), cases, chosen => rest(chosen, KeyTaking(chosen)), common);
    }

    internal override bool TakesKind(SettingKind kind) => kind is SettingKind.Map or SettingKind.Unset;

    internal override JsonObject Schema() =>
        new()
        {
            ["type"] = KeyedType.ObjectOrNull(),
            ["properties"] = new GroupType([decidingKey]).SchemaProperties(),
            ["allOf"] = new JsonArray([.. cases.Select(CaseSchema)]),
        };

    internal override Setting Check(Setting setting, CheckScope scope)
    {
        if (!TakesKind(setting.Kind))
            return Reject(setting, scope, $"Write it as {{{decidingKey.Name}: ...}}.");

        var chosen = setting.Entry(decidingKey.Name).Text;
        if (cases.Contains(chosen))
            return typeOfCase(chosen).Check(setting, scope);

        var judged = setting.WithChildren(SettingKind.Map, setting.Children.Where(CanBeJudgedWithoutCase));
        return new GroupType([decidingKey, .. common]).Check(judged, scope);
    }

    /// <summary>True for the deciding key, a misspelling of it, and the keys that all cases share.</summary>
    private bool CanBeJudgedWithoutCase(Setting entry)
    {
        if (entry.Name == decidingKey.Name || common.Any(option => option.Name == entry.Name))
            return true;

        var hint = Show.Nearest(entry.Name, [decidingKey.Name]);
        return hint.StartsWith("Did", StringComparison.Ordinal);
    }

    /// <summary>If the deciding key holds this word, then the map has that case's schema.</summary>
    private JsonObject CaseSchema(string word)
    {
        JsonObject isThisWord = new() { ["const"] = word };
        JsonObject condition = new()
        {
            ["properties"] = new JsonObject { [decidingKey.Name] = isThisWord },
            ["required"] = new JsonArray(decidingKey.Name),
        };
        return new() { ["if"] = condition, ["then"] = typeOfCase(word).Schema() };
    }
}
