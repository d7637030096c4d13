using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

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
    private readonly object? value;

    private Setting(
        SettingKind kind,
        Place place,
        string text,
        object? value,
        IReadOnlyList<Setting> children,
        string name,
        Place? namePlace
    )
    {
        Kind = kind;
        Place = place;
        Text = text;
        this.value = value;
        Children = children;
        Name = name;
        NamePlace = namePlace ?? place;
    }

    /// <summary>The key under which it stands; empty for an item of a list.</summary>
    public string Name { get; }

    /// <summary>Where the value stands, or its parent if it is not set.</summary>
    public Place Place { get; }

    /// <summary>False for an option that was left out and has no default.</summary>
    public bool IsSet => Kind != SettingKind.Unset;

    /// <summary>The text of a single value.</summary>
    public string Text { get; }

    /// <summary>The value of a number, or of a duration in hours.</summary>
    public double Number =>
        value is double number ? number : throw new InvalidOperationException($"The setting '{Name}' is not a number.");

    /// <summary>True for a flag that is set to true.</summary>
    public bool IsTrue => value is true;

    /// <summary>The items of a list, or the entries of a map.</summary>
    public IReadOnlyList<Setting> Children { get; }

    internal SettingKind Kind { get; }

    /// <summary>Where its key stands.</summary>
    public Place NamePlace { get; }

    internal bool IsNumber => value is double;

    internal double? OptionalNumber => value as double?;

    internal int Whole => (int)Number;

    internal double[] Numbers => [.. Children.Select(child => child.Number)];

    internal string[] Texts => [.. Children.Select(child => child.Text)];

    /// <summary>How results show it, where that differs from its value.</summary>
    private string? Shown { get; init; }

    /// <summary>The entry with this key; one that is not set if there is none.</summary>
    public Setting this[string key] =>
        (Kind == SettingKind.Map ? Children.FirstOrDefault(child => child.Name == key) : null)
        ?? Unset(Place).Named(key, Place);

    /// <summary>The setting under a key, for its place or to ask whether it is set.</summary>
    public Setting this[OptionKey key] => this[key.Name];

    /// <summary>The value under a key.</summary>
    public T Get<T>(OptionKey<T> key) => key.Read(this[key.Name]);

    /// <summary>The entry of a map whose keys are names, such as those of variables or parameters.</summary>
    public Setting Entry(string name) => this[name];

    internal static Setting Unset(Place place) => new(SettingKind.Unset, place, "", null, [], "", null);

    internal static Setting Scalar(Place place, string text) =>
        new(SettingKind.Scalar, place, text, null, [], "", null);

    internal static Setting List(Place place, IEnumerable<Setting> items) =>
        new(SettingKind.List, place, "", null, [.. items], "", null);

    internal static Setting Map(Place place, IEnumerable<Setting> entries) =>
        new(SettingKind.Map, place, "", null, [.. entries], "", null);

    internal Setting Named(string name, Place place) =>
        new(Kind, Place, Text, value, Children, name, place) { Shown = Shown };

    internal Setting Typed(object? typed, string? shown = null) =>
        new(Kind, Place, Text, typed, Children, Name, NamePlace) { Shown = shown };

    internal Setting With(SettingKind kind, IEnumerable<Setting> children) =>
        new(kind, Place, "", null, [.. children], Name, NamePlace);

    /// <summary>This map with one entry replaced or added.</summary>
    internal Setting With(string key, Setting entry) =>
        With(
            SettingKind.Map,
            Children.Any(child => child.Name == key)
                ? Children.Select(child => child.Name == key ? entry.Named(key, entry.NamePlace) : child)
                : [.. Children, entry.Named(key, entry.NamePlace)]
        );

    internal Setting Without(params string[] keys) => With(Kind, Children.Where(child => !keys.Contains(child.Name)));

    /// <summary>The same value, said to stand elsewhere: a default or a preset has the place of the setting that brought it in.</summary>
    internal Setting MovedTo(Place place) =>
        new(Kind, place, Text, value, [.. Children.Select(child => child.MovedTo(place))], Name, place)
        {
            Shown = Shown,
        };

    /// <summary>A mistake in this setting.</summary>
    public Problem Mistake(string key, string cause, string remedy) => Problem.Input(key, cause, remedy, Place);

    internal JsonNode? ToJson() =>
        Kind switch
        {
            SettingKind.Unset => null,
            SettingKind.List => new JsonArray([.. Children.Select(child => child.ToJson())]),
            SettingKind.Map => new JsonObject(
                Children.Select(child => KeyValuePair.Create(child.Name, child.ToJson()))
            ),
            _ when Shown is not null => Shown,
            _ => value switch
            {
                double number when double.IsFinite(number) => number,
                bool flag => flag,
                _ => Text,
            },
        };
}
