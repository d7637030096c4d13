namespace Metocean.Tests;

public class CompositeTests
{
    [DataFact]
    public void Simulated_storms_resemble_those_of_buoy_A()
    {
        var tables = Example("joint-models")
            .Named("composite")
            .Tables()
            .ToDictionary(table => table.Name, table => table.Rows);
        Assert.Equal(1, tables["regions"].Sum(row => (double)row[2]), 1e-12);
        Near((double)tables["storms"][0][1], (double)tables["storms"][0][2], 0.1);
        Assert.All(tables["storms"].Skip(1), duration => Near((double)duration[1], (double)duration[2], 0.2));
    }

    [Fact]
    public void Its_contour_agrees_with_that_of_a_long_record_of_the_same_climate()
    {
        const string Contour = "method: direct-iform, return-periods: 5";
        var truth = Run(
                $"seed: 2\n{Sites.Simulated(200)}contour: {{c: {{variables: [hs, tz], directions: 16, {Contour}}}}}"
            )
            .Curve("c", 5);
        var study = Run(
            Sites.Simulated(20)
                + "fit: {f: {model: composite, variables: [hs, tz], years: 200}}\n"
                + "assess: {bootstrap: {samples: 20}}\n"
                + $"contour: {{c: {{fit: f, directions: 16, {Contour}}}}}"
        );
        var curve = study.Curve("c", 5);
        for (var i = 0; i < 2; i++)
            Near(truth.Max(i), curve.Max(i), 0.1);
        Assert.InRange(truth.Max(0), curve.Band.Highest[0].Lower, curve.Band.Highest[0].Upper);
    }

    [Fact]
    public void A_return_period_beyond_the_simulation_is_refused()
    {
        var outcome = Try(
            Sites.Simulated(5)
                + "fit: {f: {model: composite, variables: [hs, tz], years: 20}}\n"
                + "contour: {c: {fit: f, method: direct-iform, return-periods: 50}}"
        );
        Assert.Equal("short-simulation", Assert.Single(outcome.Problems()).Key);
    }
}
