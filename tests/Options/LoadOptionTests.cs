using System.IO.Compression;
using System.Text.Json.Nodes;

namespace Metocean.Tests;

/// <summary>The keys under load that settle how a file is read.</summary>
public class LoadOptionTests : ThroughTheTool
{
    [Theory]
    [InlineData("tab", '\t')]
    [InlineData("semicolon", ';')]
    [InlineData("bar", '|')]
    [InlineData("comma", ',')]
    [InlineData("space", ' ')]
    public void Separator_names_what_stands_between_cells(string name, char separator)
    {
        // The second cell is 3 by the named separator, and 9 by the decoy, which occurs more often.
        var decoy = separator == ';' ? '|' : ';';
        var row = $"a{decoy}9{decoy}8{decoy}7{decoy}b{separator}3\n";
        var headings = $"p{decoy}q{decoy}r{decoy}s{decoy}t{separator}u\n";

        var data = Read(headings + row + row + row, $"separator: {name}, years: 1", column: "2");

        Assert.Equal(3, MeanHeight(data));
    }

    [Fact]
    public void Header_names_the_line_of_the_headings()
    {
        const string Text = "hs,tz\ntz,hs\n1,5\n2,6\n";

        Assert.Equal(1.5, MeanHeight(Read(Text, "header: 1, years: 1")));
        Assert.Equal(5.5, MeanHeight(Read(Text, "header: 2, years: 1")));
    }

    [Fact]
    public void Header_tells_headings_that_are_numbers_from_values()
    {
        const string Text = "10;20\n1;5\n4;6\n";

        Assert.Equal(2.5, MeanHeight(Read(Text, "header: 1, years: 1", column: "1")));
        Assert.Equal(5, MeanHeight(Read(Text, "header: none, years: 1", column: "1")));
    }

