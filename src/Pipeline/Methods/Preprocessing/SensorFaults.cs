namespace Metocean.Pipeline;

/// <summary>The steps that mark a faulty sensor's values as missing.</summary>
internal static class SensorFaults
{
    /// <summary>The least jump of a spike; null for <c>auto</c>.</summary>
    private static readonly OptionType<double?> JumpType = OptionType
        .OneOf(OptionType.Positive, OptionType.Choice("auto"))
        .ReadAs(jump => jump.OptionalNumber);

    private static readonly OptionKey<MapEntry<double?>[]> SpikesKey = OptionKey.Required(
        "spikes",
        OptionTypes.MapOf(OptionType.Variable, JumpType),
        "Removes a value that jumps away from both neighbours by more than this; "
            + "auto means by a factor of two and three standard deviations."
    );

    private static readonly OptionKey<MapEntry<double>[]> StuckKey = OptionKey.Required(
        "stuck",
        OptionTypes.MapOf(OptionType.Variable, OptionTypes.Hours),
        "Removes the repeats of a value that stays exactly the same for this long."
    );

    public static Step Spikes { get; } = Step.ForKey(SpikesKey, RemoveSpikes) with { NeedsTimes = true };

    public static Step Stuck { get; } = Step.ForKey(StuckKey, RemoveStuckValues) with { NeedsTimes = true };

    private static Fin<StepResult> RemoveSpikes(StepRequest request, MapEntry<double?>[] jumps) =>
        RemoveFaults(request, jumps, (variable, jump) =>
            new SpikeDetector(request.Record, variable, jump).FindSpikes()
        );

    private static Fin<StepResult> RemoveStuckValues(StepRequest request, MapEntry<double>[] durations) =>
        RemoveFaults(request, durations, (variable, hours) => FindStuckRows(request.Times, variable.Data, hours));

    /// <summary>Marks the faulty rows of each variable as missing, and warns where the highest value went.</summary>
    private static StepResult RemoveFaults<T>(
        StepRequest request,
        MapEntry<T>[] entries,
        Func<Variable, T, int[]> findFaults
    )
    {
        var stepped = Filters.MarkMissing(request.Record, entries, findFaults);
        var warnings = entries.SelectMany(entry => WarnIfHighestRemoved(request, stepped.Record[entry.Name]));
        return stepped with { Warnings = [.. warnings] };
    }

    /// <summary>The rows after the first in each run of one value that lasts this long or longer.</summary>
    private static int[] FindStuckRows(long[] times, double[] values, double hours)
    {
        List<int> stuck = [];
        var first = 0;
        while (first < values.Length)
        {
            var last = FindLastRepeat(values, first);
            if (times[last] - times[first] >= hours * Physics.SecondsPerHour)
                stuck.AddRange(Enumerable.Range(first + 1, last - first));
            first = last + 1;
        }
        return [.. stuck];
    }

    /// <summary>The last row of the run that starts at a row. Missing values do not end a run.</summary>
    private static int FindLastRepeat(double[] values, int first)
    {
        if (double.IsNaN(values[first]))
            return first;

        var last = first;
        for (var row = first + 1; row < values.Length; row++)
        {
            if (values[row] == values[first])
                last = row;
            else if (!double.IsNaN(values[row]))
                break;
        }
        return last;
    }

    /// <summary>Removing the highest value lowers every design value, so the user must know.</summary>
    private static IEnumerable<Notice> WarnIfHighestRemoved(StepRequest request, Variable cleaned)
    {
        var original = request.Record[cleaned.Name];
        var highest = original.Summary.Max;
        if (!original.Quantity.IsDirection() && cleaned.Summary.Max < highest)
        {
            var row = Array.IndexOf(original.Data, highest);
            var time = request.Record.Almanac.FormatTime(request.Times[row]);
            yield return new(
                "highest-removed",
                $"{request.Settings.Name} removed the highest value of {original.Name}, "
                    + $"{original.FormatValue(highest)} at {time}. Check that it was no real storm."
            );
        }
    }
}
