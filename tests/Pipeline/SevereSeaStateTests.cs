namespace Metocean.Tests;

/// <summary>What depends on knowing a wind or a wave height holds in any unit, and for derived variables.</summary>
public class SevereSeaStateTests : InFolder
{
    private const double KnotInMetresPerSecond = 1852 / 3600.0;

    /// <summary>A synthetic record: a wind with its components, a current, and waves.</summary>
    private Study Prepare(string steps, string windUnit = "m/s", double highestWind = 20)
    {
        double[] winds = [.. Kernels.EvenlySpaced(1, 19, 50), highestWind];
        var rows = winds.Select((wind, hour) => $"{wind},{0.6 * wind},{-0.8 * wind},{wind / 20},{0.2 + hour / 20.0}\n");
        var path = Write("a.csv", "a,b,c,d,e\n" + string.Concat(rows));
        return Run(
            $"load: {{path: '{path}', state-duration: 1h, variables: {{wind: {{column: 1, unit: {windUnit}}}, "
                + $"east: {{column: 2, unit: {windUnit}}}, north: {{column: 3, unit: {windUnit}}}, "
                + "current: {column: 4, unit: m/s}, hs: {column: 5, unit: m}}}\n"
                + $"preprocess: [{steps}]"
        );
    }

    /// <summary>The states in the wind bins of a triangle up to 20 m/s, on whose top hs is half the wind.</summary>
    private static double[][] SevereStates(Study study, string wind, double metresPerSecond)
    {
        var triangle = new Contour([
            [
                [0, 0],
                [20 / metresPerSecond, 0],
                [20 / metresPerSecond, 10],
            ],
        ]);
        Variable[] variables = [study.Record[wind], study.Record["hs"]];
        var noOptions = Yaml.Parse("{}", "contour.yaml").Value();
        var points = ContourSections.FindDesignPoints(triangle, variables, noOptions);
        return [.. points.Skip(variables.Length).Select(point => point.State)];
    }

    [Theory]
    [InlineData("m/s", "", "wind", 1)]
    [InlineData("m/s", "{convert: {wind: knots}}", "wind", KnotInMetresPerSecond)]
    [InlineData("km/h", "", "wind", 1 / 3.6)]
    [InlineData("m/s", "{derive: {x: wind * (90 / 10)^0.14}}", "x", 1)]
    [InlineData("knots", "{derive: {x: wind * (90 / 10)^0.14}}", "x", KnotInMetresPerSecond)]
    [InlineData("m/s", "{derive: {x: {formula: wind * 1.94384, unit: kn}}}", "x", KnotInMetresPerSecond)]
    [InlineData("m/s", "{derive: {x: 'hypot(east, north)'}}", "x", 1)]
    [InlineData("knots", "{derive: {ws: 'hypot(east, north)'}}", "ws", KnotInMetresPerSecond)]
    [InlineData("knots", "{derive: {ws: wind * 0.5144}}", "ws", 1)]
    public void Every_wind_gets_the_same_bins(string unit, string steps, string wind, double metresPerSecond)
    {
        var states = SevereStates(Prepare(steps, unit), wind, metresPerSecond);
        double[] upperEdges = [3, 5, 7, 9, 11, 13, 15, 17, 19, 20];
        Near(upperEdges, [.. states.Select(state => state[0] * metresPerSecond)], 1e-9);
        Near(upperEdges, [.. states.Select(state => 2 * state[1])], 1e-9);
    }

    [Theory]
    [InlineData("current")]
    [InlineData("0.03 * wind")]
    [InlineData("0.6 * wind^2")]
    [InlineData("north")]
    public void What_is_no_wind_gets_none(string formula) =>
        Assert.Empty(SevereStates(Prepare($"{{derive: {{x: {formula}}}}}"), "x", 1));

    [Fact]
    public void A_wave_height_derived_from_feet_is_in_feet() =>
        Assert.Equal("ft", Prepare("{convert: {hs: ft}}, {derive: {hm0: 1.05 * hs}}").Record["hm0"].Unit);

    [Theory]
    [InlineData("{convert: {wind: m/s}}")]
    [InlineData("{derive: {wind: 0.9 * wind}}")]
    public void A_step_does_not_hide_a_code_for_a_missing_value(string step)
    {
        bool IsAboutWind(Notice warning) => warning.Code == "missing-value-code" && warning.Message.Contains("wind");
        Assert.Contains(Prepare(step, "knots", highestWind: 99).Warnings, IsAboutWind);
        Assert.DoesNotContain(Prepare($"{{missing: {{wind: [99]}}}}, {step}", "knots", 99).Warnings, IsAboutWind);
    }

    [Fact]
    public void An_unknown_unit_is_named()
    {
        Assert.Contains("unknown-unit", Prepare("", "Bft").Codes());
        Assert.DoesNotContain("unknown-unit", Prepare("", "kts").Codes());
    }
}
