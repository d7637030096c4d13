using System.Globalization;
using System.Text.Json.Nodes;

namespace Metocean.Tests;

/// <summary>Options of fits of one variable, of the bootstrap, of check and of sites.</summary>
public class AnalysisOptionTests : ThroughTheTool
{
    [Theory]
    [InlineData(0.45, 6, 3.5)]
    [InlineData(0.55, 5, 3)]
    public void Min_coverage_decides_whether_half_a_year_has_a_maximum(double coverage, int years, double meanMaximum)
    {
        // Daily values from 2001 to the middle of 2006, whose maxima are 1, 2, ... 6.
        var first = new DateOnly(2001, 1, 1);
        var count = new DateOnly(2006, 7, 1).DayNumber - first.DayNumber;
        var days = Enumerable.Range(0, count).Select(first.AddDays);
        var rows = days.Select(day => $"{day:O},{(day.DayOfYear == 40 ? day.Year - 2000 : 0.5)}");
        File.WriteAllLines(PathOf("days.csv"), ["time,hs", .. rows]);

        var fit = ResultsOf(
            $$"""
            load: { path: days.csv, variables: { hs: hs } }
            fit:
              annual: { model: normal, variable: hs, sample: { annual-maxima: { min-coverage: {{coverage}} } } }
            assess: { return-periods: 10 }
            """
        )["fits"]["annual"];

        Assert.Equal(years, Number(fit["sampleSize"]));
        Near(meanMaximum, Number(fit["parameters"]["mu"]), 1e-9);
    }

    public static TheoryData<string, string, double, double> GivenDistributions =>
        new()
        {
            // At its location, an extreme value distribution has F = 1/e, whatever its shape.
            { "gumbel", "location: 3, scale: 2", 3, Math.Exp(-1) },
            { "gev", "location: 3, scale: 2, shape: 0.1", 3, Math.Exp(-1) },
            // With m = 1 it is the Weibull distribution, F = 1 − exp(−(λx)^c).
            { "generalized-gamma", "m: 1, c: 2, lambda: 0.25", 2, 1 - Math.Exp(-0.25) },
            // Up to eta it is lognormal, and Φ(1) = 0.841344746.
            { "lonowe", "mu: 0, sigma: 1, eta: 3", Math.E, 0.841344746 },
        };

    [Theory]
    [MemberData(nameof(GivenDistributions))]
    public void Fixed_parameters_give_the_distribution(string family, string parameters, double x, double probability)
    {
        var fit = Analysis.Fit([1, 2, 3, 4, 5], family, $"{{fixed: {{{parameters}}}}}").Value();

        Near(probability, fit.Distribution.Cdf(x), 1e-8);
    }

    [Fact]
    public void A_fixed_kappa_sets_how_much_denser_the_mean_direction_is_than_its_opposite()
    {
        const double Kappa = 1.5;

        var fit = Analysis.Fit([70, 80, 90, 100, 110], "von-mises", $"{{fixed: {{kappa: {Kappa}}}}}").Value();

        Near(2 * Kappa, fit.Distribution.LogDensity(90) - fit.Distribution.LogDensity(270), 1e-8);
    }

    [Fact]
    public void A_number_of_intervals_divides_the_observed_range_evenly()
    {
        double[] x = [.. Enumerable.Range(0, 1001).Select(i => 1 + i / 100.0)];
        var load = LoadColumns("1h", ("x", x), ("y", ScatteredProbabilities(x.Length)));

        var fit = ResultsOf(
            $$"""
            {{load}}
            fit:
              joint:
                model: hierarchical
                variables: [x, y]
                levels:
                  - { model: normal }
                  - { model: normal, intervals: { number: 5 }, parameters: { mu: linear, sigma: constant } }
            """
        )["fits"]["joint"];

        var intervals = fit["tables"]["y-intervals"].AsArray();
        Assert.Equal([2, 4, 6, 8, 10], intervals.Select(interval => Number(interval["x"])));
        Assert.Equal([200, 200, 200, 200, 201], intervals.Select(interval => Number(interval["count"])));
    }

    [Fact]
    public void The_bootstraps_level_scales_an_interval_as_Students_quantile()
    {
        // Six years are six blocks. These are the tabulated quantiles for five degrees of freedom.
        const double Student90 = 1.475884;
        const double Student975 = 2.570582;

        double LogWidth(double level)
        {
            var results = ResultsOf(
                $$"""
                {{Sites.Simulated(6)}}
                fit: { f: { model: lognormal, variable: hs } }
                assess: { return-periods: 1, bootstrap: { samples: 10, level: {{level}} } }
                """
            );
            var value = results["fits"]["f"]["returnValues"][0];
            return Math.Log(Number(value["upper"]) / Number(value["lower"]));
        }

        Near(Student90 / Student975, LogWidth(0.8) / LogWidth(0.95), 1e-5);
    }

    [Theory]
    [InlineData("tolerance: 0.011", 0)]
    [InlineData("tolerance: 0.009", 1)]
    [InlineData("contour-tolerance: 0.5", 1)]
    public void The_tolerance_judges_a_number_that_moved_by_a_hundredth(string tolerance, int status)
    {
        static void Move(JsonNode snapshot)
        {
            var parameters = snapshot["fits"]["f"]["parameters"];
            parameters["hs.alpha"] = Number(parameters["hs.alpha"]) / 1.01;
        }

        Assert.Equal(status, CheckAgainstEditedSnapshot(tolerance, Move));
    }

    [Theory]
    [InlineData("contour-tolerance: 0.011", 0)]
    [InlineData("contour-tolerance: 0.009", 1)]
    [InlineData("tolerance: 0.5", 1)]
    public void The_contour_tolerance_judges_a_curve_that_moved_by_a_hundredth(string tolerance, int status)
    {
        static void Move(JsonNode snapshot)
        {
            var extent = snapshot["contours"]["c"][0]["extent"]["hs"];
            var shift = 0.01 * (Number(extent["max"]) - Number(extent["min"]));
            var points = snapshot["geometry"]["contours/c-1y.csv"][0].AsArray();
            for (var i = 0; i < points.Count; i++)
            {
                var point = ((string)points[i]).Split(' ');
                points[i] = $"{double.Parse(point[0], CultureInfo.InvariantCulture) + shift} {point[1]}";
            }
        }

        Assert.Equal(status, CheckAgainstEditedSnapshot(tolerance, Move));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Reports_decides_whether_each_site_gets_its_own(bool reports)
    {
        WriteRecord("north.csv", years: 0.1);
        var pipeline = Write(
            "sea.yaml",
            $$"""
            sites: { files: "*.csv", reports: {{(reports ? "true" : "false")}} }
            load: { variables: { hs: {} } }
            """
        );

        Succeed("run", pipeline, "--out", PathOf("out"));

        Assert.True(File.Exists(PathOf("out/sites/north/results.json")));
        Assert.Equal(reports, File.Exists(PathOf("out/sites/north/report.html")));
    }

    private int CheckAgainstEditedSnapshot(string tolerance, Action<JsonNode> edit)
    {
        var pipeline = Write(
            "site.yaml",
            $$"""
            {{Sites.Simulated(0.2)}}
            fit: { f: {{Sites.Truth}} }
            contour: { c: { fit: f, method: iform, return-periods: 1 } }
            check: { {{tolerance}} }
            """
        );
        Succeed("check", pipeline, "--accept");
        var snapshot = ReadJson(PathOf("site.snapshot.json"));
        edit(snapshot);
        Write("site.snapshot.json", snapshot.ToJsonString());
        return Tool("check", pipeline).Status;
    }
}
