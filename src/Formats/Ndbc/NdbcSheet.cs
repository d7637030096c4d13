namespace Metocean.Formats;

/// <summary>A standard meteorological file of the National Data Buoy Center, of any era, or a real-time one.</summary>
internal sealed class NdbcSheet(Input input, Setting load)
    : TableSheet(input, DelimitedRows.Open(input, ' '), load, rows => Arrange(rows, input, load))
{
    /// <summary>Real-time files report one sea state twice: with its period, and ten minutes later with its direction.</summary>
    private const int SameState = 15 * 60;

    /// <summary>A code belongs to its column: 99 is a missing wave height, but a real direction.</summary>
    private static readonly (string[] Names, string Unit, double Missing, bool IsWave)[] Known =
    [
        (["WDIR", "WD"], "deg", 999, false),
        (["WSPD"], "m/s", 99, false),
        (["GST"], "m/s", 99, false),
        (["WVHT"], "m", 99, true),
        (["DPD"], "s", 99, true),
        (["APD"], "s", 99, true),
        (["MWD"], "deg", 999, true),
        (["PRES", "BAR", "BARO"], "hPa", 9999, false),
        (["ATMP"], "degC", 999, false),
        (["WTMP"], "degC", 999, false),
        (["DEWP"], "degC", 999, false),
        (["VIS"], "nmi", 99, false),
        (["PTDY"], "hPa", 99, false),
        (["TIDE"], "ft", 99, false),
    ];

    /// <summary>The words of the first line after those of the date, if it starts as NDBC's files do.</summary>
    public static string[]? Fields(Input input) =>
        Dialect.FirstLine(input).TrimStart('#').Split(' ', StringSplitOptions.RemoveEmptyEntries)
            is ["YY" or "YYYY", "MM", "DD", "hh", .. var rest]
            ? rest is ["mm", .. var after]
                ? after
                : rest
            : null;

    public static bool Matches(Input input) =>
        Fields(input) is { } fields && fields.Any(field => field is "WVHT" or "WSPD");

    /// <summary>The layout of a file whose first line names all columns and whose other headings are comments.</summary>
    public static Layout Plain(Rows rows, Input input) =>
        rows.Head.Skip(1).Where(row => !row.IsComment).ToArray() is { Length: > 0 } data
            ? new(data, [rows.Head[0]], [.. rows.Head[0].Cells.Select(name => new Column(name, ""))], null)
            : throw new RefusalException(
                "no-data",
                "this file has headings but no rows.",
                "Download it again, or leave it out.",
                input.At()
            );

    /// <summary>The code for a missing value in a column with NDBC's heading; NaN for any other.</summary>
    public static double MissingCode(string heading) =>
        Array.Find(Known, known => known.Names.Contains(heading)) is { Names: not null } found
            ? found.Missing
            : double.NaN;

    public override void Read(int[] columns, RowSink sink)
    {
        double[] codes = [.. columns.Select(column => MissingCode(Columns[column].Heading))];
        var waves = Kernels.IndicesWhere(columns.Length, i =>
            Array.Find(Known, known => known.Names.Contains(Columns[columns[i]].Heading)).IsWave
        );
        List<(Stamp Stamp, long Time, double[] Values, int Line)> rows = [];
        base.Read(columns, (stamp, values, line) =>
        {
            var cleaned = values.ToArray();
            for (var i = 0; i < cleaned.Length; i++)
                if (cleaned[i] == codes[i])
                    cleaned[i] = double.NaN;
            rows.Add((stamp, Almanac.Gregorian.Time(stamp.A, stamp.B, stamp.C) + stamp.Seconds, cleaned, line));
        });

        var reports = rows.Where(row => waves.Any(i => !double.IsNaN(row.Values[i])))
            .OrderBy(row => row.Time)
            .ToArray();
        for (var k = 1; k < reports.Length; k++)
        {
            // Only a pair is one state; a station that reports every ten minutes has no pairs.
            bool Close(int i) => i > 0 && i < reports.Length && reports[i].Time - reports[i - 1].Time <= SameState;
            if (!Close(k) || Close(k - 1) || Close(k + 1))
                continue;
            foreach (var i in waves)
                (reports[k - 1].Values[i], reports[k].Values[i]) = (
                    double.IsNaN(reports[k - 1].Values[i]) ? reports[k].Values[i] : reports[k - 1].Values[i],
                    double.NaN
                );
        }
        foreach (var row in rows)
            sink(row.Stamp, row.Values, row.Line);
    }

    private static Layout Arrange(Rows rows, Input input, Setting load)
    {
        var layout = Fields(input) is null ? Layout.Of(rows, input, load) : Plain(rows, input);
        return layout with
        {
            Columns =
            [
                .. layout.Columns.Select(column =>
                    Array.Find(Known, known => known.Names.Contains(column.Heading)) is { Names: not null } found
                        ? column with
                        {
                            Unit = found.Unit,
                            Aliases = found.Names,
                        }
                        : column
                ),
            ],
        };
    }
}
