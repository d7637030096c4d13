using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Metocean.Tests;

public class SparTests
{
    private static string Set(string variables, params double[] probabilities) =>
        $"fit: {{f: {{model: spar, variables: {variables}}}}}\n"
        + $"contour: {{c: {{fit: f, method: return-level-set, return-periods: [{string.Join(", ", probabilities.Select(p => 1 / (p * Physics.HoursPerYear)))}]}}}}\n";

    private static (string, double[])[] Elliptical(int dimension, double freedom, int count, int seed = 11)
    {
        var (draws, law) = (new RandomDraws(seed), new Binormal(0.6, dimension));
        return
        [
            .. Directions
                .ToColumns([
                    .. Enumerable
                        .Range(0, count)
                        .Select(_ =>
                        {
                            var state = new double[dimension];
                            law.FromNormal(Kernels.Generate(dimension, _ => draws.Normal()), state);
                            return Directions.ScaleVector(
                                state,
                                double.IsFinite(freedom)
                                    ? Math.Sqrt(freedom / Gamma.InvCDF(freedom / 2, 0.5, draws.Uniform()))
                                    : 1
                            );
                        }),
                ])
                .Select((column, i) => ("xyz"[i].ToString(), column)),
        ];
    }

    [Theory]
    [InlineData(2, double.PositiveInfinity, 4.29193, 0.04)]
    [InlineData(2, 8, 8.48528, 0.07)]
    [InlineData(3, double.PositiveInfinity, 4.59429, 0.05)]
    public void The_return_level_set_has_the_true_radius(int dimension, double freedom, double radius, double tolerance)
    {
        var points = RunOn(Set(dimension == 2 ? "[x, y]" : "[x, y, z]", 1e-4), Elliptical(dimension, freedom, 100_000))
            .Contours[0]
            .Curves[0]
            .Contour.Points;
        var law = new Binormal(0.6, dimension);
        Assert.InRange(
            Math.Sqrt(points.Average(point => Math.Pow(law.Radius([.. point]) / radius - 1, 2))),
            0,
            tolerance
        );
    }

    [Theory]
    [InlineData("gaussian")]
    [InlineData("logistic")]
    public void Joint_tail_probabilities_on_Laplace_margins(string copula)
    {
        var level = Copulas.Level(1e-3);
        var fit = RunOn(
            $"fit: {{f: {{model: spar, variables: [x, y], margins: laplace}}}}\nassess: {{exceedances: [{{x: {level}, y: {level}}}]}}",
            Copulas.Draw(copula, 100_000)
        ).Fits[0];
        Near(Copulas.Both(copula, 1e-3), fit.Exceedances[0].Probability, 0.3);
    }

    [DataTheory]
    [InlineData("A")]
    [InlineData("B")]
    public void The_share_of_states_outside_is_alpha(string buoy)
    {
        var study = Run(Sites.Buoy(buoy) + Set("[hs, tz]", 1e-2, 1e-3));
        var curves = study.Contours[0].Curves;
        Near(1e-2 * study.Record.Rows, curves[0].Outside.Length, 0.15);
        Near(1e-3 * study.Record.Rows, curves[1].Outside.Length, 0.3);
        Assert.All(curves.SelectMany(curve => curve.Contour.Points), point =>
            Assert.True(point[0] >= 0 && point[1] >= 0)
        );
    }

    [Theory]
    [InlineData("highest-density", 4.29193)]
    [InlineData("direct-sampling", 3.71902)]
    public void Other_contours_have_their_true_radius_and_a_band_as_wide_as_their_scatter(string method, double radius)
    {
        ContourOutcome Curve(int seed, string assess = "")
        {
            var pipeline = $$"""
                fit: { f: { model: spar, variables: [x, y] } }
                contour: { c: { fit: f, method: {{method}}, return-periods: 1.14077 } }
                {{assess}}
                """;
            return RunOn(pipeline, Elliptical(2, double.PositiveInfinity, 40_000, seed)).Contours[0].Curves[0];
        }

        var curve = Curve(seed: 11, "assess: {bootstrap: {samples: 20}}");
        Near(radius, curve.Contour.Points.Average(point => new Binormal(0.6).Radius([.. point])), 0.04);

        // x is standard normal, so its highest value on the true contour is the radius.
        var band = curve.Band.Highest[0];
        Assert.InRange(radius, band.Lower, band.Upper);

        // A 95 % band reaches about two standard deviations of the estimate, as other records show it, to each side.
        var scatter = Enumerable.Range(1, 8).Select(seed => Curve(seed).Max(0)).StandardDeviation();
        var expectedWidth = 4 * scatter;
        Assert.InRange(band.Upper - band.Lower, expectedWidth / 2, expectedWidth * 2);
        Assert.Equal(0, curve.Band.Run.Failed);
    }

    [Fact]
    public void Simulated_states_follow_the_law()
    {
        var rows = RunOn(
            "fit: {f: {model: spar, variables: [x, y], simulate: 20}}",
            Elliptical(2, double.PositiveInfinity, 40_000)
        )
            .Fits[0]
            .Simulated.Rows;
        foreach (var share in new[] { 0.5, 1e-2 })
            Near(
                share * rows.Count,
                rows.Count(row =>
                    new Binormal(0.6).Radius([(double)row[0], (double)row[1]]) > Math.Sqrt(-2 * Math.Log(share))
                ),
                0.15
            );
    }

    [Fact]
    public void A_request_inside_the_threshold_is_refused() =>
        Assert.Equal(
            "inside-threshold",
            Assert.Single(TryOn(Set("[x, y]", 0.3), Elliptical(2, double.PositiveInfinity, 5000)).Problems()).Key
        );
}
