using System.Text.Json.Nodes;

namespace Metocean.Tests;

public class DirectionTests : ThroughTheTool
{
    private const string Spar = "fit: {f: {model: spar, variables: [hs, x]}}";

    [DataFact]
    public void The_mean_direction_of_a_hindcast_is_taken_on_the_circle()
    {
        var results = ResultsOf(
            "load: {path: '${METOCEAN_DATA}/hindcast/us-west-1995.csv', variables: {direction: {}}}"
        );

        Assert.Equal(351.64, Number(SummaryOf(results, "direction")["mean"]), 0.005);
    }

    [Fact]
    public void Directions_that_cancel_have_no_mean()
    {
        var results = ResultsOf(LoadColumns("1h", ("direction", [0, 90, 180, 270])));

        Assert.Null(SummaryOf(results, "direction")["mean"]);
        var resampled = RunOn("preprocess: [{resample: 2h}]", ("direction", [0, 180, 350, 20, 0, 0]));
        Assert.Equal([double.NaN, 5, 0], resampled.Record["direction"].Data);
    }

    [Fact]
    public void The_monthly_table_has_the_mean_and_steadiness_on_the_circle()
    {
        var direction = Variable.FromValues("direction", "deg", [300, 60, 0, 180]);

        var rows = MonthlyTables.TabulateDirection(direction, months: [0, 0, 1, 1]).Rows;

        Assert.Equal(0.0, rows[0][1]);
        Near(0.5, (double)rows[1][1], 1e-12);
        Assert.Null(rows[0][2]);
    }

    [Theory]
    [InlineData("x", "deg", 1, 359, Quantity.Direction)]
    [InlineData("x", "rad", -3.1, 3.1, Quantity.Direction)]
    [InlineData("current_dir", "", 100, 200, Quantity.Direction)]
    [InlineData("roll", "deg", -30, 999, Quantity.Other)]
    [InlineData("directional_spread", "deg", 5, 80, Quantity.Other)]
    [InlineData("x", "", 1, 359, Quantity.Other)]
    public void An_unusual_direction_is_known_by_its_name_or_by_going_round(
        string name,
        string unit,
        double low,
        double high,
        Quantity quantity
    ) => Assert.Equal(quantity, Bearings.Recognise(name, unit, [low, high]));

    [Fact]
    public void An_angle_that_goes_round_is_refused_unless_it_is_said_to_be_no_direction()
    {
        var angles = Array.ConvertAll(EvenProbabilities(100), share => 360 * share);
        var load = LoadColumns("1h", ("hs", ScatteredProbabilities(100)), ("x", angles));
        string LoadAs(string keys) => load.Replace("x: {}", $"x: {{{keys}}}", StringComparison.Ordinal);

        Assert.Contains("model: ppl", RefusalOf($"{LoadAs("unit: deg")}\n{Spar}"), StringComparison.Ordinal);
        var results = ResultsOf($"{LoadAs("unit: deg, quantity: other")}\nfit: {{f: {{model: normal, variable: x}}}}");
        Near(180, Number(SummaryOf(results, "x")["mean"]), 1e-12);
    }

    [Theory]
    [InlineData("mod(u + 90, 360)", Quantity.Direction)]
    [InlineData("degrees(atan2(sin(radians(u)), cos(radians(u))))", Quantity.Direction)]
    [InlineData("170 * cos(radians(u))", Quantity.Other)]
    public void A_formula_in_degrees_that_goes_round_gives_a_direction(string formula, Quantity quantity)
    {
        var study = RunOn($"preprocess: [{{derive: {{x: '{formula}'}}}}]", ("u", Kernels.Generate(360, row => row)));

        Assert.Equal(quantity, study.Record["x"].Quantity);
    }

