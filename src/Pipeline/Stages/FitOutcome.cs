namespace Metocean.Pipeline;

/// <summary>One entry under <c>fit:</c>, with all that the stages have found about it.</summary>
/// <param name="Model">The model that it names.</param>
/// <param name="Request">What the model was asked.</param>
/// <param name="Fitted">What it answered.</param>
internal sealed record FitOutcome(Model Model, FitRequest Request, FittedModel Fitted)
{
    public Setting Settings => Request.Settings;

    public string Name => Settings.Name;

    /// <summary>How messages name it.</summary>
    public string Subject => $"fit {Show.Quote(Name)}";

    /// <summary>
    /// The part of its record that it rests on. It is counted once, since that takes a pass over all rows.
    /// </summary>
    public DataUsed DataUsed => field ??= DataUsed.ByFit(this);

    /// <summary>Null if the model has none, or no finite one.</summary>
    public double? LogLikelihood { get; init; }

    /// <summary>The errors of its margin on the fitted record.</summary>
    public Assessment? OnFitted { get; init; }

    /// <summary>The errors of its margin on the holdout record.</summary>
    public Assessment? OnHoldout { get; init; }

    /// <summary>The values of the return periods under <c>assess:</c>.</summary>
    public IReadOnlyList<ReturnValue> ReturnValues { get; init; } = [];

    /// <summary>The confidence level of their profile-likelihood intervals; null for a fit that has none.</summary>
    public double? ProfileLevel { get; init; }

    /// <summary>The return periods of the values under <c>assess:</c>.</summary>
    public IReadOnlyList<ReturnPeriod> ReturnPeriods { get; init; } = [];

    /// <summary>The months and sectors that <c>by:</c> asks for.</summary>
    public IReadOnlyList<Subset> Subsets { get; init; } = [];

    /// <summary>The joint exceedances under <c>assess:</c> that it has the variables for.</summary>
    public IReadOnlyList<Exceedance> Exceedances { get; init; } = [];

    /// <summary>Its joint exceedances beside those of its record; null for a fit of one variable.</summary>
    public JointCounting? JointCounting { get; init; }

    /// <summary>The synthetic values that the fit was asked to write.</summary>
    public Table? Simulated { get; init; }

    /// <summary>Null without a bootstrap.</summary>
    public Uncertainty? Uncertainty { get; init; }

    /// <summary>True for a family fitted to every row of a list of storm peaks or annual maxima.</summary>
    public bool IsOfListedEvents => Fitted is FittedFamily { Margin.Counts: not Counting.States } and not FittedEvents;

    /// <summary>The profile of the likelihood; null unless a family was fitted to independent events by it.</summary>
    public ProfileLikelihood? CreateProfile()
    {
        if (Fitted is not FittedFamily family)
            return null;
        return family.Margin.Counts != Counting.States ? family.CreateProfile() : null;
    }

    /// <summary>The standard error of a parameter, by its index; null without a usable bootstrap.</summary>
    public double? StandardError(int parameter)
    {
        var spreads = Uncertainty?.Parameters ?? [];
        return parameter < spreads.Length ? spreads[parameter].Error : null;
    }

    /// <summary>The model's own tables, with intervals if there was a bootstrap.</summary>
    public IEnumerable<Table> Tables() => Fitted.Tables(Uncertainty?.Tracked ?? []);
}
