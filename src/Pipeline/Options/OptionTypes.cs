namespace Metocean.Pipeline;

/// <summary>The usual types of an <see cref="OptionKey{T}"/>.</summary>
public static class OptionTypes
{
    /// <summary>Any text.</summary>
    public static OptionType<string> Text { get; } = OptionType.Text.ReadAs(ReadText);

    /// <summary>The name of one of the pipeline's variables.</summary>
    public static OptionType<string> Variable { get; } = OptionType.Variable.ReadAs(ReadText);

    /// <summary>True or false.</summary>
    public static OptionType<bool> Flag { get; } = OptionType.Flag.ReadAs(setting => setting.IsTrue);

    /// <summary>Any finite number.</summary>
    public static OptionType<double> Number { get; } = OptionType.Number.ReadAs(ReadNumber);

    /// <summary>A finite number above zero.</summary>
    public static OptionType<double> Positive { get; } = OptionType.Positive.ReadAs(ReadNumber);

    /// <summary>A number strictly between 0 and 1.</summary>
    public static OptionType<double> Probability { get; } = OptionType.Probability.ReadAs(ReadNumber);

    /// <summary>A length of time, such as <c>30min</c>, <c>3h</c> or <c>2d</c>, read in hours.</summary>
    public static OptionType<double> Hours { get; } = OptionType.Duration.ReadAs(ReadNumber);

    /// <summary>The lowest and highest value, either of which may be <c>.inf</c> with a sign.</summary>
    public static OptionType<Bounds> Range { get; } =
        OptionType.Range.ReadAs(pair => new Bounds(pair.Children[0].Number, pair.Children[1].Number));

    /// <summary>A whole number within limits.</summary>
    public static OptionType<int> Whole(int min, int max) =>
        OptionType.Whole(min, max).ReadAs(setting => setting.Whole);

    /// <summary>One of these words.</summary>
    public static OptionType<string> Choice(params string[] words) => OptionType.Choice(words).ReadAs(ReadText);

    /// <summary>One of these things, each known by a word.</summary>
    public static OptionType<T> ChoiceAmong<T>(IReadOnlyList<T> choices, Func<T, string> wordOf)
    {
        string[] words = [.. choices.Select(wordOf)];
        return OptionType.Choice(words).ReadAs(setting => choices[Array.IndexOf(words, setting.Text)]);
    }

    /// <summary>Several different variables.</summary>
    public static OptionType<string[]> Variables(int min, int max) =>
        OptionType.Variables(min, max).ReadAs(list => list.Texts);

    /// <summary>A list with at least one item. A single value counts as a list of one.</summary>
    public static OptionType<T[]> ListOf<T>(OptionType<T> item) => BoundedListOf(item, 1, int.MaxValue);

    /// <summary>A list whose length is within limits.</summary>
    public static OptionType<T[]> BoundedListOf<T>(OptionType<T> item, int min, int max) =>
        new ListType(item, min, max).ReadAs<T[]>(list => [.. list.Children.Select(item.Read)]);

    /// <summary>A map whose keys the user chooses, read in the order of the file.</summary>
    public static OptionType<MapEntry<T>[]> MapOf<T>(OptionType key, OptionType<T> value)
    {
        MapEntry<T> ReadEntry(Setting entry) => new(entry.Name, value.Read(entry), entry);
        return OptionType.MapOf(key, value).ReadAs<MapEntry<T>[]>(map => [.. map.Children.Select(ReadEntry)]);
    }

    /// <summary>A value of any type, read as the setting itself.</summary>
    public static OptionType<Setting> Unread(OptionType type) => type.ReadAs(setting => setting);

    private static string ReadText(Setting setting) => setting.Text;

    private static double ReadNumber(Setting setting) => setting.Number;
}

/// <summary>The ends of a range, which may be infinite.</summary>
/// <param name="Lower">The lowest value.</param>
/// <param name="Upper">The highest value.</param>
public readonly record struct Bounds(double Lower, double Upper);

/// <summary>An entry of a map whose keys the user chooses.</summary>
/// <typeparam name="T">What its value is read as.</typeparam>
/// <param name="Name">The user's key.</param>
/// <param name="Value">The value.</param>
/// <param name="Setting">The entry as written, for the place of a mistake.</param>
public sealed record MapEntry<T>(string Name, T Value, Setting Setting);
