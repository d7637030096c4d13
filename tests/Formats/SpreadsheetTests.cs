using Metocean.Formats;
using Parquet;
using Parquet.Schema;

namespace Metocean.Tests;

/// <summary>Synthetic workbooks and Parquet files that other programs wrote.</summary>
public class SpreadsheetTests : InFolder
{
    private static string Sample(string name) => Path.Combine(Root, "tests/Formats/Providers", name);

    [Theory]
    [InlineData("x-1904-clock.xlsx")]
    [InlineData("x-1904-serial.xlsx")]
    [InlineData("x-24h.xlsx")]
    [InlineData("x-merged-dates.xlsx")]
    [InlineData("x-merged-unit.xlsx")]
    [InlineData("x-merged-swell2.xlsx")]
    [InlineData("p-date-time.parquet")]
    [InlineData("p-v2-plain.parquet")]
    [InlineData("a-v2-nodict.parquet")]
    [InlineData("a-half.parquet")]
    public void Every_form_gives_the_same_series(string name)
    {
        var record = TryLoad(Sample(name), "variables: {hs: {unit: m}}").Value().Record;
        Assert.Equal("2001-01-01 00:00", record.Almanac.FormatTime(record.Times[0]));
        Assert.Equal("2001-01-30 21:00", record.Almanac.FormatTime(record.Times[^1]));
        Near([240, 2.1932], [record.Rows, record["hs"].Data.Average()], 1e-3);
    }

    [Theory]
    [InlineData(false, "1900-01-01", "h:mm", 24.0)]
    [InlineData(true, "1904-01-02", "[$-F400]h:mm:ss;[Red]h", 24.0)]
    [InlineData(false, "1900-01-01", "yyyy-mm-dd h:mm", null)]
    [InlineData(false, "2001-01-01", "h:mm", null)]
    public void The_end_of_a_day_is_told_from_a_date_by_its_format(
        bool from1904,
        string date,
        string format,
        double? hours
    ) =>
        Assert.Equal(
            hours,
            new ExcelCalendar(from1904).ToClock(DateTime.Parse(date, provider: null), format)?.TotalHours
        );

    [Fact]
    public void A_binary_workbook_is_called_unsupported() =>
        Assert.Equal("unknown-format", Assert.Single(TryLoad(Sample("x-xlsb.xlsb")).Problems()).Key);

    [Fact]
    public void A_workbook_of_notes_holds_no_data() =>
        Assert.Equal("no-data", Assert.Single(TryLoad(BinaryFileTests.Fixture("notes.xlsx")).Problems()).Key);

    [Theory]
    [InlineData("x-24h.xlsx")]
    [InlineData("p-date-time.parquet")]
    public void A_file_that_cannot_be_opened_is_closed(string name)
    {
        List<Stream> opened = [];
        var input = new Input(name, () =>
        {
            opened.Add(new MemoryStream(File.ReadAllBytes(Sample(name))[..^30]));
            return opened[^1];
        });
        Assert.ThrowsAny<Exception>(() => FileFormat.Detect(input).Open(input, ReadingOptions.DetectAll));
        Assert.All(opened, stream => Assert.False(stream.CanRead));
    }

    [Fact]
    public async Task Parquet_has_no_comments_and_its_gaps_stay_in_their_rows()
    {
        DataField station = new DataField<string>("station"),
            hs = new DataField<double?>("hs");
        await using (var stream = File.Create(PathOf("a.parquet")))
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(station, hs), stream))
        {
            using var group = writer.CreateRowGroup();
            await group.WriteAsync(station, Enumerable.Repeat("#4", 4).ToArray());
            await group.WriteAsync<double>(hs, new double?[] { null, 1, null, 2 }.AsMemory());
        }
        using var sheet = ParquetRows.OpenSheet(Input.FromFile(PathOf("a.parquet")), ReadingOptions.DetectAll);
        List<double> read = [];
        sheet.Read([1], (_, values, _) => read.Add(values[0]));
        Assert.Equal([double.NaN, 1, double.NaN, 2], read);
    }

    [Theory]
    [InlineData("x-merged-dates.xlsx")]
    [InlineData("p-date-time.parquet")]
    public void Mangled_files_never_crash(string name) =>
        MangledInputTests.Survives(File.ReadAllBytes(Sample(name)), 30, bytes => TryLoad(Write("a", bytes)).Problems());
}
