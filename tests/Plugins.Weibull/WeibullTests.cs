using CsCheck;

namespace Metocean.Tests;

public class WeibullTests
{
    [DataTheory]
    [InlineData("buoy-a", "tail", new[] { 0.20694, 0.68445, 7.7864 }, 10.86)]
    [InlineData("buoy-b", "tail", new[] { 0.098760, 0.58354, 36.575 }, 12.16)]
    [InlineData("buoy-a", "likelihood", new[] { 0.034852, 0.46819, 49.175 }, 14.59)]
    [InlineData("buoy-b", "likelihood", new[] { 0.17309, 0.65632, 17.393 }, null)]
    [InlineData("buoy-a", "standard", new[] { 0.94448, 1.48176, 0.098088 }, 5.43)]
    [InlineData("buoy-b", "standard", new[] { 1.14126, 1.59901, 0.187776 }, null)]
    public void Fits_match_the_reference(string pipeline, string name, double[] parameters, double? fiftyYear)
    {
        var fit = Example(pipeline).Named(name);
        Near(parameters, fit.Values());
        if (fiftyYear is { } expected)
            Assert.Equal(expected, fit.At(50), 0.01);
    }

    [DataFact]
    public void Likelihoods_and_errors_match_the_reference()
    {
        var (a, b) = (Example("buoy-a"), Example("buoy-b"));
        Assert.Equal(-52263.37, a.Named("likelihood").LogLikelihood.Value, 0.01);
        Assert.Equal(-69966.93, b.Named("likelihood").LogLikelihood.Value, 0.01);
        Assert.Equal(0.0219, b.Named("likelihood").OnFitted.Mae, 1e-4);
        Assert.Equal(0.0941, a.Named("standard").OnFitted.Mae, 1e-4);
        Assert.Equal(0.0532, b.Named("standard").OnFitted.Mae, 1e-4);
        Assert.All([a, b], study =>
            Assert.InRange(study.Record["hs"].Sample.Min - study.Named("standard").Parameter("gamma"), 1e-9, 3e-5)
        );
    }

    [DataTheory]
    [InlineData("buoy-a", false, new[] { 0.0421, 0.2267, 0.1960, 1.0616 })]
    [InlineData("buoy-a", true, new[] { 0.0426, 0.3098, 0.4230, 0.9009 })]
    [InlineData("buoy-b", false, new[] { 0.0392, 0.3234, 0.4609, 0.9180 })]
    [InlineData("buoy-b", true, new[] { 0.0419, 0.4335, 0.4656, 1.0396 })]
    public void Assessment_matches_the_reference(string pipeline, bool holdout, double[] expected)
    {
        var fit = Example(pipeline).Named("tail");
        var found = holdout ? fit.OnHoldout : fit.OnFitted;
        Assert.Equal(
            expected,
            [found.Mae, found.MaeTail.Value, found.MaeVeryTail.Value, found.NormalizedOneYear.Value],
            (x, y) => Math.Abs(x - y) <= 1e-4
        );
    }

    /// <summary>Haselsteiner and Thoben (2019), supplement: 0.996 ± 0.067, 0.998 ± 0.033 and 2.023 ± 0.183 over 100 samples.</summary>
    [Fact]
    public void The_recovery_experiment_of_the_paper_holds()
    {
        const int Repeats = 40;
        var fits = Enumerable
            .Range(0, Repeats)
            .Select(seed =>
                FitTo(Draw("exponentiated-weibull", [1, 1, 2], 100_000, seed), "model: exponentiated-weibull").Values()
            )
            .ToArray();
        foreach (var (i, truth, spread) in new[] { (0, 1, 0.067), (1, 1, 0.033), (2, 2, 0.183) })
        {
            double[] estimates = [.. fits.Select(fit => fit[i])];
            Assert.Equal(truth, Kernels.Mean(estimates), 3 * spread / Math.Sqrt(Repeats));
            Near(spread, Kernels.StandardDeviation(estimates), 0.35);
        }
    }

