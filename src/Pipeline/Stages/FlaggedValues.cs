namespace Metocean.Pipeline;

/// <summary>Gives account of the values that quality flags removed while a record was read.</summary>
internal static class FlaggedValues
{
    private const string StepName = "flags";

    /// <summary>The record with the counts, and with a step if the flags removed anything.</summary>
    public static PreparedRecord AddToAccount(PreparedRecord data, IReadOnlyList<FlagCount> counts)
    {
        var counted = data with { Flags = counts };
        var removed = counts.Sum(count => count.ValuesRemoved);
        if (removed == 0)
            return counted;
        var warnings = counts.SelectMany(count => WarnOfRemoval(count, data.Record[count.Variable]));
        return counted.AfterStep(StepName, new(data.Record, removed) { Warnings = [.. warnings] });
    }

    /// <summary>The refusal of a variable without values, if flags are the cause.</summary>
    public static Problem? ExplainEmpty(RawRecord raw, string variable, Setting paths)
    {
        if (raw.Flags.FirstOrDefault(count => count.Variable == variable && count.ValuesRemoved > 0) is not { } flags)
            return null;
        var cause = $"the flags in {Show.Quote(flags.Column)} leave no value of {variable}.";
        return paths.Mistake("no-values", cause, "Check flags: under load, or leave the variable out.");
    }

    private static IEnumerable<Notice> WarnOfRemoval(FlagCount count, Variable kept)
    {
        const double LargeShare = 0.1;
        var summary = kept.Summary;
        var column = Show.Quote(count.Column);
        var share = (double)count.ValuesRemoved / (count.ValuesRemoved + summary.Count);
        if (share > LargeShare)
            yield return new(
                "many-flagged",
                $"the flags in {column} removed {Show.Percent(share)} of the values of {kept.Name}. "
                    + "Check that the storms are not among them; flags: under load chooses otherwise."
            );

        // Automatic tests for spikes and jumps also mark real storms as suspect.
        var isLoad = kept.Quantity is Quantity.WaveHeight or Quantity.WindSpeed;
        if (isLoad && count.HighestSuspect > summary.Max)
            yield return new(
                "highest-removed",
                $"the flags in {column} removed a value of {kept.Name} that is only suspect, "
                    + $"{Show.Number(count.HighestSuspect)}, and the highest left is {Show.Number(summary.Max)}. "
                    + "If it is a real storm, set flags: keep-suspect under load."
            );
    }
}
