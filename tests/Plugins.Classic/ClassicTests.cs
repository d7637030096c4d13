namespace Metocean.Tests;

public class ClassicTests
{
    [DataTheory]
    [InlineData("A", -52719.23)]
    [InlineData("B", -69925.14)]
    public void The_lognormal_matches_the_reference(string buoy, double likelihood) =>
        Assert.Equal(
            likelihood,
            Run(Sites.Buoy(buoy) + "fit: {f: {model: lognormal, variable: hs}}").Fits[0].LogLikelihood.Value,
            0.01
        );

    [DataTheory]
    [InlineData("A", -52277.86, 0.0112)]
    [InlineData("B", -70071.22, 0.0256)]
    public void The_beta_of_the_second_kind_matches_the_reference(string buoy, double likelihood, double error)
    {
        var fit = Run(Sites.Buoy(buoy) + "fit: {f: {model: beta-second-kind, variable: hs}}").Fits[0];
        Assert.Equal(likelihood, fit.LogLikelihood.Value, 0.01);
        Assert.Equal(error, fit.OnFitted.Mae, 1e-4);
    }

    [Fact]
    public void Lonowe_is_continuous_at_its_join_and_Weibull_above_it()
    {
        var lonowe = Bundled.FamilyNamed("lonowe").Create([0.7, 0.55, 3]);
        Near([lonowe.Cdf(3), lonowe.LogDensity(3)], [lonowe.Cdf(3 + 1e-9), lonowe.LogDensity(3 + 1e-9)], 1e-8);
        double Paper(double x) => Math.Log(-Math.Log(lonowe.Survival(x)));
        Near(Paper(8) - Paper(4), Paper(16) - Paper(8), 1e-10);
    }

    [Fact]
    public void Von_Mises_has_its_Bessel_constant_and_finds_a_mean_across_north()
    {
        Near(
            Math.Exp(3) / (360 * MathNet.Numerics.SpecialFunctions.BesselI0(3)),
            Math.Exp(Bundled.FamilyNamed("von-mises").Create([350, 3]).LogDensity(350)),
            1e-10
        );
        var fit = FitTo(Draw("von-mises", [355, 3], 4000, 1), "model: von-mises");
        Near([355, 3], fit.Values(), 0.04);
        Assert.Empty(fit.ReturnValues);
    }
}
