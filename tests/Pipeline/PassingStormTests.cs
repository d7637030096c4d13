namespace Metocean.Tests;

public class PassingStormTests
{
    private const int TenYears = 87_660;

    /// <summary>
    /// Five storms of three hours each lie beyond one side of a diamond, below both its highest values.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void Storms_beyond_an_oblique_tangent_are_counted_once_in_any_unit(double unit)
    {
        var x = new double[TenYears];
        var y = new double[TenYears];
        for (var storm = 1; storm <= 5; storm++)
        {
            Array.Fill(x, 0.6, 1000 * storm, 3);
            Array.Fill(y, 0.6 * unit, 1000 * storm, 3);
        }
        double[][] diamond =
        [
            [1, 0],
            [0, unit],
            [-1, 0],
            [0, -unit],
        ];

        var storms = CountStorms(new([diamond]), years: 50, x, y);
        Assert.Equal(5, storms.Exceeded);
        Assert.Equal([0, 0], storms.AboveHighest);
        Near(0.2, storms.Expected, 1e-9);
        Assert.True(storms.AreFarTooMany);
    }

    /// <summary>For independent standard normal states, the circle of radius Φ⁻¹(1 − p) is the true contour.</summary>
    [Fact]
    public void True_contours_of_synthetic_records_rarely_warn()
    {
        var warnings = 0;
        for (var seed = 0; seed < 50; seed++)
        {
            var x = Draw("normal", [0, 1], TenYears / 2, 2 * seed);
            var y = Draw("normal", [0, 1], TenYears / 2, 2 * seed + 1);
            double[] periods = [0.1, 1, 10, 50];
            warnings += periods.Count(years => CountStorms(TrueCircle(years), years, x, y).AreFarTooMany);
        }
        Assert.InRange(warnings, 0, 2);
    }

    [DataFact]
    public void The_holdout_of_buoy_A_refutes_its_best_fit_contour()
    {
        var contour = "contour: {c: {method: direct-iform, variables: [hs, tz], return-periods: 20}}";
        var study = Run(Sites.Buoy("A") + contour);
        Assert.Equal(5, study.Curve("c", 20).HoldoutStorms.AboveHighest[0]);
        Assert.StartsWith("contour 'c'", study.Warnings.Single(each => each.Code == "contour-exceeded").Message);
    }

    private static Contour TrueCircle(double years)
    {
        var radius = -Special.NormalQuantile(10 / (years * TenYears));
        return new([Array.ConvertAll(Directions.EvenlySpread(2, 120), unit => Directions.ScaleVector(unit, radius))]);
    }

    private static PassingStorms CountStorms(Contour contour, double years, double[] x, double[] y)
    {
        Variable[] variables = [Variable.FromValues("x", "", x), Variable.FromValues("y", "", y)];
        var record = SeaRecord.Create(variables, DateTime.UnixEpoch, TimeSpan.FromHours(1));
        return PassingStorms.Count(contour, years, record, OutsideContour.FindRows(contour, record.Columns));
    }
}
