namespace Metocean.Pipeline;

/// <summary>What a return period counts.</summary>
internal enum Counting
{
    States,
    Storms,
    Years,
}

/// <summary>Observations of one kind, and how many of them a year brings.</summary>
internal sealed record Observations(Sample Sample, double PerYear);

/// <summary>The distribution of one variable, with the link from return periods to probabilities.</summary>
/// <param name="Variable">The variable in the fitted record.</param>
/// <param name="Distribution">The distribution of one state, storm peak or annual maximum.</param>
/// <param name="Fitted">What it was fitted to.</param>
/// <param name="Counts">Which of the three it is.</param>
/// <param name="Observe">Takes the same kind of observations from another record.</param>
internal sealed record Margin(
    Variable Variable,
    Distribution Distribution,
    Observations Fitted,
    Counting Counts,
    Func<SeaRecord, Observations> Observe
)
{
    /// <summary>False for a direction.</summary>
    public bool HasReturnValues { get; private init; } = true;

    /// <summary>The margin of a fit to all states of a record.</summary>
    public static Margin ForStates(SeaRecord record, string name, Estimation estimation, Distribution distribution)
    {
        Observations Observe(SeaRecord any)
        {
            var used = estimation.UsablePart(any[name].Sample);
            return new(used, any.StatesPerYear * used.Count / any[name].Sample.Count);
        }
        return new(record[name], distribution, Observe(record), Counting.States, Observe)
        {
            HasReturnValues = !estimation.Family.IsCircular,
        };
    }

    /// <summary>The value that is exceeded once in so many years on average; null if not even one observation falls in that time.</summary>
    public double? ReturnValue(double years) =>
        HasReturnValues && years * Fitted.PerYear > 1 ? Distribution.UpperQuantile(1 / (years * Fitted.PerYear)) : null;

    /// <summary>The return period of a value in years; infinite beyond the upper end.</summary>
    public double ReturnPeriod(double value) => 1 / (Distribution.Survival(value) * Fitted.PerYear);
}
