namespace Metocean.Formats;

/// <summary>
/// The text files of the NORA10 hindcast, which state no units and use the same names for total sea, wind sea and
/// swell.
/// </summary>
internal static class Nora10
{
    // How far into a file its headings are sought.
    private const int HeadBytes = 2000;
    private const int HeadLines = 8;

    /// <summary>What a heading gains the first, second and third time that it occurs.</summary>
    private static readonly string[] Suffixes = ["", "_windsea", "_swell"];

    /// <summary>True if one of a file's first lines has NORA10's headings.</summary>
    public static bool Matches(Input input)
    {
        var lines = input.DecodeHead(HeadBytes).Split('\n');
        return lines.Take(HeadLines).Any(IsHeadings);
    }

    /// <summary>Opens such a file, with distinct headings and with units.</summary>
    public static Sheet OpenSheet(Input input, ReadingOptions options)
    {
        var rows = DelimitedRows.Open(input, NamedMark.Blanks);
        return new TableSheet(input, rows, options, _ => DescribeColumns(Layout.Detect(rows, input, options)));
    }

    private static bool IsHeadings(string line)
    {
        var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return words is ["YEAR", "M", "D", "H", .. var rest] && rest.Contains("HS");
    }

    private static Layout DescribeColumns(Layout layout)
    {
        List<Column> columns = [];
        foreach (var column in layout.Columns)
        {
            var repeats = layout.Columns.Take(columns.Count).Count(earlier => earlier.Heading == column.Heading);
            var suffix = Suffixes[Math.Min(repeats, Suffixes.Length - 1)];
            columns.Add(column with { Heading = column.Heading + suffix, Unit = UnitOf(column.Heading) });
        }
        return layout with { Columns = columns };
    }

    private static string UnitOf(string heading) =>
        heading switch
        {
            "HS" => "m",
            "TP" or "TM" => "s",
            ['W', >= '0' and <= '9', ..] => "m/s",
            ['D', _, ..] => "deg",
            _ => "",
        };
}
