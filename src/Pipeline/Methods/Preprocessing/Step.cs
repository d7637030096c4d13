namespace Metocean.Pipeline;

/// <summary>One kind of item under <c>preprocess:</c>.</summary>
internal sealed record Step(OptionInfo Option, Func<StepRequest, Fin<StepResult>> Apply)
{
    public static IReadOnlyList<Step> All { get; } =
    [
        Filters.Missing,
        Filters.DropMissing,
        Filters.Range,
        Filters.Period,
        Selections.Months,
        Selections.Sector,
        SensorFaults.Spikes,
        SensorFaults.Stuck,
        Transforms.Resample,
        Transforms.Convert,
        Transforms.Derive,
        Transforms.Spread,
    ];

    /// <summary>The type of <c>preprocess:</c>. A step knows only the variables that exist before it.</summary>
    public static OptionType ListType { get; } =
        new ListType(
            new ScopedType(
                OptionType
                    .Group([.. All.Select(step => step.Option)])
                    .Where(
                        (item, _) =>
                            item.Children.Count == 1
                                ? []
                                :
                                [
                                    item.Mistake(
                                        "bad-step",
                                        "each item of preprocess is one step with its settings.",
                                        "Start each step with a dash, as in - range: {hs: [0, 30]}."
                                    ),
                                ]
                    ),
                (item, scope) => scope with { Variables = Names(scope.Root, before: item) }
            ),
            0,
            1000
        );

    /// <summary>The variables that a pipeline loads and derives, read before it is checked.</summary>
    public static string[] Names(Setting root, Setting? before = null) =>
        [
            .. LoadedNames(root["load"])
                .Union(
                    Layering
                        .Items(root["preprocess"])
                        .TakeWhile(item => item.Children != before?.Children)
                        .SelectMany(item => item["derive"].Children)
                        .Select(entry => entry.Name)
                ),
        ];

    /// <summary>The variables that a load section defines, read before it is checked.</summary>
    private static IEnumerable<string> LoadedNames(Setting load) =>
        load["histogram"].IsSet ? [load["histogram"]["variable"].Text]
        : load["simulate"].IsSet ? FitSettings.VariableNames(load["simulate"]["from"])
        : load["variables"].Children.Select(variable => variable.Name);

    /// <summary>The step with this key.</summary>
    public static Step Named(string name) => All.First(step => step.Option.Name == name);

    /// <summary>True for a step that keeps a season or a sector.</summary>
    public bool IsSelection => this == Selections.Months || this == Selections.Sector;

    /// <summary>False for a step that would make no sense on the later years of the holdout record.</summary>
    public bool AppliesToHoldout { get; init; } = true;

    /// <summary>True for a step that cannot work on a record without times.</summary>
    public bool NeedsTimes { get; init; }
}

internal sealed record StepRequest(SeaRecord Record, Setting Settings, int Seed)
{
    /// <summary>The times of a record, for a step that <see cref="Step.NeedsTimes"/>.</summary>
    public long[] Times => Record.Times ?? [];
}

/// <summary>The record after a step, with the number of single values that the step marked as missing.</summary>
internal sealed record StepResult(SeaRecord Record, int ValuesRemoved = 0)
{
    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

/// <summary>What a step did to a record.</summary>
internal sealed record StepCount(string Step, int RowsRemoved, int ValuesRemoved, int RowsLeft);
