namespace Metocean.Tests;

public class ProfileTests
{
    private static readonly double[] Maxima =
    [
        8.3,
        9.1,
        7.4,
        10.6,
        8.8,
        7.9,
        9.7,
        8.1,
        12.2,
        8.5,
        7.1,
        9.4,
        8.9,
        10.1,
        7.7,
        8.4,
        9.9,
        8.0,
        11.0,
        8.6,
    ];

    [DataFact]
    public void The_interval_of_storm_peaks_matches_the_reference()
    {
        var study = Run(
            Sites.Buoy("A") + "fit: {f: {model: generalized-pareto, variable: hs, sample: {peaks: {threshold: 4}}}}"
        );
        Near([6.953, 7.411, 9.547], Interval(study.Fits[0]), 1e-4);
    }

    /// <summary>The ends are SciPy's, with the location replaced by the 50-year value.</summary>
    [Theory]
    [InlineData("gev", new[] { 10.8803, 12.3428, 21.1825 })]
    [InlineData("gumbel", new[] { 11.0046, 12.2562, 14.2533 })]
    [InlineData("gev, fixed: {shape: 0.2}", new[] { 12.0095, 13.9985, 17.1769 })]
    public void The_interval_of_maxima_matches_SciPy_in_any_unit(string model, double[] expected)
    {
        Near(expected, Interval(FitMaxima(Maxima, model).Fits[0]), 1e-4);
        var inCentimetres = FitMaxima(Kernels.Map(Maxima, x => 100 * x), model);
        Near(Kernels.Map(expected, x => 100 * x), Interval(inCentimetres.Fits[0]), 1e-4);
    }

    /// <summary>With sigma known, the likelihood of the mean is normal, and so is that of any quantile.</summary>
    [Fact]
    public void The_interval_takes_the_level_of_the_bootstrap()
    {
        var study = FitMaxima(Maxima, "normal, fixed: {sigma: 2}", "assess: {bootstrap: {samples: 5, level: 0.8}}");
        var estimate = Maxima.Average() + 2 * 2.053749;
        var half = 1.281552 * 2 / Math.Sqrt(Maxima.Length);
        Near([estimate - half, estimate, estimate + half], Interval(study.Fits[0]), 1e-5);
    }

    [Fact]
    public void An_end_that_only_the_bound_of_the_shape_sets_is_left_out_and_warned_of()
    {
        var study = FitMaxima([4.1, 4.2, 4.4, 4.7, 5.3, 6.5, 9, 16], "generalized-pareto, fixed: {threshold: 4}");
        Assert.NotNull(study.Fits[0].ReturnValues[^1].ProfileLower);
        Assert.Null(study.Fits[0].ReturnValues[^1].ProfileUpper);
        Assert.Contains("open-interval", study.Codes());
    }

    [DataFact]
    public void A_profile_with_a_sharp_bend_still_has_both_ends()
    {
        var study = Run(Sites.Buoy("A") + "fit: {f: {model: gev, variable: hs, sample: annual-maxima}}");
        Assert.Contains("on-bound", study.Codes());
        Assert.InRange(Interval(study.Fits[0])[0], 6.8, study.Fits[0].At(50));
        Assert.DoesNotContain("open-interval", study.Codes());
    }

    [Theory]
    [InlineData("gev, estimator: l-moments")]
    [InlineData("gumbel, fixed: {location: 8, scale: 1}")]
    public void A_fit_that_maximises_no_likelihood_has_no_interval(string model)
    {
        var study = FitMaxima(Maxima, model);
        Assert.Null(study.Fits[0].ReturnValues[^1].ProfileLower);
        Assert.DoesNotContain("open-interval", study.Codes());
    }

    [Fact]
    public void Subsets_have_intervals_and_sea_states_have_none()
    {
        var study = RunOn(
            "fit: {f: {model: generalized-pareto, variable: x, sample: {peaks: {threshold: 4.2}}, by: month}, "
                + "all: {model: weibull, variable: x}}",
            ("x", Draw("weibull", [2, 2], 6 * 8766, 1))
        );
        Assert.All(study.Named("f").Subsets, month => Assert.True(Interval(month.Fit)[0] < month.Fit.At(50)));
        Assert.Null(study.Named("all").ReturnValues[^1].ProfileLower);
    }

    private static double[] Interval(FitOutcome fit)
    {
        var value = fit.ReturnValues.Single(each => each.Years == 50);
        return [value.ProfileLower.Value, value.Value, value.ProfileUpper.Value];
    }

    private static Study FitMaxima(double[] maxima, string model, string rest = "") =>
        RunOn(
            $"fit: {{f: {{variable: x, sample: annual-maxima, model: {model}}}}}\n{rest}",
            ("x", TailDoubtTests.HoursWithMaxima(maxima))
        );
}
