namespace Metocean.Tests;

public class ContourTests
{
    [Theory]
    [InlineData(0.0, 1e-2)]
    [InlineData(0.6, 1e-4)]
    [InlineData(-0.98, 1e-9)]
    public void Highest_density_of_a_bivariate_normal_is_its_ellipse(double correlation, double probability)
    {
        var model = new Binormal(correlation);
        var contour = new GivenJoint(model).Contour("highest-density", probability);
        var ring = Assert.Single(contour.Parts);
        var radius = Math.Sqrt(-2 * Math.Log(probability));
        Assert.All(ring, point => Near(radius, model.Radius(point), 1e-6));
        // The area is right only if the points are in order, anticlockwise and close together.
        Near(Math.PI * radius * radius * Math.Sqrt(1 - correlation * correlation), Polygons.SignedArea(ring), 1e-3);
    }

    [Fact]
    public void Iform_of_a_bivariate_normal_has_the_radius_of_the_marginal_quantile()
    {
        var model = new Binormal(0.6);
        Assert.All(new GivenJoint(model).Contour("iform", 1e-4).Points, point =>
            Near(3.7190164854557, model.Radius(point), 1e-10)
        );
    }

    [Fact]
    public void Level_curves_have_parts_and_holes()
    {
        static double Depth(double[] p) =>
            Math.Max(0.5 - Math.Abs(double.Hypot(p[0], p[1]) - 1.5), 0.5 - double.Hypot(p[0] - 4, p[1]));
        var parts = LevelCurves.Trace(
            Depth,
            [
                [0, 0],
            ],
            [
                [-3, -3],
                [5, 3],
            ],
            isDraft: false
        );
        Near([4 * Math.PI, -Math.PI, Math.PI / 4], [.. parts.Select(Polygons.SignedArea)]);
        Assert.Equal([0, 2], Polygons.RowsOutside(parts, [0, 1.5, 3, 4], [0, 0, 0, 0]));
    }

    [Fact]
    public void Independent_states_fall_outside_as_often_as_the_model_says()
    {
        var study = Run(
            Sites.Simulated(40, "none")
                + $"fit: {{truth: {Sites.Truth}}}\n"
                + "contour: {density: {fit: truth, method: highest-density, return-periods: [0.02]}, iform: {fit: truth, method: iform, return-periods: [0.2]}}"
        );
        Near(40 / 0.02, study.Curve("density", 0.02).Outside.Length, 0.07);
        Near(
            study.Curve("iform", 0.2).Contour.ProbabilityOutside.Value * study.Record.Rows,
            study.Curve("iform", 0.2).Outside.Length,
            0.08
        );
    }

    [Fact]
    public void A_density_that_is_highest_at_zero_gives_a_contour_along_that_edge()
    {
        // Two independent exponentials: the region is the triangle x + y < s, with (1 + s)·exp(−s) outside.
        const string Exponential = "{model: weibull, fixed: {alpha: 1, beta: 1}}";
        var curve = RunOn(
                $"fit: {{f: {{model: hierarchical, variables: [x, y], levels: [{Exponential}, {Exponential}]}}}}\ncontour: {{c: {{fit: f, method: highest-density, return-periods: 1}}}}",
                ("x", [1, 2, 3]),
                ("y", [1, 2, 30])
            )
            .Curve("c", 1);
        var side = Roots.FindBetween(s => (1 + s) * Math.Exp(-s) - 1 / 8766.0, 1, 30);
        Near(
            [side, side, side * side / 2],
            [curve.Max(0), curve.Max(1), Polygons.SignedArea(Assert.Single(curve.Contour.Parts))],
            2e-3
        );
        Assert.Equal([2], curve.Outside);
    }
}
