namespace Metocean.Pipeline;

/// <summary>One kind of item under <c>preprocess:</c>.</summary>
/// <param name="Option">Its key.</param>
/// <param name="Apply">What it does to a record.</param>
internal sealed record Step(OptionInfo Option, Func<StepRequest, Fin<StepResult>> Apply)
{
    private const int MostSteps = 1000;

    /// <summary>Every step, in the order in which they are listed to users.</summary>
    public static IReadOnlyList<Step> All { get; } =
    [
        Filters.Missing,
        Filters.DropMissing,
        Filters.Range,
        PeriodFilter.Period,
        Selections.Months,
        Selections.Sector,
        SensorFaults.Spikes,
        SensorFaults.Stuck,
        Resampling.Resample,
        Transforms.Convert,
        Derivation.Derive,
        Transforms.Spread,
    ];

    /// <summary>The type of <c>preprocess:</c>. A step knows only the variables that exist before it.</summary>
    public static OptionType ListType { get; } = CreateListType();

    /// <summary>False for a step that would make no sense on the later years of the holdout record.</summary>
    public bool AppliesToHoldout { get; init; } = true;

    /// <summary>True for a step that cannot work on a record without times.</summary>
    public bool NeedsTimes { get; init; }

    /// <summary>True for a step that keeps a season or a sector.</summary>
    public bool IsSelection { get; init; }

    /// <summary>A step that is handed the value of its key.</summary>
    public static Step ForKey<T>(OptionKey<T> key, Func<StepRequest, T, Fin<StepResult>> apply)
    {
        // A step cannot run without its key, but an item of preprocess may name any other step in its place.
        var option = key.ToOptionInfo() with { IsRequired = false };
        return new(option, request => apply(request, key.Read(request.Settings)));
    }

    /// <summary>The step with this key.</summary>
    public static Step Named(string name) => All.First(step => step.Option.Name == name);

    /// <summary>The variables that a pipeline loads and derives, read before it is checked.</summary>
    /// <param name="root">The pipeline.</param>
    /// <param name="before">The item of <c>preprocess:</c> at which to stop; null for all of them.</param>
    public static string[] DefinedVariables(Setting root, Setting? before = null)
    {
        // Checking renames an item, which makes a new setting with the same list of children.
        var items = Layering.ItemsAsWritten(root[PipelineKeys.Preprocess]);
        var earlier = items.TakeWhile(item => item.Children != before?.Children);
        var loaded = LoadedNames(root[PipelineKeys.Load]);
        return [.. loaded.Union(earlier.SelectMany(Derivation.NamesDerivedBy))];
    }

    /// <summary>The variables that a load section defines, read before it is checked.</summary>
    private static IEnumerable<string> LoadedNames(Setting load)
    {
        if (load[LoadKeys.Histogram].IsSet)
            return [Histogram.VariableNameIn(load)];
        if (load[LoadKeys.Simulate].IsSet)
            return Simulation.VariableNamesIn(load);
        return load[LoadKeys.Variables].Children.Select(variable => variable.Name);
    }

    private static ListType CreateListType()
    {
        var anyStep = OptionType.Group([.. All.Select(step => step.Option)]);
        var oneStep = anyStep.WithCheck((item, _) => RequireOneStep(item));
        return new ListType(new ScopedType(oneStep, ScopeBefore), 0, MostSteps);
    }

    private static CheckScope ScopeBefore(Setting item, CheckScope scope) =>
        scope with
        {
            Variables = DefinedVariables(scope.Root, before: item),
        };

    private static IEnumerable<Problem> RequireOneStep(Setting item)
    {
        if (item.Children.Count == 1)
            yield break;

        yield return item.Mistake(
            "bad-step",
            "each item of preprocess is one step with its settings.",
            "Start each step with a dash, as in - range: {hs: [0, 30]}."
        );
    }
}

/// <summary>What a step is asked to work on.</summary>
/// <param name="Record">The record as the earlier steps left it.</param>
/// <param name="Settings">The step's entry, for its name and for the place of a mistake.</param>
/// <param name="Seed">The seed for anything random in this step.</param>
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
