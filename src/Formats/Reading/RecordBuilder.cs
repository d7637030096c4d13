namespace Metocean.Formats;

/// <summary>Gathers the variables of a record from one sheet after another, in one unit each.</summary>
internal sealed class RecordBuilder(ReadingOptions options)
{
    private readonly VariableBuilder[] variables = [.. options.Variables.Select(wanted => new VariableBuilder(wanted))];
    private readonly Timeline timeline = new(options);
    private readonly List<Notice> warnings = [];
    private readonly RowScreening screening = new(options);
    private Sheet? firstSheet;

    /// <summary>
    /// Adds a sheet's rows. One of an archive's several members may lack variables, as where ERA5 keeps wind and waves
    /// apart; rows of the same time are joined later.
    /// </summary>
    public void AddSheet(Sheet sheet, bool isMember)
    {
        var finder = new ColumnFinder(sheet);
        var found = Array.ConvertAll(variables, variable => finder.FindVariable(variable.Wanted));
        var present = Kernels.IndicesWhere(variables.Length, index => !(isMember && IsAbsent(found[index])));
        if (present.Length == 0 && variables.Length > 0)
        {
            warnings.Add(new("member-skipped", $"{sheet.Input.Name} holds none of the variables, and was skipped."));
            return;
        }

        var columns = RefusalException.ValueOrThrow(present.Select(index => found[index]).Gather());
        RequireTimesLikeFirstSheet(sheet);
        var factors = new double[columns.Length];
        for (var slot = 0; slot < columns.Length; slot++)
            factors[slot] = variables[present[slot]].AdoptColumn(sheet.Columns[columns[slot]], sheet.Input, warnings);

        timeline.BeginSheet(sheet);
        ReadRows(sheet, present, columns, factors, isMember);
        foreach (var index in present)
            variables[index].AdoptPoint(sheet);
        warnings.AddRange(sheet.Warnings.Select(warning => warning.About(sheet.Input.Name)));
    }

    /// <summary>The record of all the sheets. This empties the builder.</summary>
    public RawRecord Build()
    {
        screening.RequireAnyRow();
        var settled = firstSheet is { HasTimes: true } ? timeline.Settle() : null;
        var built = Array.ConvertAll(variables, variable => variable.Build());
        RawRecord record = new(built, settled?.Times, settled?.Almanac ?? Almanac.Gregorian)
        {
            Warnings = [.. warnings.Distinct()],
            Point = variables[0].Point,
            HasOnlyYears = firstSheet is { HasOnlyYears: true },
        };
        return screening.AddAccount(record);
    }

    private static bool IsAbsent(Fin<int> column) =>
        column.Failed(out _, out var error) && Problem.In(error)[0].Key == ColumnFinder.NoColumn;

    private static RefusalException TooManyRows(Place place) =>
        new("too-large", $"the record has more than {Show.Count(Limits.Rows)} rows.", "Split it.", place);

    private void RequireTimesLikeFirstSheet(Sheet sheet)
    {
        firstSheet ??= sheet;
        if (sheet.HasTimes == firstSheet.HasTimes && sheet.HasOnlyYears == firstSheet.HasOnlyYears)
            return;
        throw new RefusalException(
            "mixed-files",
            $"only one of this file and {firstSheet.Input.Name} has times.",
            "Name the column with time:, or leave one file out.",
            sheet.Input.PlaceAt()
        );
    }

    /// <summary>Appends every row of a sheet, with NaN for the variables that it lacks.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="present">The variables that it holds.</param>
    /// <param name="columns">The column of each of those.</param>
    /// <param name="factors">The factor that converts the unit of each of those.</param>
    /// <param name="isMember">True for one of an archive's several members.</param>
    private void ReadRows(Sheet sheet, int[] present, int[] columns, double[] factors, bool isMember)
    {
        var series = Array.ConvertAll(variables, variable => variable.Values);
        int[] slots = [.. Enumerable.Range(0, variables.Length).Select(index => Array.IndexOf(present, index))];
        var hasTimes = sheet.HasTimes;
        var screened = present.Select(
            (index, slot) => new ScreenedColumn(variables[index].Wanted, columns[slot], factors[slot])
        );
        screening.Read(sheet, [.. screened], isMember, AppendRow);

        void AppendRow(Stamp time, ReadOnlySpan<double> row, int line)
        {
            if (series[0].Count >= Limits.Rows)
                throw TooManyRows(sheet.Input.PlaceAt(line));
            if (hasTimes)
                timeline.Add(time, line);
            for (var index = 0; index < slots.Length; index++)
            {
                var slot = slots[index];
                series[index].Add(slot < 0 ? double.NaN : row[slot] * factors[slot]);
            }
        }
    }
}
