namespace Metocean.Tests;

public class RunTests : InFolder
{
    private const string Pipeline = """
        load: {path: site.csv, variables: {hs: {}, tz: {}}}
        fit:
          tail: {model: exponentiated-weibull, variable: hs}
          joint: {model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz}
        contour: {design: {fit: joint, method: highest-density, return-periods: [1, 20]}}
        """;

    [Fact]
    public void Run_prints_a_summary_and_writes_results()
    {
        WriteRecord();
        var (status, output, error) = Tool("run", Write("site.yaml", Pipeline), "--out", PathOf("out"), "--no-report");
        Assert.Equal(0, status);
        Assert.Contains("Return values", output, StringComparison.Ordinal);
        Assert.Contains("warning [short-record]", error, StringComparison.Ordinal);
        var results = ReadJson(PathOf("out/results.json"));
        Assert.Equal(
            (17532, 1, 2, "m"),
            (
                (int)results["data"]["rows"],
                (int)results["data"]["stateDurationHours"],
                (int)results["data"]["years"],
                (string)results["data"]["variables"]["hs"]["unit"]
            )
        );
        Assert.Equal("contours/design-20y.csv", (string)results["contours"]["design"][1]["file"]);
        Assert.Equal("hs,tz", File.ReadLines(PathOf("out/contours/design-20y.csv")).First());
        Assert.StartsWith(
            "tail,exponentiated-weibull,sea-states,hs,1,",
            File.ReadLines(PathOf("out/tables/return-values.csv")).ElementAt(1),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain(Folder, results.ToJsonString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        "fit: {a: {model: weibul, variable: hs}}",
        2,
        "site.yaml:2:18: error: unknown model 'weibul'. Did you mean 'weibull'?"
    )]
    [InlineData(
        "fit: {a: {model: weibull, variable: hs}}",
        1,
        "site.yaml:2:7: error: fit 'a': hs has 3 values, but weibull needs at least 5."
    )]
    public void The_exit_status_tells_bad_input_from_a_failed_analysis(string fit, int expected, string message)
    {
        Write("a.csv", "time,hs\n2001-01-01 00:00,1\n2001-01-01 01:00,2\n2001-01-01 02:00,3\n");
        var pipeline = Write("site.yaml", "load: {path: a.csv, variables: {hs: {}}}\n" + fit);
        var (status, output, error) = Tool("run", pipeline, "--out", PathOf("out"));
        Assert.Equal((expected, ""), (status, output));
        Assert.Contains(message, error, StringComparison.Ordinal);
        Assert.False(Directory.Exists(PathOf("out")));
        Assert.Equal(expected == 2 ? 2 : 0, Tool("validate", pipeline).Status);
    }

    [Theory]
    [InlineData("run")]
    [InlineData("run", "nowhere.yaml")]
    [InlineData("run", "a.yaml", "--threads", "0")]
    [InlineData("walk")]
    public void Bad_usage_exits_with_2(params string[] arguments)
    {
        var (status, _, error) = Tool(arguments);
        Assert.Equal(2, status);
        Assert.StartsWith("error: ", error, StringComparison.Ordinal);
    }
}
