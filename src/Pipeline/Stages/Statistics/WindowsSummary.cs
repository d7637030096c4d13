namespace Metocean.Pipeline;

/// <summary>The weather windows of one job, as a table with its notes and warnings.</summary>
/// <param name="Job">Its duration and limits in words.</param>
/// <param name="Whole">The whole record.</param>
/// <param name="Months">The starts of each month, from January on.</param>
/// <param name="StartsLeftOut">The observed states whose window meets a gap or the record's end.</param>
internal sealed record WindowsSummary(string Job, Workability Whole, Workability[] Months, int StartsLeftOut)
{
    /// <summary>If more of the starts are left out, the rest may not be typical.</summary>
    private const double ToleratedLeftOut = 0.25;

    /// <summary>If more of the waits have no end, their mean is noticeably too low.</summary>
    private const double ToleratedUnended = 0.05;

    private const string WholeName = "all";

    private static readonly int[] Percents = [50, 75, 90, 95];

    /// <summary>The entry's results.</summary>
    public Statistic ToStatistic() =>
        new(CreateTable())
        {
            Numbers = [.. ListNumbers()],
            Notes = [ExplainTable(), ExplainGaps()],
            Warnings = [.. FindDoubts()],
        };

    private IEnumerable<(string Name, Workability Starts)> ListRows() =>
        Almanac.Months.Zip(Months).Append((WholeName, Whole));

    private Table CreateTable()
    {
        string[] columns =
        [
            "month",
            "starts",
            "workable",
            "workable share",
            "mean wait (h)",
            .. Percents.Select(percent => $"P{percent} wait (h)"),
            "waits cut by a gap",
            "after last window",
        ];
        var rows =
            from row in ListRows()
            let starts = row.Starts
            select (object?[])
                [
                    row.Name,
                    starts.Starts,
                    starts.Workable,
                    starts.Share,
                    starts.Waits?.MeanHours,
                    .. Percents.Select(percent => starts.Waits?.Percentile(percent / 100.0)),
                    starts.CutShort,
                    starts.AfterLastWindow,
                ];
        return new("windows", $"Weather windows of {Job}", columns, [.. rows]);
    }

    private IEnumerable<KeyValuePair<string, double>> ListNumbers()
    {
        if (Whole.Share is { } share)
            yield return new("workableShare", share);
        if (Whole.Waits is { } waits)
            yield return new("meanWaitHours", waits.MeanHours);
        foreach (var percent in Percents)
        {
            if (Whole.Waits?.Percentile(percent / 100.0) is { } hours)
                yield return new($"p{percent}WaitHours", hours);
        }
        yield return new("starts", Whole.Starts);
        yield return new("workableStarts", Whole.Workable);
        yield return new("startsLeftOut", StartsLeftOut);
        yield return new("waitsCutByGaps", Whole.CutShort);
        yield return new("startsAfterLastWindow", Whole.AfterLastWindow);
    }

    private string ExplainTable() =>
        $"Every sea state is a possible start, and is workable if it begins {Job}. The wait is the time to the next "
        + "workable start, and is zero at one. It belongs to the month in which it begins.";

    private string ExplainGaps() =>
        "A gap is neither calm nor storm. Starts whose window meets a gap or the record's end are left out "
        + $"({Show.Count(StartsLeftOut)}). A wait goes on across a gap that cannot hide a window. Waits that run into "
        + $"any other ({Show.Count(Whole.CutShort)}) count as lasting at least that long, by Kaplan and Meier's "
        + $"method. Starts after the record's last window ({Show.Count(Whole.AfterLastWindow)}) count in the share, "
        + "but have no wait.";

    private IEnumerable<Notice> FindDoubts()
    {
        var unseen = NameRows(starts => starts.Starts == 0);
        if (unseen.Length > 0)
            yield return new(
                "windows-short-record",
                $"the record has no start in {unseen}, so its totals are not those of a year. Read them by month."
            );

        var leftOut = StartsLeftOut / (double)(StartsLeftOut + Whole.Starts);
        if (leftOut > ToleratedLeftOut)
            yield return new(
                "windows-gaps",
                $"{Show.Percent(leftOut)} of the starts are left out, since their window meets a gap or the record's "
                    + "end. Use a more complete record, such as a hindcast."
            );

        if (Whole.Workable == 0)
        {
            yield return new(
                "no-window",
                $"the record never has {Job}, so there are no waiting times. Check the limits and their units."
            );
            yield break;
        }

        var tooLow = NameRows(starts => starts.Waits is { UnendedShare: > ToleratedUnended });
        if (tooLow.Length > 0)
            yield return new(
                "waits-unended",
                $"gaps hide the end of the longest waits, so the mean wait is too low in these rows: {tooLow}. "
                    + "Use a more complete record, such as a hindcast."
            );

        var afterLast = Whole.AfterLastWindow / (double)Whole.Starts;
        if (afterLast > ToleratedUnended)
            yield return new(
                "waits-unended",
                $"{Show.Percent(afterLast)} of the starts come after the record's last window and have no wait, so the "
                    + "waits may be too short. Use a longer record."
            );
    }

    private string NameRows(Func<Workability, bool> isMeant) =>
        Show.List(ListRows().Where(row => isMeant(row.Starts)).Select(row => row.Name));
}
