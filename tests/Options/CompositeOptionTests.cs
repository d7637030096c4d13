using System.Text.Json.Nodes;
using MathNet.Numerics.Statistics;

namespace Metocean.Tests;

/// <summary>The options of the composite model, on synthetic storms that peak five days apart.</summary>
public class CompositeOptionTests : ThroughTheTool
{
    private const int Storms = 400;
    private const int HoursApart = 120;
    private const int LongHours = 21;
    private const int ShortHours = 5;

    /// <summary>Weibull peaks of wave height, in a scattered order.</summary>
    private static readonly double[] Heights = Array.ConvertAll(ScatteredProbabilities(Storms), q =>
        2 + 2 * Math.Sqrt(-Math.Log(q))
    );

    private static readonly double[] Periods = DrawPeriods();

    [Fact]
    public void The_threshold_is_a_quantile_of_the_peaks_of_each_variable_as_it_is_modelled()
    {
        var parameters = FitComposite("threshold: { quantile: 0.7 }")["parameters"];

        Near(Heights.Quantile(0.7), Number(parameters["hs.threshold"]), 0.005);
        Near(Periods.Quantile(0.7), Number(parameters["tz.threshold"]), 0.005);
    }

    [Fact]
    public void A_separation_that_reaches_the_next_peak_keeps_only_those_above_both_neighbours()
    {
        bool IsHighest(int storm) => Heights[storm] >= Heights.Skip(storm - 1).Take(storm == 0 ? 2 : 3).Max();
        var highest = Enumerable.Range(0, Storms).Count(IsHighest);

        Assert.Equal(Storms, Number(FitComposite("separation: 2d")["sampleSize"]));
        Assert.Equal(highest, Number(FitComposite("separation: 7d")["sampleSize"]));
    }

    [Theory]
    [InlineData(1, LongHours)]
    [InlineData(200, ShortHours)]
    public void Only_distant_neighbours_lend_a_high_peak_the_history_of_a_low_storm(int neighbours, int hours)
    {
        var rows = FitComposite($"neighbours: {neighbours}")["tables"]["storms"].AsArray();

        var shortest = rows.Single(row => (string)row["quantity"] == "duration, quantile 0.1");
        Assert.Equal(LongHours, Number(shortest["observed"]));
        Assert.Equal(hours, Number(shortest["simulated"]));
    }

    [Fact]
    public void Shape_bounds_hold_both_light_tails_at_the_lower_one()
    {
        var parameters = FitComposite("shape-bounds: [0.3, 0.4]")["parameters"];

        Near([0.3, 0.3], [Number(parameters["hs.shape"]), Number(parameters["tz.shape"])], 1e-4);
    }

    [Fact]
    public void Only_a_penalty_makes_the_scales_equal()
    {
        double Difference(double penalty)
        {
            var parameters = FitComposite($"penalty: {penalty}")["parameters"];
            return Math.Abs(Number(parameters["hs.scale.2"]) - Number(parameters["hs.scale.1"]));
        }

        Assert.Equal(0, Difference(1e9), tolerance: 1e-6);
        Assert.NotEqual(0, Difference(0), tolerance: 1e-3);
    }

    private static double[] DrawPeriods()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, Storms).Select(_ => 8 + 2 * Math.Sqrt(-Math.Log(random.NextDouble())))];
    }

    /// <summary>The highest 30 % of the storms are long, and the others short.</summary>
    private JsonNode FitComposite(string keys)
    {
        var lowestLong = Heights.Quantile(0.7);
        List<double> hs = [];
        List<double> tz = [];
        for (var storm = 0; storm < Storms; storm++)
        {
            var duration = Heights[storm] > lowestLong ? LongHours : ShortHours;
            for (var hour = 0; hour < HoursApart; hour++)
            {
                var fromPeak = Math.Abs(hour - HoursApart / 2);
                var plateau = fromPeak <= duration / 2 ? 1 : 0.2;
                var share = plateau * (1 - 0.01 * fromPeak);
                hs.Add(Heights[storm] * share);
                tz.Add(Periods[storm] * share);
            }
        }
        return ResultsOf(
            $$"""
            {{LoadColumns("1h", ("hs", [.. hs]), ("tz", [.. tz]))}}
            fit: { f: { model: composite, variables: [hs, tz], transform: none, years: 50, {{keys}} } }
            assess: { return-periods: 1 }
            """
        )["fits"]["f"];
    }
}
