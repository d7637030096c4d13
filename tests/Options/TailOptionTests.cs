using System.Text.Json.Nodes;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Metocean.Tests;

/// <summary>The options of PPL, of conditional extremes and of direct IFORM.</summary>
public class TailOptionTests : ThroughTheTool
{
    [Fact]
    public void No_shape_penalty_gives_each_direction_its_own_shape()
    {
        var load = LoadPeaks(2000, east: (1, -0.3), west: (1, -0.1));

        var parameters = FitPpl(load, "penalty: 0, shape: varying, shape-penalty: 0")["parameters"];

        Assert.Equal(-0.3, Number(parameters["shape.1"]), tolerance: 0.01);
        Assert.Equal(-0.1, Number(parameters["shape.2"]), tolerance: 0.01);
    }

    [Fact]
    public void A_great_shape_penalty_gives_the_constant_shape()
    {
        var load = LoadPeaks(2000, east: (1, -0.3), west: (1, -0.1));
        var constant = Number(FitPpl(load, "penalty: 0")["parameters"]["shape"]);

        var parameters = FitPpl(load, "penalty: 0, shape: varying, shape-penalty: 1e9")["parameters"];

        Near([constant, constant], [Number(parameters["shape.1"]), Number(parameters["shape.2"])]);
    }

    [Theory]
    [InlineData(-0.1, 0.5, 0.2)]
    [InlineData(-0.1, 0.1, 0.1)]
    [InlineData(0.3, 0.5, 0.3)]
    public void Shape_bounds_give_the_allowed_shape_nearest_to_the_true_one(double lowest, double highest, double shape)
    {
        var load = LoadPeaks(2000, east: (1, 0.2), west: (1, 0.2));

        var fit = FitPpl(load, $"penalty: 0, shape-bounds: [{lowest}, {highest}]");

        Assert.Equal(shape, Number(fit["parameters"]["shape"]), tolerance: 0.01);
    }

    [Fact]
    public void With_a_fold_for_each_peak_the_seed_cannot_change_the_penalty()
    {
        Assert.Single(PenaltiesBySeed("folds: 50, repeats: 1").Distinct());
        Assert.NotEqual(1, PenaltiesBySeed("folds: 2, repeats: 1").Distinct().Count());
    }

    [Fact]
    public void Repeats_steady_the_penalty()
    {
        double Scatter(int repeats) =>
            PenaltiesBySeed($"folds: 2, repeats: {repeats}").Select(each => Math.Log(each)).StandardDeviation();

        Assert.InRange(Scatter(100) / Scatter(1), 0, 0.5);
    }

    [Fact]
    public void A_margin_tail_that_leaves_out_the_body_finds_the_true_return_value()
    {
        const double StatesInAYear = 365.25 * 24;

        var fit = ResultsOf(
            $$"""
            {{LoadSplicedTail()}}
            fit: { f: { model: conditional-extremes, variables: [x, y], given: x, margin-tail: 0.02 } }
            assess: { return-periods: 1 }
            """
        )["fits"]["f"];

        Near(SplicedUpperQuantile(1 / StatesInAYear), Number(fit["returnValues"][0]["value"]), 0.01);
    }

    [Fact]
    public void A_margin_tail_that_leaves_out_the_body_gives_spar_the_true_reach()
    {
        // Beyond the tangent of a direct-sampling contour lies the probability of one state in its return period.
        const double StatesInTenYears = 10 * 365.25 * 24;

        var contour = ResultsOf(
            $$"""
            {{LoadSplicedTail()}}
            fit: { f: { model: spar, variables: [x, y], margins: laplace, margin-tail: 0.02, penalty: 1 } }
            contour: { c: { fit: f, method: direct-sampling, return-periods: 10 } }
            """
        )["contours"]["c"][0];

        Near(SplicedUpperQuantile(1 / StatesInTenYears), Number(contour["extent"]["x"]["max"]), 0.1);
    }

