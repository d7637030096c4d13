namespace Metocean.Tests;

public class ConditionalTests
{
    /// <summary>
    /// The logistic copula has a = 1 and b = 0. The Gaussian one nears a = ρ² and b = 1/2 only slowly: at this
    /// threshold, SciPy finds 0.377 and 0.341 on two million excesses. The constraints rest on the extreme residuals,
    /// which makes b scatter.
    /// </summary>
    [Theory]
    [InlineData("gaussian", 0.377, 0.341)]
    [InlineData("logistic", 1, 0)]
    public void Recovers_the_dependence_and_a_joint_exceedance(string copula, double a, double b)
    {
        var level = Copulas.Level(1e-3);
        var fit = RunOn(
            "fit: {f: {model: conditional-extremes, variables: [x, y]}}\n"
                + $"assess: {{exceedances: [{{x: {level}, y: {level}}}]}}",
            Copulas.Draw(copula, 200_000)
        ).Fits[0];
        foreach (var pair in new[] { "y|x", "x|y" })
        {
            Assert.Equal(a, fit.Parameter($"{pair}.a"), 0.1);
            Assert.Equal(b, fit.Parameter($"{pair}.b"), 0.15);
        }
        Near(Copulas.Both(copula, 1e-3), fit.Exceedances[0].Probability, 0.3);
    }

    [Fact]
    public void The_associated_value_is_the_conditional_median()
    {
        var fit = RunOn(
            "fit: {f: {model: conditional-extremes, variables: [x, y], given: x}}\n"
                + "assess: {return-periods: 1, bootstrap: {samples: 20}}",
            Copulas.Draw("gaussian", 100_000)
        ).Fits[0];
        var row = Assert.Single(fit.Tables().Single().Rows);
        Near(Copulas.Level(1 / Physics.HoursPerYear), (double)row[2], 0.03);
        Assert.InRange(0.6 * (double)row[2], (double)row[5], (double)row[6]);
    }

    [Theory]
    [InlineData("gaussian")]
    [InlineData("logistic")]
    public void Chi_and_chi_bar_match_the_copula(string copula)
    {
        var columns = Copulas.Draw(copula, 200_000);
        Assert.All(
            TailDependence.MeasureAtLevels(columns[0].Item2, columns[1].Item2).Where(each => each.Exceedance > 5e-3),
            each =>
            {
                var both = Copulas.Both(copula, each.Exceedance);
                Assert.Equal(both / each.Exceedance, each.Chi, 0.04);
                Assert.Equal(2 * Math.Log(each.Exceedance) / Math.Log(both) - 1, each.ChiBar, 0.04);
            }
        );
    }
}
