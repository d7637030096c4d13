using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The values that an option takes.</summary>
public abstract class OptionType
{
    private protected OptionType() { }

    /// <summary>Any text.</summary>
    public static OptionType Text { get; } = Scalars.CheckedText("text", (setting, _) => setting);

    /// <summary>True or false.</summary>
    public static OptionType Flag { get; } = Scalars.Flag();

    /// <summary>A length of time, such as <c>30min</c>, <c>3h</c> or <c>2d</c>, read in hours.</summary>
    public static OptionType Duration { get; } = Durations.CreateType();

    /// <summary>The name of one of the pipeline's variables.</summary>
    public static OptionType Variable { get; } = Scalars.DefinedName("variable", scope => scope.Variables);

    /// <summary>A finite number above zero.</summary>
    public static OptionType Positive { get; } = Scalars.PositiveNumber();

    /// <summary>A number strictly between 0 and 1.</summary>
    public static OptionType Probability { get; } = Scalars.Probability();

    /// <summary>Any finite number.</summary>
    public static OptionType Number { get; } = Scalars.FiniteNumber();

    /// <summary>The lowest and highest value, either of which may be <c>.inf</c> with a sign.</summary>
    internal static OptionType Range { get; } =
        new ListType(Scalars.NumberOrInfinity(), min: 2, max: 2).WithCheck(RequireAscending);

    /// <summary>What it takes, in a few words.</summary>
    internal abstract string Description { get; }

    /// <summary>The keys inside it, for listings.</summary>
    internal virtual IEnumerable<OptionInfo> InnerOptions => [];

    /// <summary>The types that it is made of, other than those of its own keys, for the reference.</summary>
    internal virtual IEnumerable<OptionType> InnerTypes => [];

    /// <summary>A whole number within limits.</summary>
    public static OptionType Whole(int min, int max) => Scalars.WholeNumber(min, max);

    /// <summary>One of these words.</summary>
    public static OptionType Choice(params string[] words) => Scalars.Choice(words);

    /// <summary>A list with at least one item. A single value counts as a list of one.</summary>
    public static OptionType ListOf(OptionType item) => new ListType(item, 1, int.MaxValue);

    /// <summary>A map with these keys.</summary>
    public static OptionType Group(params OptionInfo[] options) => new GroupType(options);

    /// <summary>The first of these types that suits the value.</summary>
    public static OptionType OneOf(params OptionType[] types) => new EitherType(types);

    /// <summary>This type with a way to read its values, for an <see cref="OptionKey{T}"/>.</summary>
    public OptionType<T> ReadAs<T>(Func<Setting, T> read) => new(this, read);

    /// <summary>Reads YAML as a value of this type and fills in its defaults, as a preset or a test needs.</summary>
    /// <param name="yaml">The value.</param>
    /// <param name="place">Where all of it is said to stand, such as the setting that names a preset.</param>
    /// <param name="variables">The names of the variables that it may use.</param>
    /// <returns>The checked setting, or every mistake in it.</returns>
    public Fin<Setting> Parse(string yaml, Place place, IReadOnlyList<string> variables) =>
        from written in Yaml.ParseAt(yaml, place)
        from resolved in new CheckScope(written, variables).Resolve(this, written)
        select resolved;

    /// <summary>A map whose keys the user chooses.</summary>
    internal static OptionType MapOf(OptionType key, OptionType value) => new MapType(key, value);

    /// <summary>Several different variables.</summary>
    internal static OptionType Variables(int min, int max) =>
        new ListType(Variable, min, max).WithCheck(RequireDistinct);

    /// <summary>Adds a rule, which is applied once the value has this type.</summary>
    internal OptionType WithCheck(Func<Setting, CheckScope, IEnumerable<Problem>> rule) => new RuledType(this, rule);

    /// <summary>True if a value of this form is meant to have this type, right or wrong.</summary>
    internal abstract bool TakesKind(SettingKind kind);

    /// <summary>The setting with typed values and defaults. Its mistakes are added to the scope.</summary>
    internal abstract Setting Check(Setting setting, CheckScope scope);

    /// <summary>Its part of the JSON Schema. Each call makes new nodes, since a node has only one parent.</summary>
    internal abstract JsonObject Schema();

    /// <summary>Notes in the scope that the setting does not have this type, and returns it unchanged.</summary>
    private protected Setting Reject(Setting setting, CheckScope scope, string remedy = "")
    {
        var subject = setting.Name == "" ? "an item" : Show.Plain(setting.Name);
        var found = setting.Kind switch
        {
            SettingKind.Scalar => Show.Quote(setting.Text),
            SettingKind.List => "a list",
            SettingKind.Map => "a map",
            _ => "nothing",
        };
        var cause = $"{subject} must be {Description}, but is {found}.";
        scope.Problems.Add(setting.Mistake("bad-value", cause, remedy));
        return setting;
    }

    private static IEnumerable<Problem> RequireAscending(Setting range, CheckScope scope)
    {
        var lower = range.Children[0].Number;
        var upper = range.Children[1].Number;
        if (lower > upper)
            yield return range.Mistake("bad-range", "the lower limit is above the upper.", "Write [lowest, highest].");
    }

    private static IEnumerable<Problem> RequireDistinct(Setting variables, CheckScope scope)
    {
        var names = variables.Texts;
        if (names.Distinct().Count() < names.Length)
            yield return variables.Mistake("duplicate", "a variable is listed twice.", "List each once.");
    }
}
