using System.Text.Json.Nodes;

namespace Metocean.Tests;

/// <summary>Records that are lists of storm peaks or of annual maxima.</summary>
public class ListedEventTests : ThroughTheTool
{
    private const int FirstYear = 1980;
    private const string Gumbel = "fit: {g: {model: gumbel, variable: hs}}\nassess: {return-periods: [50]}";
    private const string Variables = "variables: {hs: {column: value, unit: m}}";

    /// <summary>Forty quantiles of a Gumbel distribution with location 8 and scale 1, in a scattered order.</summary>
    private static readonly double[] Maxima =
    [
        .. EvenProbabilities(40).OrderBy(p => p * 37 % 1).Select(p => 8 - Math.Log(-Math.Log(p))),
    ];

    [Theory]
    [InlineData("", "annual-maxima", 1)]
    [InlineData("time: Year,", "annual-maxima", 1)]
    [InlineData("years: 40,", "annual-maxima", 1)]
    [InlineData("years: 10,", "storms", 4)]
    [InlineData("years: 0.1,", "sea-states", 400)]
    public void A_list_is_labelled_by_what_its_rows_are(string keys, string counts, double perYear)
    {
        WriteList(row => FirstYear + row);

        var fit = ResultsOf($"load: {{path: list.csv, {keys} {Variables}}}\n{Gumbel}")["fits"]["g"];

        Assert.Equal(counts, (string)fit["counts"]);
        Near(8 - Math.Log(-Math.Log(1 - 1 / (50 * perYear))), Number(fit["returnValues"][0]["value"]), 0.015);
    }

    [Fact]
    public void Absent_years_are_named_and_leave_the_rate_at_one()
    {
        WriteList(row => FirstYear + row + (row < 10 ? 0 : 2));

        var results = ResultsOf($"load: {{path: list.csv, {Variables}}}\n{Gumbel}");

        var warning = results["warnings"].AsArray().Single(each => (string)each["code"] == "years-left-out");
        Assert.Contains("1990, 1991", (string)warning["message"], StringComparison.Ordinal);
        Assert.Equal("annual-maxima", (string)results["fits"]["g"]["counts"]);
    }

    [Fact]
    public void Several_rows_in_a_year_are_not_taken_for_maxima()
    {
        WriteList(row => FirstYear + row / 4);

        var refusal = RefusalOf($"load: {{path: list.csv, {Variables}}}\n{Gumbel}");

        Assert.Contains("1980 has 4 of them", refusal, StringComparison.Ordinal);
    }

    [Fact]
    public void Init_fits_a_list_of_years_as_annual_maxima()
    {
        Succeed("init", WriteList(row => FirstYear + row, "Hs (m)"), "--out", PathOf("first.yaml"));

        var fits = ResultsOf(File.ReadAllText(PathOf("first.yaml")))["fits"].AsObject();

        JsonNode[] all = [.. fits.Select(fit => fit.Value)];
        Assert.Equal(["gumbel", "gev"], all.Select(fit => (string)fit["model"]));
        Assert.All(all, fit => Assert.Equal("annual-maxima", (string)fit["counts"]));
    }

    private string WriteList(Func<int, int> yearOfRow, string heading = "value") =>
        Write("list.csv", $"Year,{heading}\n" + string.Concat(Maxima.Select((hs, row) => $"{yearOfRow(row)},{hs}\n")));
}
