using System.Text.Json.Nodes;

namespace Metocean.Tests;

/// <summary>Synthetic records with values taken out, held against the same records when whole.</summary>
public class MissingRowTests
{
    private const int Years = 12;
    private const string Peaks = "model: generalized-pareto, variable: hs, sample: {peaks: {threshold: 4.5}}";
    private const string Contour = "contour: {c: {method: direct-iform, variables: [hs, tz], return-periods: [1]}}\n";

    /// <summary>Its variable kind serves as a direction that turns once in 45 days.</summary>
    private static readonly RawRecord Whole = Change(StormClimate.Light.DrawRecord(seed: 3, Years), "kind", (row, _) =>
        row % 360
    );

    /// <summary>The same with calm summers, so that all severe storms fall from October to March.</summary>
    private static readonly RawRecord Seasonal = Change(Whole, "hs", (row, hs) => IsWinter(row) ? hs : 0.4 * hs);

    public static TheoryData<string> StormFits =>
        [
            Peaks,
            "model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive",
            "model: ppl, variable: hs, threshold: 3.5, penalty: 10, covariates: {kind: {period: 360, nodes: [0, 180]}}",
            "model: composite, variables: [hs, tz], years: 100",
        ];

    [Theory]
    [MemberData(nameof(StormFits))]
    public void Storm_rates_survive_values_missing_at_random(string fit)
    {
        var whole = Analyse(Whole, $"fit: {{f: {{{fit}}}}}").Fits[0].Fitted.Margin;
        var thinned = Analyse(RemoveAtRandom(Whole, "hs"), $"fit: {{f: {{{fit}}}}}").Fits[0].Fitted.Margin;

        // Counting rows alone gives about 1.6 times the rate.
        Near(whole.ReturnPeriod(5), thinned.ReturnPeriod(5), 0.15);
    }

    [Theory]
    [MemberData(nameof(StormFits))]
    public void Storm_years_are_the_winters_observed_where_all_storms_fall_in_winter(string fit)
    {
        var study = Analyse(RemoveLaterWinters(Seasonal, "hs"), $"fit: {{f: {{{fit}}}}}");
        var used = DataUsed.ByFit(study.Fits[0]);
        Near(0.75 * Years, used.Years, 0.01);
        Near(0.5 * Years, used.StormYears.Value, 0.01);
    }

    [Theory]
    [InlineData("")]
    [InlineData("preprocess: [{months: [12, 1, 2]}]\n")]
    [InlineData("preprocess: [{sector: {variable: kind, from: 0, to: 180}}]\n")]
    public void A_selection_is_no_gap_and_keeps_the_allowances(string steps)
    {
        double StormYears(RawRecord record) =>
            Analyse(record, $"{steps}fit: {{f: {{{Peaks}}}}}").Fits[0].Fitted.StormYears.Value;

        Near(Years, StormYears(Seasonal), 0.01);
        Near(0.5 * Years, StormYears(RemoveLaterWinters(Seasonal, "hs")), 0.1);

        // Half of the values, at spacings of k steps with the chance 2^-k and storms of 8 h on average.
        var decay = Math.Exp(-3.0 / 8);
        Near(Years / (2 - decay), StormYears(RemoveAtRandom(Seasonal, "hs")), 0.06);
    }

    [Fact]
    public void Contours_responses_and_the_backtest_count_over_the_same_years()
    {
        const string Rest =
            Contour + "assess: {backtest: true, return-periods: [1]}\nresponse: {r: {formula: hs * tz}}";
        var whole = Analyse(Whole, Rest);
        var thinned = Analyse(RemoveAtRandom(Whole, "tz"), Rest);
        var years = DataUsed.ByContours(thinned.Contours[0]).StormYears.Value;

        Near(Years / (2 - Math.Exp(-3.0 / 8)), years, 0.02);
        Near(years, thinned.Curve("c", 1).Storms.Expected);
        Near(whole.Curve("c", 1).Max(0), thinned.Curve("c", 1).Max(0), 0.04);
        Near(RecordParts.TimesTested * years, thinned.Backtests[0].Lines[^1].Expected);
        double OfPeaks(Study study) =>
            study.Responses[0].Values.Single(value => value.Source == ResponseSources.StormPeaks).Value;
        Near(OfPeaks(whole), OfPeaks(thinned), 0.04);
        Assert.DoesNotContain(thinned.Codes(), code => code.EndsWith("-left-out", StringComparison.Ordinal));
    }

