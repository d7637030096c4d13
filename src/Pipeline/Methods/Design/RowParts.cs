namespace Metocean.Pipeline;

/// <summary>The month or sector of each row of a record.</summary>
/// <param name="PartOfRow">The index of each row's part, or <see cref="Unknown"/>.</param>
/// <param name="Years">For each part, the years in which a storm there would have been observed.</param>
internal sealed record RowParts(int[] PartOfRow, double[] Years)
{
    /// <summary>The part of a row that lacks its direction.</summary>
    public const int Unknown = -1;

    private const double FullCircle = 360;
    private const double HoursPerDay = 24;

    /// <summary>A few days of a month must not stand for a high rate of storms.</summary>
    private const double FewestYears = 0.5;

    private static readonly double[] DaysInMonth = [31, 28.25, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

    public int Count => Years.Length;

    /// <summary>Equal sectors, clockwise from the one that is centred on north.</summary>
    public static RowParts BySector(Variable direction, int sectors, WholeStorms storms)
    {
        var toDegrees = Units.ToBase(direction.Unit);
        int SectorOf(double value) =>
            double.IsNaN(value)
                ? Unknown
                : (int)Kernels.WrapToPeriod(value * toDegrees * sectors / FullCircle + 0.5, sectors) % sectors;

        var partOfRow = Array.ConvertAll(direction.Data, SectorOf);
        var shareKnown = storms.Descending.Average(storm => partOfRow[storm.PeakRow] == Unknown ? 0.0 : 1.0);
        return new(partOfRow, Kernels.Generate(sectors, _ => Math.Max(FewestYears, shareKnown * storms.Years)));
    }

    /// <summary>The months of a record that has times, each with the years for which it was observed.</summary>
    public static RowParts ByMonth(SeaRecord record, long[] times, WholeStorms storms)
    {
        var observedRows = Kernels.IndicesWhere(times.Length, row => !double.IsNaN(storms.Sizes[row]));
        var observedTimes = record.TimesBeforeSelection ?? Kernels.PickRows(times, observedRows);
        var rows = record.Almanac.CountByMonthOfYear(observedTimes);
        double YearsOf(int month) =>
            record.HasGivenLength ? storms.Years : rows[month] * record.StepHours / HoursPerDay / DaysInMonth[month];

        var years = Kernels.Generate(DaysInMonth.Length, month => Math.Max(FewestYears, YearsOf(month)));
        return new(record.Almanac.MonthsOfYear(times), years);
    }
}