    [Fact]
    public void A_plugin_of_an_earlier_release_still_runs_on_a_direction_and_is_warned_of()
    {
        var plugin = Path.Combine(Root, "tests", "Release", "0.1.0", "plugin", "Vendor.dll");
        double[] heights = [.. EvenProbabilities(200).Select(p => 1 + p)];
        double[] directions = [.. ScatteredProbabilities(200).Select(p => 360 * p)];
        var load = LoadColumns("1h", ("hs", heights), ("direction", directions));

        var results = ResultsOf(
            $"plugins: ['{plugin}']\n{load}\nfit: {{f: {{model: vendor-log-binormal, variables: [hs, direction]}}}}"
        );

        Assert.Contains("circular-variable", results["warnings"].AsArray().Select(each => (string)each["code"]));
    }

    [Theory]
    [InlineData("model: von-mises, variable: direction, sample: peaks")]
    [InlineData("model: ppl, variable: direction, covariates: [season]")]
    public void A_direction_has_no_peaks(string fit) =>
        Assert.Equal("circular-variable", Assert.Single(View.Plain.Analyse(fit, null).Problems()).Key);

    [Fact]
    public void A_spike_is_a_jump_on_the_circle()
    {
        double[] directions = [358, 2, 357, 1, 350, 180, 10, 12];

        var kept = RunOn("preprocess: [{spikes: {direction: 90}}]", ("direction", directions)).Record["direction"];

        Assert.Equal([358, 2, 357, 1, 350, 10, 12], kept.Data);
    }

    [Fact]
    public void The_class_at_north_is_spread_to_both_sides()
    {
        var directions = Kernels.Generate(4000, row => row % 5 * 90);

        var spread = RunOn("preprocess: [{spread: [direction]}]", ("direction", directions)).Record["direction"].Data;

        Assert.All(spread, direction => Assert.InRange(direction, 0, 360));
        Near(800, spread.Count(direction => direction > 315), 0.1);
        Near(800, spread.Count(direction => direction < 45), 0.1);
    }

    [Fact]
    public void The_highest_of_repeated_states_keeps_its_own_direction()
    {
        var path = Write(
            "site.csv",
            "time,hs,direction\n2000-01-01 00:00,1,350\n2000-01-01 00:00,3,10\n2000-01-01 01:00,2,20\n"
        );

        var record = TryLoad(path, "duplicates: max, variables: {hs: {}, direction: {}}").Value().Record;

        Assert.Equal([10, 20], record["direction"].Data);
    }

    [Theory]
    [InlineData("model: von-mises, variable: direction")]
    [InlineData("model: hierarchical, variables: [direction, hs], levels: [{model: von-mises}, {model: weibull}]")]
    public void A_mean_at_north_has_the_standard_error_of_any_other(string fit)
    {
        var offsets = Array.ConvertAll(ScatteredProbabilities(2000), share => 20 * Special.NormalQuantile(share));
        double? ErrorAbout(double mean) =>
            RunOn(
                $"fit: {{f: {{{fit}}}}}\nassess: {{bootstrap: {{samples: 30, block: 1d}}}}",
                ("direction", Kernels.Map(offsets, offset => Kernels.WrapToPeriod(mean + offset, 360))),
                ("hs", Draw("weibull", [2, 2], offsets.Length, seed: 1))
            )
                .Fits[0]
                .StandardError(0);

        Near(ErrorAbout(180).Value, ErrorAbout(0).Value, 1e-4);
    }

    [Fact]
    public void A_dependence_on_a_direction_must_close_at_north()
    {
        static string Fit(string alpha) =>
            "model: hierarchical, variables: [direction, hs], levels: [{model: von-mises}, "
            + $"{{model: weibull, intervals: {{width: 30}}, parameters: {{alpha: {alpha}, beta: constant}}}}]";

        Assert.Equal("circular-variable", Assert.Single(View.Plain.Analyse(Fit("linear"), null).Problems()).Key);
        Assert.Empty(View.Plain.Analyse(Fit("{formula: a + b * cos(radians(x - c))}"), null).Problems());
    }

    private static JsonNode SummaryOf(JsonNode results, string variable) => results["data"]["variables"][variable];
}
