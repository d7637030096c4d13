using System.Globalization;
using System.IO.Compression;
using System.Text;
using CsCheck;
using ExcelDataReader;
using Metocean.Formats;

namespace Metocean.Tests;

/// <summary>The workbook, read back with a library other than the one that wrote it.</summary>
public class ResultsWorkbookTests : InFolder
{
    private const string Fit = "fit: {w: {model: weibull, variable: hs}}\n";

    [Fact]
    public void Every_CSV_file_is_a_sheet_with_the_same_numbers_and_is_written_without_a_report_too()
    {
        WriteRecord(years: 1);
        var pipeline = Write("p.yaml", "load: {path: site.csv, variables: {hs: {}, tz: {}}}\n" + Fit);
        Assert.Equal(0, Tool("run", pipeline, "--out", PathOf("full")).Status);
        Assert.Equal(0, Tool("run", pipeline, "--out", PathOf("bare"), "--no-report").Status);

        var sheets = ReadSheets(File.ReadAllBytes(PathOf("full/tables.xlsx")));
        var listed = sheets["contents"].Skip(2).Where(row => row[1] is not null).ToArray();
        Assert.Equal(Directory.GetFiles(PathOf("full"), "*.csv", SearchOption.AllDirectories).Length, listed.Length);
        Assert.All(listed, row =>
            Assert.Equal(File.ReadAllText(PathOf($"full/{row[1]}")), File.ReadAllText(PathOf($"bare/{row[1]}")))
        );
        foreach (var name in new[] { "scatter", "coverage", "monthly-tz" })
        {
            var lines = sheets[name].Skip(1).Select(row => Csv.FormatLine(row));
            Assert.Equal(File.ReadAllText(PathOf($"bare/tables/{name}.csv")), string.Concat(lines));
        }
        Assert.All(sheets["coverage"][2], cell => Assert.IsType<double>(cell));
        Assert.Equal("m", sheets["assessment"][2][^1]);
        Assert.False(File.Exists(PathOf("bare/tables.xlsx")));
    }

    [Fact]
    public void Many_sites_get_one_workbook()
    {
        WriteRecord("a.csv", years: 1);
        var pipeline = Write("p.yaml", "sites: {files: '*.csv'}\nload: {variables: {hs: {}}}\n" + Fit);
        Assert.Equal(0, Tool("run", pipeline, "--out", PathOf("out")).Status);

        var workbook = Assert.Single(Directory.GetFiles(PathOf("out"), "*.xlsx", SearchOption.AllDirectories));
        var lines = ReadSheets(File.ReadAllBytes(workbook))["design-values"].Skip(1).Select(row => Csv.FormatLine(row));
        Assert.Equal(File.ReadAllText(PathOf("out/design-values.csv")), string.Concat(lines));
    }

    [Fact]
    public void Each_of_many_variables_has_its_monthly_table()
    {
        var columns = Enumerable.Range(1, 6).Select(i => ($"x{i}", new double[] { 3 * i, double.NaN, i, 2 * i }));
        var study = RunOn("", [.. columns, ("y", [1, 2, 3, 4])]);

        var last = ResultTables.ListFiles(study).Single(file => file.Path == "tables/monthly-x6.csv").Table;

        Assert.Equal(["mean", 12.0, null], last.Rows[0].Take(3));
        Assert.Equal(["max", 18.0, null], last.Rows[^1].Take(3));
    }

    [Fact]
    public void Text_stays_text_and_numbers_keep_every_digit()
    {
        object[] cells = ["=1+1", "007", " <a> & 🌊", "a\u0001\uffff", Math.PI, 7, double.NaN, null, -1e-300];
        var table = new Table("t", "=A1", [.. cells.Select((_, i) => $"+{i}")], [cells]);

        var content = WriteWorkbook(new TableFile("t.csv", table));

        object[] expected = ["=1+1", "007", " <a> & 🌊", "a\ufffd\ufffd", Math.PI, 7.0, null, null, -1e-300];
        Assert.Equal(expected, ReadSheets(content)["t"][2]);
        using var zip = new ZipArchive(new MemoryStream(content));
        Assert.All(zip.Entries, part =>
        {
            var xml = new StreamReader(part.Open()).ReadToEnd();
            Assert.DoesNotMatch("<f[ >]|dcterms:created", xml);
            Assert.Equal(
                "1980-01-01 00:00:00",
                part.LastWriteTime.ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
            );
        });
        Assert.Equal(content, WriteWorkbook(new TableFile("t.csv", table)));
    }

    [Fact]
    public void A_table_that_is_too_large_is_named_and_not_cut()
    {
        var rows = Enumerable.Repeat(new object[] { 1.0 }, ResultsWorkbook.MostRows + 1);
        var tall = new Table("tall", "", ["x"], [.. rows]);
        var wide = new Table("wide", "", [.. Enumerable.Repeat("x", 16_385)], []);

        var sheets = ReadSheets(WriteWorkbook(new TableFile("tall.csv", tall), new TableFile("wide.csv", wide)));

        var contents = Assert.Single(sheets).Value.Skip(2).ToArray();
        Assert.Equal(["tall.csv", "wide.csv"], contents.Select(row => row[1]));
        Assert.All(contents, row => Assert.StartsWith("Only in the CSV file", $"{row[3]}", StringComparison.Ordinal));
    }

    [Fact]
    public void Sheet_names_are_valid_and_distinct() =>
        Gen.String[Gen.Char["aA:/'[ \t"], 0, 40]
            .Array[1, 20]
            .Sample(
                wanted =>
                {
                    var names = new SheetNames();
                    string[] given = [.. wanted.Concat(wanted).Append("history").Select(names.Claim)];
                    Assert.All(given, name => Assert.Matches(@"^[^\\/?*\[\]:'\t]{1,31}$", name));
                    Assert.Distinct(given.Append("History"), StringComparer.OrdinalIgnoreCase);
                },
                seed: "0000000000a1",
                iter: 100,
                threads: 1
            );

    private static byte[] WriteWorkbook(params TableFile[] files)
    {
        using var stream = new MemoryStream();
        ResultsWorkbook.FromTables("site", files, []).Write(stream);
        return stream.ToArray();
    }

    private static Dictionary<string, List<object[]>> ReadSheets(byte[] content)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(content));
        Dictionary<string, List<object[]>> sheets = [];
        do
        {
            sheets[reader.Name] = [];
            while (reader.Read())
                sheets[reader.Name].Add([.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)]);
        } while (reader.NextResult());
        return sheets;
    }
}
