namespace Metocean.Tests;

public class TailDoubtTests
{
    private const int HoursPerYear = 8766;
    private const string Storms = "model: generalized-pareto, variable: x, sample: peaks";

    /// <summary>Synthetic hours of calm, with one peak in the middle of each year.</summary>
    internal static double[] HoursWithMaxima(double[] maxima) =>
        Kernels.Generate(maxima.Length * HoursPerYear, hour =>
            hour % HoursPerYear == 4000 ? maxima[hour / HoursPerYear] : 0
        );

    [Theory]
    [InlineData(Storms, 50, true)]
    [InlineData(Storms, 3, false)]
    [InlineData("model: weibull, variable: x, sample: peaks", 50, true)]
    [InlineData("model: weibull, variable: x", 50, false)]
    [InlineData("model: gumbel, variable: x, sample: annual-maxima", 50, false)]
    public void A_best_fit_storm_tail_is_warned_of_beyond_its_record(string fit, int years, bool isWarned)
    {
        var study = RunOn(
            $"fit: {{f: {{{fit}}}}}\nassess: {{return-periods: [{years}]}}",
            ("x", Draw("weibull", [2, 2], 6 * HoursPerYear, 1))
        );
        Assert.Equal(isWarned, study.Codes().Contains("best-fit-tail"));
    }

    [DataTheory]
    [InlineData("generalized-pareto")]
    [InlineData("ppl, threshold: 5, penalty: 10, covariates: {direction: {period: 360, nodes: [50, 230, 330]}}")]
    public void A_list_of_peaks_is_a_storm_tail_too(string model)
    {
        var study = Run(
            "load: {path: '${METOCEAN_DATA}/hindcast/north-sea-storm-peaks.csv', years: 54, "
                + "variables: {hs: {}, direction: {}}}\n"
                + $"fit: {{f: {{variable: hs, model: {model}}}}}\nassess: {{return-periods: [100]}}"
        );
        Assert.Contains("best-fit-tail", study.Codes());
        Assert.Equal(study.Fits[0].Fitted.SampleSize, EventTable.ListEvents(study.Fits[0]).Rows.Count);
    }

