namespace Metocean.Tests;

public class OchiTests
{
    [Fact]
    public void Table_1_gives_the_papers_parameters_and_extremes()
    {
        var fit = Example("ochi-north-sea").Named("ochi");
        Near([0.908, 1.101, 0.181, -1.328], fit.Values(), 0.02);
        Assert.Equal(8.76, fit.At(10), 0.01);
        Assert.Equal(10.04, fit.At(50), 0.01);
        var (sample, distribution) = (fit.Fitted.Margin.Fitted.Sample, fit.Fitted.Margin.Distribution);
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
    public void A_q_that_turns_back_is_no_result() =>
        Assert.NotEmpty(
            TryOn("fit: {f: {model: ochi, variable: x, fixed: {a: 1, m: 1, p: 0.2, k: 1}}}", ("x", [1, 2, 3]))
                .Problems()
        );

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
}
