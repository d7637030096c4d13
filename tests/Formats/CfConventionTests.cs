using CsCheck;
using LanguageExt;
using Metocean.Formats;

namespace Metocean.Tests;

/// <summary>Fixtures/make_cf.py describes the files, which the real NetCDF library wrote.</summary>
public class CfConventionTests : InFolder
{
    private const string SecondStation = "point: {latitude: 55, longitude: -2}, ";

    private static string Fixture(string name) => BinaryFileTests.Fixture($"cf/{name}.nc");

    private static Fin<Study> Load(string name, string keys = "", string variables = "hs: {}") =>
        TryLoad(Fixture(name), $"{keys}variables: {{{variables}}}");

    [Theory]
    [InlineData("contiguous", SecondStation)]
    [InlineData("contiguous", "where: {name: M2}, ")]
    [InlineData("indexed", SecondStation)]
    [InlineData("indexed", "where: {name: M2}, ")]
    [InlineData("incomplete", SecondStation)]
    [InlineData("incomplete", "where: {name: M2}, ")]
    [InlineData("orthogonal", "where: {name: M2}, ")]
    [InlineData("orthogonal", "where: {station: 2}, ")]
    [InlineData("named-rows", SecondStation)]
    [InlineData("named-rows", "where: {name: M2}, ")]
    [InlineData("swinging-rows", SecondStation)]
    [InlineData("gathered", SecondStation)]
    [InlineData("rotated", SecondStation)]
    [InlineData("members", SecondStation + "where: {number: 10}, ")]
    [InlineData("forecasts", "where: {step: [0, 60]}, ")]
    [InlineData("two-axes", "")]
    [InlineData("nowhere", "")]
    [InlineData("nowhere", SecondStation, "point-unchecked")]
    [InlineData("moved-sensor", "", "several-levels")]
    [InlineData("adrift", SecondStation, "moving-platform")]
    public void Every_form_gives_the_series_that_was_chosen(string name, string keys, string warning = "")
    {
        var study = Load(name, keys).Value();
        Near(Kernels.Generate(24, step => 2 + step / 100.0), study.Record["hs"].Data, 1e-6);
        Assert.Equal("2001-01-01 00:00", study.Record.Almanac.FormatTime(study.Record.Times[0]));
        Assert.Equal(1, study.Record.StateHours);
        string[] ofPlaces =
        [
            "several-levels",
            "moving-platform",
            "distant-point",
            "rows-without-station",
            "point-unchecked",
        ];
        Assert.Equal(warning, Show.List(study.Codes().Intersect(ofPlaces)));
    }