    [Fact]
    public void A_period_that_fails_in_storms_is_counted_and_warned_of()
    {
        var heights = Whole.Variables[0].Data;
        var lost = heights.Count(hs => hs > 6);
        var study = Analyse(Change(Whole, "tz", (row, tz) => heights[row] > 6 ? double.NaN : tz), Contour);

        var warning = Assert.Single(study.Warnings, each => each.Code == "storms-left-out");
        Assert.Contains($"{lost} of {Show.Count(heights.Length)} rows", warning.Message);
        Assert.Contains("highest storms", warning.Message);
        Assert.DoesNotContain("season-left-out", study.Codes());
        JsonNode used = ContourJson.FromSet(study.Contours[0], backtest: null)[0]["dataUsed"];
        Assert.Equal(lost, (int)used["rowsLeftOut"]);
        Assert.Equal(heights.Length - lost, (int)used["rows"]);
    }

    [Theory]
    [InlineData(Contour)]
    [InlineData("fit: {f: {model: hierarchical, variables: [hs, tz], preset: dnv-hs-tz}}")]
    [InlineData("fit: {f: {model: weibull, variable: tz}}")]
    [InlineData("response: {r: {formula: hs * tz}}")]
    [InlineData("preprocess: [{drop-missing: [tz]}]")]
    public void A_period_of_summers_only_is_warned_of(string rest)
    {
        var study = Analyse(Change(Seasonal, "tz", (row, tz) => IsWinter(row) ? double.NaN : tz), rest);
        var warning = Assert.Single(study.Warnings, each => each.Code == "season-left-out");
        Assert.Contains("100 % of the rows of Jan, Feb, Mar, Oct, Nov, Dec", warning.Message);
        Assert.Contains("storms-left-out", study.Codes());
    }

    [Fact]
    public void A_loss_at_random_is_seldom_warned_of()
    {
        var record = Analyse(Seasonal, "").Record;
        bool IsWarnedOf(int seed)
        {
            var draws = new RandomDraws(seed);
            var share = draws.Uniform() * 0.8;
            var periods = Kernels.Map(record["tz"].Data, tz => draws.Uniform() < share ? double.NaN : tz);
            var thinned = record.WithVariable(record["tz"].WithValues(periods));
            return new RowLoss(thinned, ["hs", "tz"]).FindDoubts().Length > 0;
        }

        Assert.InRange(Enumerable.Range(0, 50).Count(IsWarnedOf), 0, 1);
    }

    [Theory]
    [InlineData("hs")]
    [InlineData("hs", "tz", "v", "kind")]
    public void A_year_without_values_is_named(params string[] emptied)
    {
        var record = emptied.Aggregate(Whole, (each, name) =>
            Change(each, name, (row, value) => DateOf(row).Year == 1994 ? double.NaN : value)
        );
        var study = Analyse(record, "fit: {f: {model: gumbel, variable: hs, sample: annual-maxima}}");
        Assert.Contains("1994 (no values)", study.Warnings.Single(each => each.Code == "years-left-out").Message);
        Near(Years - 1, DataUsed.ByFit(study.Fits[0]).Years);
    }

    private static Study Analyse(RawRecord record, string rest)
    {
        var plan = Bind(StormClimate.Load + rest).Value();
        return Runner.Analyse(LoadStage.LoadRecords(plan, new Work(plan.Seed, 1), record, source: null)).Value();
    }

    private static CalendarDate DateOf(int row) => Almanac.Gregorian.DateOf(Whole.Times[row]);

    private static bool IsWinter(int row) => DateOf(row).Month is <= 3 or >= 10;

    private static RawRecord RemoveLaterWinters(RawRecord record, string name) =>
        Change(record, name, (row, value) => IsWinter(row) && DateOf(row).Year >= 1996 ? double.NaN : value);

    private static RawRecord RemoveAtRandom(RawRecord record, string name)
    {
        var draws = new RandomDraws(1);
        return Change(record, name, (_, value) => draws.Uniform() < 0.5 ? double.NaN : value);
    }

    private static RawRecord Change(RawRecord record, string name, Func<int, double, double> change)
    {
        Variable ChangeIfNamed(Variable variable) =>
            variable.Name == name
                ? variable.WithValues(Kernels.Generate(variable.Data.Length, row => change(row, variable.Data[row])))
                : variable;
        return new([.. record.Variables.Select(ChangeIfNamed)], record.Times, record.Almanac);
    }
}
