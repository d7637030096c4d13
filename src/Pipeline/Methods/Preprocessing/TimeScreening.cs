namespace Metocean.Pipeline;

/// <summary>Brings variables to one step, and looks for timing that would bias the design values.</summary>
internal static class TimeScreening
{
    private const double SecondsPerHour = Physics.SecondsPerHour;

    // A record of more than this many times has no regular step if less than this share of them keep to the usual one.
    private const int MostUnjudgedTimes = 20;
    private const double LeastRegularShare = 0.2;

    /// <summary>
    /// A variable sets the pace of the sea states if its own step is above this share of the record's.
    /// </summary>
    private const double SlowShareOfStep = 0.7;

    /// <summary>The share by which a given state duration may differ from the step without a warning.</summary>
    private const double DurationTolerance = 0.02;

    /// <summary>The share of its span that a record must cover to pass without a warning.</summary>
    private const double LeastCoverage = 0.7;

    /// <summary>A month is thinly observed if it has less than this share of the states of an average month.</summary>
    private const double ThinMonthShare = 0.6;

    /// <summary>A time series on one step, with warnings about its timing. Any other record is left as it is.</summary>
    public static Fin<PreparedRecord> ScreenTimes(PreparedRecord data, Place place)
    {
        if (data.Record.Times is null || data.Record.HasGivenLength)
            return data;

        var aligned = AlignToCommonStep(data);
        var record = aligned.Record;
        var times = FindObservedTimes(record);
        var step = Cadence.UsualStep(times);
        if (step == 0)
            return aligned;
        if (record.GivenStateHours is null && IsIrregular(times, step))
        {
            return Problem.Input(
                "irregular-times",
                "the times have no regular step, so the state duration is unknown.",
                "For a list of events such as storm peaks, give years: under load. "
                    + "For a time series, add a resample step.",
                place
            );
        }

        Notice?[] warnings =
        [
            WarnOfChangingStep(record.Almanac, times),
            WarnOfOtherDuration(record, step),
            WarnOfGaps(times, step),
            WarnOfThinMonths(record.Almanac, times),
        ];
        return aligned with { Warnings = [.. aligned.Warnings, .. warnings.OfType<Notice>()] };
    }

    /// <summary>The change in a record's step; null if it keeps to one.</summary>
    public static StepChange? FindStepChange(SeaRecord record) => StepChange.FindIn(FindObservedTimes(record));

    /// <summary>Where wind comes every ten minutes and waves every hour, a sea state is a row with waves.</summary>
    public static PreparedRecord AlignToCommonStep(PreparedRecord data)
    {
        var record = data.Record;
        if (record.Times is not { } times || record.HasGivenLength || record.Share < 1)
            return data;
        if (record.Variables.All(variable => variable.IsComplete))
            return data;

        var slowAbove = SlowShareOfStep * SecondsPerHour * record.StepHours;
        Variable[] slow = [.. record.Variables.Where(variable => Cadence.UsualStep(times, variable.Data) > slowAbove)];
        if (slow.Length == 0 || slow.Length == record.Variables.Count)
            return data;

        bool HasSlowValue(int row) => Array.Exists(slow, variable => !double.IsNaN(variable.Data[row]));
        var kept = record.KeepRows(Kernels.IndicesWhere(record.Rows, HasSlowValue));
        return data.AfterStep("common-step", new StepResult(kept) { Warnings = [WarnOfMixedSteps(record, slow)] });
    }

    /// <summary>The times at which the variable with the fewest gaps was observed before any selection.</summary>
    private static long[] FindObservedTimes(SeaRecord record)
    {
        if (record.TimesBeforeSelection is { } beforeSelection)
            return beforeSelection;

        var times = record.Times ?? [];
        var fullest = record.Variables.OrderByDescending(variable => variable.Summary.Count).First();
        if (fullest.IsComplete)
            return times;

        var observed = Kernels.IndicesWhere(times.Length, row => !double.IsNaN(fullest.Data[row]));
        return Kernels.PickRows(times, observed);
    }

    private static bool IsIrregular(long[] times, long step)
    {
        if (times.Length <= MostUnjudgedTimes)
            return false;

        var regular = 0;
        for (var i = 1; i < times.Length && regular < LeastRegularShare * times.Length; i++)
        {
            if (Cadence.RoundSpacing(times[i] - times[i - 1]) == step)
                regular++;
        }
        return regular < LeastRegularShare * times.Length;
    }

    private static Notice WarnOfMixedSteps(SeaRecord record, Variable[] slow)
    {
        var fastNames = Show.List(record.Variables.Except(slow).Select(variable => variable.Name));
        var slowNames = Show.List(slow.Select(variable => variable.Name));
        return new(
            "mixed-steps",
            $"{fastNames} comes more often than {slowNames}, so only the rows that have the latter were kept. "
                + $"To average in their place, add the step resample: {WriteDuration(record.StepHours)}."
        );
    }

    private static Notice? WarnOfChangingStep(Almanac almanac, long[] times)
    {
        if (StepChange.FindIn(times) is not { } change)
            return null;

        var shortestHours = change.Shortest / SecondsPerHour;
        var longestHours = change.Longest / SecondsPerHour;
        return new(
            "step-changes",
            $"the step changes between {Show.Hours(shortestHours)} and {Show.Hours(longestHours)} "
                + $"near {almanac.FormatTime(change.ChangeAt)}, so the years observed "
                + "and the rates of storms are wrong and one part weighs too much. "
                + $"Add the step resample: {WriteDuration(longestHours)}."
        );
    }

    private static Notice? WarnOfOtherDuration(SeaRecord record, long step)
    {
        if (record.GivenStateHours is not { } given)
            return null;
        if (Math.Abs(given * SecondsPerHour / step - 1) <= DurationTolerance)
            return null;

        return new(
            "state-duration-differs",
            $"state-duration is {Show.Hours(given)}, but the values come every {Show.Hours(step / SecondsPerHour)}. "
                + $"Return periods count states of {Show.Hours(given)}."
        );
    }

    private static Notice? WarnOfGaps(long[] times, long step)
    {
        var span = times[^1] - times[0] + step;
        var coverage = (double)times.Length * step / span;
        if (coverage >= LeastCoverage)
            return null;

        return new(
            "heavy-gaps",
            $"only {Show.Percent(coverage)} of the record's span was observed. "
                + "If instruments failed in storms, the design values are too low."
        );
    }

    private static Notice? WarnOfThinMonths(Almanac almanac, long[] times)
    {
        var counts = almanac.CountByMonthOfYear(times);
        var thinBelow = ThinMonthShare * counts.Average();
        var thin = Kernels.IndicesWhere(Almanac.MonthsPerYear, month => counts[month] < thinBelow);
        if (thin.Length == 0)
            return null;

        var names = Show.List(thin.Select(month => Almanac.Months[month]));
        var verb = thin.Length == 1 ? "is" : "are";
        return new(
            "uneven-seasons",
            $"{names} {verb} observed far less than the other months, "
                + "so the record does not stand for a whole year. Fits to it lean towards the other seasons."
        );
    }

    /// <summary>A duration as a pipeline has it, such as 3h.</summary>
    private static string WriteDuration(double hours) => Show.Hours(hours).Replace(" ", "", StringComparison.Ordinal);
}
