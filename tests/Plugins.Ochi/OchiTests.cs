namespace Metocean.Tests;

public class OchiTests : ThroughTheTool
{
    [Fact]
    public void Table_1_gives_the_papers_parameters_and_extremes()
    {
        var fit = Example("ochi-north-sea").Named("ochi");
        Near([0.908, 1.101, 0.181, -1.328], fit.Values(), 0.02);
        Assert.Equal(8.76, fit.At(10), 0.01);
        Assert.Equal(10.04, fit.At(50), 0.01);
        var (sample, distribution) = (fit.Fitted.Margin.FittedObservations.Sample, fit.Fitted.Margin.Distribution);
        Assert.Equal(
            0.014415,
            sample
                .BinEdges.Skip(1)
                .Sum(edge =>
                    Math.Pow(
                        Math.Log(Math.Log(distribution.Survival(edge)) / Math.Log(1 - sample.CountUpTo(edge) / 5413.0)),
                        2
                    )
                ),
            1e-6
        );
    }

    [Fact]
    public void The_return_value_is_the_most_probable_extreme()
    {
        var fit = Example("ochi-north-sea").Named("ochi");
        var (distribution, n) = (fit.Fitted.Margin.Distribution, 5412 * 50 / 3.0);
        Near(
            Kernels
                .EvenlySpaced(8, 12, 4001)
                .MaxBy(x => distribution.LogDensity(x) + (n - 1) * Math.Log(distribution.Cdf(x))),
            fit.At(50),
            0.002
        );
    }

    [Fact]
    public void A_q_that_keeps_rising_reaches_the_logarithm_of_the_number_of_states_at_the_return_value()
    {
        const double StatesInAYear = 365.25 * 24;

        var fit = ResultsOf(GivenQ("a: 1, m: 1, p: -0.2, k: 1"))["fits"]["f"];

        var x = Number(fit["returnValues"][0]["value"]);
        Near(Math.Log(StatesInAYear), x * Math.Exp(0.2 * x), 1e-9);
    }

    /// <summary>q = x·exp(−0.2·x) turns at x = 5. A free factor a cannot mend that.</summary>
    [Theory]
    [InlineData("m: 1, p: 0.2, k: 1", "no fitted q(x) rises over the whole range")]
    [InlineData("a: 1, m: 1, p: 0.2, k: 1", "is not a finite number")]
    public void A_q_that_turns_back_is_no_result(string given, string cause)
    {
        var (status, _, error) = Tool("run", Write("site.yaml", GivenQ(given)), "--out", PathOf("out"), "--no-report");

        Assert.Equal(1, status);
        Assert.Contains(cause, error, StringComparison.Ordinal);
        Assert.False(File.Exists(PathOf("out/results.json")));
    }

    [DataTheory]
    [InlineData("A")]
    [InlineData("B")]
    public void The_generalized_gamma_stays_finite_at_the_lognormal_limit_and_says_so(string buoy)
    {
        var study = Run(
            Sites.Buoy(buoy)
                + "fit: {gamma: {model: generalized-gamma, variable: hs}, limit: {model: lognormal, variable: hs}}"
        );
        Assert.Contains(
            "lognormal limit",
            Assert.Single(study.Fits[0].Fitted.Warnings).Message,
            StringComparison.Ordinal
        );
        Near(study.Fits[1].At(50), study.Fits[0].At(50), 0.05);
    }

    private string GivenQ(string parameters) =>
        $$"""
            {{LoadColumns("1h", ("x", [1, 1.5, 2, 2.5, 3, 3.5]))}}
            fit: { f: { model: ochi, variable: x, fixed: { {{parameters}} } } }
            assess: { return-periods: 1 }
            """;
}