    [Theory]
    [InlineData("equal", 0)]
    [InlineData("linear", 1)]
    [InlineData("quadratic", 2)]
    [InlineData("cubic", 3)]
    public void Least_squares_agrees_with_a_direct_sum_in_which_zeros_keep_their_rank(string weights, int power)
    {
        double[] x = [.. new double[50], .. Draw("exponentiated-weibull", [1, 1.2, 3], 5000, 7).Order()];
        (double[] Line, double Error) Direct(double delta)
        {
            var rows = Enumerable
                .Range(50, 5000)
                .Select(i =>
                    (
                        X: x[i],
                        W: Math.Pow(x[i], power),
                        Y: Math.Log(-Math.Log(1 - Math.Pow((i + 0.5) / x.Length, 1 / delta)))
                    )
                )
                .ToArray();
            var (a, b) = MathNet.Numerics.Fit.PolynomialWeighted(
                [.. rows.Select(r => r.Y)],
                [.. rows.Select(r => Math.Log(r.X))],
                [.. rows.Select(r => r.W)],
                1
            )
                is [var c0, var c1]
                ? (c0, c1)
                : default;
            return ([Math.Exp(a), 1 / b], rows.Sum(r => r.W * Math.Pow(r.X - Math.Exp(a + b * r.Y), 2)));
        }
        var found = FitTo(x, $"model: exponentiated-weibull, weights: {weights}").Values();
        Near(Direct(found[2]).Line, found[..2], 1e-6);
        Assert.All([0.999, 1.001], nudge => Assert.True(Direct(found[2] * nudge).Error > Direct(found[2]).Error));
    }

    [Theory]
    [InlineData("weibull", new[] { 2, 1.5 }, "{}")]
    [InlineData("weibull", new[] { 2, 1.5 }, "{beta: 1.2}")]
    [InlineData("translated-weibull", new[] { 2, 2.5, 1 }, "{}")]
    [InlineData("translated-weibull", new[] { 2, 2.5, 1 }, "{gamma: 0.5}")]
    [InlineData("exponentiated-weibull", new[] { 0.5, 0.8, 6 }, "{}")]
    [InlineData("exponentiated-weibull", new[] { 0.5, 0.8, 6 }, "{alpha: 1}")]
    public void Analytic_derivatives_reach_the_same_optimum_as_differences(string family, double[] truth, string given)
    {
        var values = Draw(family, truth, 3000, 3);
        var fit = FitTo(values, $"model: {family}, estimator: mle, fixed: {given}");
        var estimation = Estimation.FromSettings(fit.Settings, Bundled);
        Near(
            new MaximumLikelihood()
                .Fit(new(estimation.Family, Sample.FromValues(values), estimation.Fixed, fit.Settings))
                .Value()
                .Parameters.ToArray(),
            fit.Values(),
            1e-4
        );
    }

    [Theory]
    [InlineData("exponentiated-weibull, estimator: wls")]
    [InlineData("exponentiated-weibull, estimator: mle")]
    [InlineData("translated-weibull")]
    public void A_change_of_unit_scales_the_return_values(string model) =>
        NumericsTests.ForAll(
            Gen.Select(Gen.Double[-7, 7].Select(Math.Exp), Gen.Double[0.8, 3], Gen.Double[1.5, 20], Gen.Int),
            each =>
            {
                var values = Draw("exponentiated-weibull", [1, each.Item2, each.Item3], 2000, each.Item4);
                var fit = FitTo(Kernels.Map(values, x => x * each.Item1), $"model: {model}");
                Assert.DoesNotContain(fit.Fitted.Warnings, warning => warning.Code == "not-converged");
                Near(each.Item1 * FitTo(values, $"model: {model}").At(50), fit.At(50), 1e-4);
            },
            25
        );

    [Fact]
    public void A_likelihood_leaves_zeros_out_and_the_return_value_allows_for_them()
    {
        var positive = Draw("weibull", [2, 1.5], 4000, 1);
        var fit = FitTo([.. positive, .. new double[4000]], "model: weibull");
        Assert.Equal("zeros", Assert.Single(fit.Fitted.Warnings).Code);
        Near(
            RunOn("fit: {f: {model: weibull, variable: x}}\nassess: {return-periods: 25}", ("x", positive))
                .Fits[0]
                .At(25),
            fit.At(50),
            1e-9
        );
    }

    [Theory]
    [InlineData("translated-weibull", "weibull", new[] { 1, 0.7 })]
    [InlineData("exponentiated-weibull", "lognormal", new[] { 0, 0.5 })]
    public void A_fit_on_a_bound_says_so(string model, string source, double[] parameters) =>
        Assert.Contains(
            FitTo(
                Kernels.Map(Draw(source, parameters, 5000, 1), x => source == "lognormal" ? Math.Exp(x) : x),
                $"model: {model}, estimator: mle"
            ).Fitted.Warnings,
            warning => warning.Code == "on-bound"
        );
}
