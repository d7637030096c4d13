namespace Metocean.Tests;

public class HierarchicalReferenceTests
{
    [DataTheory]
    [InlineData("buoy-a", new[] { 0.20694, 0.68445, 7.7864, 3.6193, 5.7672, 0, 0.32394, 0.40416 })]
    [InlineData("buoy-b", new[] { 0.098760, 0.58354, 36.575, 3.5444, 5.3115, 0, 0.24115, 0.25640 })]
    public void Omae2020_hs_tz(string pipeline, double[] expected) =>
        Near(expected, Example(pipeline).Named("sea-state").Values());

    [DataFact]
    public void Omae2020_v_hs() =>
        Near(
            [8.292, 1.918, 1.209, 5, 0.5435, 0.008177, 2.153, 0.980, 1.070, 0.701, 7.769],
            Example("wind-wave").Fits[0].Values()
        );

    [DataTheory]
    [InlineData("buoy-a", 1, 1.5025e-5, 8.469, 15.237, 2, 0)]
    [InlineData("buoy-a", 20, 6.8187e-7, 11.709, 18.291, 0, 0)]
    [InlineData("buoy-b", 1, 1.5894e-5, 9.195, 11.921, 100, 2)]
    [InlineData("buoy-b", 20, 6.9675e-7, 12.968, 13.576, 28, 1)]
    public void Highest_density(
        string pipeline,
        double years,
        double level,
        double hs,
        double tz,
        int outside,
        int slack
    )
    {
        var curve = Example(pipeline).Curve("design", years);
        Assert.Equal(level, curve.Contour.Details.Single().Value, Math.Pow(10, Math.Floor(Math.Log10(level)) - 4));
        Near([hs, tz], [curve.Max(0), curve.Max(1)], 0.002);
        Assert.InRange(curve.Outside.Length, outside - slack, outside + slack);
    }

    [DataTheory]
    [InlineData("buoy-a", 9.910, 15.847)]
    [InlineData("buoy-b", 11.033, 12.164)]
    public void Iform(string pipeline, double hs, double tz) =>
        Near(
            [hs, tz],
            [Example(pipeline).Curve("iform", 20).Max(0), Example(pipeline).Curve("iform", 20).Max(1)],
            0.002
        );

    [DataFact]
    public void Dnv_hs_tz() =>
        Near([1.4955, 0.18067, 0.73343, 0, 0.30330, -0.23701], Example("contour-methods").Named("dnv").Values()[3..]);

    [DataFact]
    public void Isorm_and_direct_sampling()
    {
        var (isorm, sampling) = (
            Example("contour-methods").Curve("isorm", 20),
            Example("contour-methods").Curve("sampling", 1)
        );
        Near([12.628, 18.330], [isorm.Max(0), isorm.Max(1)], 0.002);
        Near(7.00, sampling.Max(0), 0.01);
        Near(13.06, sampling.Max(1), 0.02);
    }

    [DataFact]
    public void Wind_and_waves_give_the_growth_exponent_and_a_severe_sea_state_for_each_bin()
    {
        var study = Example("wind-wave");
        Assert.All(study.Fits[0].Tables().Single(table => table.Name == "hs-reading").Rows, row =>
            Near(2.153, (double)row[2], 0.002)
        );
        var curve = study.Curve("iform", 50);
        var severe = curve.DesignPoints.Single(point => point.Condition == "highest hs for v from 11 to 13").State;
        Assert.Equal(13, severe[0]);
        Assert.Equal(0, curve.Contour.Depth(severe), 1e-3);
        Assert.All(curve.Contour.Points.Where(point => point[0] is >= 11 and <= 13), point =>
            Assert.True(point[1] <= severe[1])
        );
    }
}
