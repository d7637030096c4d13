namespace Metocean.Tests;

public class HistogramTests
{
    [Theory]
    [MemberData(nameof(LawTests.Families), MemberType = typeof(LawTests))]
    public void The_grouped_likelihood_recovers_every_family_from_its_expected_counts(string name)
    {
        var family = Bundled.FamilyNamed(name);
        double[] truth = [.. family.Parameters.Select(parameter => parameter.Example)];
        var distribution = family.Create(truth);
        var edges = Kernels.EvenlySpaced(
            double.IsFinite(distribution.Quantile(0)) ? distribution.Quantile(0) : distribution.Quantile(1e-6),
            distribution.UpperQuantile(1e-6),
            41
        );
        var counts = edges
            .Skip(1)
            .Select((edge, i) => Math.Round(200_000 * (distribution.Cdf(edge) - distribution.Cdf(edges[i]))));
        var fit = Run(
            $"load: {{years: 50, histogram: {{variable: x, edges: [{string.Join(", ", edges)}], counts: [{string.Join(", ", counts)}]}}}}\nfit: {{f: {{model: {name}, variable: x, estimator: mle}}}}"
        ).Fits[0];
        Near(truth, fit.Values(), 0.03);
    }

    [Fact]
    public void An_estimator_that_needs_single_values_gives_way_or_says_so()
    {
        const string Load =
            "load: {years: 1, histogram: {variable: x, edges: [0, 1, 2, 3, 4, 5], counts: [30, 50, 30, 10, 2]}}\n";
        Assert.Equal(
            "mle",
            Run(Load + "fit: {f: {model: exponentiated-weibull, variable: x}}").Fits[0].Fitted.Estimator
        );
        Assert.Equal(
            "needs-values",
            Assert
                .Single(Try(Load + "fit: {f: {model: exponentiated-weibull, variable: x, estimator: wls}}").Problems())
                .Key
        );
    }
}