    [Theory]
    [InlineData("contiguous", "", "no-point", "'M1', 'M2', 'M3'")]
    [InlineData("indexed", "", "no-point", "3 points")]
    [InlineData("incomplete", "", "no-point", "3 points")]
    [InlineData("named-rows", "", "no-point", "where: {name: ...}")]
    [InlineData("swinging-rows", "", "no-point", "3 points")]
    [InlineData("contiguous", "where: {name: M9}, ", "no-rows", "'M1', 'M2', 'M3'")]
    [InlineData("contiguous", "where: {nam: M2}, ", "no-column", "name")]
    [InlineData("contiguous", "where: {name: M1}, " + SecondStation, "far-point", "111 km")]
    [InlineData("members", SecondStation, "extra-dimension", "'0', '10', '20'")]
    [InlineData("forecasts", "", "extra-dimension", "where: {step: ...}")]
    [InlineData("groups", "", "ambiguous-column", "M2/hs")]
    [InlineData("big-endian", "", "unsupported-storage", "big-endian")]
    public void What_is_not_chosen_or_not_supported_is_refused_by_its_cause(
        string name,
        string keys,
        string key,
        string words
    )
    {
        var problem = Assert.Single(Load(name, keys).Problems());
        Assert.Equal(key, problem.Key);
        Assert.Contains(words, problem.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Variables_on_different_time_axes_are_joined_by_time()
    {
        var record = Load("two-axes", variables: "hs: {}, wind: {}").Value().Record;
        Near(
            [24, 12, 2.1, 6],
            [record.Times.Length, record.Complete(["hs", "wind"]).Rows, record["hs"].Data[10], record["wind"].Data[10]],
            1e-6
        );
    }

    [Fact]
    public void A_variable_in_a_group_has_the_coordinates_of_that_group()
    {
        var study = Load("groups", variables: "hs: M2/hs").Value();
        Assert.Equal((new GeoPoint(55, -2), 2.0), (study.Data.Point, study.Record["hs"].Data[0]));
    }

    [Theory]
    [InlineData("contiguous", "")]
    [InlineData("indexed", "")]
    [InlineData("incomplete", "")]
    [InlineData("named-rows", "")]
    [InlineData("gathered", "")]
    [InlineData("members", "where: {number: 10}, ")]
    public void Each_station_is_a_site_of_a_grid(string name, string keys)
    {
        Write("sea.yaml", $"sites: {{grid: '{Fixture(name)}'}}\nload: {{{keys}variables: {{hs: {{}}}}}}");
        Assert.Equal(0, Tool("run", PathOf("sea.yaml"), "--out", PathOf("out"), "--no-report").Status);
        Assert.Equal(3, Directory.GetDirectories(PathOf("out/sites")).Length);
        var data = ReadJson(PathOf("out/sites/55N_2W/results.json"))["data"];
        Assert.Equal((24, "2001-01-01 00:00"), ((int)data["rows"], (string)data["start"]));
        Near(2.115, (double)data["variables"]["hs"]["mean"], 1e-6);
    }

    /// <summary>The counts from early origins are those of the Python library cftime.</summary>
    [Theory]
    [InlineData("days since 1582-01-01", 153027)]
    [InlineData("days since 1582-10-04", 152751)]
    [InlineData("days since 1582-10-15", 152750)]
    [InlineData("days since 1500-02-29", 182919)]
    [InlineData("days since 1-1-1 00:00:0.0", 730487)]
    [InlineData("days since -4713-01-01 12:00:00", 2451910.5)]
    [InlineData("seconds since 1970-01-01 00:00:00.0 0:00", 978307200)]
    [InlineData("hours since 2001-01-01 05:30:00 +530", 0)]
    [InlineData("hours since 2001-01-01T01:00:00+0100", 0)]
    [InlineData("hours since 2001-01-01 10:00 +10", 0)]
    [InlineData("hours since 2000-12-31 18:00:00 -6:00", 0)]
    [InlineData("Hours Since 2000-12-31 UTC", 24)]
    [InlineData("ms after 2000-12-31T23:59:00Z", 60000)]
    [InlineData("days since 2000", 366)]
    [InlineData("days since 20001231", 1)]
    public void Units_of_time_are_read_as_UDUNITS_spells_them(string units, double count)
    {
        Assert.True(TimeUnits.Parse(units, Almanac.Gregorian, isJulianBefore1582: true).TryRead(count, out var stamp));
        Assert.Equal(new Stamp(2001, 1, 1, 0), stamp);
    }

    [Theory]
    [InlineData("months since 2001-01-01")]
    [InlineData("days since 1582-10-10")]
    [InlineData("days since 2001-02-29")]
    [InlineData("hours since 2001-01-01 00:00 EST")]
    public void Units_of_time_without_one_meaning_are_not_guessed(string units) =>
        Assert.Null(TimeUnits.Parse(units, Almanac.Gregorian, isJulianBefore1582: true));

    [Theory]
    [InlineData("contiguous")]
    [InlineData("indexed")]
    [InlineData("gathered")]
    [InlineData("moved-sensor")]
    [InlineData("swinging-rows")]
    public void A_mangled_file_is_read_or_refused(string name)
    {
        var original = File.ReadAllBytes(Fixture(name));
        NumericsTests.ForAll(
            Gen.Select(Gen.Int[0, original.Length - 1], Gen.Byte).Array[1, 3],
            edits =>
            {
                byte[] bytes = [.. original];
                foreach (var (place, value) in edits)
                    bytes[place] = value;
                var problems = TryLoad(Write("a", bytes), SecondStation + "variables: {hs: {}}").Problems();
                Assert.All(problems, problem => Assert.True(problem.IsBadInput, problem.Trace));
            },
            100
        );
    }
}
