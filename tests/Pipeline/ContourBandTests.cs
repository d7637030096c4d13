namespace Metocean.Tests;

/// <summary>The curves of a band against the intervals in the tables.</summary>
public class ContourBandTests
{
    private static void AssertAgreesWithTable(ContourOutcome curve)
    {
        var band = curve.Band;
        foreach (var (variable, interval) in band.Highest.Index())
        {
            Near(interval.Upper, band.Upper.Max(point => point[variable]), 1e-9);
            Near(interval.Lower, band.Lower.Max(point => point[variable]), 1e-9);
        }
        double Area(IReadOnlyList<double[]> ring) => Math.Abs(Polygons.SignedArea(ring));
        Assert.InRange(Area(curve.Contour.Parts[0]), Area(band.Lower), Area(band.Upper));
    }

    [Theory]
    [InlineData("fit: f, method: iform")]
    [InlineData("fit: f, method: isorm")]
    [InlineData("fit: f, method: iform, steepness-limit: 0.06")]
    [InlineData("fit: f, method: direct-sampling")]
    [InlineData("fit: f, method: highest-density")]
    [InlineData("fit: f, method: and")]
    [InlineData("fit: f, method: or")]
    [InlineData("variables: [hs, tz], method: direct-iform, directions: 36")]
    public void A_band_ends_at_the_intervals_of_the_highest_values(string contour)
    {
        var study = Run(
            Sites.Simulated(2)
                + $"fit: {{f: {Sites.SeaState}}}\nassess: {{return-periods: 50, bootstrap: {{samples: 10}}}}\n"
                + $"contour: {{c: {{{contour}}}}}"
        );
        AssertAgreesWithTable(study.Curve("c", 50));
    }

    /// <summary>These contours have a narrow tip, which points elsewhere in each resample.</summary>
    [DataTheory]
    [InlineData("benchmark/D-1965.txt")]
    [InlineData("hindcast/north-sea-2014.csv")]
    public void On_one_year_of_wind_a_band_ends_at_the_interval_of_the_return_value(string file)
    {
        var study = Run(
            $"load: {{path: '{DataFolder}/{file}', variables: {{v: 2, hs: 3}}}}\n"
                + "fit: {f: {model: hierarchical, variables: [v, hs], preset: omae2020-v-hs}}\n"
                + "assess: {return-periods: 50, bootstrap: {samples: 20}}\ncontour: {c: {fit: f, method: iform}}"
        );
        var curve = study.Curve("c", 50);
        Near(study.Fits[0].ReturnValues[0].Upper.Value, curve.Band.Upper.Max(point => point[0]), 1e-9);
        AssertAgreesWithTable(curve);
    }

    /// <summary>If resamples differ only in size, the band is the contour at the ends of that size's interval.</summary>
    [Fact]
    public void The_band_of_circles_is_two_circles()
    {
        static Contour Circle(double radius) =>
            new([
                [.. Directions.EvenlySpreadWithAxes(2, 360).Select(unit => Directions.ScaleVector(unit, radius))],
            ]);

        Variable[] variables = [Variable.FromValues("x", "", [-1, 0, 1]), Variable.FromValues("y", "", [-1, 0, 1])];
        var gauge = new BandGauge(Circle(5), variables);
        var estimate = gauge.Measure(Circle(5));
        ContourSize[] sizes = [.. Kernels.EvenlySpaced(4.8, 5.2, 9).Select(radius => gauge.Measure(Circle(radius)))];
        var run = new BootstrapRun(sizes.Length, Failed: 0, Blocks: 30, BlockHours: null, Level: 0.95);
        Spread[] SpreadsOf(Func<ContourSize, double[]> part) => run.SpreadsAround(part(estimate), sizes.Select(part));

        var highest = SpreadsOf(size => size.Highest);
        var reaches = SpreadsOf(size => size.Reaches);
        var outer = gauge.OuterCurve(reaches, SpreadsOf(size => size.Extents), highest);
        Assert.All(outer, point => Near(highest[0].Upper, double.Hypot(point[0], point[1]), 0.002));
        var inner = gauge.InnerCurve(reaches, highest);
        Assert.All(inner, point => Near(highest[0].Lower, double.Hypot(point[0], point[1]), 0.002));
    }
}
