namespace Metocean.Pipeline;

/// <summary>What a return period counts.</summary>
public enum Counting
{
    /// <summary>Every sea state, so that one storm may pass a value several times.</summary>
    States,

    /// <summary>The peaks of separate storms.</summary>
    Storms,

    /// <summary>The highest value of each year.</summary>
    Years,
}

/// <summary>Observations of one kind.</summary>
/// <param name="Sample">Their values.</param>
/// <param name="PerYear">How many of them a year brings.</param>
public sealed record Observations(Sample Sample, double PerYear);

/// <summary>The distribution of one variable, with the link from return periods to probabilities.</summary>
public sealed class Margin
{
    private readonly Func<SeaRecord, Observations> observe;

    /// <summary>Describes a margin of any kind.</summary>
    /// <param name="variable">The variable in the fitted record.</param>
    /// <param name="distribution">The distribution of one state, storm peak or annual maximum.</param>
    /// <param name="fitted">What it was fitted to.</param>
    /// <param name="counts">Which of the three it describes.</param>
    /// <param name="observe">Takes the same kind of observations from another record, such as the holdout.</param>
    public Margin(
        Variable variable,
        Distribution distribution,
        Observations fitted,
        Counting counts,
        Func<SeaRecord, Observations> observe
    )
    {
        Variable = variable;
        Distribution = distribution;
        FittedObservations = fitted;
        Counts = counts;
        this.observe = observe;
    }

    /// <summary>The variable in the fitted record.</summary>
    public Variable Variable { get; }

    /// <summary>The distribution of one state, storm peak or annual maximum.</summary>
    public Distribution Distribution { get; }

    /// <summary>What it was fitted to.</summary>
    public Observations FittedObservations { get; }

    /// <summary>What its return periods count.</summary>
    public Counting Counts { get; }

    /// <summary>False for a direction.</summary>
    internal bool HasReturnValues { get; private init; } = true;

    /// <summary>The margin of a distribution of all rows of a variable: sea states, or the events of a list.</summary>
    public static Margin ForStates(SeaRecord record, string name, Distribution distribution)
    {
        Observations Observe(SeaRecord any) => new(any[name].Sample, any.StatesPerYear);

        return new(record[name], distribution, Observe(record), RowCounting.ForRecord(record), Observe);
    }

    /// <summary>The same for a fitted family. Zeros that its estimator leaves out lower the rate of states.</summary>
    public static Margin ForStates(SeaRecord record, string name, Estimation estimation, Distribution distribution)
    {
        Observations Observe(SeaRecord any)
        {
            var all = any[name].Sample;
            var used = estimation.UsablePart(all);
            return new(used, any.StatesPerYear * used.Count / all.Count);
        }

        return new(record[name], distribution, Observe(record), RowCounting.ForRecord(record), Observe)
        {
            HasReturnValues = !estimation.Family.IsCircular,
        };
    }

    /// <summary>The observations of another record that this margin would describe.</summary>
    public Observations Observe(SeaRecord record) => observe(record);

    /// <summary>
    /// The value that is exceeded once in so many years on average; null if not even one observation falls in that
    /// time.
    /// </summary>
    public double? ReturnValue(double years)
    {
        var observations = years * FittedObservations.PerYear;
        return HasReturnValues && observations > 1 ? Distribution.UpperQuantile(1 / observations) : null;
    }

    /// <summary>The return period of a value in years; infinite beyond the upper end.</summary>
    public double ReturnPeriod(double value) => 1 / (Distribution.Survival(value) * FittedObservations.PerYear);
}
