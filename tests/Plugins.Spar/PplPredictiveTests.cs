using Metocean.Plugins.Spar;

namespace Metocean.Tests;

/// <summary>PPL with <c>estimator: predictive</c>.</summary>
public class PplPredictiveTests
{
    private const string Seasonal = "model: ppl, variable: hs, covariates: [season], cross-validation: {repeats: 1}";

    private static Study OnHeavyClimate(string fits, int seed, int years) =>
        StormClimate
            .Heavy.Analyse(
                Bind($"{StormClimate.Load}assess: {{return-periods: 50}}\nfit: {{{fits}}}").Value(),
                seed,
                years
            )
            .Value();

    [Fact]
    public void With_a_flat_scale_it_is_the_predictive_fit_of_storm_peaks()
    {
        const string Shared = "estimator: predictive, prior: {shape-mean: 0.1, shape-deviation: 0.2}";
        var study = OnHeavyClimate(
            $"ppl: {{{Seasonal}, threshold: 3.5, penalty: 1e9, {Shared}}}, "
                + $"plain: {{model: generalized-pareto, variable: hs, sample: {{peaks: {{threshold: "
                + $"3.5}}}}, {Shared}}}",
            seed: 1,
            years: 10
        );
        Near(study.Named("plain").At(50), study.Named("ppl").At(50), 1e-3);
        Assert.DoesNotContain("best-fit-tail", study.Codes());
    }

    [Fact]
    public void It_follows_a_heavy_tail()
    {
        var fit = $"f: {{{Seasonal}, estimator: predictive}}";
        var mean = Enumerable.Range(0, 6).Average(seed => OnHeavyClimate(fit, seed, years: 30).Fits[0].At(50));
        Near(StormClimate.Heavy.ReturnValue(50), mean, 0.1);
    }

    [Fact]
    public void Its_sectors_add_up_and_its_density_is_the_slope_of_its_survival()
    {
        var fit = OnHeavyClimate($"f: {{{Seasonal}, estimator: predictive}}", seed: 2, years: 10).Fits[0];
        var fitted = (FittedPpl)fit.Fitted;
        Near(10 / 50.0, fitted.Sectors.Sum(sector => sector.Mixture.ExpectedCountAbove(fit.At(50))), 1e-3);
        var peaks = fitted.Margin.Distribution;
        Near((peaks.Survival(7.999) - peaks.Survival(8.001)) / 0.002, Math.Exp(peaks.LogDensity(8)), 1e-2);
    }

    [Fact]
    public void The_warning_of_a_best_fit_names_it()
    {
        var warnings = OnHeavyClimate($"f: {{{Seasonal}}}", seed: 0, years: 5).Warnings;
        var message = warnings.Single(warning => warning.Code == "best-fit-tail").Message;
        Assert.EndsWith("Add estimator: predictive to this fit.", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("prior: {shape-mean: 0.1}", "only a predictive fit")]
    [InlineData("estimator: predictive, shape: varying", "no such shape")]
    [InlineData("estimator: predictive, shape-bounds: [-0.2, 0.2]", "no such shape-bounds")]
    [InlineData("estimator: predictive, fixed: {shape: 0}", "no such fixed")]
    public void Settings_that_would_be_ignored_are_refused(string keys, string words)
    {
        var outcome = TryOn($"fit: {{f: {{{Seasonal}, {keys}}}}}", ("hs", [1, 2, 3]));
        Assert.Contains(words, Assert.Single(outcome.Problems()).Message, StringComparison.Ordinal);
    }
}
