using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Metocean.Tests;

/// <summary>The variables that <c>init</c> writes, and what it says or asks about them.</summary>
public class InitChoiceTests : ThroughTheTool
{
    private string Pipeline => PathOf("first.yaml");

    [Fact]
    public void It_says_what_it_chose_and_names_the_rivals()
    {
        var (printed, _) = Init(WriteTable("H13,Hm0,Hmax", "1,2,3"));
        Assert.Contains("hs: column 'Hm0', by its name. Not taken: 'H13'.", printed, StringComparison.Ordinal);
        Assert.Contains("Passed over: 4 ('Hmax', which is a maximum).", printed, StringComparison.Ordinal);
        Assert.Equal(2, First("hs"));
    }

    [Theory]
    [InlineData("Spd80m,Spd60m", "v")]
    [InlineData("Hs,Hs", "hs")]
    [InlineData("Significant wave height; $buoy's,Significant wave height of the model", "hs")]
    public void It_asks_between_equals_and_its_remedy_works(string headings, string variable)
    {
        var file = WriteTable(headings, "1,2");
        var (status, _, error) = Tool("init", file, "--out", Pipeline);
        Assert.Equal(2, status);

        Init(file, Regex.Match(error, @"--set (\S+)\.").Groups[1].Value);
        Assert.Equal(1, First(variable));
    }

    [Theory]
    [InlineData("load.variables.hs=b")]
    [InlineData("load.variables.hs=3")]
    [InlineData("load.variables.hs={column: b, unit: m}")]
    [InlineData("load.variables.hs.column=b", "load.variables.hs.unit=m")]
    public void It_takes_an_answer_in_any_form_and_finds_the_rest(params string[] answers)
    {
        Init(WriteTable("a,b,Tz", "1,2,7"), answers);
        Assert.Equal([2, 7], [First("hs"), First("tz")]);
    }

    [Fact]
    public void An_empty_column_yields_to_its_rival()
    {
        Init(WriteTable("Hm0,H13", "NaN,2"));
        Assert.Equal(2, First("hs"));
    }

    [Fact]
    public void A_sensor_that_starts_late_is_found()
    {
        var rows = Enumerable
            .Range(0, 15_000)
            .Select(row => $"{1_000_000_000 + 3600 * row},{(row < 14_998 ? "NaN" : "2")},7.5\n");
        var (printed, _) = Init(Write("site.csv", "epoch time,Hs,Tz\n" + string.Concat(rows)));
        Assert.Contains("hs: column 'Hs'", printed, StringComparison.Ordinal);
    }

    [Fact]
    public void Columns_that_are_all_empty_are_refused()
    {
        var (status, _, error) = Tool("init", WriteTable("Hs,Tz,depth", "NaN,NaN,30"), "--out", Pipeline);
        Assert.Equal(2, status);
        Assert.Contains("no value was found under 'Hs', 'Tz'", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, -5, 0)]
    [InlineData(-5, 0, 90)]
    [InlineData(3, 4, 216.8699)]
    public void Wind_from_components_comes_from_the_opposite_bearing(double east, double north, double bearing)
    {
        Init(WriteTable("u100,v100,u10,v10", $"9,9,{east},{north}"));
        Assert.Equal(5, First("v"), 1e-9);
        Assert.Equal(bearing, First("wind_direction"), 1e-4);
    }

    [Theory]
    [InlineData("Hz", 2)]
    [InlineData("rad/s", 4 * Math.PI)]
    public void The_peak_period_comes_from_the_peak_frequency(string unit, double period)
    {
        Init(WriteTable($"Hs,fp ({unit})", "1,0.5"));
        Assert.Equal(period, First("tp"), 1e-9);
    }

    [Fact]
    public void The_direction_of_the_wind_is_that_at_the_height_of_its_speed()
    {
        Init(WriteTable("wind_direction_10m,wind_direction_100m,wind_speed_100m", "10,100,8"));
        Assert.Equal(100, First("wind_direction"));
    }

    [Theory]
    [InlineData("Hs", "1")]
    [InlineData("Tz", "7")]
    public void With_nothing_to_fit_it_writes_a_pipeline_that_loads(string heading, string value)
    {
        var (_, warnings) = Init(WriteTable(heading, value));
        Assert.Contains("nothing-to-fit", warnings, StringComparison.Ordinal);
        Assert.Empty(Analysis.Run(Pipeline).Value().Fits);
    }

    [Theory]
    [InlineData("value")]
    [InlineData("Annual max Hs (m)")]
    public void The_one_column_of_a_list_of_years_gets_annual_fits(string heading)
    {
        var maxima = EvenProbabilities(40).OrderBy(p => p * 37 % 1).Select(p => 8 - Math.Log(-Math.Log(p)));
        Init(Write("list.csv", $"Year,{heading}\n" + string.Concat(maxima.Select((x, row) => $"{1980 + row},{x}\n"))));

        var fit = Analysis.Run(Pipeline).Value().Fits["annual"];
        Near(8 - Math.Log(-Math.Log(0.98)), fit.ReturnValues.Single(each => each.Years == 50).Value, 0.015);
    }

    [Fact]
    public void The_members_of_an_archive_are_joined_and_its_notes_passed_over()
    {
        using (var archive = ZipFile.Open(PathOf("download.zip"), ZipArchiveMode.Create))
        {
            archive.CreateEntryFromFile(WriteTable("Hs", "2"), "waves.csv");
            archive.CreateEntryFromFile(WriteTable("wind speed", "9"), "wind.csv");
            archive.CreateEntryFromFile(Write("about.txt", "Made up, for a test.\nNo table here.\n"), "about.txt");
        }
        Init(PathOf("download.zip"));
        Assert.Equal([2, 9], [First("hs"), First("v")]);
    }

    [Fact]
    public void Mangled_headings_and_answers_give_a_pipeline_or_a_clear_refusal()
    {
        string[] pieces =
        [
            "Hs",
            "wind speed",
            "u10",
            "max",
            "(",
            ")",
            "[m]",
            "'",
            "{",
            "}",
            ":",
            "#",
            "_",
            " ",
            "é",
            "0",
            ".",
        ];
        var random = new Random(1);
        string Mangle() => string.Concat(random.GetItems(pieces, random.Next(1, 5)));
        for (var trial = 0; trial < 40; trial++)
        {
            string[] answer = trial % 2 == 0 ? [] : [$"--set=load.variables.hs={Mangle()}"];
            var file = WriteTable($"{Mangle()},{Mangle()}", "1,2");
            var (status, _, error) = Tool(["init", file, "--out", Pipeline, "--force", .. answer]);
            Assert.True(status is 0 or 2 && !error.Contains("crash", StringComparison.Ordinal), error);
        }
    }

    private string WriteTable(string headings, string row) =>
        Write("site.csv", $"time,{headings}\n2001-01-01 00:00,{row}\n2001-01-01 01:00,{row}\n2001-01-01 02:00,{row}\n");

    private (string Printed, string Warnings) Init(string file, params string[] assignments)
    {
        var (status, printed, error) = Tool([
            "init",
            file,
            "--out",
            Pipeline,
            .. assignments.Select(each => $"--set={each}"),
        ]);
        Assert.True(status == 0, error);
        return (printed, error);
    }

    /// <summary>The first value of a variable, when the pipeline is run.</summary>
    private double First(string variable)
    {
        var anchored = File.ReadAllText(Pipeline).Replace("path: ", $"path: {Folder}/", StringComparison.Ordinal);
        return Run(anchored).Record[variable].Data[0];
    }
}
