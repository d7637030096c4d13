namespace Metocean.Tests;

/// <summary>Each method against its closed form on normal variables.</summary>
public class ContourMethodTests
{
    private const string Correlated =
        "{model: hierarchical, variables: [x, y], levels: [{model: normal, fixed: {mu: 0, sigma: 1}}, {model: normal, fixed: {sigma: 0.8}, parameters: {mu: {formula: 0.6 * x}}}]}";

    [Theory]
    [InlineData("isorm", 2, 1e-5, true, 1e-9)]
    [InlineData("isorm", 3, 1e-5, true, 1e-9)]
    [InlineData("iform", 3, 1e-5, false, 1e-9)]
    [InlineData("highest-density", 3, 1e-5, true, 1e-5)]
    [InlineData("direct-sampling", 2, 1e-3, false, 1e-3)]
    [InlineData("direct-sampling", 2, 1 / (10_000 * 8766.0), false, 1e-3)]
    [InlineData("direct-sampling", 3, 1e-5, false, 0.03)]
    public void The_contour_is_the_ellipsoid_of_its_radius(
        string method,
        int dimension,
        double probability,
        bool countsAllOutside,
        double tolerance
    )
    {
        var model = new Binormal(0.6, dimension);
        var radius = countsAllOutside
            ? Math.Sqrt(MathNet.Numerics.Distributions.ChiSquared.InvCDF(dimension, 1 - probability))
            : -MathNet.Numerics.Distributions.Normal.InvCDF(0, 1, probability);
        Assert.All(new GivenJoint(model).Contour(method, probability).Points, point =>
            Near(radius, model.Radius(point), tolerance)
        );
    }

    [Theory]
    [InlineData("and")]
    [InlineData("or")]
    public void Joint_exceedance_has_the_probability_asked_for(string method)
    {
        static double Both(double[] p) =>
            MathNet.Numerics.Integration.GaussLegendreRule.Integrate(
                x => Math.Exp(-x * x / 2) / Math.Sqrt(Math.Tau) * Special.NormalCdf((0.6 * x - p[1]) / 0.8),
                p[0],
                9,
                128
            );
        var curve = new GivenJoint(new Binormal(0.6)).Contour(method, 1e-4).Parts[0].Skip(1).SkipLast(2).ToArray();
        Assert.All(curve, point =>
            Near(
                1e-4,
                method == "and"
                    ? Both(point)
                    : Special.NormalCdf(-point[0]) + Special.NormalCdf(-point[1]) - Both(point),
                0.02
            )
        );
    }

    [Fact]
    public void Direct_iform_of_independent_normal_states_is_their_ellipse()
    {
        var study = Run(
            $"load: {{state-duration: 3d, simulate: {{years: 1000, correlation-time: none, from: {Correlated}}}}}\ncontour: {{c: {{method: direct-iform, variables: [x, y], return-periods: 10, directions: 72, tail: 0.01}}}}"
        );
        Assert.All(study.Curve("c", 10).Contour.Points, point =>
            Near(-Special.NormalQuantile(3 / 3652.5), new Binormal(0.6).Radius(point), 0.03)
        );
    }

    [Fact]
    public void Direct_iform_counts_a_storm_once_however_long_it_lasts()
    {
        var record = Run(Sites.Simulated(1, "none")).Record;
        double Highest(int hours) =>
            RunOn(
                    "contour: {c: {method: direct-iform, variables: [hs, tz], return-periods: 5, directions: 24}}",
                    [
                        .. record.Variables.Select(variable =>
                            (
                                variable.Name,
                                Kernels.Generate(100 * 1000, row =>
                                    row % 100 < hours ? variable.Data[row / 100] : variable.Sample.Quantile(0.5)
                                )
                            )
                        ),
                    ]
                )
                .Curve("c", 5)
                .Max(0);
        Near(Highest(1), Highest(20), 0.01);
    }

    [Fact]
    public void Slices_and_design_points_of_a_sphere_are_its_circles()
    {
        const string Level = "{model: normal, fixed: {mu: 0, sigma: 1}}";
        var curve = Run(
                $"load: {{simulate: {{years: 1, from: &m {{model: hierarchical, variables: [x, y, z], levels: [{Level}, {Level}, {Level}]}}}}}}\nfit: {{f: *m}}\n"
                    + "contour: {c: {fit: f, method: iform, return-periods: 1, slices: {y: 2}, at: {z: [1, 9]}, bins: {x: [2, 3]}}}"
            )
            .Curve("c", 1);
        var radius = -Special.NormalQuantile(1 / 8766.0);
        Assert.All(Assert.Single(Assert.Single(curve.Slices).Parts), point =>
            Near([2, Math.Sqrt(radius * radius - 4)], [point[1], double.Hypot(point[0], point[2])], 1e-5)
        );
        double[] At(string condition) => curve.DesignPoints.Single(point => point.Condition == condition).State;
        Near(
            [-Math.Sqrt(radius * radius - 1), Math.Sqrt(radius * radius - 4)],
            [At("lowest x at z = 1")[0], At("highest y for x from 2 to 3")[1]],
            2e-3
        );
        Assert.Null(At("highest x at z = 9"));
    }

    [Fact]
    public void A_band_lies_on_both_sides_and_agrees_with_the_interval_of_the_return_value()
    {
        var study = Run(
            Sites.Simulated(8)
                + $"fit: {{f: {Sites.SeaState}}}\nassess: {{return-periods: 20, bootstrap: {{samples: 40}}}}\ncontour: {{c: {{fit: f, method: iform}}, d: {{method: direct-iform, variables: [hs, tz], directions: 36}}}}"
        );
        var value = study.Fits[0].ReturnValues[0];
        Near(
            [value.Lower.Value, value.Upper.Value],
            [study.Curve("c", 20).Band.Highest[0].Lower, study.Curve("c", 20).Band.Highest[0].Upper],
            1e-9
        );
        Assert.All([study.Curve("c", 20), study.Curve("d", 20)], curve =>
            Assert.InRange(
                Polygons.SignedArea(curve.Contour.Parts[0]),
                1.02 * Polygons.SignedArea(curve.Band.Lower),
                0.98 * Polygons.SignedArea(curve.Band.Upper)
            )
        );
    }

    [Fact]
    public void A_steepness_limit_cuts_only_the_steep_side_and_the_expected_count_follows()
    {
        var study = Run(
            Sites.Simulated(40, "none")
                + $"fit: {{f: {Sites.Truth}}}\nassess: {{return-periods: 1}}\ncontour: {{whole: {{fit: f, method: iform}}, cut: {{fit: f, method: iform, steepness-limit: 0.07}}}}"
        );
        var (whole, cut) = (study.Curve("whole", 1), study.Curve("cut", 1));
        Near(0.07, cut.Contour.Points.Max(point => Math.Tau * point[0] / (9.81 * point[1] * point[1])), 1e-9);
        Near(whole.Max(1), cut.Max(1), 1e-9);
        Near(cut.Contour.ProbabilityOutside.Value * study.Record.Rows, cut.Outside.Length, 0.05);
    }
}
