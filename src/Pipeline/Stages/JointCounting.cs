namespace Metocean.Pipeline;

/// <summary>A joint fit held against counting: its joint exceedances beside those of its own record.</summary>
/// <param name="Counts">The events that could be compared.</param>
/// <param name="Note">Why there are none, if there are none.</param>
internal sealed record JointCounting(JointCount[] Counts, string? Note)
{
    /// <summary>Compares the usual events and the requested ones; null for a fit of one variable.</summary>
    public static JointCounting? CompareFit(FitOutcome fit)
    {
        var names = fit.Settings.Get(FitKeys.Variables);
        if (names.Length < 2)
            return null;
        var record = fit.Request.Record.Complete(names);
        return CompareModel(fit.Fitted, record, [.. fit.Exceedances.Where(exceedance => exceedance.Note is null)]);
    }

    /// <summary>The same for a model and a record of its variables that has no missing values.</summary>
    public static JointCounting CompareModel(FittedModel model, SeaRecord record, Exceedance[] requested)
    {
        var clock = Storms.ClockOf(record);
        var usual = JointEvent.ListUsual(record, clock);
        if (usual is [])
            return new([], "no two variables, other than directions, have high values in enough storms.");
        if (FindShares(model, usual, record).Failed(out var shares, out var error))
            return new([], Problem.In(error)[0].Message);

        List<JointCount> counts = [];
        foreach (var (each, share) in usual.Zip(shares))
        {
            if (share is { } probability && double.IsFinite(probability))
                counts.Add(JointCount.Compare(each, probability, record, clock));
        }
        foreach (var exceedance in requested)
        {
            double LevelOf(Variable variable) =>
                exceedance.Levels.Entry(variable.Name).OptionalNumber ?? double.NegativeInfinity;
            JointEvent each = new(record.Variables, [.. record.Variables.Select(LevelOf)]);
            counts.Add(JointCount.Compare(each, exceedance.Probability, record, clock));
        }
        const string Inside = "all levels that enough storms pass lie inside the model's threshold.";
        return new([.. counts], counts.Count == 0 ? Inside : null);
    }

    /// <summary>A warning for each side on which counts differ, or one that says why none were compared.</summary>
    public IEnumerable<Notice> FindDoubts()
    {
        if (Note is not null)
            return [new("no-joint-counts", $"its joint exceedances were not held against the record: {Note}")];
        var sides = Counts.Where(count => count.Differs).GroupBy(count => count.IsTooRare);
        return sides.OrderByDescending(side => side.Key).Select(side => WarnOfSide([.. side]));
    }

    /// <summary>This check is not asked for, so a plugin's failure in it must not end the run.</summary>
    private static Fin<double?[]> FindShares(FittedModel model, JointEvent[] events, SeaRecord record)
    {
        try
        {
            return ModelledShares.FindEach(model, events, record);
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or OutOfMemoryException))
        {
            return Problem.Analysis("invalid-model", $"the model failed to give a state ({failure.Message})", "");
        }
    }

    /// <summary>Names the event that chance explains the least.</summary>
    private Notice WarnOfSide(JointCount[] differing)
    {
        var worst = differing.OrderBy(count => count.Chance).First();
        var observed = $"{Show.Count(worst.Observed.States, "state")} in {Show.Count(worst.Observed.Storms, "storm")}";
        var side = worst.IsTooRare ? "too low" : "too high";
        var risk = worst.IsTooRare ? "unsafe" : "too severe";
        var message =
            $"the record has {worst.Event.Description} for {observed}, where the model expects "
            + $"{Show.Number(worst.Modelled, 3)} states. The model is {side}, beyond chance, for {differing.Length} of "
            + $"{Show.Count(Counts.Length, "event")} in the table joint-counts, so its probabilities and contours may "
            + $"be {risk} there. Compare with another joint model, or with direct-iform.";
        return new(worst.IsTooRare ? "joint-too-low" : "joint-too-high", message);
    }
}
