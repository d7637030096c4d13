namespace Metocean.Tests;

/// <summary>What users made with release 0.1.0 keeps working. 0.1.0/README.md describes the fixtures.</summary>
public class ReleaseTests : ThroughTheTool
{
    public ReleaseTests()
    {
        var fixtures = Path.Combine(Root, "tests", "Release", "0.1.0");
        foreach (var file in Directory.GetFiles(fixtures, "*", SearchOption.AllDirectories))
            Write(Path.GetRelativePath(fixtures, file), File.ReadAllBytes(file));
    }

    private string PluginPipeline => PathOf("pipelines/plugin.yaml");

    [Theory]
    [InlineData("site")]
    [InlineData("extended")]
    public void A_stored_pipeline_is_valid_and_matches_its_stored_snapshot(string name)
    {
        var pipeline = PathOf($"pipelines/{name}.yaml");
        var snapshot = ReadJson(PathOf($"pipelines/{name}.snapshot.json"));
        Assert.Equal("0.1.0", (string)snapshot["provenance"]["tool"]);

        Succeed("validate", pipeline);
        var verdict = Succeed("check", pipeline);

        Assert.Contains("matches its snapshot", verdict, StringComparison.Ordinal);
        Assert.DoesNotContain("The data changed", verdict, StringComparison.Ordinal);
        Assert.DoesNotContain("The pipeline changed", verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void The_compiled_plugin_gives_the_numbers_that_it_gave()
    {
        var verdict = Succeed("check", PluginPipeline);

        Assert.Contains("matches its snapshot", verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stored_snapshot_still_shows_a_result_that_moved()
    {
        var (status, output, _) = Tool("check", PathOf("pipelines/extended.yaml"), "--set", "fit.tail.weights=linear");

        Assert.Equal(1, status);
        Assert.Contains("fits.tail.returnValues[50y].value", output, StringComparison.Ordinal);
    }

    [Fact]
    public void A_run_into_stored_results_replaces_them_and_keeps_the_users_own_files()
    {
        var stored = PathOf("stored-results");
        var fresh = PathOf("fresh");
        Write("stored-results/notes.txt", "The user's own.");
        Write("fresh/notes.txt", "The user's own.");
        string[] withoutContours = ["run", PathOf("pipelines/extended.yaml"), "--set", "contour=", "--no-report"];
        Assert.Contains("contours/storms-50y.csv", FilesIn(stored));

        Succeed([.. withoutContours, "--out", stored]);
        Succeed([.. withoutContours, "--out", fresh]);

        Assert.Contains("notes.txt", FilesIn(stored));
        Assert.Equal(FilesIn(fresh), FilesIn(stored));
        foreach (var file in FilesIn(fresh))
            Assert.Equal(File.ReadAllBytes(Path.Combine(fresh, file)), File.ReadAllBytes(Path.Combine(stored, file)));
    }

    [Fact]
    public void The_compiled_plugin_still_gets_its_tables_figures_and_warnings_into_the_results()
    {
        Succeed("run", PluginPipeline, "--out", PathOf("out"), "--set", "assess.bootstrap=");

        var files = FilesIn(PathOf("out"));
        Assert.Contains("fits/joint.medians.csv", files);
        Assert.Contains(files, file => file.EndsWith("vendor-states.svg", StringComparison.Ordinal));
        var warnings = ReadJson(PathOf("out/results.json"))["warnings"].AsArray();
        var codes = warnings.Select(warning => (string)warning["code"]).ToHashSet();
        Assert.Superset(new HashSet<string> { "vendor-body", "vendor-short", "vendor-coarse" }, codes);
    }

    [Fact]
    public void The_compiled_plugin_still_obeys_the_laws_and_offers_its_preset()
    {
        var laws = Succeed("plugins", "vendor-rayleigh", "--test", "--plugins", PathOf("plugin"));
        var preset = Succeed("plugins", "vendor-independent", "--plugins", PathOf("plugin"));

        Assert.Contains("vendor-rayleigh obeys the laws", laws, StringComparison.Ordinal);
        Assert.Contains("correlation: 0", preset, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("fit.joint.variables=[hs]", "this model takes a pair")]
    [InlineData("fit.quantile.probability=2", "between 0 and 1")]
    [InlineData("contour.own.points=4", "from 8 to 1000")]
    public void The_compiled_plugins_settings_are_still_checked(string mistake, string message)
    {
        var (status, _, error) = Tool("validate", PluginPipeline, "--set", mistake);

        Assert.Equal(2, status);
        Assert.Contains(message, error, StringComparison.Ordinal);
    }

    private static string[] FilesIn(string folder)
    {
        var files = Directory.GetFiles(folder, "*", SearchOption.AllDirectories);
        return [.. files.Select(file => Path.GetRelativePath(folder, file)).Order(StringComparer.Ordinal)];
    }
}
