namespace Metocean.Tests;

public class CheckTests : InFolder
{
    private const string Base =
        "load: {variables: {hs: {}, tz: {}}}\nfit: {joint: "
        + Sites.SeaState
        + "}\ncontour: {design: {fit: joint, method: highest-density, return-periods: 20}}\n";
    private readonly string pipeline;

    public CheckTests()
    {
        WriteRecord(years: 1);
        Write("base.yaml", Base);
        pipeline = Write("site.yaml", "extends: base.yaml\nload: {path: site.csv}\n");
        Assert.Equal(0, Tool("check", pipeline, "--accept").Status);
    }

    [Fact]
    public void An_unchanged_folder_matches_and_its_base_is_skipped() =>
        Assert.Matches(@"^\S+site.yaml: matches its snapshot .*\n$", Tool("check", Folder).Out);

    [Fact]
    public void One_altered_wave_moves_values_and_contours_and_is_blamed_on_the_data()
    {
        var lines = File.ReadAllLines(PathOf("site.csv"));
        lines[100] = lines[100].Split(',')[0] + ",14,10";
        File.WriteAllLines(PathOf("site.csv"), lines);
        var (status, output, _) = Tool("check", pipeline);
        Assert.Equal(1, status);
        Assert.Contains("The data changed: site.csv.", output, StringComparison.Ordinal);
        Assert.DoesNotContain("pipeline changed", output, StringComparison.Ordinal);
        Assert.Matches(@"fits.joint.returnValues\[50y\].value +[\d.]+ +[\d.]+ +\+[\d.]+ %", output);
        Assert.Matches(@"contours/design-20y.csv +moved [\d.]+ % of its extent", output);
    }

    [Fact]
    public void A_computed_return_period_has_a_tolerance_like_any_number()
    {
        string[] check = ["check", pipeline, "--set", "assess={values: {hs: [4]}, exceedances: [{hs: 3, tz: 6}]}"];
        Assert.Equal(0, Tool([.. check, "--accept"]).Status);

        string[] nudged = [.. check, "--set", "load.state-duration=61min"];
        Assert.Equal(0, Tool([.. nudged, "--tolerance", "0.03"]).Status);
        var output = Tool(nudged).Out;
        Assert.Contains("fits.joint.returnPeriods[0].years", output, StringComparison.Ordinal);
        Assert.Contains("fits.joint.exceedances[0].years", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Tolerances_can_be_set()
    {
        string[] nudged = ["check", pipeline, "--set", "load.state-duration=61min"];
        Assert.Contains("The pipeline changed: load.state-duration.", Tool(nudged).Out, StringComparison.Ordinal);
        Assert.Equal(1, Tool(nudged).Status);
        Assert.Equal(0, Tool([.. nudged, "--tolerance", "0.03"]).Status);
        Assert.Equal(
            0,
            Tool([.. nudged, "--set", "check.tolerances={data: 0.03, fits.*: 0.03, contours*: 0.03}"]).Status
        );
    }

    [Theory]
    [InlineData("\"tool\": \"", "\"tool\": \"0.0.0-", 0, "The tool changed")]
    [InlineData("\"calendar\": \"gregorian\",", "", 0, "matches")]
    [InlineData("\"version\": 1,", "\"version\": 2,", 2, "Update Metocean")]
    [InlineData("\"fits\": {", "\"fits\": ", 2, "damaged")]
    public void An_older_newer_or_damaged_snapshot_is_told_apart(string text, string edit, int expected, string message)
    {
        File.WriteAllText(
            PathOf("site.snapshot.json"),
            File.ReadAllText(PathOf("site.snapshot.json")).Replace(text, edit, StringComparison.Ordinal)
        );
        var (status, output, error) = Tool("check", pipeline);
        Assert.Contains(message, output + error, StringComparison.Ordinal);
        Assert.Equal(expected, status);
    }

    [Theory]
    [InlineData(true, "appeared")]
    [InlineData(false, "vanished")]
    public void A_changed_warning_is_a_difference_within_a_version_and_a_note_between_versions(
        bool appears,
        string change
    )
    {
        var snapshot = ReadJson(PathOf("site.snapshot.json"));
        var warnings = snapshot["warnings"].AsArray();
        var code = appears ? (string)warnings[0]["code"] : "retired";
        if (appears)
            warnings.RemoveAt(0);
        else
            warnings.Add(Pipeline.Json.Object(("code", code), ("message", "No release gives this.")));
        Write("site.snapshot.json", snapshot.ToJsonString());

        var sameVersion = Tool("check", pipeline);
        Assert.Equal(1, sameVersion.Status);
        Assert.Contains($"warnings.{code}", sameVersion.Out, StringComparison.Ordinal);
        Assert.DoesNotContain("Note:", sameVersion.Out, StringComparison.Ordinal);

        snapshot["provenance"]["tool"] = "0.0.1";
        Write("site.snapshot.json", snapshot.ToJsonString());

        var otherVersion = Tool("check", pipeline);
        Assert.Equal(0, otherVersion.Status);
        Assert.Contains("matches its snapshot", otherVersion.Out, StringComparison.Ordinal);
        Assert.Contains($"Note: a warning [{code}] {change}", otherVersion.Out, StringComparison.Ordinal);

        var withMovedValues = Tool("check", pipeline, "--set", "load.state-duration=2h");
        Assert.Equal(1, withMovedValues.Status);
    }

    [Fact]
    public void Contours_are_compared_as_curves_not_as_points()
    {
        double[][] square =
        [
            [0, 0],
            [2, 0],
            [2, 1],
            [0, 1],
        ];
        Assert.Equal(
            0,
            Hausdorff.RelativeDistance(
                [square],
                [
                    [
                        [2, 1],
                        [1, 1],
                        [0, 1],
                        [0, 0],
                        [2, 0],
                    ],
                ]
            )
        );
        Near(
            0.1,
            Hausdorff.RelativeDistance(
                [square],
                [
                    [
                        [0, 0],
                        [2, 0],
                        [2, 1],
                        [1, 1.1],
                        [0, 1],
                    ],
                ]
            )
        );
    }
}
