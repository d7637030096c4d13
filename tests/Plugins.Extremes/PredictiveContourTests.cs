namespace Metocean.Tests;

/// <summary>Direct IFORM and responses with predictive tails.</summary>
public class PredictiveContourTests
{
    private const string Fit = "model: generalized-pareto, sample: peaks, estimator: predictive";
    private const string Contour = "method: direct-iform, estimator: predictive, directions: 36";

    [Theory]
    [InlineData("[hs, tz]", "")]
    [InlineData("[tz, hs]", "")]
    [InlineData("[hs, tz]", ", transform: {hs: sqrt, tz: none}")]
    [InlineData("[v, tz]", "")]
    [InlineData("[hs, tz, w]", "")]
    public void Each_variable_reaches_its_own_fit_with_that_interval(string variables, string keys)
    {
        var names = variables.Trim('[', ']').Split(", ");
        var fits = names.Select(name => $"{name}: {{{Fit}, variable: {name}}}");

        var study = Analyse(
            StormClimate.Hurricane,
            $"preprocess: [derive: {{w: v + 4 * sin(50 * tz) + 4}}]\nfit: {{{string.Join(", ", fits)}}}\n"
                + $"contour: {{c: {{{Contour}, variables: {variables}{keys}}}}}"
        );

        foreach (var (i, name) in names.Index())
        {
            foreach (var value in study.Named(name).ReturnValues)
            {
                var curve = study.Curve("c", value.Years);
                Near(value.Value, curve.Max(i), 0.01);
                Near(
                    [value.Lower.Value, value.Upper.Value],
                    [curve.Band.Highest[i].Lower, curve.Band.Highest[i].Upper],
                    0.03
                );
            }
        }
    }

    [DataTheory]
    [InlineData("A")]
    [InlineData("B")]
    public void The_contour_of_a_buoy_gives_the_answer_of_its_fit(string buoy)
    {
        var study = Run(
            Sites.Buoy(buoy)
                + $"fit: {{f: {{{Fit}, variable: hs}}}}\ncontour: {{c: {{{Contour}, variables: [hs, tz]}}}}"
        );

        Assert.All(study.Fits[0].ReturnValues, value => Near(value.Value, study.Curve("c", value.Years).Max(0), 0.01));
    }

    [Fact]
    public void The_contour_is_the_same_where_its_band_is_not_needed()
    {
        var set = Analyse(StormClimate.Light, $"contour: {{c: {{{Contour}, variables: [hs, tz]}}}}").Contours[0];

        var plain = ContourDrawing.DrawContours(set.Method, set.Request with { NeedsPosterior = false }).Value()[0];

        Assert.Null(plain.Posterior);
        Assert.Equal(set.Curves[0].Contour.Points, plain.Points);
    }

    /// <summary>
    /// The level lines of a product of powers are straight on logarithms, so the contour must touch one.
    /// </summary>
    [Fact]
    public void A_response_on_the_contour_is_that_of_its_own_peaks()
    {
        var study = Analyse(
            StormClimate.Light,
            $"contour: {{c: {{{Contour}, variables: [hs, tz]}}}}\nresponse: {{r: {{formula: hs * sqrt(tz), "
                + $"estimator: predictive}}}}"
        );

        foreach (var own in study.Responses[0].Values.Where(value => value.Source == "storm-peaks"))
        {
            var onContour = study
                .Responses[0]
                .Values.Single(value => value.Source == "contour" && value.Years == own.Years);
            Near(own.Value, onContour.Value, 0.04);
            Assert.InRange(own.Value, own.Posterior.Value.Lower, own.Posterior.Value.Upper);
        }
    }

    [Fact]
    public void A_response_that_is_the_variable_has_the_values_of_its_fit()
    {
        var study = Analyse(
            StormClimate.Heavy,
            $"fit: {{f: {{{Fit}, variable: hs}}}}\nresponse: {{r: {{formula: 2 * hs, estimator: predictive}}}}"
        );

        var own = study.Responses[0].Values.Where(value => value.Source == "storm-peaks").Select(value => value.Value);
        Near([2 * study.Fits[0].At(1), 2 * study.Fits[0].At(50)], [.. own], 1e-6);
    }

    [Fact]
    public void Populations_may_be_told_by_a_variable_that_the_contour_lacks()
    {
        const string Populations = "populations: {hurricanes: {variable: kind, values: 1}}";

        var study = Analyse(
            StormClimate.Hurricane,
            $"fit: {{f: {{{Fit}, variable: hs, {Populations}}}}}\ncontour: {{c: {{{Contour}, variables: "
                + $"[hs, tz], {Populations}}}}}"
        );

        Near(study.Fits[0].At(50), study.Curve("c", 50).Max(0), 0.01);
    }

    [Fact]
    public void A_heavy_wind_is_reached_by_the_predictive_contour_and_warned_of_by_the_best_fit()
    {
        var study = Analyse(
            StormClimate.Heavy,
            "assess: {return-periods: [50, 200]}\n"
                + $"contour: {{new: {{{Contour}, variables: [v, tz]}}, old: {{method: direct-iform, "
                + $"directions: 36, variables: [v, tz]}}}}",
            years: 100
        );

        var truth = StormClimate.WindPerMetre * StormClimate.Heavy.ReturnValue(50);
        var band = study.Curve("new", 50).Band.Highest[0];
        Assert.InRange(truth, band.Lower, band.Upper);
        Assert.True(study.Curve("old", 50).Max(0) < 0.9 * truth);
        string[] CodesOf(string name) =>
            [
                .. study
                    .Warnings.Where(each => each.Message.StartsWith($"contour '{name}'", StringComparison.Ordinal))
                    .Select(each => each.Code),
            ];
        Assert.Contains("on-bound", CodesOf("old"));
        Assert.Contains("best-fit-tail", CodesOf("old"));
        Assert.DoesNotContain("best-fit-tail", CodesOf("new"));
    }

    [Fact]
    public void The_contour_follows_the_unit_and_needs_no_bootstrap()
    {
        const string Section = $"contour: {{c: {{{Contour}, variables: [hs, tz]}}}}\n";
        var metres = Analyse(StormClimate.Light, Section).Curve("c", 50);

        var feet = Analyse(StormClimate.Light, Section + "preprocess: [convert: {hs: ft}]\nassess: {bootstrap: {}}")
            .Curve("c", 50);

        double[][] converted = [.. feet.Contour.Points.Select(point => new[] { 0.3048 * point[0], point[1] })];
        Assert.True(
            Hausdorff.RelativeDistance(
                [
                    [.. metres.Contour.Points],
                ],
                [converted]
            ) < 1e-5
        );
        Assert.Null(feet.Band.Run);
    }

    [Theory]
    [InlineData(
        "contour: {c: {method: direct-iform, variables: [hs, tz], estimator: predictive, tail: 0.2}}",
        "unknown-key"
    )]
    [InlineData("contour: {c: {method: direct-iform, variables: [hs, tz], prior: {shape-mean: 0.1}}}", "unknown-key")]
    [InlineData("response: {r: {formula: hs, prior: {shape-mean: 0.1}}}", "bad-value")]
    public void A_key_of_the_other_estimator_is_refused(string section, string code) =>
        Assert.Equal(code, Assert.Single(Bind(StormClimate.Load + section).Problems()).Key);

    private static Study Analyse(StormClimate climate, string sections, int years = 30) =>
        climate.Analyse(Bind(StormClimate.Load + sections).Value(), seed: 1, years, threads: 2).Value();
}