    [Fact]
    public void The_conditional_threshold_says_which_states_are_extreme()
    {
        // y is independent of x up to the 0.99 quantile, and beyond it is x plus up to 0.1.
        const int Count = 20_000;
        var x = Array.ConvertAll(EvenProbabilities(Count), q => -Math.Log(q));
        var noise = ScatteredProbabilities(Count);
        var joined = -Math.Log(0.01);
        double[] y = [.. x.Zip(noise, (value, p) => value > joined ? value + 0.1 * p : -Math.Log(1 - 0.99 * p))];

        var fit = ResultsOf(
            $$"""
            {{LoadColumns("1h", ("x", x), ("y", y))}}
            fit: { f: { model: conditional-extremes, variables: [x, y], given: x, threshold: { quantile: 0.99 } } }
            assess: { return-periods: 1 }
            """
        )["fits"]["f"];

        var associated = fit["tables"]["associated"][0];
        var extreme = Number(associated["extreme"]);
        Near(extreme + 0.005, Number(associated["5 %"]), 0.03);
        Near(extreme + 0.095, Number(associated["95 %"]), 0.03);
    }

    [Fact]
    public void Shape_bounds_set_how_fast_a_direct_contour_grows()
    {
        // A generalized Pareto tail gains 10^ξ times as much from 10 to 100 years as from 1 to 10.
        const double Shape = 0.2;

        var reach = DirectReach("3d", $"shape-bounds: [{Shape}, 0.3], return-periods: [1, 10, 100]");

        Near(Math.Pow(10, Shape), (reach[2] - reach[1]) / (reach[1] - reach[0]), 0.02);
    }

    [Fact]
    public void The_separation_of_a_direct_contour_scales_with_time()
    {
        var slow = DirectReach("3d", "separation: 48h, return-periods: 30");

        var thriceAsFast = DirectReach("1d", "separation: 16h, return-periods: 10");

        Near(slow, thriceAsFast, 1e-9);
    }

    /// <summary>Uniform up to 1, with an exponential tail of scale 1 that holds 2 % of the states.</summary>
    private static double SplicedUpperQuantile(double q) => q > 0.02 ? (1 - q) / 0.98 : 1 + Math.Log(0.02 / q);

    private string LoadSplicedTail()
    {
        const int Count = 50_000;
        var x = Array.ConvertAll(EvenProbabilities(Count), SplicedUpperQuantile);
        return LoadColumns("1h", ("x", x), ("y", ScatteredProbabilities(Count)));
    }

    /// <summary>So many generalized Pareto peaks above 1 from each of two directions.</summary>
    private string LoadPeaks(int count, (double Scale, double Shape) east, (double Scale, double Shape) west)
    {
        IEnumerable<double> Peaks((double Scale, double Shape) tail) =>
            EvenProbabilities(count).Select(q => 1 + tail.Scale * (Math.Pow(q, -tail.Shape) - 1) / tail.Shape);

        double[] directions = [.. Enumerable.Repeat(90.0, count), .. Enumerable.Repeat(270.0, count)];
        return LoadColumns("3d", ("x", [.. Peaks(east), .. Peaks(west)]), ("direction", directions));
    }

    private JsonNode FitPpl(string load, string keys, int seed = 1) =>
        ResultsOf(
            $$"""
            seed: {{seed}}
            {{load}}
            fit:
              f:
                { model: ppl, variable: x, threshold: 1, {{keys}},
                  covariates: { direction: { period: 360, nodes: [90, 270] } } }
            """
        )["fits"]["f"];

    /// <summary>The penalties that eight seeds choose for the same 50 peaks.</summary>
    private double[] PenaltiesBySeed(string crossValidation)
    {
        var load = LoadPeaks(25, east: (1, -0.1), west: (1.6, -0.1));
        var keys = $"cross-validation: {{ {crossValidation} }}";
        return [.. Enumerable.Range(1, 8).Select(seed => Number(FitPpl(load, keys, seed)["penalty"]))];
    }

    /// <summary>The highest x of each direct IFORM contour, for independent standard normal states.</summary>
    private double[] DirectReach(string stateDuration, string keys)
    {
        const int Count = 5000;
        var random = new Random(1);
        double[] Column() => [.. Normal.Samples(random, 0, 1).Take(Count)];

        var contours = ResultsOf(
            $$"""
            {{LoadColumns(stateDuration, ("x", Column()), ("y", Column()))}}
            contour: { c: { variables: [x, y], method: direct-iform, directions: 8, {{keys}} } }
            """
        )["contours"]["c"];
        return [.. contours.AsArray().Select(contour => Number(contour["extent"]["x"]["max"]))];
    }
}
