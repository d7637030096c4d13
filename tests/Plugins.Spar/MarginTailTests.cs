using Metocean.Plugins.Spar;

namespace Metocean.Tests;

public class MarginTailTests
{
    private const string Conditional = "model: conditional-extremes, variables: [hs, tz], given: hs";
    private const string Composite = "model: composite, variables: [hs, tz], years: 300";
    private const string Predictive = "estimator: predictive";
    private const string Peaks = $"model: generalized-pareto, variable: hs, sample: peaks, {Predictive}";

    [Fact]
    public void A_tail_that_takes_in_the_body_is_moved_out_and_says_so()
    {
        var study = Analyse(StormClimate.Hurricane, $"f: {{{Conditional}}}", years: 30);
        Near(StormClimate.Hurricane.ReturnValueOfStates(50), study.Fits[0].At(50), 0.5);
        Assert.Contains("tail-moved", study.Codes());
    }

    [Theory]
    [InlineData(1, "upper")]
    [InlineData(-1, "lower")]
    public void A_tail_that_is_truly_heavy_stays_and_is_warned_of(int sign, string end)
    {
        var values = Kernels.Map(Draw("generalized-pareto", [1, 1, 0.37], 40_000, 1), value => sign * value);
        var margin = LaplaceMargin.Fit(Sample.FromValues(values), "x", 0.05).Value();
        Assert.Contains(end, margin.Warnings.Single(warning => warning.Code == "runaway-tail").Message);
        Assert.DoesNotContain(margin.Warnings, warning => warning.Code == "tail-moved");
    }

    /// <summary>With a free shape, these records give from 1.8 to 3.7 times the true value.</summary>
    [Theory]
    [InlineData(5, 1)]
    [InlineData(5, 23)]
    [InlineData(10, 14)]
    [InlineData(30, 18)]
    public void A_tail_that_a_few_hurricanes_make_run_away_is_held_and_says_so(int years, int seed)
    {
        var plan = Bind($"{StormClimate.Load}fit: {{f: {{{Conditional}}}}}\nassess: {{return-periods: 50}}").Value();
        var study = StormClimate.Hurricane.Analyse(plan, seed, years).Value();
        Assert.InRange(study.Fits[0].At(50) / StormClimate.Hurricane.ReturnValueOfStates(50), 0.75, 1.6);
        Assert.Contains("tail-held", study.Codes());
    }

    [Theory]
    [InlineData(", prior: {shape-mean: 0.4, shape-deviation: 0.01}", true)]
    [InlineData("", false)]
    public void A_predictive_margin_of_states_warns_if_it_reaches_far_above_its_record(string prior, bool isWarned)
    {
        var study = Analyse(StormClimate.Light, $"f: {{{Conditional}, {Predictive}{prior}}}", years: 5);
        Assert.Equal(isWarned, study.Codes().Contains("runaway-tail"));
    }

    [Fact]
    public void A_truly_heavy_tail_is_seldom_held()
    {
        bool IsHeld(int seed)
        {
            var sample = Sample.FromValues(Draw("generalized-pareto", [1, 1, 0.37], 15_000, seed));
            return LaplaceMargin.Fit(sample, "x", 0.05).Value().Warnings.Any(warning => warning.Code == "tail-held");
        }

        Assert.InRange(Enumerable.Range(1, 40).Count(IsHeld), 0, 4);
    }

    [Fact]
    public void A_level_beyond_the_end_of_a_margin_has_no_probability()
    {
        var study = Analyse(StormClimate.Light, $"f: {{{Conditional}}}", assess: "exceedances: [{hs: 100}]");
        Assert.Equal(0, study.Fits[0].Exceedances[0].Probability);
    }

    [Fact]
    public void A_model_without_a_joint_law_gives_an_exceedance_a_note()
    {
        var study = Analyse(StormClimate.Light, $"f: {{{Conditional}}}", assess: "exceedances: [{hs: 6}]", years: 2);
        var lawless = study.Fits[0] with { Fitted = new GivenJoint(null) };
        Assert.NotNull(Assert.Single(Exceedance.FindRequested(study, lawless).Value()).Note);
    }

