using MathNet.Numerics.Distributions;

namespace Metocean.Tests;

/// <summary>
/// Each preset recovers its published form from synthetic states. They are made here, from the equations, so that a
/// mistake in a preset cannot cancel as it would in a record simulated from that preset.
/// </summary>
public class PresetRecoveryTests : ThroughTheTool
{
    private const double Gravity = 9.81;
    private const int States = 30_000;
    private static readonly double[] WaveHeights = [1.5, 3, 5];

    [Fact]
    public void Omae2020_hs_tz()
    {
        static double Height(double p) => ExponentiatedWeibull(p, 1.2, 1.1, 2.1);
        static double Median(double hs) => 3.6 + 8 * Math.Sqrt(hs / Gravity);
        static double Sigma(double hs) => 0.03 + 0.15 / (1 + 0.6 * hs);

        var c = Fit("omae2020-hs-tz", Height, (hs, p) => LogNormal.InvCDF(Math.Log(Median(hs)), Sigma(hs), p));

        Near([1.2, 1.1, 2.1], [c["x.alpha"], c["x.beta"], c["x.delta"]], 0.02);
        Follows(Median, hs => c["y.c1"] + c["y.c2"] * Math.Sqrt(hs / Gravity), WaveHeights, 0.01);
        Follows(Sigma, hs => c["y.c3"] + c["y.c4"] / (1 + c["y.c5"] * hs), WaveHeights, 0.05);
    }

    [Fact]
    public void Dnv_hs_tz()
    {
        static double Mu(double hs) => 1.5 + 0.18 * Math.Pow(hs, 0.73);
        static double Sigma(double hs) => 0.05 + 0.25 * Math.Exp(-0.24 * hs);

        var c = Fit("dnv-hs-tz", DnvHeight, (hs, p) => LogNormal.InvCDF(Mu(hs), Sigma(hs), p));

        Near([2, 1.5, 0.5], [c["x.alpha"], c["x.beta"], c["x.gamma"]], 0.02);
        Follows(Mu, hs => c["y.c1"] + c["y.c2"] * Math.Pow(hs, c["y.c3"]), WaveHeights, 0.01);
        Follows(Sigma, hs => c["y.c4"] + c["y.c5"] * Math.Exp(c["y.c6"] * hs), WaveHeights, 0.05);
    }

    [Fact]
    public void Dnv_hs_u()
    {
        static double Scale(double hs) => 2 + 3 * Math.Pow(hs, 0.8);
        static double Shape(double hs) => 2 + 0.3 * Math.Pow(hs, 1.2);

        var c = Fit("dnv-hs-u", DnvHeight, (hs, p) => ExponentiatedWeibull(p, Scale(hs), Shape(hs), 1));

        Follows(Scale, hs => c["y.c1"] + c["y.c2"] * Math.Pow(hs, c["y.c3"]), WaveHeights, 0.01);
        Follows(Shape, hs => c["y.c4"] + c["y.c5"] * Math.Pow(hs, c["y.c6"]), WaveHeights, 0.05);
    }

    [Fact]
    public void Omae2020_v_hs()
    {
        double[] windSpeeds = [8, 12, 16];
        static double Wind(double p) => ExponentiatedWeibull(p, 10, 2.2, 0.9);
        static double Median(double v) => 0.6 + 0.01 * v * v;
        static double Shape(double v) => 1 + 1 / (1 + Math.Exp(-0.5 * (v - 9)));
        static double Scale(double v) => Median(v) / ExponentiatedWeibull(0.5, 1, Shape(v), 5);

        var c = Fit("omae2020-v-hs", Wind, (v, p) => ExponentiatedWeibull(p, Scale(v), Shape(v), 5));

        Near([10, 2.2, 0.9], [c["x.alpha"], c["x.beta"], c["x.delta"]], 0.02);
        Follows(Median, v => c["y.c6"] + c["y.c7"] * Math.Pow(v, c["y.c8"]), windSpeeds, 0.02);
        double FittedShape(double v) => c["y.c9"] + c["y.c10"] / (1 + Math.Exp(-c["y.c11"] * (v - c["y.c12"])));
        Follows(Shape, FittedShape, windSpeeds, 0.05);
    }

    [Fact]
    public void Windmeier_hs_steepness()
    {
        static double Scale(double hs) => 0.05 * (1 - Math.Exp(-0.6 * hs));
        static double Shape(double hs) => 1.5 + 0.5 * hs;
        static double Period(double hs, double p)
        {
            var steepness = ExponentiatedWeibull(p, Scale(hs), Shape(hs), 2.35);
            return Math.Sqrt(2 * Math.PI * hs / (Gravity * steepness));
        }

        var c = Fit("windmeier-hs-steepness", DnvHeight, Period);

        Follows(Scale, hs => c["y.c1"] * (1 - Math.Exp(-c["y.c2"] * hs)), WaveHeights, 0.02);
        Follows(Shape, hs => c["y.c3"] + c["y.c4"] * hs, WaveHeights, 0.05);
    }

    /// <summary>The quantile of F = (1 − exp(−(x/α)^β))^δ.</summary>
    private static double ExponentiatedWeibull(double p, double alpha, double beta, double delta) =>
        alpha * Math.Pow(-Math.Log(1 - Math.Pow(p, 1 / delta)), 1 / beta);

    private static double DnvHeight(double p) => 0.5 + ExponentiatedWeibull(p, 2, 1.5, 1);

    private static void Follows(Func<double, double> truth, Func<double, double> fitted, double[] at, double within) =>
        Near([.. at.Select(truth)], [.. at.Select(fitted)], within);

    /// <summary>The parameters fitted to x and y, which are given by the quantiles of x, and of y at each x.</summary>
    private Dictionary<string, double> Fit(string preset, Func<double, double> ofX, Func<double, double, double> ofY)
    {
        double[] x = [.. EvenProbabilities(States).Select(ofX)];
        double[] y = [.. x.Zip(ScatteredProbabilities(States), ofY)];
        var results = ResultsOf(
            $$"""
            {{LoadColumns("1h", ("x", x), ("y", y))}}
            fit: { f: { model: hierarchical, variables: [x, y], preset: {{preset}} } }
            """
        );
        return results["fits"]["f"]["parameters"].AsObject().ToDictionary(each => each.Key, each => Number(each.Value));
    }
}