    [Theory]
    [InlineData("generalized-pareto, sample: {peaks: {threshold: 1, separation: 30min}}", 3, "shape ended")]
    [InlineData(
        "ppl, threshold: 1, separation: 30min, penalty: 1, covariates: {c: {period: 360, nodes: [0, 180]}}",
        0.3,
        "Raise its upper end"
    )]
    public void A_tail_that_its_bound_cuts_says_so(string model, double shape, string words)
    {
        var values = Draw("generalized-pareto", [1, 1, shape], 500, 1);
        var covariate = Kernels.Generate(values.Length, i => i * 37 % 360);
        var study = RunOn($"fit: {{f: {{variable: x, model: {model}}}}}", ("x", values), ("c", covariate));
        Assert.Contains(
            words,
            study.Warnings.First(warning => warning.Code == "on-bound").Message,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(0.9, true)]
    [InlineData(0.1, false)]
    public void Marginal_tails_and_those_of_storm_peaks_know_their_bound(double shape, bool isOnBound)
    {
        var values = Draw("generalized-pareto", [1, 1, shape], 4000, 1);
        var margin = Plugins.Spar.LaplaceMargin.Fit(Sample.FromValues(values), "x", 0.05).Value();
        Assert.Equal(
            isOnBound,
            margin.Warnings.Any(warning => warning.Message.Contains("upper tail of x", StringComparison.Ordinal))
        );
        long[] clock = [.. Enumerable.Range(0, values.Length).Select(hour => 3600L * hour)];
        Assert.Equal(isOnBound, new StormPeaks(clock, values, 0.5, 10).FitTail(0.1, -0.5, 0.5).IsOnHighestShape);
    }

    /// <summary>SciPy's theilslopes, and its kendalltau with the correction for continuity added.</summary>
    [Fact]
    public void The_trend_of_tied_values_with_gaps_matches_SciPy()
    {
        var trend = MannKendall.Test([0, 1, 2, 3, 5, 6, 7, 8, 10, 11, 12, 13], [5, 7, 6, 7, 9, 8, 7, 10, 9, 12, 11, 9]);
        Near([0.00421989, 0.3875], [trend.PValue, trend.Slope], 1e-5);
    }

    [Theory]
    [InlineData(10, 3)]
    [InlineData(30, 3)]
    [InlineData(30, 0)]
    public void Steady_synthetic_maxima_raise_a_false_alarm_once_in_twenty(int count, int decimals)
    {
        const int Records = 2000;
        var years = Kernels.Generate(count, year => year);
        double[] DrawMaxima(int seed) => Kernels.Map(Draw("gumbel", [8, 1], count, seed), x => Math.Round(x, decimals));
        var alarms = Enumerable
            .Range(1, Records)
            .Count(seed => MannKendall.Test(years, DrawMaxima(seed)).PValue < 0.05);
        Assert.InRange((double)alarms / Records, 0.03, 0.06);
    }

    [Theory]
    [InlineData(12, 1)]
    [InlineData(9, 0)]
    public void A_trend_is_told_once_for_a_variable_with_enough_years(int years, int warnings)
    {
        var study = RunOn(
            "fit: {a: {model: normal, variable: x}, b: {model: gumbel, variable: x, sample: annual-maxima}}",
            ("x", HoursWithMaxima(Kernels.Generate(years, year => 8 + 0.05 * year)))
        );
        var trends = study.Warnings.Where(warning => warning.Code == "trend").ToArray();
        Assert.Equal(warnings, trends.Length);
        Assert.All(trends, trend => Assert.Contains("rise by 0.5 a decade", trend.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void The_events_are_ranked_and_dated()
    {
        var x = HoursWithMaxima([7, 9, 8, 6, 7.5]);
        var study = RunOn(
            "fit: {f: {model: gumbel, variable: x, sample: annual-maxima}}",
            ("y", Kernels.Map(x, value => 2 * value)),
            ("x", x)
        );
        var fit = study.Fits[0];
        var period = -1 / Special.Expm1(-Math.Exp((fit.Parameter("location") - 9) / fit.Parameter("scale")));
        var highest = EventTable.ListEvents(fit).Rows[0];
        Assert.Equal([1, "2001-06-15 22:00", 9.0, 18.0, 5.0], highest.Take(5));
        Near(period, (double)highest[5], 1e-9);
    }

    [Fact]
    public void The_figure_against_the_threshold_passes_through_the_fit_and_marks_bounds()
    {
        var study = RunOn(
            $"fit: {{f: {{{Storms}}}}}",
            ("x", Draw("generalized-pareto", [0, 1, -0.8], 4 * HoursPerYear, 1))
        );
        var fit = study.Fits[0];
        var figure = fit.Fitted.DrawAgainstThreshold(study.Record, 50, 0.95);
        Assert.Contains(
            (fit.Parameter("threshold"), fit.At(50)),
            figure.Layers.SelectMany(layer => layer.X.Zip(layer.Y))
        );
        Assert.Contains(figure.Layers, layer => layer.Label == "on a bound");
        var shapes = fit.Fitted.Figures().Single(each => each.Name == "shape-stability");
        Assert.All(shapes.Layers.Single(layer => layer.Label == "on a bound").Y, shape => Near(-0.9, shape));
    }

    [Fact]
    public void No_result_of_a_family_depends_on_the_name_of_its_fit()
    {
        string[] names = ["storms", "a", "peaks"];
        var fits = names.Select(name => $"{name}: {{{Storms}, by: [{{variable: direction, sectors: 2}}]}}");
        var values = Draw("weibull", [2, 1.5], 5 * HoursPerYear, 2);
        var study = RunOn(
            $"fit: {{{string.Join(", ", fits)}}}\nassess: {{bootstrap: {{samples: 10}}}}",
            ("x", values),
            ("direction", Kernels.Generate(values.Length, hour => hour / 10 % 360))
        );
        Assert.Single(study.Fits.Select(fit => FitJson.FromFit(fit).ToJsonString()).Distinct());
        Assert.All(study.Fits, fit => Assert.Equal(study.Work.WithSeedFor("fit storms").Seed, fit.Request.Seed));
    }
}
