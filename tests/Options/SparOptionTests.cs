using System.Text.Json.Nodes;
using MathNet.Numerics;

namespace Metocean.Tests;

/// <summary>The options of SPAR, on two independent standard normal variables, laid out without noise.</summary>
public class SparOptionTests : ThroughTheTool
{
    [Fact]
    public void The_threshold_leaves_its_share_of_the_states()
    {
        var fit = FitSpar(NormalStates(5000), "threshold: { quantile: 0.8 }, penalty: 1");

        Near(1000, Number(fit["excesses"]), 0.02);
    }

    [Fact]
    public void Nodes_and_a_varying_shape_set_the_parameters()
    {
        var fit = FitSpar(NormalStates(5000), "nodes: 5, shape: varying, penalty: 1, shape-penalty: 2");

        var nodes = Enumerable.Range(1, 5).ToArray();
        string[] names = [.. nodes.Select(node => $"scale.{node}"), .. nodes.Select(node => $"shape.{node}")];
        Assert.Equal(names, fit["parameters"].AsObject().Select(parameter => parameter.Key));
        Assert.Equal(2, Number(fit["shapePenalty"]));
    }

    [Fact]
    public void Shape_bounds_hold_a_light_tail_at_the_lower_one()
    {
        var fit = FitSpar(NormalStates(5000), "shape-bounds: [0.2, 0.3], penalty: 1");

        Near(0.2, Number(fit["parameters"]["shape"]), 1e-4);
    }

    [Fact]
    public void The_tail_is_that_of_the_distance_from_the_origin()
    {
        // The scale of an exponential tail is its mean excess. Node 1 looks away from the mean, and node 5 across it.
        var fit = FitSpar(NormalStates(40_000), "origin: [1, 0], nodes: 8, penalty: 0, fixed: { shape: 0 }");

        Near(MeanExcessAlongRay(start: 1), Number(fit["parameters"]["scale.1"]), 0.05);
        Near(MeanExcessAlongRay(start: -1), Number(fit["parameters"]["scale.5"]), 0.05);
    }

    [Theory]
    [InlineData("l2", 1)]
    [InlineData("l1", 0.70711)]
    public void A_constant_radius_is_a_circle_or_a_diamond_by_the_norm(string norm, double diagonalOverAxis)
    {
        // So few states get nodes on the axes only. They are alike by symmetry, so the radius is constant.
        const string Contour = "contour: { c: { fit: f, method: return-level-set, return-periods: 0.1 } }";
        FitSpar(NormalStates(3000), $"norm: {norm}, nodes: 4, penalty: 1000", Contour);

        var points = RowsOf("contours/c-0.1y.csv");
        double Reach(double angle)
        {
            var nearest = points.MinBy(point => Math.Abs(Math.Atan2(point[1], point[0]) - angle));
            return double.Hypot(nearest[0], nearest[1]);
        }

        Near(diagonalOverAxis, Reach(Math.PI / 4) / Reach(0), 0.03);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(20)]
    public void The_bandwidth_damps_a_ripple_in_the_angles_as_a_von_Mises_kernel(double degrees)
    {
        // With density 1 + a·cos 4θ, the mean of cos 4θ is a/2. The kernel multiplies it by I₄(κ)/I₀(κ).
        const double Ripple = 0.8;
        const double BeyondThreshold = 2.3;
        var kappa = Math.Pow(double.DegreesToRadians(degrees), -2);
        var damping = SpecialFunctions.BesselI(4, kappa) / SpecialFunctions.BesselI(0, kappa);

        FitSpar(NormalStates(10_000, Ripple), $"bandwidth: {degrees}, penalty: 1000, simulate: 20");

        var tail = RowsOf("fits/f.simulated.csv").Where(state => double.Hypot(state[0], state[1]) > BeyondThreshold);
        var meanCosine = tail.Average(state => Math.Cos(4 * Math.Atan2(state[1], state[0])));
        Assert.Equal(Ripple / 2 * damping, meanCosine, tolerance: 0.02);
    }

    /// <summary>
    /// The mean excess over the 0.9 quantile, as a share of it, of the distance r along a line through the mean. At
    /// <paramref name="start"/> + r the density is proportional to r·exp(−(start + r)²/2).
    /// </summary>
    private static double MeanExcessAlongRay(double start)
    {
        const double Far = 10;
        double Density(double r) => r * Math.Exp(-Math.Pow(start + r, 2) / 2);
        double Beyond(double r) => Integrate.OnClosedInterval(Density, r, Far);

        var threshold = FindRoots.OfFunction(r => Beyond(r) - 0.1 * Beyond(0), 0.1, 5);
        var excess = Integrate.OnClosedInterval(r => (r - threshold) * Density(r), threshold, Far);
        return excess / Beyond(threshold) / threshold;
    }

    /// <summary>Rayleigh radii, at angles whose density is proportional to 1 + ripple·cos 4θ.</summary>
    private static (string, double[])[] NormalStates(int count, double ripple = 0)
    {
        double Angle(double p) =>
            FindRoots.OfFunction(angle => angle + ripple * Math.Sin(4 * angle) / 4 - Math.Tau * p, 0, Math.Tau);

        var radii = Array.ConvertAll(EvenProbabilities(count), p => Math.Sqrt(-2 * Math.Log(p)));
        var angles = Array.ConvertAll(ScatteredProbabilities(count), Angle);
        return
        [
            ("x", [.. radii.Zip(angles, (radius, angle) => radius * Math.Cos(angle))]),
            ("y", [.. radii.Zip(angles, (radius, angle) => radius * Math.Sin(angle))]),
        ];
    }

    private JsonNode FitSpar((string, double[])[] states, string keys, string rest = "") =>
        ResultsOf(
            $$"""
            {{LoadColumns("1h", states)}}
            fit: { f: { model: spar, variables: [x, y], {{keys}} } }
            {{rest}}
            """
        )["fits"]["f"];
}
