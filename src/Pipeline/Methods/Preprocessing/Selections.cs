namespace Metocean.Pipeline;

/// <summary>
/// The steps that keep a season or a sector. The other states were observed all the same, so return periods still count
/// calendar years.
/// </summary>
internal static class Selections
{
    private const double FullCircle = 360;

    /// <summary>A year that is no leap year, in which the lengths of the months are measured.</summary>
    private const int OrdinaryYear = 5;

    private static readonly OptionKey<int[]> MonthsKey = OptionKey.Required(
        "months",
        OptionTypes.ListOf(OptionTypes.Whole(1, Almanac.MonthsPerYear)),
        "Keeps these months of every year."
    );

    private static readonly OptionKey<string> DirectionKey = OptionKey.Required(
        "variable",
        OptionTypes.Variable,
        "The direction."
    );

    private static readonly OptionKey<double> FromKey = OptionKey.Required(
        "from",
        OptionTypes.Number,
        "Where the sector starts, in degrees; included."
    );

    private static readonly OptionKey<double> ToKey = OptionKey.Required(
        "to",
        OptionTypes.Number,
        "Where it ends, clockwise; not included."
    );

    private static readonly OptionKey<SectorOptions> SectorKey = OptionKey.Required(
        "sector",
        OptionType.Group(DirectionKey, FromKey, ToKey).ReadAs(ReadSector),
        "Keeps the states within a sector of directions."
    );

    public static Step Months { get; } =
        Step.ForKey(MonthsKey, KeepMonths) with
        {
            NeedsTimes = true,
            IsSelection = true,
        };

    public static Step Sector { get; } = Step.ForKey(SectorKey, KeepSector) with { IsSelection = true };

    /// <summary>The states in some months of the year, with January as 1.</summary>
    public static SeaRecord InMonths(SeaRecord record, int[] wanted)
    {
        var months = record.Almanac.MonthsOfYear(record.Times ?? []);
        bool IsWanted(int row) => Array.IndexOf(wanted, months[row] + 1) >= 0;
        var kept = record.SelectRows(Kernels.IndicesWhere(record.Rows, IsWanted));
        if (record.Share < 1 || record.HasGivenLength)
            return kept;

        // The calendar says what share of a year these months are, however unevenly they were observed.
        return kept with
        {
            Share = ShareOfYear(record.Almanac, wanted),
        };
    }

    /// <summary>The states whose direction lies in a sector, in degrees. Equal ends mean the whole circle.</summary>
    public static SeaRecord InSector(SeaRecord record, string direction, double from, double to)
    {
        var values = record[direction].Data;
        var toDegrees = Units.ToBase(record[direction].Unit);
        var width = FullCircle - Kernels.WrapToPeriod(from - to, FullCircle);
        bool IsInside(int row) => Kernels.WrapToPeriod(values[row] * toDegrees - from, FullCircle) < width;

        // A state without a direction belongs to no sector, so it is a gap.
        var known = Kernels.IndicesWhere(record.Rows, row => !double.IsNaN(values[row]));
        var inside = Kernels.IndicesWhere(known.Length, i => IsInside(known[i]));
        return record.KeepRows(known).SelectRows(inside);
    }

    private static double ShareOfYear(Almanac almanac, int[] months)
    {
        long SecondsIn(int month) =>
            almanac.StartOfDay(OrdinaryYear, month + 1, 1) - almanac.StartOfDay(OrdinaryYear, month, 1);
        var secondsInYear = almanac.StartOfDay(OrdinaryYear + 1, 1, 1) - almanac.StartOfDay(OrdinaryYear, 1, 1);
        return (double)months.Distinct().Sum(SecondsIn) / secondsInYear;
    }

    private static Fin<StepResult> KeepMonths(StepRequest request, int[] months) =>
        new StepResult(InMonths(request.Record, months));

    private static Fin<StepResult> KeepSector(StepRequest request, SectorOptions sector) =>
        new StepResult(InSector(request.Record, sector.Direction, sector.From, sector.To));

    private static SectorOptions ReadSector(Setting sector) =>
        new(sector.Get(DirectionKey), sector.Get(FromKey), sector.Get(ToKey));

    /// <summary>The settings of the step <c>sector</c>.</summary>
    private sealed record SectorOptions(string Direction, double From, double To);
}
