using Metocean.Plugins.Spar;

namespace Metocean.Tests;

/// <summary>PPL on a synthetic hourly series of storms that veer through the sectors.</summary>
public class PplStormTests
{
    private const int StormCount = 1000;
    private const int HoursEach = 21;
    private const string BestFit = "separation: 10h";
    private const string Predictive = "separation: 10h, estimator: predictive";
    private const double Years = StormCount * HoursEach / 8766.0;

    /// <summary>The period that 60 storms of the series should pass.</summary>
    private const double Period = Years / 60;

    private static readonly (double[] Heights, double[] Directions) Series = DrawStorms();

    private static (double[] Heights, double[] Directions) DrawStorms()
    {
        var draws = new RandomDraws(3);
        List<double> heights = [];
        List<double> directions = [];
        for (var storm = 0; storm < StormCount; storm++)
        {
            var direction = 360 * draws.Uniform();
            var peak = 2 + new ParetoTail(1 + 0.4 * double.SinPi(direction / 180), -0.1).UpperQuantile(draws.Uniform());
            for (var hour = -HoursEach / 2; hour <= HoursEach / 2; hour++)
            {
                heights.Add(peak * (1 - Math.Abs(hour) / 11.0));
                directions.Add(Kernels.WrapToPeriod(direction + 15 * hour, 360));
            }
        }
        return ([.. heights], [.. directions]);
    }

    private static Study Fit(string keys, double[] heights, double[] directions, string x = "x", string c = "c") =>
        RunOn(
            $"fit: {{{x}: {{model: ppl, variable: {x}, covariates: {{{c}: {{period: 360}}}}, "
                + $"cross-validation: {{repeats: 1}}, {keys}}}}}\nassess: {{return-periods: [{Period:R}, 10]}}",
            (x, heights),
            (c, directions)
        );

    private static FittedPpl Fitted(Study study) => (FittedPpl)study.Fits[0].Fitted;

    [Theory]
    [InlineData(BestFit)]
    [InlineData(Predictive)]
    [InlineData("threshold: 2.1, separation: 1h")]
    public void Passage_values_are_passed_as_often_as_they_say(string keys)
    {
        var fitted = Fitted(Fit(keys, Series.Heights, Series.Directions));
        int CountStorms(int sector, double level) =>
            Enumerable
                .Range(0, Series.Heights.Length)
                .Where(row => Series.Heights[row] > level && (int)(Series.Directions[row] / 45 + 0.5) % 8 == sector)
                .DistinctBy(row => row / HoursEach)
                .Count();

        var passing = fitted.Sectors.Select((sector, i) => CountStorms(i, fitted.PassageValue(sector, Period)));
        Near(60, passing.Average(), 0.1);
        var columns = PplTables.TabulateSectors(fitted, []).Columns;
        Assert.Equal(["note", "passage value", "passage lower", "passage upper"], columns.TakeLast(4));
        Assert.All(fitted.Sectors, sector =>
            Assert.True(fitted.PassageValue(sector, 1) > sector.ReturnValue(1, Years))
        );
    }

    [Theory]
    [InlineData(BestFit)]
    [InlineData(Predictive)]
    public void Results_turn_with_the_data_in_any_unit_and_under_any_name(string keys)
    {
        const double Factor = 100;
        var plain = Fit(keys, Series.Heights, Series.Directions);
        var heights = Kernels.Map(Series.Heights, height => Factor * height);
        var turned = Fit(keys, heights, Kernels.Map(Series.Directions, angle => (angle + 90) % 360), "y", "a");

        Near(Factor * plain.Fits[0].At(10), turned.Fits[0].At(10), 1e-3);
        foreach (var (index, sector) in Fitted(plain).Sectors.Index())
        {
            var same = Fitted(turned).Sectors[(index + 2) % 8];
            Near(Factor * sector.ReturnValue(10, Years), same.ReturnValue(10, Years), 1e-3);
            Near(Factor * sector.PassageValue(10, Years), same.PassageValue(10, Years), 1e-3);
        }
    }

    [Fact]
    public void Repeating_the_record_keeps_the_return_value_and_is_warned_of()
    {
        static double[] Repeat(double[] values) => [.. values, .. values, .. values];
        var once = Fit(BestFit, Series.Heights, Series.Directions);
        var thrice = Fit(BestFit, Repeat(Series.Heights), Repeat(Series.Directions));
        Near(once.Fits[0].At(10), thrice.Fits[0].At(10), 5e-3);
        Assert.DoesNotContain("repeated-storms", once.Codes());
        Assert.Contains("repeated-storms", thrice.Codes());
    }

    [Fact]
    public void The_lines_of_the_map_lie_on_their_quantile()
    {
        var study = RunOn(
            "fit: {f: {model: ppl, variable: x, covariates: {c: {period: 360}, season: {}}, separation: "
                + "10h, penalty: 1}}",
            ("x", Series.Heights),
            ("c", Series.Directions)
        );
        var fitted = Fitted(study);
        var lines = fitted.Figures([]).Single(figure => figure.Name == "c-season-quantiles").Layers.Skip(1);
        Assert.NotEmpty(lines);
        foreach (var line in lines)
        {
            var level = double.Parse(line.Label, provider: null);
            foreach (var (x, y) in line.X.Zip(line.Y).Where(point => !double.IsNaN(point.Item1)))
                Near(level, fitted.QuantileAt([x, y], 0.99), 0.03);
        }
    }

    [Fact]
    public void An_unknown_covariate_is_offered_the_season_once()
    {
        var outcome = TryOn(
            "fit: {f: {model: ppl, variable: x, covariates: [qqq]}}",
            ("x", [1, 2]),
            ("season", [1, 2])
        );
        var message = Assert.Single(outcome.Problems()).Message;
        Assert.Equal(1, message.AsSpan().Count("season"));
    }
}
