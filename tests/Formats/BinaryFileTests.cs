using Parquet;
using Parquet.Schema;

namespace Metocean.Tests;

/// <summary>Fixtures/make.py describes the files, which the real NetCDF library wrote.</summary>
public class BinaryFileTests : InFolder
{
    public static string Fixture(string name) => Path.Combine(Root, "tests/Formats/Fixtures", name);

    private static string At(double latitude, double longitude, string variables = "hs: {unit: m}") =>
        $"point: {{latitude: {latitude}, longitude: {longitude}}}, variables: {{{variables}}}";

    [Theory]
    [InlineData("era5-classic.nc")]
    [InlineData("era5-offset.nc")]
    [InlineData("era5-cdf5.nc")]
    [InlineData("era5-packed.nc")]
    [InlineData("era5-new.nc")]
    [InlineData("era5.zip")]
    public void Every_form_of_ERA5_gives_the_same_series_and_reports_its_point(string name)
    {
        var study = TryLoad(Fixture(name), At(54.1, -6.9)).Value();
        Near(Kernels.Generate(48, t => 3.5 + t / 100.0), study.Record["hs"].Data, 1e-4);
        Assert.Equal(
            (new GeoPoint(54, 353), "2001-01-01 00:00", 1.0),
            (study.Data.Point, study.Record.Almanac.FormatTime(study.Record.Times[0]), study.Record.StateHours)
        );
    }

    [Fact]
    public void Wind_and_waves_in_separate_members_are_joined_by_time()
    {
        var record = TryLoad(Fixture("era5.zip"), At(55, -8, "hs: swh, u: u10")).Value().Record;
        Near([48, 1.1, 6], [record.Complete(["hs", "u"]).Rows, record["hs"].Data[10], record["u"].Data[10]], 1e-6);
    }

    [Fact]
    public void A_point_on_land_moves_to_the_sea_and_one_far_away_is_refused()
    {
        var study = TryLoad(Fixture("era5-new.nc"), At(54.5, -7.45)).Value();
        Assert.Equal(new GeoPoint(54.5, 353), study.Data.Point);
        Assert.Contains("distant-point", study.Codes());
        Assert.Equal("far-point", Assert.Single(TryLoad(Fixture("era5-new.nc"), At(54.5, 7.45)).Problems()).Key);
        Assert.Equal("no-point", Assert.Single(TryLoad(Fixture("era5-new.nc")).Problems()).Key);
    }

    [Fact]
    public void Stations_with_another_calendar_and_unit_are_read()
    {
        var record = TryLoad(Fixture("stations-360.nc"), At(54, -7)).Value().Record;
        Near([.. Enumerable.Range(0, 48).Where(t => t != 5).Select(t => 3.5 + t / 100.0)], record["hs"].Data, 1e-6);
        Assert.Equal("0350-02-30 00:00", record.Almanac.FormatTime(record.Times[0]));
    }

    [Fact]
    public void A_workbook_is_read_from_the_sheet_that_has_the_table()
    {
        var record = TryLoad(Fixture("book.xlsx")).Value().Record;
        Near([.. Enumerable.Range(0, 48).Where(t => t != 5).Select(t => 1 + t / 100.0)], record["hs"].Data, 1e-12);
        Assert.Equal(
            ("m", "2001-01-01 00:00", "2001-01-02 23:00"),
            (record["hs"].Unit, record.Almanac.FormatTime(record.Times[0]), record.Almanac.FormatTime(record.Times[^1]))
        );
    }

    [Fact]
    public async Task Parquet_is_read_across_row_groups()
    {
        DataField time = new DataField<DateTime>("time"),
            hs = new DataField<float?>("hs"),
            note = new DataField<string>("note");
        await using (var stream = File.Create(PathOf("a.parquet")))
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(time, hs, note), stream))
        {
            for (var day = 1; day <= 2; day++)
            {
                using var group = writer.CreateRowGroup();
                await group.WriteAsync<DateTime>(
                    time,
                    new[] { new DateTime(2001, 1, day, 0, 0, 0), new DateTime(2001, 1, day, 12, 0, 0) }.AsMemory()
                );
                await group.WriteAsync<float>(hs, new float?[] { day + 0.1f, day == 1 ? 3 : null }.AsMemory());
                await group.WriteAsync(note, new[] { "a", null });
            }
        }
        var record = TryLoad(PathOf("a.parquet")).Value().Record;
        Assert.Equal([1.1, 3, 2.1], record["hs"].Data);
        Assert.Equal(12, record.StateHours);
    }
}
