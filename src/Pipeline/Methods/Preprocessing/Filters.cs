using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>The steps that remove values or rows.</summary>
internal static class Filters
{
    private static readonly OptionType Date = Scalars.Text("a date such as 1996, 1996-07 or 1996-07-31", (setting, _) =>
        DateParts(setting.Text) is null ? null : setting
    );

    public static Step Missing { get; } =
        new(
            new(
                "missing",
                OptionType.MapOf(OptionType.Variable, OptionType.ListOf(OptionType.Number)),
                "Codes that stand for a missing value, by variable."
            ),
            request => Blank(request.Record, request.Settings.Children, (variable, codes) =>
                {
                    var numbers = codes.Numbers;
                    return row => Array.IndexOf(numbers, variable.Data[row]) >= 0;
                })
        );

    public static Step DropMissing { get; } =
        new(
            new(
                "drop-missing",
                OptionType.ListOf(OptionType.Variable),
                "Removes the rows in which any of these variables is missing."
            ),
            request => new StepResult(request.Record.KeepRows(request.Record.RowsWith(request.Settings.Texts)))
        );

    public static Step Range { get; } =
        new(
            new(
                "range",
                OptionType.MapOf(OptionType.Variable, OptionType.Range),
                "Removes the rows in which a variable lies outside [lowest, highest]."
            ),
            request => KeepRange(request.Record, request.Settings)
        );

    public static Step Period { get; } =
        new(
            new(
                "period",
                OptionType.Group(
                    new("from", Date, "The first year, month or day."),
                    new("to", Date, "The last year, month or day, included in full.")
                ),
                "Keeps a span of time. The holdout record is left whole."
            ),
            request => KeepPeriod(request)
        )
        {
            AppliesToHoldout = false,
            NeedsTimes = true,
        };

    /// <summary>Marks values as missing in each variable that a setting is named after.</summary>
    public static StepResult Blank(
        SeaRecord record,
        IEnumerable<Setting> settings,
        Func<Variable, Setting, Func<int, bool>> isBad
    )
    {
        var removed = 0;
        foreach (var setting in settings)
        {
            var variable = record[setting.Name];
            var bad = isBad(variable, setting);
            var cleaned = Kernels.Generate(record.Rows, row => bad(row) ? double.NaN : variable.Data[row]);
            removed += Kernels.CountValid(variable.Data) - Kernels.CountValid(cleaned);
            record = record.WithVariable(variable.WithValues(cleaned));
        }
        return new(Cadence.SettleStep(record), removed);
    }

    private static StepResult KeepRange(SeaRecord record, Setting ranges)
    {
        var inside = Enumerable.Repeat(true, record.Rows).ToArray();
        foreach (var range in ranges.Children)
        {
            var (values, lowest, highest) = (record[range.Name].Data, range.Numbers[0], range.Numbers[1]);
            for (var row = 0; row < values.Length; row++)
                inside[row] &= !(values[row] < lowest || values[row] > highest);
        }
        var rows = Kernels.IndicesWhere(record.Rows, row => inside[row]);
        // A list of events covers its years whichever events are kept.
        if (record.HasGivenLength)
            return new(record.SelectRows(rows));
        var kept = Cadence.SettleStep(record.KeepRows(rows));
        var lost = 1 - kept.Years / record.Years;
        return new(kept)
        {
            Warnings =
                lost <= 0.05
                    ? []
                    :
                    [
                        new(
                            "range-removed-much",
                            $"range removed {Show.Percent(lost)} of the record. Those rows now count as gaps, "
                                + "so return values are wrong if they were real sea states. To fit only high values, use sample: {peaks: ...}."
                        ),
                    ],
        };
    }

    private static Fin<StepResult> KeepPeriod(StepRequest request)
    {
        var (record, times) = (request.Record, request.Times);
        if (record.HasGivenLength)
            return request.Settings.Mistake(
                "period-with-years",
                "period would change the length that years: gives.",
                "Cut the file itself, and set years to its length."
            );
        int[]? from = DateParts(request.Settings["from"].Text),
            to = DateParts(request.Settings["to"].Text);
        var first = from is null
            ? long.MinValue
            : record.Almanac.Time(from[0], from.Length > 1 ? from[1] : 1, from.Length > 2 ? from[2] : 1);
        var end = to is null
            ? long.MaxValue
            : record.Almanac.Time(
                to[0],
                to.Length switch
                {
                    1 => 13,
                    2 => to[1] + 1,
                    _ => to[1],
                },
                to.Length > 2 ? to[2] + 1 : 1
            );
        return new StepResult(
            Cadence.SettleStep(
                record.KeepRows(Kernels.IndicesWhere(record.Rows, row => times[row] >= first && times[row] < end))
            )
        );
    }

    private static int[]? DateParts(string text)
    {
        int[] parts =
        [
            .. text.Split('-')
                .Select(part =>
                    part.Length <= 4
                    && int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                        ? number
                        : -1
                ),
        ];
        return
            parts is [>= 0] or [>= 0, >= 1 and <= 12]
            || (parts is [>= 0, var month, var day] && Almanac.All.Any(almanac => almanac.Has(parts[0], month, day)))
            ? parts
            : null;
    }
}
