namespace Metocean.Pipeline;

/// <summary>One kind of item under <c>preprocess:</c>.</summary>
internal sealed record Step(OptionInfo Option, Func<StepRequest, Fin<Stepped>> Apply)
{
    public static IReadOnlyList<Step> All { get; } = [Filters.Missing, Filters.DropMissing, Filters.Range, Filters.Period];

    public static OptionType Type { get; } = OptionType.Group([.. All.Select(step => step.Option)]).Where((item, _) => item.Children.Count == 1 ? [] :
        [item.Mistake("bad-step", "each item of preprocess is one step with its settings.", "Start each step with a dash, as in - range: {hs: [0, 30]}.")]);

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
internal sealed record Stepped(SeaRecord Record, int ValuesRemoved = 0)
{
    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}

/// <summary>What a step did to a record.</summary>
internal sealed record StepCount(string Step, int RowsRemoved, int ValuesRemoved, int RowsLeft);
