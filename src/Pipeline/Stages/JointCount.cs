namespace Metocean.Pipeline;

/// <summary>One joint event, as often as the record has it and as often as a model expects it there.</summary>
/// <param name="Event">The event.</param>
/// <param name="Observed">Its states and storms in the record.</param>
/// <param name="Modelled">The states that the model expects in a record of that length.</param>
/// <param name="Chance">The chance of a count so far to that side of a right model; null for too few storms.</param>
internal sealed record JointCount(JointEvent Event, StormTally Observed, double Modelled, double? Chance)
{
    /// <summary>No model is exact, and a long record shows it. Counts within this factor agree.</summary>
    public const double ToleratedFactor = 1.5;

    /// <summary>A verdict needs so many storms, seen or expected.</summary>
    private const int FewestStorms = 3;

    /// <summary>Above this quantile, too few storms show how long an exceedance lasts.</summary>
    private const double HighestTellingQuantile = 0.99;

    /// <summary>A difference is beyond chance if a right model shows it, on that side, less often than this.</summary>
    private const double SmallChance = 0.005;

    // A model that is far too low for all its variables together is warned of on less evidence: that is the unsafe
    // side, and those events are few. A fit follows its own record, so the true chance is well below the stated one.
    private const double GrossFactor = 2;
    private const double GrossChance = 0.05;
    private const int FewestStormsIfGross = 5;

    /// <summary>True if the counts differ by more than both chance and the tolerance allow.</summary>
    public bool Differs => (Chance < SmallChance && Factor > ToleratedFactor) || IsGrosslyTooRare;

    /// <summary>True if the model has the event less often than the record, which is the unsafe side.</summary>
    public bool IsTooRare => Modelled < Observed.States;

    /// <summary>The word for it in the results.</summary>
    public string Verdict
    {
        get
        {
            if (Chance is null)
                return "too-few-storms";
            if (!Differs)
                return "consistent";
            return IsTooRare ? "model-too-low" : "model-too-high";
        }
    }

    /// <summary>The larger count over the smaller.</summary>
    private double Factor => Math.Max(Observed.States, Modelled) / Math.Min(Observed.States, Modelled);

    private bool IsGrosslyTooRare =>
        IsTooRare
        && Event.IsOfAllVariables
        && Observed.Storms >= FewestStormsIfGross
        && Factor > GrossFactor
        && Chance < GrossChance;

    /// <summary>Counts an event in a record without missing values, and holds a probability against that.</summary>
    public static JointCount Compare(JointEvent joint, double probability, SeaRecord record, long[] clock)
    {
        var observed = StormTally.CountRows(joint.FindRows(record.Columns), clock);
        var modelled = probability * record.Rows;
        if (modelled < observed.States)
        {
            double? chance = observed.Storms < FewestStorms ? null : observed.ChanceOfAsMany(modelled);
            return new(joint, observed, modelled, chance);
        }

        var cautious = TallyForShortfall(joint, record, clock);
        var stormsTell = Math.Max(observed.Storms, modelled / cautious.Dispersion) >= FewestStorms;
        return new(joint, observed, modelled, stormsTell ? cautious.ChanceOfAsFew(modelled) : null);
    }

    /// <summary>
    /// The tally that a model which expects more is held against. Values that were rounded onto a level count as above
    /// it. The storms that did not come may have been long ones, so the dispersion is at least that of the variable
    /// whose own exceedances are the shortest.
    /// </summary>
    private static StormTally TallyForShortfall(JointEvent joint, SeaRecord record, long[] clock)
    {
        var inclusive = joint with { Levels = Kernels.Map(joint.Levels, Math.BitDecrement) };
        var tally = StormTally.CountRows(inclusive.FindRows(record.Columns), clock);

        double DispersionOf(int member)
        {
            var variable = record.Variables[member];
            var level = Math.Min(inclusive.Levels[member], variable.Sample.Quantile(HighestTellingQuantile));
            return StormTally.CountRows(Kernels.RowsAbove(variable.Data, level), clock).Dispersion;
        }

        return tally with
        {
            Dispersion = Math.Max(tally.Dispersion, joint.Members.Min(DispersionOf)),
        };
    }
}
