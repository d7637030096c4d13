using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>A key of the pipeline file. Validation, the JSON Schema and <c>metocean plugins</c> are derived from these.</summary>
/// <param name="Name">The key, in kebab case.</param>
/// <param name="Type">The values that it takes.</param>
/// <param name="Summary">One line.</param>
public sealed record OptionInfo(string Name, OptionType Type, string Summary)
{
    /// <summary>The value when it is left out, as YAML.</summary>
    public string? Default { get; init; }

    /// <summary>True if it must be given.</summary>
    public bool IsRequired { get; init; }
}

/// <summary>The values that an option takes.</summary>
public abstract class OptionType
{
    private protected OptionType() { }

    /// <summary>Any text.</summary>
    public static OptionType Text { get; } = Scalars.Text("text", (setting, _) => setting);

    /// <summary>True or false.</summary>
    public static OptionType Flag { get; } = Scalars.Flag();

    /// <summary>A length of time, such as <c>30min</c>, <c>3h</c> or <c>2d</c>, read in hours.</summary>
    public static OptionType Duration { get; } = Scalars.Duration();

    /// <summary>The name of one of the pipeline's variables.</summary>
    public static OptionType Variable { get; } = Scalars.Name("variable", scope => scope.Variables);

    /// <summary>A finite number above zero.</summary>
    public static OptionType Positive { get; } =
        Scalars.Number(
            "a number above 0",
            x => x > 0 && double.IsFinite(x),
            () => new() { ["type"] = "number", ["exclusiveMinimum"] = 0 }
        );

    /// <summary>A number strictly between 0 and 1.</summary>
    public static OptionType Probability { get; } =
        Scalars.Number(
            "a number between 0 and 1",
            x => x is > 0 and < 1,
            () =>
                new()
                {
                    ["type"] = "number",
                    ["exclusiveMinimum"] = 0,
                    ["exclusiveMaximum"] = 1,
                }
        );

    /// <summary>Any finite number.</summary>
    public static OptionType Number { get; } =
        Scalars.Number("a number", double.IsFinite, () => new() { ["type"] = "number" });

    /// <summary>The lowest and highest value, either of which may be <c>.inf</c> with a sign.</summary>
    internal static OptionType Range { get; } =
        new ListType(
            Scalars.Number(
                "a number or .inf",
                x => !double.IsNaN(x),
                () => new() { ["type"] = new JsonArray("number", "string") }
            ),
            2,
            2
        ).Where(
            (pair, _) =>
                pair.Children[0].Number <= pair.Children[1].Number
                    ? []
                    : [pair.Mistake("bad-range", "the lower limit is above the upper.", "Write [lowest, highest].")]
        );

    /// <summary>What it takes, in a few words.</summary>
    internal abstract string Description { get; }

    /// <summary>A whole number within limits.</summary>
    public static OptionType Whole(int min, int max) =>
        Scalars.Number(
            $"a whole number from {min} to {max}",
            x => x >= min && x <= max && x == Math.Floor(x),
            () =>
                new()
                {
                    ["type"] = "integer",
                    ["minimum"] = min,
                    ["maximum"] = max,
                }
        );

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
        new ListType(Variable, min, max).Where(
            (list, _) =>
                list.Texts.Distinct().Count() == list.Children.Count
                    ? []
                    : [list.Mistake("duplicate", "a variable is listed twice.", "List each once.")]
        );

    /// <summary>Adds a rule, which is applied once the value has this type.</summary>
    internal OptionType Where(Func<Setting, CheckScope, IEnumerable<Problem>> rule) => new RuledType(this, rule);

    /// <summary>True if a value of this form is meant to have this type, right or wrong.</summary>
    internal abstract bool Takes(SettingKind kind);

    /// <summary>The setting with typed values and defaults. Its mistakes are added to the scope.</summary>
    internal abstract Setting Check(Setting setting, CheckScope scope);

    internal abstract JsonObject Schema();

    /// <summary>The keys inside it, for listings.</summary>
    internal virtual IEnumerable<OptionInfo> Inner => [];

    private protected Setting Reject(Setting setting, CheckScope scope, string remedy = "")
    {
        var found = setting.Kind switch
        {
            SettingKind.Scalar => Show.Quote(setting.Text),
            SettingKind.List => "a list",
            SettingKind.Map => "a map",
            _ => "nothing",
        };
        scope.Problems.Add(
            setting.Mistake(
                "bad-value",
                $"{(setting.Name == "" ? "an item" : Show.Plain(setting.Name))} must be {Description}, but is {found}.",
                remedy
            )
        );
        return setting;
    }
}

/// <summary>The names that a pipeline defines, and the mistakes found so far.</summary>
internal sealed record CheckScope(Setting Root, IReadOnlyList<string> Variables)
{
    public List<Problem> Problems { get; init; } = [];

    /// <summary>The checked setting, or every mistake in it, in the order of the file.</summary>
    public Validation<Problem, Setting> Check(OptionType type, Setting setting)
    {
        var scope = this with { Problems = [] };
        var resolved = type.Check(setting, scope);
        return scope.Problems.Count == 0
            ? resolved
            : scope
                .Problems.DistinctBy(p => p.ToString())
                .OrderBy(p => p.Place?.Line)
                .ThenBy(p => p.Place?.Column)
                .ToSeq();
    }

    public Fin<Setting> Resolve(OptionType type, Setting setting) =>
        Check(type, setting).Match<Fin<Setting>>(resolved => resolved, problems => Problem.All(problems));
}
