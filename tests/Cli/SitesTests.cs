using Metocean.Formats;

namespace Metocean.Tests;

public class SitesTests : InFolder
{
    private const string Analysis =
        "load: {variables: {hs: {}}}\nfit: {tail: {model: exponentiated-weibull, variable: hs}}\n"
        + "assess: {return-periods: 1, bootstrap: {samples: 20}}\n";

    private static string Fixture(string name) => Path.Combine(Root, "tests/Formats/Fixtures", name);

    private (int Status, string Out, string Error) RunSea(string folder, params string[] flags) =>
        Tool(["run", PathOf("sea.yaml"), "--out", PathOf(folder), .. flags]);

    private Dictionary<string, string> Hashes(string folder) =>
        Directory
            .GetFiles(PathOf(folder), "*", SearchOption.AllDirectories)
            .ToDictionary(file => Path.GetRelativePath(PathOf(folder), file), FileSource.HashFile);

    private string[][] Rows(string folder) =>
        [.. File.ReadLines(PathOf($"{folder}/design-values.csv")).Skip(1).Select(line => line.Split(','))];

    private void WriteSea(string sites = "{files: 'records/*.csv'}")
    {
        for (var seed = 1; seed <= 3; seed++)
            WriteRecord($"records/s{seed}.csv", 1, seed);
        Write("sea.yaml", $"sites: {sites}\n{Analysis}");
    }

