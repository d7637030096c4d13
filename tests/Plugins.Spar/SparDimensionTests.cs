namespace Metocean.Tests;

/// <summary>SPAR with three or more variables, and what must hold in any number of them.</summary>
public class SparDimensionTests
{
    private const string QuickValidation = "cross-validation: {repeats: 1}";

    [Theory]
    [InlineData(0, 3)]
    [InlineData(0, 5)]
    [InlineData(1, 4)]
    [InlineData(2, 2)]
    [InlineData(2, 4)]
    public void The_probability_that_all_variables_are_high_is_near_the_truth(int lawNumber, int variables)
    {
        var law = CorrelatedLaw.All[lawNumber];
        var entries = $"{law.WriteExceedance(variables, 2.5)}, {law.WriteExceedance(variables, 3.2)}";

        var fit = FitTo(law.Draw(variables, 60_000, seed: 1), $"assess: {{exceedances: [{entries}]}}").Fits[0];

        Assert.InRange(fit.Exceedances[0].Probability / law.AllAbove(variables, 2.5), 1 / 1.5, 1.5);
        Assert.InRange(fit.Exceedances[1].Probability / law.AllAbove(variables, 3.2), 1 / 2.0, 2);
    }

    [Fact]
    public void The_density_on_fitted_margins_is_the_true_one()
    {
        var ofLogarithms = new Binormal(0.6, 3);
        var normals = Simulation.DrawStates(ofLogarithms, 40_000, 0, 2).Value();
        var columns = Array.ConvertAll(normals, column => Kernels.Map(column, z => Math.Exp(z / 2)));
        var joint = FitTo(columns).Fits[0].Fitted.Joint;

        var errors =
            from direction in Directions.EvenlySpread(3, 200)
            let normal = ofLogarithms.StateAt(Directions.ScaleVector(direction, 3))
            let state = Kernels.Map(normal, z => Math.Exp(z / 2))
            let truth = ofLogarithms.LogDensity(normal) + state.Sum(x => Math.Log(2 / x))
            select joint.LogDensity(state) - truth;

        Assert.InRange(errors.Average(), -0.1, 0.1);
        Assert.InRange(errors.Average(Math.Abs), 0, 0.25);
    }

    [Theory]
    [InlineData("a, b", "b, a")]
    [InlineData("a, b, c", "c, a, b")]
    public void The_order_of_rounded_variables_changes_nothing(string order, string otherOrder)
    {
        var rounded = CorrelatedLaw.Lognormal.Draw(3, 7000, seed: 3).Select(x => Kernels.Map(x, v => Math.Round(v, 1)));
        var study = RunOn(
            $$"""
            fit:
              f: {model: spar, variables: [{{order}}], penalty: 10}
              g: {model: spar, variables: [{{otherOrder}}], penalty: 10}
            assess: {return-periods: 1, exceedances: [{a: 4, b: 3}]}
            contour: {f: {fit: f, method: return-level-set}, g: {fit: g, method: return-level-set} }
            """,
            Name([.. rounded])
        );

        Near(study.Named("f").Exceedances[0].Probability, study.Named("g").Exceedances[0].Probability);
        Near(study.Curve("f", 1).Max(0), study.Curve("g", 1).Max(1));
    }

    [Theory]
    [InlineData("mle")]
    [InlineData("predictive")]
    public void A_variable_keeps_its_margin_far_beyond_the_record(string estimator)
    {
        var plan = Bind(
            $$"""
            {{StormClimate.Load}}fit:
              f: {model: spar, variables: [hs, tz], estimator: {{estimator}}, penalty: 10}
              margin: {model: conditional-extremes, variables: [hs, tz], given: hs, estimator: {{estimator}} }
            assess: {return-periods: 500}
            contour: {c: {fit: f, method: direct-sampling} }
            """
        );

        var study = StormClimate.Light.Analyse(plan.Value(), seed: 1, years: 5).Value();

        Near(study.Named("margin").At(500), study.Curve("c", 500).Max(0), 0.01);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(2, 1)]
    [InlineData(3, 1)]
    public void Calms_lie_within_the_contour(int variables, int withCalms)
    {
        // About one value in a hundred becomes zero.
        var columns = CorrelatedLaw.Lognormal.Draw(variables, 5000, seed: 4);
        columns[withCalms] = Kernels.Map(columns[withCalms], x => Math.Max(0, x - 0.3));

        var study = FitTo(columns, "contour: {c: {fit: f, method: direct-sampling, return-periods: 50}}");

        Assert.InRange(study.Curve("c", 50).Outside.Length, 0, 5);
    }

    [Fact]
    public void A_variable_that_follows_from_the_others_is_refused()
    {
        var columns = CorrelatedLaw.Lognormal.Draw(3, 3000, seed: 5);
        columns[2] = Kernels.Map(columns[0], x => 3 * x);

        var result = TryOn("fit: {f: {model: spar, variables: [a, b, c]}}", Name(columns));

        Assert.Equal("dependent-variables", Assert.Single(result.Problems()).Key);
    }

    [Fact]
    public void Standardised_variables_take_no_predictive_estimator()
    {
        const string Fit = "fit: {f: {model: spar, variables: [hs, tz], margins: standardised, estimator: predictive}}";

        Assert.Equal("bad-value", Assert.Single(Bind(StormClimate.Load + Fit).Problems()).Key);
    }

    [DataFact]
    public void A_year_of_the_North_Sea_has_the_joint_hours_that_were_counted_and_a_contour_near_them()
    {
        const int CountedHours = 82;
        const double HighestPeriod = 10.2;
        var study = Run(
            $$"""
            load:
              path: '{{DataFolder}}/hindcast/north-sea-2014.csv'
              variables: {v: {column: 2, unit: m/s}, hs: {column: 3, unit: m}, tz: {column: 4, unit: s} }
            fit: {f: {model: spar, variables: [v, hs, tz]} }
            assess: {return-periods: 1, exceedances: [{v: 22, hs: 5, tz: 7}]}
            contour: {c: {fit: f, method: direct-sampling} }
            """
        );

        Near(CountedHours, study.Fits[0].Exceedances[0].Probability * study.Record.Rows, 0.2);
        Near(HighestPeriod, study.Curve("c", 1).Max(2), 0.15);
    }

    private static (string, double[])[] Name(double[][] columns) =>
        [.. CorrelatedLaw.NameVariables(columns.Length).Zip(columns)];

    private static Study FitTo(double[][] columns, string rest = "")
    {
        var names = string.Join(", ", CorrelatedLaw.NameVariables(columns.Length));
        return RunOn($"fit: {{f: {{model: spar, variables: [{names}], {QuickValidation}}}}}\n{rest}", Name(columns));
    }
}
