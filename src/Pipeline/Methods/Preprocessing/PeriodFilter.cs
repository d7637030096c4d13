namespace Metocean.Pipeline;

/// <summary>The step that keeps a span of time.</summary>
internal static class PeriodFilter
{
    private static readonly OptionKey<PartialDate?> FromKey = OptionKey.Optional(
        "from",
        PartialDate.Type,
        "The first year, month or day."
    );

    private static readonly OptionKey<PartialDate?> ToKey = OptionKey.Optional(
        "to",
        PartialDate.Type,
        "The last year, month or day, included in full."
    );

    private static readonly OptionKey<DateSpan> PeriodKey = OptionKey.Required(
        "period",
        OptionType.Group(FromKey, ToKey).ReadAs(period => new DateSpan(period.Get(FromKey), period.Get(ToKey))),
        "Keeps a span of time. The holdout record is left whole."
    );

    public static Step Period { get; } =
        Step.ForKey(PeriodKey, KeepPeriod) with
        {
            AppliesToHoldout = false,
            NeedsTimes = true,
        };

    private static Fin<StepResult> KeepPeriod(StepRequest request, DateSpan span)
    {
        var record = request.Record;
        if (record.HasGivenLength)
        {
            return request.Settings.Mistake(
                "period-with-years",
                "period would change the length that years: gives.",
                "Cut the file itself, and set years to its length."
            );
        }

        var times = request.Times;
        var start = span.From?.StartTime(record.Almanac) ?? long.MinValue;
        var end = span.To?.EndTime(record.Almanac) ?? long.MaxValue;
        var rows = Kernels.IndicesWhere(record.Rows, row => times[row] >= start && times[row] < end);
        return new StepResult(Cadence.SettleStep(record.KeepRows(rows)));
    }

    /// <summary>The first and last date to keep; null for an open end.</summary>
    private sealed record DateSpan(PartialDate? From, PartialDate? To);
}
