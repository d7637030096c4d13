namespace Metocean.Pipeline;

/// <summary>Brings variables to one step, and looks for timing that would bias the design values.</summary>
internal static class TimeScreening
{
    private const int Stretch = 200;

    public static Fin<PreparedRecord> Of(PreparedRecord data, Place place)
    {
        if (data.Record is not { Times: not null, HasGivenLength: false })
            return data;
        data = Aligned(data);
        var record = data.Record;
        var times = ValidTimes(record);
        var step = Cadence.UsualStep(times, new double[times.Length]);
        if (step == 0)
            return data;
        if (
            times.Length > 20
            && Kernels.IndicesWhere(times.Length - 1, i => Cadence.RoundSpacing(times[i + 1] - times[i]) == step).Length
                < 0.2 * times.Length
            && record.GivenStateHours is null
        )
        {
            return Problem.Input(
                "irregular-times",
                "the times have no regular step, so the state duration is unknown.",
                "For a list of events such as storm peaks, give years: under load. For a time series, add a resample step.",
                place
            );
        }
        return data with { Warnings = [.. data.Warnings, .. Steps(record, step), .. Coverage(record, times, step)] };
    }

    /// <summary>The longest step that a twentieth of the record or more has, with the shortest, if they differ.</summary>
    public static (long Shortest, long Longest, long ChangeAt)? ChangingStep(SeaRecord record)
    {
        var times = ValidTimes(record);
        var (size, none) = (Math.Clamp(times.Length / 20, 12, Stretch), new double[Stretch]);
        (long Start, long Step)[] stretches =
        [
            .. Enumerable
                .Range(0, times.Length / size)
                .Select(i => (times[i * size], Cadence.UsualStep(times.AsSpan(i * size, size), none))),
        ];
        long[] steps =
        [
            .. stretches
                .GroupBy(each => each.Step)
                .Where(same => same.Sum(each => each.Step) >= 0.05 * stretches.Sum(each => each.Step))
                .Select(same => same.Key),
        ];
        return steps.Length < 2 || steps.Max() < 1.4 * steps.Min()
            ? null
            : (
                steps.Min(),
                steps.Max(),
                stretches.Where(each => steps.Contains(each.Step)).DistinctBy(each => each.Step).ElementAt(1).Start
            );
    }

    /// <summary>The times at which the variable with the fewest gaps was observed before any selection.</summary>
    private static long[] ValidTimes(SeaRecord record)
    {
        if (record.TimesBeforeSelection is { } all)
            return all;
        var (times, fullest) = (
            record.Times ?? [],
            record.Variables.OrderByDescending(variable => Kernels.CountValid(variable.Data)).First().Data
        );
        return Kernels.CountValid(fullest) == times.Length
            ? times
            : Kernels.Pick(times, Kernels.IndicesWhere(times.Length, row => !double.IsNaN(fullest[row])));
    }

    /// <summary>Where wind comes every ten minutes and waves every hour, a sea state is a row with waves.</summary>
    public static PreparedRecord Aligned(PreparedRecord data)
    {
        var record = data.Record;
        if (
            record.Times is not { } times
            || record.HasGivenLength
            || record.Share < 1
            || record.Variables.All(variable => Kernels.CountValid(variable.Data) == record.Rows)
        )
            return data;
        Variable[] slow =
        [
            .. record.Variables.Where(variable =>
                Cadence.UsualStep(times, variable.Data) > 0.7 * 3600 * record.StepHours
            ),
        ];
        if (slow.Length == 0 || slow.Length == record.Variables.Count)
            return data;
        var kept = Kernels.IndicesWhere(record.Rows, row =>
            Array.Exists(slow, variable => !double.IsNaN(variable.Data[row]))
        );
        return data.After(
            "common-step",
            new(record.KeepRows(kept))
            {
                Warnings =
                [
                    new(
                        "mixed-steps",
                        $"{Show.List(record.Variables.Except(slow).Select(variable => variable.Name))} comes more often than {Show.List(slow.Select(variable => variable.Name))}, "
                            + $"so only the rows that have the latter were kept. To average in their place, add the step resample: {Show.Hours(record.StepHours).Replace(" ", "", StringComparison.Ordinal)}."
                    ),
                ],
            }
        );
    }

    private static IEnumerable<Notice> Steps(SeaRecord record, long step)
    {
        if (ChangingStep(record) is var (shortest, longest, at))
        {
            yield return new(
                "step-changes",
                $"the step changes between {Show.Hours(shortest / 3600.0)} and {Show.Hours(longest / 3600.0)} near {record.Almanac.Format(at)}, so the years observed "
                    + $"and the rates of storms are wrong and one part weighs too much. Add the step resample: {Show.Hours(longest / 3600.0).Replace(" ", "", StringComparison.Ordinal)}."
            );
        }
        if (record.GivenStateHours is { } given && Math.Abs(given * 3600 / step - 1) > 0.02)
            yield return new(
                "state-duration-differs",
                $"state-duration is {Show.Hours(given)}, but the values come every {Show.Hours(step / 3600.0)}. Return periods count states of {Show.Hours(given)}."
            );
    }

    private static IEnumerable<Notice> Coverage(SeaRecord record, long[] times, long step)
    {
        var covered = (double)times.Length * step / (times[^1] - times[0] + step);
        if (covered < 0.7)
            yield return new(
                "heavy-gaps",
                $"only {Show.Percent(covered)} of the record's span was observed. If instruments failed in storms, the design values are too low."
            );
        var counts = new double[12];
        foreach (var month in record.Almanac.MonthsOf(times))
            counts[month % 12]++;
        if (Kernels.IndicesWhere(12, month => counts[month] < 0.6 * counts.Average()) is { Length: > 0 } thin)
        {
            yield return new(
                "uneven-seasons",
                $"{Show.List(thin.Select(month => Almanac.Months[month]))} {(thin.Length == 1 ? "is" : "are")} observed far less than the other months, "
                    + "so the record does not stand for a whole year. Fits to it lean towards the other seasons."
            );
        }
    }
}
