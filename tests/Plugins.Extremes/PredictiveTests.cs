namespace Metocean.Tests;

/// <summary>Predictive fits of storm peaks.</summary>
public class PredictiveTests : InFolder
{
    private const string Predictive = "model: generalized-pareto, estimator: predictive";
    private const string Periods = "assess: {return-periods: [1, 10, 50]}\n";

    [DataFact]
    public void One_threshold_on_buoy_A_gives_the_values_of_quadrature()
    {
        var fit = Run(
            Sites.Buoy("A")
                + Periods
                + $"fit: {{f: {{{Predictive}, variable: hs, sample: {{peaks: {{threshold: 4}}}}}}}}"
        ).Fits[0];

        Assert.Equal(58, fit.Fitted.SampleSize);
        Assert.Equal(-0.080, fit.Parameter("shape"), 0.001);
        double[][] expected =
        [
            [5.827, 5.44, 5.81, 6.35],
            [7.894, 6.86, 7.74, 9.41],
            [9.412, 7.49, 8.90, 11.95],
        ];
        foreach (var (i, value) in fit.ReturnValues.Index())
        {
            Assert.Equal(expected[i][0], value.Value, 0.001);
            Assert.Equal(expected[i][1], value.Lower.Value, 0.01);
            Assert.Equal(expected[i][2], value.Median.Value, 0.01);
            Assert.Equal(expected[i][3], value.Upper.Value, 0.01);
        }
    }

    /// <summary>
    /// With the shape held at 0, n/σ is gamma distributed, and the predictive survival is (1 + y/Σy)^−n.
    /// </summary>
    [Theory]
    [InlineData(8)]
    [InlineData(400)]
    public void A_known_shape_gives_the_closed_form(int count)
    {
        var peaks = Draw("generalized-pareto", [0, 1.5, 0], count, seed: 3);
        const string Settings = "{estimator: predictive, fixed: {threshold: 0}, prior: {shape-deviation: 0.001}}";

        var predictive = Analysis.Fit(peaks, "generalized-pareto", Settings).Value().Distribution;

        foreach (var q in new[] { 0.1, 1e-3 })
            Near(peaks.Sum() * (Math.Pow(q, -1.0 / count) - 1), predictive.UpperQuantile(q));
    }

    /// <summary>
    /// If the truth is drawn from the prior, the next peak passes a predictive value exactly as often as promised.
    /// </summary>
    [Fact]
    public void Values_and_intervals_keep_their_promise_when_the_truth_follows_the_prior()
    {
        const int Records = 1500;
        const double Rate = 1 / 50.0;
        var draws = new RandomDraws(1);
        var passed = 0.0;
        var covered = 0;
        for (var record = 0; record < Records; record++)
        {
            var truth = new ParetoTail(1, 0.1 * draws.Normal());
            var peaks = Kernels.Generate(30, _ => truth.UpperQuantile(draws.Uniform())).Order().ToArray();
            var tail = PredictiveTail.AtThreshold(peaks, 0, years: 10, exposure: 10, new(0, 0.1, 0), Resolution.Coarse);

            passed += 3 * truth.Survival(new PredictiveRates([tail]).LevelAt(Rate)) / Rate;
            covered += tail.CdfOfLevel(Rate)(truth.UpperQuantile(Rate / 3)) is > 0.025 and < 0.975 ? 1 : 0;
        }

        Assert.Equal(1, passed / Records, 0.1);
        Assert.Equal(0.95, (double)covered / Records, 0.02);
    }

    [Theory]
    [InlineData("light")]
    [InlineData("heavy")]
    [InlineData("hurricane")]
    public void The_50_year_value_of_a_known_climate_is_recovered(string name)
    {
        var climate = StormClimate.All.Single(each => each.Name == name);

        var values = Enumerable
            .Range(0, 24)
            .Select(seed => FitClimate(climate, seed).Fits[0].ReturnValues[^1])
            .ToArray();

        var truth = climate.ReturnValue(50);
        Near(truth, values.Average(value => value.Value), 0.1);
        Assert.InRange(values.Count(value => value.Lower <= truth && truth <= value.Upper), 20, 24);
    }

    [Fact]
    public void Values_follow_the_unit_and_ignore_names_seeds_and_the_bootstrap()
    {
        var plan = Bind(
            StormClimate.Load
                + "seed: 7\nassess: {return-periods: [1, 10, 50], bootstrap: {}}\n"
                + $"fit: {{other: {{{Predictive}, variable: v, sample: peaks}}}}"
        );

        var wind = StormClimate.Heavy.Analyse(plan.Value(), seed: 1).Value().Fits[0];

        double[] Numbers(FitOutcome fit) =>
            [
                .. fit.ReturnValues.SelectMany(each =>
                    new[] { each.Value, each.Lower.Value, each.Median.Value, each.Upper.Value }
                ),
            ];
        var height = FitClimate(StormClimate.Heavy, seed: 1).Fits[0];
        Near(Kernels.Map(Numbers(height), x => StormClimate.WindPerMetre * x), Numbers(wind), 1e-6);
        Assert.Null(wind.Uncertainty);
    }