    [Fact]
    public void Header_none_leaves_no_heading_to_name()
    {
        Write("a.txt", "hs,tz\n1,5\n4,6\n");

        var refusal = RefusalOf("load: {path: a.txt, header: none, years: 1, variables: {hs: hs}}");

        Assert.Contains("hs", refusal, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("sent", "2001-01-01 00:00", 1)]
    [InlineData("valid", "2002-02-02 00:00", 3)]
    [InlineData("2", "2002-02-02 00:00", 3)]
    [InlineData("[on, at]", "2003-03-03 06:00", 6)]
    [InlineData("[a, b, c, d]", "2004-04-14 00:00", 12)]
    public void Time_names_the_columns_of_the_time(string columns, string start, double stepHours)
    {
        const string Text = """
            sent,valid,on,at,a,b,c,d,hs
            2001-01-01 00:00,2002-02-02 00:00,2003-03-03,06:00,2004,4,14,0,1
            2001-01-01 01:00,2002-02-02 03:00,2003-03-03,12:00,2004,4,14,12,2
            """;

        var data = Read(Text, $"time: {columns}");

        Assert.Equal(start, (string)data["start"]);
        Assert.Equal(stepHours, Number(data["stateDurationHours"]));
    }

    [Fact]
    public void Time_none_keeps_rows_that_share_a_time()
    {
        var data = Read("time,hs\n2001-01-01,1\n2001-01-01,2\n2001-01-01,6\n", "time: none, state-duration: 3h");

        Assert.Equal(3, MeanHeight(data));
        Assert.Null(data["start"]);
    }

    /// <summary>Excel counts 1 January 1900 as 1, MATLAB 1 January 2000 as 730486, and Unix starts in 1970.</summary>
    [Theory]
    [InlineData("excel", 367, 368, "1901-01-01 00:00")]
    [InlineData("matlab", 730486 - 36524, 730487 - 36524, "1900-01-01 00:00")]
    [InlineData("unix", 43_200, 129_600, "1970-01-01 12:00")]
    [InlineData("unix-ms", 864_000_000, 950_400_000, "1970-01-11 00:00")]
    public void Time_format_says_what_a_number_counts(string format, int first, int dayLater, string start)
    {
        var data = Read($"time,hs\n{first},1\n{dayLater},2\n", $"time-format: {format}");

        Assert.Equal(start, (string)data["start"]);
        Assert.Equal(24, Number(data["stateDurationHours"]));
    }

    [Theory]
    [InlineData("day-first", "2003-02-01 00:00")]
    [InlineData("month-first", "2003-01-02 00:00")]
    [InlineData("year-first", "2001-02-03 00:00")]
    public void Date_order_settles_a_date(string order, string start)
    {
        var data = Read("time,hs\n01/02/03 00:00,1\n01/02/03 01:00,2\n", $"date-order: {order}");

        Assert.Equal(start, (string)data["start"]);
    }

    [Theory]
    [InlineData("gregorian", 2)]
    [InlineData("365-day", 1)]
    [InlineData("360-day", 3)]
    public void Calendar_sets_the_length_of_February_in_a_leap_year(string calendar, int daysBetween)
    {
        var data = Read("time,hs\n2004-02-28,1\n2004-03-01,2\n", $"calendar: {calendar}");

        Assert.Equal(calendar, (string)data["calendar"]);
        Assert.Equal(24 * daysBetween, Number(data["stateDurationHours"]));
    }

    [Theory]
    [InlineData("comma", 1.25)]
    [InlineData("point", 1250)]
    public void Decimal_says_whether_a_comma_groups_thousands(string mark, double value)
    {
        var data = Read("hs;tz\n1,250;5\n1,250;6\n", $"decimal: {mark}, years: 1");

        Assert.Equal(value, MeanHeight(data));
    }

    [Theory]
    [InlineData("first", 2)]
    [InlineData("last", 3)]
    [InlineData("mean", 4)]
    [InlineData("max", 7)]
    public void Duplicates_chooses_among_rows_of_one_time(string rule, double kept)
    {
        const string Text = "time,v\n2001-01-01,2\n2001-01-01,7\n2001-01-01,3\n2001-01-02,1\n2001-01-03,1\n";
        Write("a.txt", Text);

        var data = ResultsOf($"load: {{path: a.txt, duplicates: {rule}, variables: {{v: v}}}}")["data"];

        Assert.Equal(kept, Number(data["variables"]["v"]["max"]));
    }

    [Fact]
    public void The_mean_of_duplicate_wave_heights_keeps_their_energy()
    {
        var data = Read("time,hs\n2001-01-01,1\n2001-01-01,7\n2001-01-02,1\n2001-01-03,1\n", "duplicates: mean");

        Near(Math.Sqrt((1 * 1 + 7 * 7) / 2.0), Number(data["variables"]["hs"]["max"]), 1e-12);
    }

    [Fact]
    public void Format_overrides_what_the_content_suggests()
    {
        // Only an NDBC file has 99 as the missing code of WVHT.
        const string Text =
            "YYYY MM DD hh WD WSPD WVHT\n1999 01 01 00 180 6.0 2.00\n1999 01 01 01 180 6.0 99.00\n"
            + "1999 01 01 02 180 6.0 4.00\n";

        Assert.Equal(3, MeanHeight(Read(Text, "format: ndbc", column: "WVHT")));
        var refusal = RefusalOf("load: {path: a.txt, format: delimited, variables: {hs: WVHT}}");
        Assert.Contains("missing", refusal, StringComparison.Ordinal);
    }

    [Fact]
    public void Sheet_chooses_among_several_that_hold_numbers()
    {
        WriteWorkbook("book.xlsx", ("north", [1, 2, 3]), ("south", [4, 5, 9]));
        static string Load(string sheet) => $"load: {{path: book.xlsx, {sheet} years: 1, variables: {{hs: 1}}}}";

        Assert.Equal(2, MeanHeight(ResultsOf(Load("sheet: north,"))["data"]));
        Assert.Equal(6, MeanHeight(ResultsOf(Load("sheet: south,"))["data"]));
        Assert.Contains("Set sheet:", RefusalOf(Load("")), StringComparison.Ordinal);
        Assert.Contains("has no sheet 'west'", RefusalOf(Load("sheet: west,")), StringComparison.Ordinal);
    }

    private static double MeanHeight(JsonNode data) => Number(data["variables"]["hs"]["mean"]);

    /// <summary>The "data" of the results, for a file with this text.</summary>
    private JsonNode Read(string text, string keys, string column = "hs")
    {
        Write("a.txt", text);
        return ResultsOf($"load: {{path: a.txt, {keys}, variables: {{hs: {column}}}}}")["data"];
    }

    /// <summary>Writes the least that makes a workbook, with one column of numbers in each sheet.</summary>
    private void WriteWorkbook(string name, params (string Name, int[] Values)[] sheets)
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        const string Main = $"xmlns='{Schemas}/spreadsheetml/2006/main'";
        const string Relations = $"{Schemas}/officeDocument/2006/relationships";
        using var book = ZipFile.Open(PathOf(name), ZipArchiveMode.Create);

        void Add(string part, string xml)
        {
            using var writer = new StreamWriter(book.CreateEntry(part).Open());
            writer.Write(xml);
        }

        var list = "";
        var links = "";
        foreach (var (i, sheet) in sheets.Index())
        {
            var rows = string.Concat(sheet.Values.Select(value => $"<row><c><v>{value}</v></c></row>"));
            Add($"xl/worksheets/{i}.xml", $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>");
            list += $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}'/>";
            links += $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/{i}.xml'/>";
        }
        Add("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>{list}</sheets></workbook>");
        Add(
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{links}</Relationships>"
        );
    }
}
