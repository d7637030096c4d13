namespace Metocean.Pipeline;

/// <summary>The steps that mark a faulty sensor's values as missing.</summary>
internal static class SensorFaults
{
    public static Step Spikes { get; } =
        new(
            new(
                "spikes",
                OptionType.MapOf(OptionType.Variable, OptionType.OneOf(OptionType.Positive, OptionType.Choice("auto"))),
                "Removes a value that jumps away from both neighbours by more than this; auto means by a factor of two and three standard deviations."
            ),
            request =>
                Report(
                    request,
                    Filters.Blank(request.Record, request.Settings.Children, (variable, jump) =>
                        IsSpike(request.Record, variable, jump.OptionalNumber)
                    )
                )
        )
        {
            NeedsTimes = true,
        };

    public static Step Stuck { get; } =
        new(
            new(
                "stuck",
                OptionType.MapOf(OptionType.Variable, OptionType.Duration),
                "Removes the repeats of a value that stays exactly the same for this long."
            ),
            request =>
                Report(
                    request,
                    Filters.Blank(request.Record, request.Settings.Children, (variable, duration) =>
                        IsStuck(request.Times, variable.Data, duration.Number)
                    )
                )
        )
        {
            NeedsTimes = true,
        };

    /// <summary>A test of rows. A value is judged only if it has a neighbour within three steps on each side.</summary>
    public static Func<int, bool> IsSpike(SeaRecord record, Variable variable, double? jump)
    {
        var (times, values, reach) = (record.Times ?? [], variable.Data, 3 * 3600 * record.StepHours);
        var least = jump ?? 3 * Kernels.StandardDeviation(Kernels.WithoutNaN(values));
        double Neighbour(int row, int way)
        {
            for (
                var other = row + way;
                other >= 0 && other < values.Length && Math.Abs(times[other] - times[row]) <= reach;
                other += way
            )
                if (!double.IsNaN(values[other]))
                    return values[other];
            return double.NaN;
        }
        return row =>
        {
            double x = values[row],
                before = Neighbour(row, -1),
                after = Neighbour(row, 1),
                high = Math.Max(before, after),
                low = Math.Min(before, after);
            return (x - high > least && (jump is not null || x > 2 * high))
                || (low - x > least && (jump is not null || x < low / 2));
        };
    }

    private static Func<int, bool> IsStuck(long[] times, double[] values, double hours)
    {
        var stuck = new bool[values.Length];
        for (int first = 0, last; first < values.Length; first = last + 1)
        {
            last = first;
            for (
                var row = first + 1;
                row < values.Length
                    && !double.IsNaN(values[first])
                    && (values[row] == values[first] || double.IsNaN(values[row]));
                row++
            )
                if (values[row] == values[first])
                    last = row;
            if (times[last] - times[first] >= hours * 3600)
                stuck.AsSpan((first + 1)..(last + 1)).Fill(true);
        }
        return row => stuck[row];
    }

    /// <summary>Removing the highest value lowers every design value, so the user must know.</summary>
    private static StepResult Report(StepRequest request, StepResult stepped) =>
        stepped with
        {
            Warnings =
            [
                .. from each in request.Settings.Children
                let before = request.Record[each.Name]
                let highest = Kernels.Summarise(before.Data).Max
                where Kernels.Summarise(stepped.Record[each.Name].Data).Max < highest
                select new Notice(
                    "highest-removed",
                    $"{request.Settings.Name} removed the highest value of {each.Name}, {before.FormatValue(highest)} at "
                        + $"{request.Record.Almanac.Format(request.Times[Array.IndexOf(before.Data, highest)])}. Check that it was no real storm."
                ),
            ],
        };
}
