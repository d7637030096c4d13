using Metocean.Plugins.Spar;

namespace Metocean.Tests;

public class PplTests
{
    private const string Peaks =
        "load: {path: '${METOCEAN_DATA}/hindcast/north-sea-storm-peaks.csv', "
        + "years: 54, variables: {hs: {}, direction: {}}}\n";

    private static FitOutcome AtPenalty(double penalty) =>
        Run(
            $"{Peaks}fit: {{f: {{model: ppl, variable: hs, threshold: 5, penalty: {penalty}, "
                + "covariates: {direction: {period: 360, nodes: [50, 215, 230, 250, 290, 330]}}}}"
        ).Fits[0];

    private static double Objective(FitOutcome fit) =>
        fit.Fitted.Details.Single(detail => detail.Key == "penalisedNegativeLogLikelihood").Value;

    /// <summary>
    /// Hourly peaks, each 1 above zero plus a generalized Pareto excess with shape −0.1, at even covariates.
    /// </summary>
    private static Study Simulated(
        int covariates,
        Func<double[], double> scale,
        string keys,
        string rest = "",
        int count = 20_000
    )
    {
        var draws = new RandomDraws(covariates);
        double[][] rows =
        [
            .. Enumerable.Range(0, count).Select(_ => Kernels.Generate(covariates, _ => 360 * draws.Uniform())),
        ];
        var values = Kernels.Generate(count, i => 1 + scale(rows[i]) / -0.1 * (Math.Pow(draws.Uniform(), 0.1) - 1));
        return RunOn(
            $"fit: {{f: {{model: ppl, variable: x, separation: 30min, {keys}}}}}\n{rest}",
            [("x", values), .. Directions.ToColumns(rows).Select((column, i) => ($"c{i}", column))]
        );
    }

    [DataTheory]
    [InlineData(0, new[] { 0.3114, 1.0323, 2.3014, 2.7788, 2.1222, 2.0952 }, -0.1630, 1911.90)]
    [InlineData(10, new[] { 0.3192, 1.0477, 2.2989, 2.7620, 2.1290, 2.0966 }, -0.1636, 1913.41)]
    [InlineData(1e5, new[] { 2.2715, 2.2715, 2.2715, 2.2715, 2.2715, 2.2715 }, -0.1835, null)]
    public void Matches_SciPy(double penalty, double[] scales, double shape, double? objective)
    {
        var fit = AtPenalty(penalty);
        Assert.Equal(1189, fit.Fitted.SampleSize);
        Near(scales, fit.Values()[..6], 0.01);
        Near(shape, fit.Parameter("shape"));
        if (objective is not null)
            Assert.Equal(objective.Value, Objective(fit), 0.01);
    }

    [DataFact]
    public void The_objective_never_falls_as_the_penalty_grows()
    {
        double[] objectives = [.. Enumerable.Range(-4, 29).Select(i => Objective(AtPenalty(Math.Pow(10, i / 4.0))))];
        for (var i = 1; i < objectives.Length; i++)
            Assert.InRange(objectives[i], objectives[i - 1] - 1e-6, double.MaxValue);
        Assert.True(objectives[^1] > objectives[0] + 10);
    }

    [Theory]
    [InlineData(1, "covariates: {c0: {period: 360, nodes: [0, 180]}}")]
    [InlineData(2, "covariates: {c0: {period: 360, nodes: [0, 180]}, c1: {nodes: [0, 360]}}")]
    [InlineData(3, "covariates: {c0: {period: 360, nodes: [0, 180]}, c1: {nodes: [0, 360]}, c2: {nodes: [0, 360]}}")]
    [InlineData(2, "covariates: [c0, c1], nodes: [[0, 0], [0, 360], [180, 0], [180, 360], [360, 0], [360, 360]]")]
    public void Recovers_a_known_scale(int covariates, string keys)
    {
        static double Scale(double[] c) => 2 - Math.Abs(c[0] - 180) / 180 + c.Skip(1).Sum() / 360;
        var fitted = (FittedPpl)Simulated(covariates, Scale, $"threshold: 1, {keys}").Fits[0].Fitted;
        foreach (var node in fitted.Tail.Surface.Mesh.Nodes)
            Near(Scale(node), fitted.Tail.Surface.TailAt(node).Scale, 0.12);
        Assert.Equal(-0.1, fitted.Parameters.Single(each => each.Key == "shape").Value, 0.02);
    }

    [Fact]
    public void Defaults_recover_conditional_quantiles_and_the_return_value()
    {
        static double Scale(double[] c) => 2 + double.SinPi(c[0] / 180);
        var fit = Simulated(
            1,
            Scale,
            "covariates: {c0: {period: 360}}",
            "assess: {return-periods: 0.1, bootstrap: {samples: 30, block: none}}"
        ).Fits[0];
        foreach (var angle in new double[] { 0, 90, 200, 270 })
            Near(
                1 + Scale([angle]) / -0.1 * (Math.Pow(0.01, 0.1) - 1),
                ((FittedPpl)fit.Fitted).QuantileAt([angle], 0.99),
                0.08
            );
        var (value, angles) = (fit.ReturnValues[0], Kernels.EvenlySpaced(0.5, 359.5, 360));
        double PerPeriod(double x) =>
            876.6 * angles.Average(angle => Math.Pow(Math.Max(0, 1 - 0.1 * (x - 1) / Scale([angle])), 10));
        Assert.InRange(1, PerPeriod(value.Upper.Value), PerPeriod(value.Lower.Value));
    }

    [DataFact]
    public void The_rates_of_the_sectors_add_up_to_the_overall_one()
    {
        var fit = Example("directional-seasonal").Named("automatic");
        var fitted = (FittedPpl)fit.Fitted;
        foreach (var sectors in fitted.Sectors.GroupBy(sector => sector.Covariate))
            Near(54 / 100.0, sectors.Sum(sector => sector.Mixture.ExpectedCountAbove(fit.At(100))), 1e-6);
    }

    [Fact]
    public void Season_comes_from_the_times_and_peaks_are_simulated()
    {
        var fit = Run(
            $"{Sites.Simulated(10)}fit: {{f: {{model: ppl, variable: hs, covariates: [season], simulate: 200}}}}"
        ).Fits[0];
        var fitted = (FittedPpl)fit.Fitted;
        Assert.Equal(12, fitted.Sectors.Length);
        Near(20.0 * fitted.SampleSize, fit.Simulated.Rows.Count, 0.01);
        Assert.InRange(fit.Simulated.Rows.Count(row => (double)row[0] > fit.At(1)), 160, 240);
    }
}
