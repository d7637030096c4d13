namespace Metocean.Tests;

public class ClassicTests
{
    [DataTheory]
    [InlineData("A", -52719.23)]
    [InlineData("B", -69925.14)]
    public void The_lognormal_matches_the_reference(string buoy, double likelihood) =>
        Assert.Equal(likelihood, Run(Sites.Buoy(buoy) + "fit: {f: {model: lognormal, variable: hs}}").Fits[0].LogLikelihood.Value, 0.01);
}
