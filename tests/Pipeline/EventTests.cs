using CsCheck;

namespace Metocean.Tests;

public class EventTests
{
    private static readonly string Independent = Sites
        .Simulated(60, "none", "{model: weibull, variable: hs, fixed: {alpha: 1, beta: 1}}")
        .Replace("load: {", "load: {state-duration: 3d, ", StringComparison.Ordinal);

    [Fact]
    public void A_new_storm_starts_when_more_than_the_separation_passes() =>
        Assert.Equal(
            [1, 4],
            Storms.PeaksOverThreshold([0, 3600, 49 * 3600, 90 * 3600, 98 * 3600], [5, 7, 6, 4, 5], 4, 48)
        );

    [Fact]
    public void Local_peaks_agree_with_a_direct_search() =>
        NumericsTests.ForAll(
            Gen.Select(Gen.Int[1, 4], Gen.Int[0, 12].Select(x => x == 0 ? double.NaN : x)).Array[0, 80],
            steps =>
            {
                long[] clock = [.. steps.Select((_, i) => 3600L * steps.Take(i + 1).Sum(step => step.Item1))];
                double[] values = [.. steps.Select(step => step.Item2)];
                bool Beats(int other, int row) =>
                    Math.Abs(clock[other] - clock[row]) <= 6 * 3600
                    && (values[other] > values[row] || (values[other] == values[row] && other < row));
                Assert.Equal(
                    Kernels.IndicesWhere(values.Length, row =>
                        !double.IsNaN(values[row])
                        && !Enumerable.Range(0, values.Length).Any(other => Beats(other, row))
                    ),
                    Storms.LocalPeaks(clock, values, 6)
                );
            }
        );

    /// <summary>For independent exponential states, every way of counting has the 50-year value ln(50 × states a year).</summary>
    [Theory]
    [InlineData("generalized-pareto, sample: peaks")]
    [InlineData("generalized-pareto, estimator: l-moments, sample: {peaks: {threshold: {quantile: 0.8}}}")]
    [InlineData("weibull, sample: {peaks: {threshold: 2}}")]
    [InlineData("gumbel, sample: annual-maxima")]
    [InlineData("gev, estimator: l-moments, sample: {annual-maxima: {start-month: 7}}")]
    public void Event_models_recover_a_known_return_value(string fit) =>
        Near(
            Math.Log(50 * 365.25 / 3),
            Enumerable
                .Range(1, 12)
                .Average(seed =>
                    Run($"seed: {seed}\n{Independent}fit: {{f: {{variable: hs, model: {fit}}}}}").Fits[0].At(50)
                ),
            0.04
        );

    [Fact]
    public void A_poorly_covered_year_is_left_out_and_named()
    {
        var hs = Draw("weibull", [2, 2], 8 * 8766, 1);
        hs.AsSpan(3 * 8766, 4000).Fill(double.NaN);
        var study = RunOn("fit: {f: {model: gumbel, variable: hs, sample: annual-maxima}}", ("hs", hs));
        Assert.Equal(7, study.Fits[0].Fitted.SampleSize);
        Assert.Contains(study.Warnings, warning =>
            warning.Code == "years-left-out"
            && warning.Message.Contains("2003 (54 % observed", StringComparison.Ordinal)
        );
        Assert.Equal([50], study.Fits[0].ReturnValues.Select(value => value.Years));
        Assert.Contains("no-return-value", study.Codes());
    }

    [Fact]
    public void Sectors_have_their_own_rate_and_an_empty_or_thin_one_says_so()
    {
        var direction = Kernels.Generate(100_000, row => row is > 500 and < 520 ? 270
            : row % 4 == 0 ? 10
            : 100);
        var study = RunOn(
            "fit: {f: {model: weibull, variable: hs, by: [{variable: direction, sectors: 4}, month]}}",
            ("hs", Draw("weibull", [1, 1], 100_000, 1)),
            ("direction", direction)
        );
        var subsets = study.Fits[0].Subsets;
        Assert.Equal(["fitted", "fitted", "empty", "thin"], subsets.Take(4).Select(subset => subset.Status));
        Near(
            [Math.Log(50 * 8766 / 4.0), Math.Log(50 * 8766 * 0.75), Math.Log(50 * 31 * 24)],
            [subsets[0].Fit.At(50), subsets[1].Fit.At(50), subsets[4].Fit.At(50)],
            0.04
        );
        Assert.Contains("thin-subset", study.Codes());
    }

    [Fact]
    public void The_return_period_of_a_value_inverts_the_return_value() =>
        Near(
            Math.Exp(12) / 8766,
            RunOn(
                "fit: {f: {model: weibull, variable: x, fixed: {alpha: 1, beta: 1}}}\nassess: {values: {x: 12}}",
                ("x", [1, 2])
            )
                .Fits[0]
                .ReturnPeriods[0]
                .Years.Value,
            1e-12
        );

    [Fact]
    public void The_extremal_index_is_the_inverse_of_the_states_in_a_storm()
    {
        var values = Draw("weibull", [1, 1], 20_000, 1);
        var index = RunOn(
            "fit: {f: {model: weibull, variable: x}}",
            ("x", Kernels.Generate(25 * values.Length, row => values[row / 25]))
        )
            .Clustering[^1]
            .ExtremalIndex;
        Near(1 / 25.0, index, 0.06);
    }

    [Theory]
    [InlineData("", new[] { 2.0, 2, 2, 2, 2, 2, 2, 2 }, "every value of hs is 2")]
    [InlineData("", new[] { 1.0, 2, 3 }, "hs has 3 values")]
    [InlineData("", new[] { 0.0, 0, 0, 0, 0, 0, 0, 0 }, "every value of hs is 0")]
    [InlineData(
        ", sample: {peaks: {threshold: 9}}",
        new[] { 1, 2, 7.1 },
        "threshold 9 leaves no peaks: the highest hs is 7.1. Lower it"
    )]
    public void Hopeless_data_gets_a_helpful_message_from_every_family(string more, double[] values, string message) =>
        Assert.All(Bundled.Families, family =>
            Assert.Contains(
                message,
                Assert
                    .Single(
                        TryOn($"fit: {{f: {{model: {family.Name}, variable: hs{more}}}}}", ("hs", values)).Problems()
                    )
                    .Message,
                StringComparison.Ordinal
            )
        );

    [Fact]
    public void Zeros_are_mentioned_by_every_family_of_positive_values() =>
        Assert.All(Bundled.Families.Where(family => family.IsPositive), family =>
            Assert.Contains(
                FitTo([0, 0, .. Draw("weibull", [2, 1.5], 500, 1)], $"model: {family.Name}").Fitted.Warnings,
                warning => warning.Code == "zeros"
            )
        );
}
