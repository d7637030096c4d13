namespace Metocean.Formats;

/// <summary>A standard meteorological file of the National Data Buoy Center, of any era, or a real-time one.</summary>
internal sealed class NdbcSheet(Input input, ReadingOptions options)
    : TableSheet(input, new NdbcRows(input), options, rows => FindLayout(rows, input, options))
{
    /// <summary>In summaries of spectra, this too stands for a missing value.</summary>
    private const double NegativeMissingCode = -99;

    /// <summary>True if a file has NDBC's headings, with waves or wind among them.</summary>
    public static bool Matches(Input input) =>
        NdbcHeader.ReadFields(input) is { } fields && fields.Any(field => field is "WVHT" or "WSPD" or "SwH");

    public override void Read(int[] columns, RowSink sink)
    {
        var known = Array.ConvertAll(columns, column => NdbcColumn.FindByHeading(Columns[column].Heading));
        var missingCodes = Array.ConvertAll(known, column => column?.MissingCode ?? double.NaN);
        var waves = Kernels.IndicesWhere(known.Length, index => known[index] is { IsWave: true });

        var pairs = new ReportPairs(waves, sink);
        var values = new double[columns.Length];
        base.Read(columns, PassWithoutCodes);
        pairs.EndRun();

        void PassWithoutCodes(Stamp stamp, ReadOnlySpan<double> row, int line)
        {
            for (var index = 0; index < values.Length; index++)
            {
                var isMissing =
                    row[index] == missingCodes[index]
                    || (row[index] == NegativeMissingCode && known[index] is not null);
                values[index] = isMissing ? double.NaN : row[index];
            }
            pairs.Add(stamp, values, line);
        }
    }

    private static Layout FindLayout(Rows rows, Input input, ReadingOptions options)
    {
        var hasOwnHeader = NdbcHeader.ReadFields(input) is not null;
        var layout = hasOwnHeader ? NdbcHeader.ReadLayout(rows, input) : Layout.Detect(rows, input, options);
        return layout with { Columns = [.. layout.Columns.Select(DescribeColumn)] };
    }

    private static Column DescribeColumn(Column column)
    {
        if (column.Heading == "STEEPNESS")
            return column with { HasNumbers = false };
        if (NdbcColumn.FindByHeading(column.Heading) is not { } known)
            return column;
        return column with { Unit = known.Unit, Aliases = known.Names };
    }
}