    [Fact]
    public void The_prior_moves_the_values_and_is_stated()
    {
        var usual = FitClimate(StormClimate.Light, seed: 1).Fits[0];

        var heavier = FitClimate(StormClimate.Light, seed: 1, "prior: {shape-mean: 0.2, shape-deviation: 0.05}").Fits[
            0
        ];

        Assert.True(heavier.At(50) > 1.1 * usual.At(50));
        Assert.Contains(heavier.Fitted.Methods, note =>
            note.Summary.Contains("mean 0.2 and standard deviation 0.05", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void The_rates_of_populations_add()
    {
        const string Populations = "populations: {hurricanes: {variable: kind, values: 1}}";
        var study = FitClimate(StormClimate.Hurricane, seed: 2, Populations, years: 200);

        var fit = study.Fits[0];
        var rates = fit.Fitted.Predictive.Populations.Select(each => each.Tail.RateAbove(fit.At(10))).ToArray();
        Near(0.1, rates.Sum(), 1e-6);
        Assert.Equal(2.2, fit.Parameter("hurricanes.scale"), 0.5);
        foreach (var value in fit.ReturnValues)
        {
            Near(StormClimate.Hurricane.ReturnValue(value.Years), value.Value, 0.08);
            Assert.InRange(StormClimate.Hurricane.ReturnValue(value.Years), value.Lower.Value, value.Upper.Value);
        }
    }

    /// <summary>Halves of one climate must together say what the whole says.</summary>
    [Fact]
    public void Splitting_by_month_keeps_the_values_and_intervals_of_a_climate_without_seasons()
    {
        var whole = FitClimate(StormClimate.Light, seed: 3, years: 60).Fits[0].ReturnValues[0];

        var split = FitClimate(
            StormClimate.Light,
            seed: 3,
            "populations: {first: {months: [1, 2, 3, 4, 5, 6]}}",
            years: 60
        )
            .Fits[0]
            .ReturnValues[0];

        Near(
            [whole.Value, whole.Lower.Value, whole.Upper.Value],
            [split.Value, split.Lower.Value, split.Upper.Value],
            0.015
        );
    }

    [Fact]
    public void Unnamed_hurricanes_and_an_empty_population_are_warned_of()
    {
        Assert.Contains("second-population", FitClimate(StormClimate.Hurricane, seed: 2, years: 100).Codes());
        Assert.DoesNotContain("second-population", FitClimate(StormClimate.Light, seed: 2, years: 100).Codes());
        Assert.Contains(
            "thin-population",
            FitClimate(StormClimate.Light, seed: 2, "populations: {none: {variable: kind, from: 1}}").Codes()
        );
    }

    [Fact]
    public void The_months_of_a_climate_without_seasons_have_a_twelfth_of_its_storms()
    {
        var months = FitClimate(StormClimate.Light, seed: 4, "by: month", years: 100).Fits[0].Subsets;

        Assert.Equal(12, months.Count);
        Near(StormClimate.Light.ReturnValue(10 / 12.0), months.Average(month => month.Fit.At(10)), 0.04);
        Assert.All(months, month => Assert.NotNull(month.Fit.ReturnValues[^1].Median));
    }

    [Fact]
    public void A_list_of_peaks_needs_no_sample_and_may_come_in_any_order()
    {
        var peaks = Draw("generalized-pareto", [3, 1.3, -0.1], 2000, seed: 5);
        double FitList(IEnumerable<double> list)
        {
            var path = Write("peaks.csv", "hs\n" + string.Join('\n', list));
            return TryLoad(path, "years: 100, variables: {hs: {}}", $"fit: {{f: {{{Predictive}, variable: hs}}}}")
                .Value()
                .Fits[0]
                .At(50);
        }

        Near(StormClimate.Light.ReturnValue(50), FitList(peaks), 0.06);
        Assert.Equal(FitList(peaks), FitList(peaks.Order()));
    }

    /// <summary>
    /// Instruments round, and a threshold on a rounded value would make every excess a step too large.
    /// </summary>
    [Fact]
    public void Rounding_the_record_hardly_moves_the_values()
    {
        var heights = StormClimate.Light.DrawRecord(seed: 6, years: 30).Variables[0].Data;
        double FitHourly(double[] values) => FitTo(values, $"{Predictive}, sample: peaks").At(50);

        Near(FitHourly(heights), FitHourly(Kernels.Map(heights, x => Math.Round(x * 4) / 4)), 0.02);
    }

    [Theory]
    [InlineData("", "needs-peaks")]
    [InlineData(", sample: annual-maxima", "needs-peaks")]
    [InlineData(", sample: peaks, fixed: {shape: 0}", "bad-value")]
    [InlineData(", sample: peaks, prior: {shape-deviation: 0}", "bad-value")]
    [InlineData(", sample: peaks, populations: {a: {variable: tz}}", "bad-value")]
    [InlineData(", sample: {peaks: {threshold: 99}}", "too-few-storms")]
    public void A_mistake_is_named(string keys, string code) =>
        Assert.Equal(
            code,
            Assert.Single(Try(Sites.Simulated(1) + $"fit: {{f: {{{Predictive}, variable: hs{keys}}}}}").Problems()).Key
        );

    private static Study FitClimate(StormClimate climate, int seed, string keys = "level: 0.95", int years = 30)
    {
        var plan = Bind(
            StormClimate.Load + Periods + $"fit: {{f: {{{Predictive}, variable: hs, sample: peaks, {keys}}}}}"
        );
        return climate.Analyse(plan.Value(), seed, years).Value();
    }
}
