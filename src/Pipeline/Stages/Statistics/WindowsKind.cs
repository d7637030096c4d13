namespace Metocean.Pipeline;

/// <summary>The entry <c>windows:</c>: how often a job can begin under some limits, and how long it waits.</summary>
internal sealed class WindowsKind : StatisticKind
{
    private static readonly OptionKey<MapEntry<double>[]> BelowKey = OptionKey.Required(
        "below",
        OptionTypes.MapOf(OptionType.Variable, OptionTypes.Number),
        "The limit of each variable, in its unit. Every state of a window is strictly below all of them."
    );

    private static readonly OptionKey<double> DurationKey = OptionKey.Required(
        "duration",
        OptionTypes.Hours,
        "The time that the job takes."
    );

    private static readonly OptionKey<Setting> WindowsKey = OptionKey.Required(
        "windows",
        OptionTypes.Unread(OptionType.Group([BelowKey, DurationKey])),
        "Weather windows: the workable share and the waiting times, by month."
    );

    /// <inheritdoc/>
    public override OptionInfo Key => WindowsKey.ToOptionInfo() with { IsRequired = false };

    /// <inheritdoc/>
    public override Fin<Statistic> Compute(Setting entry, SeaRecord record)
    {
        var settings = entry.Get(WindowsKey);
        if (FindMistake(settings, record) is { } mistake)
            return mistake;

        var limits = settings.Get(BelowKey);
        var hours = settings.Get(DurationKey);
        var names = Array.ConvertAll(limits, limit => limit.Name);
        var observed = record.Complete(names);
        var starts = WindowStarts.Find(
            observed.Times ?? [],
            FindCalmRows(observed, limits),
            ToSeconds(record.StepHours),
            ToSeconds(hours)
        );
        if (starts.Count == 0)
        {
            return settings[DurationKey]
                .Mistake(
                    "record-too-short",
                    $"the record is too short for this window: it never has {Show.List(names)} "
                        + $"for {Show.Hours(hours)} without a gap.",
                    "Use a longer or more complete record, or a shorter duration."
                );
        }

        var conditions = limits.Select(limit => $"{limit.Name} < {record[limit.Name].FormatValue(limit.Value)}");
        var runs = record.Almanac.CutIntoMonths([.. starts.Select(start => start.Time)]);
        var byMonth = runs.ToLookup(run => run.MonthOfYear, run => starts.Slice(run.Start, run.Rows));
        var months = Enumerable.Range(0, Almanac.MonthsPerYear).Select(month => Workability.FromStarts(byMonth[month]));
        var summary = new WindowsSummary(
            $"{Show.Hours(hours)} with {string.Join(" and ", conditions)}",
            Workability.FromStarts([starts]),
            [.. months],
            StartsLeftOut: observed.Rows - starts.Count
        );
        return summary.ToStatistic();
    }

    private static Problem? FindMistake(Setting settings, SeaRecord record)
    {
        if (!record.HasTimes || record.HasGivenLength)
        {
            return settings.Mistake(
                "no-times",
                "weather windows need a time series, and this record has no times or is a list of events.",
                "Load a record with its times, or remove the entry."
            );
        }

        var limits = settings.Get(BelowKey);
        if (limits.Length == 0)
            return settings[BelowKey].Mistake("bad-value", "no limit is given.", "Give one, as in below: {hs: 2}.");
        if (limits.FirstOrDefault(limit => record[limit.Name].Quantity.IsDirection()) is not { } direction)
            return null;
        return settings[BelowKey]
            .Entry(direction.Name)
            .Mistake("wrong-variable", $"{direction.Name} is a direction, which has no upper limit.", "Remove it.");
    }

    private static bool[] FindCalmRows(SeaRecord record, MapEntry<double>[] limits)
    {
        var isCalm = new bool[record.Rows];
        Array.Fill(isCalm, true);
        foreach (var limit in limits)
        {
            var values = record[limit.Name].Data;
            for (var row = 0; row < isCalm.Length; row++)
                isCalm[row] &= values[row] < limit.Value;
        }
        return isCalm;
    }

    /// <summary>Whole seconds, at least one, and few enough to be added to a time.</summary>
    private static long ToSeconds(double hours) =>
        (long)Math.Clamp(Math.Round(hours * Physics.SecondsPerHour), 1, long.MaxValue / 2);
}
