namespace Metocean.Formats;

/// <summary>A variable as one sheet holds it.</summary>
/// <param name="Wanted">What the pipeline says of it.</param>
/// <param name="Column">The index of its column.</param>
/// <param name="Factor">What brings the column's values to the variable's unit.</param>
internal sealed record ScreenedColumn(WantedVariable Wanted, int Column, double Factor = 1);

/// <summary>
/// Stands between the sheets of a record and its builder. It lets through the rows of one station, without their
/// flagged values.
/// </summary>
internal sealed class RowScreening(ReadingOptions options)
{
    private readonly RowSelection selection = new(options.Where);
    private readonly FlagTally tally = new(options.Flags);
    private readonly List<TableStation> stations = [];

    /// <summary>As <see cref="Sheet.Read"/>.</summary>
    public void Read(Sheet sheet, ScreenedColumn[] variables, bool isMember, RowSink sink)
    {
        var columns = Array.ConvertAll(variables, variable => variable.Column);
        selection.BeginSheet(sheet);
        var flags = new FlagScreen(sheet, columns, FlagPlan.Create(sheet, variables, options, isMember), tally);
        var cells = sheet.Cells;
        int[] listed = [.. selection.Columns.Where((_, index) => options.Where[index].Values.Count > 1)];
        var guard = cells is null ? null : new PoolingGuard(sheet, variables, listed);
        var values = new double[columns.Length];

        sheet.Read(flags.ColumnsToRead, ScreenRow);
        guard?.RequireOneSeries();
        if (guard?.DescribeStation() is { } station)
        {
            stations.ForEach(station.RequireSameAs);
            var isKnown = stations.Exists(known =>
                known.Place == station.Place && known.Names.SequenceEqual(station.Names)
            );
            if (!isKnown)
                stations.Add(station);
        }
        sheet.Warnings.AddRange(flags.Warnings);

        void ScreenRow(Stamp time, ReadOnlySpan<double> row, int line)
        {
            if (cells is not null)
            {
                if (!selection.Takes(cells))
                    return;
                guard?.Note(cells, time);
            }
            row[..values.Length].CopyTo(values);
            flags.Screen(row, values);
            sink(time, values, line);
        }
    }

    /// <summary>Refuses a record of which <c>where:</c> took no row.</summary>
    public void RequireAnyRow() => selection.RequireAnyRow();

    /// <summary>The record with the account of its flags.</summary>
    public RawRecord AddAccount(RawRecord record) => tally.AddAccount(record);
}