    [Fact]
    public void Each_site_gets_what_it_would_alone_and_a_bad_one_stops_no_other()
    {
        WriteSea();
        Write("records/${bad}.csv", "time,Hs\n2001-01-01 00:00,1\n2001-01-01 01:00,one\n2001-01-01 02:00,1\n");
        var (status, _, error) = RunSea("out");
        Assert.Equal(1, status);
        Assert.Contains("${bad}.csv:3", error, StringComparison.Ordinal);
        Assert.Equal(
            ["${bad} failed", "s1 done", "s2 done", "s3 done"],
            Rows("out").Select(row => $"{row[0]} {row[3]}")
        );
        Near(
            Run(Analysis.Replace("load: {", $"load: {{path: '{PathOf("records/s2.csv")}', ", StringComparison.Ordinal))
                .Fits[0]
                .At(1),
            double.Parse(Rows("out")[2][10], provider: null),
            1e-9
        );
        Assert.DoesNotContain(
            Folder,
            File.ReadAllText(PathOf("out/results.json")) + File.ReadAllText(PathOf("out/sites/s2/results.json")),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_second_run_redoes_only_what_is_missing_or_stale()
    {
        WriteSea();
        string Again(params string[] flags) => RunSea("out", ["--no-report", .. flags]).Out.Split('\n')[0];
        Assert.Equal("sea: 3 of 3 sites done", Again());
        var first = Hashes("out");
        File.Delete(PathOf("out/sites/s1/tables/parameters.csv"));
        WriteRecord("records/s0.csv", 1, 9);
        Assert.Equal("Kept the current results of 2 sites.", Again());
        Assert.All(first.Where(file => file.Key.StartsWith("sites", StringComparison.Ordinal)), file =>
            Assert.Equal(file.Value, Hashes("out")[file.Key])
        );
        WriteRecord("records/s3.csv", 1, 8);
        Assert.Equal("Kept the current results of 3 sites.", Again());
        Assert.NotEqual(first["sites/s3/results.json"], Hashes("out")["sites/s3/results.json"]);
        Assert.Equal("sea: 4 of 4 sites done", Again("--set", "fit.tail.estimator=mle"));
    }

    [Fact]
    public void Merged_shards_equal_a_single_run_and_missing_ones_are_named()
    {
        WriteSea("{table: sites.csv}");
        Write(
            "sites.csv",
            "Name;Path;Lat;Lon\n=1+1;records/s1.csv;54,5;179\n../</script>;records/s2.csv;55;-179\n"
                + "third;records/s3.csv;;\n"
        );
        Assert.Equal(0, RunSea("single").Status);
        RunSea("merged", "--shard", "4/4", "--set", "seed=2");
        foreach (var shard in new[] { "3/4", "1/4" })
            Assert.Equal(0, RunSea("merged", "--shard", shard, "--threads", "1").Status);
        var (status, _, error) = Tool("merge", PathOf("merged"));
        Assert.Equal(
            (1, "error: shards 2,4 of 4 are missing. Run each with --shard, as in --shard 2/4, and merge again."),
            (status, error.Trim())
        );
        foreach (var shard in new[] { "2/4", "4/4" })
            RunSea("merged", "--shard", shard);
        Assert.Equal(0, Tool("merge", PathOf("merged")).Status);
        Assert.Equal(Hashes("single"), Hashes("merged"));
        Assert.Contains("figures/map.tail.hs-1y.svg", Hashes("merged").Keys);
        Assert.Equal(["'=1+1", "54.5", "179"], Rows("merged")[0][..3]);
        Assert.Equal(3, Directory.GetDirectories(PathOf("merged/sites")).Length);
        Assert.DoesNotContain("</script>", File.ReadAllText(PathOf("merged/report.html")), StringComparison.Ordinal);
    }

    [Fact]
    public void Merge_refuses_results_that_changed_after_their_shard()
    {
        WriteSea();
        RunSea("out", "--shard", "1/1");
        File.AppendAllText(PathOf("out/sites/s2/results.json"), " ");
        Assert.Contains(
            "the results of 's2' are missing, or have changed",
            Tool("merge", PathOf("out")).Error,
            StringComparison.Ordinal
        );
        Assert.False(File.Exists(PathOf("out/design-values.csv")));
    }

    [Theory]
    [InlineData("era5-new.nc", "hs: {}", 3)]
    [InlineData("era5-classic.nc", "hs: {}", 2)]
    [InlineData("era5-packed.nc", "hs: {}", 13)]
    [InlineData("era5.zip", "u10: {}, hs: {}", 7)]
    public void Every_sea_point_of_a_grid_is_a_site_in_exactly_one_shard(string file, string variables, int shards)
    {
        Write("sea.yaml", $"sites: {{grid: '{Fixture(file)}'}}\nload: {{variables: {{{variables}}}}}");
        for (var shard = 1; shard <= shards; shard++)
            Assert.Equal(0, RunSea("out", "--shard", $"{shard}/{shards}").Status);
        Assert.Equal(0, Tool("merge", PathOf("out"), "--no-report").Status);
        Assert.Equal(11, Rows("out").Length);
        Assert.DoesNotContain(Rows("out"), row => row[0] == "54.5N_352.5E");
        Assert.All(Rows("out"), row =>
        {
            var data = ReadJson(PathOf($"out/{row[14]}/results.json"))["data"];
            Assert.Equal(48, (int)data["rows"]);
            Near(
                1.235
                    + 2 * (55 - double.Parse(row[1], provider: null))
                    + (double.Parse(row[2], provider: null) - 352) / 2,
                (double)data["variables"]["hs"]["mean"],
                1e-4
            );
        });
    }

    [Fact]
    public void Stations_are_converted_and_a_table_can_pick_points_of_a_grid()
    {
        Write("sea.yaml", $"sites: {{grid: '{Fixture("stations-360.nc")}'}}\nload: {{variables: {{hs: {{unit: m}}}}}}");
        RunSea("out");
        Near(1.235, (double)ReadJson(PathOf("out/sites/55N_8W/results.json"))["data"]["variables"]["hs"]["mean"], 1e-6);
        Write("sites.csv", "name,latitude,longitude,depth\nrig,54.1,-6.6,30\n");
        Write(
            "sea.yaml",
            $"sites: {{table: sites.csv}}\nload: {{path: '{Fixture("era5-new.nc")}', variables: {{hs: {{}}}}}}"
        );
        Assert.Contains("'depth' are not used", RunSea("out").Error, StringComparison.Ordinal);
        Assert.Equal(["rig", "54", "353.5"], Assert.Single(Rows("out"))[..3]);
    }

    [Theory]
    [InlineData("name,path\na,x.csv\nA,y.csv", "sites.csv:3: error: two sites are named 'a'.")]
    [InlineData("name,path,lat,lon\na,x.csv,95,0", "sites.csv:2: error: these are no latitude and longitude.")]
    [InlineData("name,path,lat,lon\na,x.csv,54,5,6,5", "sites.csv:2: error: this row has more cells")]
    [InlineData("name,lat,lon\na,54,5", "sites.csv:1: error: a table of sites needs the columns name and path.")]
    [InlineData("name,path\n", "error: the table holds no site.")]
    public void A_bad_table_is_refused(string table, string message)
    {
        Write("sea.yaml", $"sites: {{table: sites.csv}}\n{Analysis}");
        Write("sites.csv", table);
        var (status, _, error) = RunSea("out");
        Assert.Equal(2, status);
        Assert.Contains(message, error, StringComparison.Ordinal);
    }
}
