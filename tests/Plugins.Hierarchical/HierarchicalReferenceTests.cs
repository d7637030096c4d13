namespace Metocean.Tests;

public class HierarchicalReferenceTests
{
    [DataTheory]
    [InlineData("buoy-a", new[] { 0.20694, 0.68445, 7.7864, 3.6193, 5.7672, 0, 0.32394, 0.40416 })]
    [InlineData("buoy-b", new[] { 0.098760, 0.58354, 36.575, 3.5444, 5.3115, 0, 0.24115, 0.25640 })]
    public void Omae2020_hs_tz(string pipeline, double[] expected) => Near(expected, Example(pipeline).Named("sea-state").Values());

    [DataFact]
    public void Omae2020_v_hs() => Near([8.292, 1.918, 1.209, 5, 0.5435, 0.008177, 2.153, 0.980, 1.070, 0.701, 7.769], Example("wind-wave").Fits[0].Values());

    [DataTheory]
    [InlineData("buoy-a", 1, 1.5025e-5, 8.469, 15.237, 2, 0)]
    [InlineData("buoy-a", 20, 6.8187e-7, 11.709, 18.291, 0, 0)]
    [InlineData("buoy-b", 1, 1.5894e-5, 9.195, 11.921, 100, 2)]
    [InlineData("buoy-b", 20, 6.9675e-7, 12.968, 13.576, 28, 1)]
    public void Highest_density(string pipeline, double years, double level, double hs, double tz, int outside, int slack)
    {
        var curve = Example(pipeline).Curve("design", years);
        Assert.Equal(level, curve.Contour.Details.Single().Value, Math.Pow(10, Math.Floor(Math.Log10(level)) - 4));
        Near([hs, tz], [curve.Max(0), curve.Max(1)], 0.002);
        Assert.InRange(curve.Outside.Length, outside - slack, outside + slack);
    }

    [DataTheory]
    [InlineData("buoy-a", 9.910, 15.847)]
    [InlineData("buoy-b", 11.033, 12.164)]
    public void Iform(string pipeline, double hs, double tz) => Near([hs, tz], [Example(pipeline).Curve("iform", 20).Max(0), Example(pipeline).Curve("iform", 20).Max(1)], 0.002);
}