    [Fact]
    public void A_tabulated_tail_matches_its_closed_form()
    {
        var exact = new ParetoTail(2, 0.1);
        var table = new TabulatedTail(excess => 7 * exact.Survival(excess), typicalExcess: 2);
        foreach (var excess in new[] { 0.5, 5, 50 })
        {
            Near(exact.Survival(excess), table.Survival(excess));
            Near(excess, table.ExcessAtHazard(exact.Hazard(excess)));
            Assert.Equal(exact.LogDensity(excess), table.LogDensity(excess), 0.02);
        }
    }

    /// <summary>The climate's storms are triangles of 21 rows, so their states follow from the rate of peaks.</summary>
    [Theory]
    [InlineData("")]
    [InlineData(", prior: {shape-mean: 0.3, shape-deviation: 0.01}")]
    public void Predictive_states_are_the_storms_tail_times_their_duration(string prior)
    {
        var fits = $"f: {{{Conditional}, {Predictive}{prior}}}, peaks: {{{Peaks}{prior}}}";
        var study = Analyse(StormClimate.Heavy, fits);
        var level = study.Named("f").At(50);
        var rates = study.Named("peaks").Fitted.Predictive.Rates;
        var statesPerYear = Enumerable.Range(-10, 21).Sum(row => rates.RateAbove(level / (1 - Math.Abs(row) / 11.0)));
        Near(1.0 / 50, statesPerYear, 0.25);
        Assert.DoesNotContain("best-fit-tail", study.Codes());
    }

    [Fact]
    public void A_predictive_composite_simulates_the_predictive_tail_of_the_peaks()
    {
        const string Contour = "contour: {c: {fit: f, method: direct-iform, directions: 16, return-periods: 2}}";
        var study = Analyse(StormClimate.Heavy, $"f: {{{Composite}, {Predictive}}}, peaks: {{{Peaks}}}", Contour);
        Near(study.Named("peaks").At(50), study.Named("f").At(50), 0.02);
        Near(study.Named("peaks").Fitted.Margin.ReturnValue(2).Value, study.Curve("c", 2).Max(0), 0.05);
        Assert.DoesNotContain("best-fit-tail", study.Codes());
    }

    [Theory]
    [InlineData(Conditional)]
    [InlineData(Composite)]
    public void A_best_fit_is_pointed_to_the_predictive_estimator_and_takes_no_prior(string model)
    {
        var warnings = Analyse(StormClimate.Light, $"f: {{{model}}}", years: 5).Warnings;
        Assert.Contains($"Add {Predictive}", warnings.Single(warning => warning.Code == "best-fit-tail").Message);
        var withPrior = Bind($"{StormClimate.Load}fit: {{f: {{{model}, prior: {{shape-mean: 0.1}}}}}}");
        Assert.Equal("bad-value", Assert.Single(withPrior.Problems()).Key);
    }

    [Theory]
    [InlineData(Conditional)]
    [InlineData(Composite)]
    public void A_predictive_fit_can_be_bootstrapped(string model)
    {
        var fit = $"f: {{{model}, {Predictive}, prior: {{second-population: 0}}}}";
        var value = Analyse(StormClimate.Light, fit, assess: "bootstrap: {samples: 20}", years: 4).Fits[0].ReturnValues[
            0
        ];
        Assert.InRange(value.Value, value.Lower.Value + 0.1, value.Upper.Value - 0.1);
    }

    [Theory]
    [InlineData(Conditional, "{hs: 1, tz: 4}")]
    [InlineData("model: spar, variables: [hs, tz]", "{hs: 1, tz: 4}")]
    [InlineData(Composite, "{hs: 40, tz: 4}")]
    public void An_exceedance_out_of_reach_gets_a_note_and_the_others_their_probability(string model, string levels)
    {
        var assess = $"exceedances: [{levels}, {{hs: 6, tz: 7}}]";
        var study = Analyse(StormClimate.Light, $"f: {{{model}}}", assess: assess, years: 4);
        var rows = ResultTables.ExceedancesTable(study).Rows;
        Assert.Null(rows[0][2]);
        Assert.NotEmpty((string)rows[0][^1]);
        Assert.InRange((double)rows[1][2], 1e-4, 1e-2);
        Assert.Single(study.Codes(), "no-exceedance");
    }

    private static Study Analyse(
        StormClimate climate,
        string fits,
        string rest = "",
        string assess = "",
        int years = 15
    )
    {
        var plan = Bind($"{StormClimate.Load}fit: {{{fits}}}\nassess: {{return-periods: 50, {assess}}}\n{rest}");
        return climate.Analyse(plan.Value(), seed: 1, years).Value();
    }
}
