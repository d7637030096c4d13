namespace Metocean.Formats;

/// <summary>A standard meteorological file of the National Data Buoy Center, of any era, or a real-time one.</summary>
internal sealed class NdbcSheet(Input input, ReadingOptions options)
    : TableSheet(input, DelimitedRows.Open(input, NamedMark.Blanks), options, rows => FindLayout(rows, input, options))
{
    /// <summary>
    /// Real-time files report one sea state twice: with its period, and ten minutes later with its direction.
    /// </summary>
    private const int SameStateSeconds = 15 * Clocks.SecondsPerMinute;

    /// <summary>True if a file has NDBC's headings, with waves or wind among them.</summary>
    public static bool Matches(Input input) =>
        NdbcHeader.ReadFields(input) is { } fields && fields.Any(field => field is "WVHT" or "WSPD");

    public override void Read(int[] columns, RowSink sink)
    {
        var known = Array.ConvertAll(columns, column => NdbcColumn.FindByHeading(Columns[column].Heading));
        var missingCodes = Array.ConvertAll(known, column => column?.MissingCode ?? double.NaN);
        var waves = Kernels.IndicesWhere(known.Length, index => known[index] is { IsWave: true });

        List<Report> reports = [];
        base.Read(columns, (stamp, values, line) => reports.Add(ToReport(stamp, values, line, missingCodes)));
        JoinPairs(reports, waves);
        foreach (var report in reports)
            sink(report.Stamp, report.Values, report.Line);
    }

    private static Layout FindLayout(Rows rows, Input input, ReadingOptions options)
    {
        var hasOwnHeader = NdbcHeader.ReadFields(input) is not null;
        var layout = hasOwnHeader ? NdbcHeader.ReadLayout(rows, input) : Layout.Detect(rows, input, options);
        return layout with { Columns = [.. layout.Columns.Select(DescribeColumn)] };
    }

    private static Column DescribeColumn(Column column)
    {
        if (NdbcColumn.FindByHeading(column.Heading) is not { } known)
            return column;
        return column with { Unit = known.Unit, Aliases = known.Names };
    }

    /// <summary>A copy of a row, with NaN for the codes of missing values.</summary>
    private static Report ToReport(Stamp stamp, ReadOnlySpan<double> row, int line, double[] missingCodes)
    {
        var values = row.ToArray();
        for (var index = 0; index < values.Length; index++)
            if (values[index] == missingCodes[index])
                values[index] = double.NaN;
        var time = Almanac.Gregorian.StartOfDay(stamp.Year, stamp.Month, stamp.Day) + stamp.Seconds;
        return new(stamp, time, values, line);
    }

    /// <summary>Gathers the waves of a sea state that is reported twice in its first report.</summary>
    private static void JoinPairs(List<Report> reports, int[] waves)
    {
        var withWaves = reports.Where(report => HasAnyValue(report, waves)).OrderBy(report => report.Time).ToArray();
        for (var second = 1; second < withWaves.Length; second++)
        {
            // Only a pair is one state; a station that reports every ten minutes has no pairs.
            var isInLongerRun = FollowsClosely(withWaves, second - 1) || FollowsClosely(withWaves, second + 1);
            if (FollowsClosely(withWaves, second) && !isInLongerRun)
                MoveWaves(withWaves[second].Values, withWaves[second - 1].Values, waves);
        }
    }

    private static bool HasAnyValue(Report report, int[] columns)
    {
        foreach (var column in columns)
            if (!double.IsNaN(report.Values[column]))
                return true;
        return false;
    }

    private static bool FollowsClosely(Report[] reports, int index) =>
        index > 0 && index < reports.Length && reports[index].Time - reports[index - 1].Time <= SameStateSeconds;

    /// <summary>Fills the gaps of the earlier report from the later, which keeps no waves.</summary>
    private static void MoveWaves(double[] later, double[] earlier, int[] waves)
    {
        foreach (var column in waves)
        {
            if (double.IsNaN(earlier[column]))
                earlier[column] = later[column];
            later[column] = double.NaN;
        }
    }

    /// <summary>A row, with its time both as written and in seconds.</summary>
    private readonly record struct Report(Stamp Stamp, long Time, double[] Values, int Line);
}
