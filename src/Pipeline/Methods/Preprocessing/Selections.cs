namespace Metocean.Pipeline;

/// <summary>The steps that keep a season or a sector. The other states were observed all the same, so return periods still count calendar years.</summary>
internal static class Selections
{
    public static Step Months { get; } =
        new(
            new("months", OptionType.ListOf(OptionType.Whole(1, 12)), "Keeps these months of every year."),
            request => new StepResult(InMonths(request.Record, request.Settings.Numbers))
        )
        {
            NeedsTimes = true,
        };

    public static Step Sector { get; } =
        new(
            new(
                "sector",
                OptionType.Group(
                    new("variable", OptionType.Variable, "The direction.") { IsRequired = true },
                    new("from", OptionType.Number, "Where the sector starts, in degrees; included.")
                    {
                        IsRequired = true,
                    },
                    new("to", OptionType.Number, "Where it ends, clockwise; not included.") { IsRequired = true }
                ),
                "Keeps the states within a sector of directions."
            ),
            request => new StepResult(
                InSector(
                    request.Record,
                    request.Settings["variable"].Text,
                    request.Settings["from"].Number,
                    request.Settings["to"].Number
                )
            )
        );

    public static SeaRecord InMonths(SeaRecord record, double[] wanted)
    {
        var months = record.Almanac.MonthsOf(record.Times ?? []);
        var kept = record.SelectRows(
            Kernels.IndicesWhere(record.Rows, row => Array.IndexOf(wanted, months[row] % 12 + 1) >= 0)
        );
        // The calendar says what share of a year these months are, however unevenly they were observed.
        var days = wanted
            .Distinct()
            .Sum(month => record.Almanac.Time(5, (int)month + 1, 1) - record.Almanac.Time(5, (int)month, 1));
        return record.Share < 1 || record.HasGivenLength
            ? kept
            : kept with
            {
                Share = (double)days / (record.Almanac.Time(6, 1, 1) - record.Almanac.Time(5, 1, 1)),
            };
    }

    public static SeaRecord InSector(SeaRecord record, string direction, double from, double to)
    {
        var inside = SectorTest(record[direction], from, to);
        // A state without a direction belongs to no sector, so it is a gap.
        var values = record[direction].Data;
        var known = Kernels.IndicesWhere(record.Rows, row => !double.IsNaN(values[row]));
        var complete = record.KeepRows(known);
        return complete.SelectRows(Kernels.IndicesWhere(known.Length, row => inside(known[row])));
    }

    /// <summary>Whether a row's direction lies in a sector. Equal ends mean the whole circle.</summary>
    public static Func<int, bool> SectorTest(Variable direction, double from, double to)
    {
        var (toDegrees, width) = (Units.ToBase(direction.Unit), 360 - Kernels.Wrap(from - to, 360));
        return row => Kernels.Wrap(direction.Data[row] * toDegrees - from, 360) < width;
    }
}
