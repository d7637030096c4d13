namespace Metocean.Pipeline;

/// <summary>
/// A key of the pipeline file. Declare it once, in a static field; list it among the options of your plugin, and read
/// it with <see cref="Setting.Get{T}"/>.
/// </summary>
public class OptionKey
{
    private protected OptionKey(string name) => Name = name;

    /// <summary>The key as users write it, in kebab case.</summary>
    public string Name { get; }

    /// <summary>A key that must be given.</summary>
    public static OptionKey<T> Required<T>(string name, OptionType<T> type, string summary) =>
        new(new OptionInfo(name, type, summary) { IsRequired = true }, type.Read);

    /// <summary>A key whose default, given as YAML, is filled in and recorded with the results.</summary>
    public static OptionKey<T> WithDefault<T>(string name, OptionType<T> type, string yaml, string summary) =>
        new(new OptionInfo(name, type, summary) { Default = yaml }, type.Read);

    /// <summary>A key that reads as <paramref name="fallback"/> if left out, and is then not recorded.</summary>
    public static OptionKey<T> WithFallback<T>(string name, OptionType<T> type, T fallback, string summary) =>
        new(new OptionInfo(name, type, summary), setting => setting.IsSet ? type.Read(setting) : fallback);

    /// <summary>A key with a text, list or record, which reads as null when it is left out.</summary>
    public static OptionKey<T?> Optional<T>(string name, OptionType<T> type, string summary)
        where T : class =>
        new(new OptionInfo(name, type, summary), setting => setting.IsSet ? type.Read(setting) : null);

    /// <summary>A key with a number or other value type, which reads as null when it is left out.</summary>
    public static OptionKey<T?> OptionalValue<T>(string name, OptionType<T> type, string summary)
        where T : struct =>
        new(new OptionInfo(name, type, summary), setting => setting.IsSet ? type.Read(setting) : null);

    /// <summary>A key whose type depends on the loaded plugins, and is given later by <see cref="Describe"/>.</summary>
    public static OptionKey Named(string name) => new(name);

    /// <summary>The option with this key's name and the given type.</summary>
    public OptionInfo Describe(OptionType type, string summary) => new(Name, type, summary);

    /// <summary>The key as users write it.</summary>
    public override string ToString() => Name;
}

/// <summary>A key of the pipeline file with its type, default and description.</summary>
/// <typeparam name="T">What its value is read as.</typeparam>
public sealed class OptionKey<T> : OptionKey
{
    private readonly OptionInfo info;
    private readonly Func<Setting, T> read;

    internal OptionKey(OptionInfo info, Func<Setting, T> read)
        : base(info.Name)
    {
        this.info = info;
        this.read = read;
    }

    /// <summary>Lets a key stand in a list of options.</summary>
    public static implicit operator OptionInfo(OptionKey<T> key) => key.info;

    /// <summary>The declaration, as validation, the schema and listings use it.</summary>
    public OptionInfo ToOptionInfo() => info;

    /// <summary>The value of a setting that stands under this key.</summary>
    internal T Read(Setting own) => read(own);
}
