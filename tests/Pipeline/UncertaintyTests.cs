namespace Metocean.Tests;

public class UncertaintyTests
{
    private const string Tail = "fit: {f: {model: exponentiated-weibull, variable: hs}}\n";

    [DataTheory]
    [InlineData("none", 10.4, 11.2)]
    [InlineData("year", 9.4, 12.0)]
    public void Intervals_match_the_reference_within_30_percent_of_their_spread(
        string block,
        double lower,
        double upper
    )
    {
        var fit = Run(
            Sites.Buoy("A") + Tail + $"assess: {{return-periods: 50, bootstrap: {{samples: 100, block: {block}}}}}"
        ).Fits[0];
        Assert.Equal(lower, fit.ReturnValues[0].Lower.Value, 0.3 * (upper - lower));
        Assert.Equal(upper, fit.ReturnValues[0].Upper.Value, 0.3 * (upper - lower));
        Near(upper - lower, fit.ReturnValues[0].Upper.Value - fit.ReturnValues[0].Lower.Value, 0.3);
        if (block == "none")
            Near([0.014, 0.013, 0.55], [.. fit.Uncertainty.Parameters.Select(spread => spread.Error)], 0.3);
    }

    [Fact]
    public void Standard_errors_of_independent_values_match_their_closed_form()
    {
        var fit = RunOn(
            "fit: {f: {model: normal, variable: x}}\nassess: {bootstrap: {samples: 1000, block: none}}",
            ("x", Draw("normal", [5, 2], 2500, 1))
        ).Fits[0];
        Near([2 / 50.0, 2 / 50.0 / Math.Sqrt(2)], [fit.StandardError(0).Value, fit.StandardError(1).Value], 0.08);
    }

    [Fact]
    public void Blocks_see_the_serial_correlation_that_single_hours_miss()
    {
        // The mean of n values with the correlation r from one to the next has the variance (1 + r)/(1 − r)/n.
        static double Error(string block) =>
            Run(
                Sites.Simulated(40, "12h", "{model: normal, variable: x, fixed: {mu: 0, sigma: 1}}")
                    + $"fit: {{f: {{model: normal, variable: x}}}}\n"
                    + $"assess: {{bootstrap: {{samples: 100, block: {block}}}}}"
            )
                .Fits[0]
                .StandardError(0)
                .Value;
        Near([Math.Sqrt(24.0 / (40 * 8766)), Math.Sqrt(1.0 / (40 * 8766))], [Error("year"), Error("none")], 0.3);
    }

    [Fact]
    public void Results_are_the_same_bytes_at_any_number_of_threads()
    {
        var yaml =
            Sites.Simulated(6)
            + $"fit: {{a: {Sites.SeaState}, b: {{model: generalized-pareto, variable: hs, sample: peaks}}, "
            + "c: {model: gumbel, variable: hs, sample: annual-maxima}}\n"
            + "assess: {bootstrap: {samples: 20}}\ncontour: {d: {fit: a, method: highest-density}}";
        Assert.Equal(
            ResultsJson.FromStudy(Try(yaml, 1).Value()).ToJsonString(),
            ResultsJson.FromStudy(Try(yaml, 4).Value()).ToJsonString()
        );
    }

    [Fact]
    public void A_resample_holds_each_row_as_often_as_its_block_was_drawn()
    {
        var record = Run(Sites.Simulated(2)).Record;
        var blocks = Blocks.Cut(record, BlockChoice.Type.Read(Setting.Scalar(new(""), "year")));
        var resample = blocks.DrawResample(3);
        Assert.Equal((12, 2 * 8766 / 24.0), (blocks.Count / 2, blocks.Hours));
        Assert.Equal(resample.Record["hs"].Data.Order(), resample.Record["hs"].Sample.Values.ToArray());
    }

    [Fact]
    public void Failed_resamples_are_counted_and_reported()
    {
        var study = RunOn(
            "fit: {f: {model: normal, variable: x}}\nassess: {bootstrap: {block: none}}",
            ("x", [1, 1, 1, 2, 2, 3, 4])
        );
        Assert.InRange(study.Fits[0].Uncertainty.Run.Failed, 10, 90);
        Assert.Contains("resamples-failed", study.Codes());
    }

    [Fact]
    public void Aic_is_given_only_for_likelihoods_of_the_same_observations()
    {
        var study = RunOn(
            "fit: {a: {model: weibull, variable: x}, b: {model: lognormal, variable: x}, "
                + "c: {model: weibull, variable: x, estimator: wls}, d: {model: gumbel, variable: x, sample: peaks}}",
            ("x", Draw("weibull", [2, 1.5], 30_000, 1))
        );
        var ranks = study.Ranking.ToDictionary(each => each.Fit.Name);
        Near(4 - 2 * study.Named("a").LogLikelihood.Value, ranks["a"].Aic.Value, 1e-12);
        Assert.True(ranks["b"].Aic > ranks["a"].Aic);
        Assert.Equal((null, null, 3, 1), (ranks["c"].Aic, ranks["d"].Aic, ranks["b"].TailRank, ranks["d"].TailRank));
        Assert.Contains("models-disagree", study.Codes());
    }
}
