using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The forms that a value has in YAML.</summary>
internal enum SettingKind
{
    Unset,
    Scalar,
    List,
    Map,
}

/// <summary>
/// A value in a pipeline, with its place in the file. Plugins receive settings that were checked against their
/// <see cref="OptionInfo"/>s, so reading one as its declared type cannot fail.
/// </summary>
public sealed class Setting
{
    private Setting(SettingKind kind, Place place)
    {
        Kind = kind;
        Place = place;
        NamePlace = place;
    }

    /// <summary>A copy, for an object initialiser to change. Settings are immutable once made.</summary>
    private Setting(Setting original, Place place)
        : this(original.Kind, place)
    {
        Name = original.Name;
        NamePlace = original.NamePlace;
        Text = original.Text;
        Children = original.Children;
        TypedValue = original.TypedValue;
        ShownText = original.ShownText;
    }

    /// <summary>The key under which it stands; empty for an item of a list.</summary>
    public string Name { get; private init; } = "";

    /// <summary>Where the value stands, or its parent if it is not set.</summary>
    public Place Place { get; }

    /// <summary>Where its key stands.</summary>
    public Place NamePlace { get; private init; }

    /// <summary>False for an option that was left out and has no default.</summary>
    public bool IsSet => Kind != SettingKind.Unset;

    /// <summary>True for a map, as opposed to a single value or a list.</summary>
    public bool IsMap => Kind == SettingKind.Map;

    /// <summary>The text of a single value.</summary>
    public string Text { get; private init; } = "";

    /// <summary>The value of a number, or of a duration in hours.</summary>
    public double Number =>
        OptionalNumber ?? throw new InvalidOperationException($"The setting '{Name}' is not a number.");

    /// <summary>True for a flag that is set to true.</summary>
    public bool IsTrue => TypedValue is true;

    /// <summary>The items of a list, or the entries of a map.</summary>
    public IReadOnlyList<Setting> Children { get; private init; } = [];

    internal SettingKind Kind { get; }

    internal bool IsNumber => TypedValue is double;

    internal double? OptionalNumber => TypedValue is double number ? number : null;

    internal int Whole => (int)Number;

    /// <summary>The items of a list of numbers.</summary>
    internal double[] Numbers => [.. Children.Select(child => child.Number)];

    /// <summary>The items of a list of texts.</summary>
    internal string[] Texts => [.. Children.Select(child => child.Text)];

    /// <summary>The number or flag that the text was read as, once it has been checked.</summary>
    private object? TypedValue { get; init; }

    /// <summary>How results show it, where that differs from its value.</summary>
    private string? ShownText { get; init; }

    /// <summary>The entry with this key; one that is not set if there is none.</summary>
    public Setting this[string key] => Entry(key);

    /// <summary>The setting under a key, for its place or to ask whether it is set.</summary>
    public Setting this[OptionKey key] => Entry(key.Name);

    /// <summary>The value under a key.</summary>
    public T Get<T>(OptionKey<T> key) => key.Read(this[key]);

    /// <summary>
    /// The entry of a map whose keys are names, such as those of variables or parameters; one that is not set if there
    /// is none.
    /// </summary>
    public Setting Entry(string name)
    {
        var entry = IsMap ? Children.FirstOrDefault(child => child.Name == name) : null;
        return entry ?? new Setting(SettingKind.Unset, Place) { Name = name };
    }

    /// <summary>A mistake in this setting.</summary>
    public Problem Mistake(string key, string cause, string remedy) => Problem.Input(key, cause, remedy, Place);

    internal static Setting Unset(Place place) => new(SettingKind.Unset, place);

    internal static Setting Scalar(Place place, string text) => new(SettingKind.Scalar, place) { Text = text };

    internal static Setting List(Place place, IEnumerable<Setting> items) =>
        new(SettingKind.List, place) { Children = [.. items] };

    internal static Setting Map(Place place, IEnumerable<Setting> entries) =>
        new(SettingKind.Map, place) { Children = [.. entries] };

    /// <summary>The same value under a name that stands at <paramref name="place"/>.</summary>
    internal Setting WithName(string name, Place place) => new(this, Place) { Name = name, NamePlace = place };

    /// <summary>The same value under a key that stands at <paramref name="place"/>.</summary>
    internal Setting UnderKey(OptionKey key, Place place) => WithName(key.Name, place);

    /// <summary>The same text with the value that it was read as, and with how results are to show it.</summary>
    internal Setting WithTypedValue(object? typed, string? shown = null) =>
        new(this, Place) { TypedValue = typed, ShownText = shown };

    /// <summary>A list or map with this setting's name and places, but other children.</summary>
    internal Setting WithChildren(SettingKind kind, IEnumerable<Setting> children) =>
        new(kind, Place)
        {
            Name = Name,
            NamePlace = NamePlace,
            Children = [.. children],
        };

    /// <summary>This map with the entry of that name replaced, or added at the end.</summary>
    internal Setting WithEntry(string key, Setting entry)
    {
        var named = entry.WithName(key, entry.NamePlace);
        if (Children.All(child => child.Name != key))
            return WithChildren(SettingKind.Map, [.. Children, named]);

        var replaced = Children.Select(child => child.Name == key ? named : child);
        return WithChildren(SettingKind.Map, replaced);
    }

    /// <summary>This map with the value under a key replaced, or added at the end.</summary>
    internal Setting WithOption(OptionKey key, Setting value) => WithEntry(key.Name, value);

    /// <summary>This map without the entries of these names.</summary>
    internal Setting WithoutEntries(params string[] keys) =>
        WithChildren(Kind, Children.Where(child => !keys.Contains(child.Name)));

    /// <summary>This map without these keys.</summary>
    internal Setting WithoutOptions(params OptionKey[] keys) => WithoutEntries([.. keys.Select(key => key.Name)]);

    /// <summary>
    /// The same value, said to stand elsewhere: a default or a preset has the place of the setting that brought it in.
    /// </summary>
    internal Setting MovedTo(Place place) =>
        new(this, place) { NamePlace = place, Children = [.. Children.Select(child => child.MovedTo(place))] };

    /// <summary>The setting as results record it.</summary>
    internal JsonNode? ToJson() =>
        Kind switch
        {
            SettingKind.Unset => null,
            SettingKind.List => new JsonArray([.. Children.Select(child => child.ToJson())]),
            SettingKind.Map => new JsonObject(Children.Select(child => child.ToJsonProperty())),
            _ => ScalarToJson(),
        };

    private KeyValuePair<string, JsonNode?> ToJsonProperty() => new(Name, ToJson());

    private JsonNode? ScalarToJson()
    {
        if (ShownText is not null)
            return ShownText;
        return TypedValue switch
        {
            double number when double.IsFinite(number) => number,
            bool flag => flag,
            _ => Text,
        };
    }
}
