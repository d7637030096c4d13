using Parquet;
using Parquet.Schema;

namespace Metocean.Tests;

/// <summary>Synthetic tables of several stations or quantities.</summary>
public class StationTests : InFolder
{
    private const string Hs = "variables: {hs: {unit: m}}";
    private const int Rows = 200;

    private static DateTime TimeOf(int hour) => new DateTime(2001, 1, 1).AddHours(hour);

    private string WriteTable(string headings, Func<int, FormattableString> cells, Func<int, int> hour = null)
    {
        var rows = Enumerable
            .Range(0, Rows)
            .Select(row => $"{TimeOf(hour?.Invoke(row) ?? row):s},{FormattableString.Invariant(cells(row))}\n");
        return Write("a.csv", $"time,{headings}\n{string.Concat(rows)}");
    }

    [Theory]
    [InlineData("station_id", "M1", "M2", "station_id: M2")]
    [InlineData("Buoy", "41001", "41002.0", "buoy: 41002")]
    [InlineData("name", "North", "South bank", "name: South bank")]
    [InlineData("lat,lon", "54,6", "54.05,6", "lat: 54.05, lon: 6")]
    public void Stations_at_different_hours_are_not_pooled(string headings, string first, string second, string where)
    {
        var file = WriteTable($"{headings},hs", row => $"{(row % 2 == 0 ? first : second)},{1 + row % 2}");
        var problem = TryLoad(file, $"{Hs}, duplicates: mean").Problems()[0];
        Assert.Equal("several-stations", problem.Key);
        Assert.Contains(second.Split(',')[0], problem.Message, StringComparison.Ordinal);
        Assert.Equal(
            Enumerable.Repeat(2.0, Rows / 2),
            TryLoad(file, $"{Hs}, where: {{{where}}}").Value().Record["hs"].Data
        );
    }

    [Theory]
    [InlineData("station", "M1", "M2", "station: [M1, M2]")]
    [InlineData("lat,lon", "54,6", "55,6", "lat: [54, 55]")]
    [InlineData("station", "41002", "41002.0", null)]
    [InlineData("lat,lon", "54,6", "54.05,6", null)]
    [InlineData("station,lat,lon", "M1,54,6", "m1,55,6", null)]
    public void Files_of_two_stations_are_pooled_only_if_asked(
        string headings,
        string first,
        string second,
        string where
    )
    {
        File.Move(WriteTable($"{headings},hs", _ => $"{first},1"), PathOf("b.csv"));
        WriteTable($"{headings},hs", _ => $"{second},2", row => Rows + row);
        if (where is not null)
            Assert.Equal("several-stations", TryLoad(PathOf("*.csv"), Hs).Problems()[0].Key);
        var keys = where is null ? Hs : $"{Hs}, where: {{{where}}}";
        Assert.Equal(2 * Rows, TryLoad(PathOf("*.csv"), keys).Value().Record.Rows);
    }

    [Fact]
    public void A_list_pools_and_an_absent_station_is_named()
    {
        var file = WriteTable("station,hs", row => $"M{row % 3},1");
        Assert.Equal(134, TryLoad(file, $"{Hs}, where: {{station: [M0, M1]}}").Value().Record.Rows);
        var problem = TryLoad(file, $"{Hs}, where: {{station: M7}}").Problems()[0];
        Assert.Contains("'M0', 'M1', 'M2'", problem.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Close_points_at_the_same_times_and_far_ones_in_turn_are_several()
    {
        var close = WriteTable("lat,lon,hs", row => $"54.00{row % 2},6,1", hour: row => row / 2);
        Assert.Equal("several-stations", TryLoad(close).Problems()[0].Key);
        var far = WriteTable("lat,lon,hs", row => $"{54 + row / 100},6,1");
        Assert.Equal("several-stations", TryLoad(far).Problems()[0].Key);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void A_buoy_that_swings_is_moved_and_changes_its_sensor_is_one_station(int decimals)
    {
        var random = new Random(1);
        double Swing(double centre) => Math.Round(centre + 0.03 * random.NextDouble(), decimals);
        double Latitude(int row) => row == 7 ? 12 : Swing(row < 100 ? 54 : 54.1);
        var file = WriteTable("id,sensor,lat,lon,hs", row => $"{row},S{row / 100},{Latitude(row)},{Swing(6)},1");
        Assert.Equal(Rows, TryLoad(file).Value().Record.Rows);
    }

    [Fact]
    public void A_long_table_gives_one_quantity_in_its_own_unit()
    {
        var file = WriteTable("parameter,unit,value", row => $"{(row % 2 == 0 ? "Tz,s,6" : "Hm0,cm,150")}");
        Assert.Equal("several-quantities", TryLoad(file, "variables: {hs: value}").Problems()[0].Key);
        var record = TryLoad(file, $"{Hs}, where: {{parameter: Hm0}}").Value().Record;
        Assert.Equal(Enumerable.Repeat(1.5, Rows / 2), record["hs"].Data);

        var mixed = WriteTable("parameter,unit,value", row => $"Hm0,{(row < 150 ? "m,1" : "cm,100")}");
        Assert.Equal("wrong-unit", TryLoad(mixed, Hs).Problems()[0].Key);
    }

    [Fact]
    public void Where_gives_the_unit_of_rows_far_down_a_long_table()
    {
        var rows = Enumerable
            .Range(0, 2000)
            .Select(row => $"{TimeOf(row):s},{(row < 1900 ? "Tz,s,6" : "Hm0,cm,150")}\n");
        var file = Write("a.csv", "time,parameter,unit,value\n" + string.Concat(rows));
        Assert.Equal("wrong-unit", TryLoad(file, $"{Hs}, where: {{parameter: Hm0}}").Problems()[0].Key);
        var record = TryLoad(file, $"{Hs}, where: {{parameter: Hm0, unit: cm}}").Value().Record;
        Assert.Equal(Enumerable.Repeat(1.5, 100), record["hs"].Data);
    }

    [Fact]
    public async Task Parquet_is_guarded_too()
    {
        DataField time = new DataField<DateTime>("time");
        DataField hs = new DataField<double>("hs");
        DataField site = new DataField<string>("site");
        await using (var stream = File.Create(PathOf("a.parquet")))
        await using (var writer = await ParquetWriter.CreateAsync(new ParquetSchema(time, hs, site), stream))
        {
            using var group = writer.CreateRowGroup();
            await group.WriteAsync<DateTime>(time, Enumerable.Range(0, 4).Select(TimeOf).ToArray().AsMemory());
            await group.WriteAsync<double>(hs, new double[] { 1, 2, 3, 4 }.AsMemory());
            string[] sites = ["a", "b", "a", "b"];
            await group.WriteAsync(site, sites);
        }
        Assert.Equal("several-stations", TryLoad(PathOf("a.parquet")).Problems()[0].Key);
        Assert.Equal([2, 4], TryLoad(PathOf("a.parquet"), $"{Hs}, where: {{site: b}}").Value().Record["hs"].Data);
    }

    [Fact]
    public void Mangled_tables_never_crash()
    {
        var rows = Enumerable.Range(0, 6).Select(row => $"{TimeOf(row):s},M{row % 2},54,6,Hm0,cm,15{row},{row}\n");
        var text = "time,station,lat,lon,parameter,unit,value,qc\n" + string.Concat(rows);
        MangledInputTests.Survives(System.Text.Encoding.UTF8.GetBytes(text), 300, bytes =>
            TryLoad(Write("a", bytes), $"{Hs}, where: {{station: M1}}, flags: {{qc: {{remove: 3}}}}").Problems()
        );
    }
}
