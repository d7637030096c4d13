namespace Metocean.Tests;

/// <summary>The adopted values in what <c>init</c> writes, in snapshots and in the table of many sites.</summary>
public class DesignOutputTests : ThroughTheTool
{
    private const string Analyses = """
        fit: {storms: {model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive}}
        design: {fit: storms}
        """;

    [Fact]
    public void Init_adopts_the_predictive_fit_and_contour()
    {
        Succeed("init", WriteRecord(), "--out", PathOf("first.yaml"));
        var pipeline = File.ReadAllText(PathOf("first.yaml"));

        var results = ResultsOf(pipeline.Replace("  bootstrap:", "  # bootstrap:", StringComparison.Ordinal));

        var adopted = results["design"]["values"][2];
        Assert.Equal("storms", (string)results["design"]["contour"]);
        Assert.Equal(Number(results["fits"]["storms"]["returnValues"][2]["value"]), Number(adopted["hs"]));
        Assert.InRange(Number(adopted["hmax"]) / Number(adopted["hs"]), 1.6, 2.1);
    }

    [Fact]
    public void Check_notices_when_a_crest_moves()
    {
        WriteRecord();
        var pipeline = Write("site.yaml", $"load: {{path: site.csv, variables: {{hs: {{}}, tz: {{}}}}}}\n{Analyses}");
        Succeed("check", pipeline, "--accept");

        var (status, output, _) = Tool("check", pipeline, "--set", "design.depth=30");

        Assert.Equal(1, status);
        Assert.Contains("design.values[50y].crest", output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_table_of_many_sites_has_the_adopted_values()
    {
        WriteRecord("a.csv");
        WriteRecord("b.csv", seed: 2);

        ResultsOf($"sites: {{files: '*.csv'}}\nload: {{variables: {{hs: {{}}, tz: {{}}}}}}\n{Analyses}");

        var rows = File.ReadLines(PathOf("out/design-values.csv")).Select(line => line.Split(','));
        var crest = rows.Single(row => row is ["b", _, _, _, "design", _, "crest", _, _, "50", ..]);
        var ofSite = ReadJson(PathOf("out/sites/b/results.json"))["design"]["values"][1];
        Near(Number(ofSite["crest"]), double.Parse(crest[10], provider: null), 1e-8);
    }
}
