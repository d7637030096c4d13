namespace Metocean.Tests;

/// <summary>The adopted wind: its height and averaging time, and the waves that go with it.</summary>
public class DesignWindTests : ThroughTheTool
{
    private const string Peaks = "model: generalized-pareto, sample: peaks, estimator: predictive";
    private const string Fits =
        $"fit: {{storms: {{variable: hs, {Peaks}}}, gales: {{variable: wind, {Peaks}}}}}\n"
        + "assess: {return-periods: [50]}\n";

    private const double Scatter = 0.1;

    private static readonly double[] Hs = TriangularStorms.DrawRecord(years: 8, seed: 1).Hs;
    private static readonly double[] Wind = Array.ConvertAll(Hs, MedianWind);

    [Theory]
    [InlineData(10, 600, 33.03)]
    [InlineData(10, 3, 41.98)]
    [InlineData(100, 3600, 39.23)]
    [InlineData(100, 600, 41.62)]
    public void Froyas_profile_gives_the_reference_values(double height, double seconds, double expected) =>
        Assert.Equal(
            expected,
            new WindProfile(null).Convert(30, WindReference.Standard, new(height, seconds)).Value,
            0.005
        );

    [Fact]
    public void A_power_law_scales_the_hourly_mean() =>
        Near(
            30 * Math.Pow(150 / 90.0, 0.14),
            new WindProfile(0.14).Convert(30, new(90, 3600), new(150, 3600)).Value,
            1e-9
        );

    [Fact]
    public void Converting_there_and_back_gives_the_same_wind()
    {
        var draws = new RandomDraws(3);
        WindReference DrawReference() => new(Math.Pow(500, draws.Uniform()), Math.Pow(3600, draws.Uniform()));
        for (var trial = 0; trial < 200; trial++)
        {
            var profile = new WindProfile(trial % 2 == 0 ? null : 0.2 * draws.Uniform());
            var (here, there) = (DrawReference(), DrawReference());
            var speed = 1 + 50 * draws.Uniform();

            Near(speed, profile.Convert(profile.Convert(speed, here, there).Value, there, here).Value, 1e-8);
        }
    }

    [Fact]
    public void The_wind_with_the_50_year_wave_is_recovered_from_simulated_storms()
    {
        var record = RunOn(Fits, ("hs", Hs), ("wind", Wind)).Record;
        var storms = WholeStorms.Find(record, Hs, separationHours: 48);
        var draws = new RandomDraws(5);
        CompanionRange Estimate(int trial)
        {
            var winds = new double[Hs.Length];
            foreach (var storm in storms.Descending)
                winds[storm.PeakRow] = MedianWind(storm.Peak) * (1 + Scatter * (2 * draws.Uniform() - 1));
            return StormCompanion.FromStorms(storms, winds, StormCompanion.WindGivenHs).RangeAt(13);
        }

        CompanionRange[] ranges = [.. Enumerable.Range(0, 100).Select(Estimate)];

        Near(MedianWind(13), ranges.Average(range => range.Median), 0.01);
        Near(MedianWind(13) * (1 - 0.9 * Scatter), ranges.Average(range => range.Low), 0.02);
        Near(MedianWind(13) * (1 + 0.9 * Scatter), ranges.Average(range => range.High), 0.02);
    }

    [Fact]
    public void Wind_and_waves_that_follow_one_law_go_with_each_other_by_it()
    {
        var study = RunOn(Fits + "design: {fit: storms, wind: gales}", ("hs", Hs), ("wind", Wind));

        var row = study.Design.Rows[0];
        Near(MedianWind(row.Hs.Value), row.WindWithHs.Median, 1e-6);
        Near(row.Wind.Value, MedianWind(row.HsWithWind.Median), 1e-6);
        Assert.Contains("wind-assumed", study.Codes());
    }

    [Fact]
    public void Knots_at_a_stated_height_are_converted_as_metres_per_second()
    {
        const double Knot = 1852 / 3600.0;
        var load = LoadColumns("1h", ("hs", Hs), ("wind", Array.ConvertAll(Wind, speed => speed / Knot)))
            .Replace("wind: {}", "wind: {unit: knots}", StringComparison.Ordinal);

        var results = ResultsOf(
            $"{load}\n{Fits}design: {{wind: gales, record-wind-height: 90, record-wind-averaging: 10min, "
                + "wind-heights: [90, 10], wind-averaging: [600s, 3s]}"
        );

        var row = results["design"]["values"][0];
        var gust = new WindProfile(null).Convert(Knot * Number(row["wind"]), new(90, 600), new(10, 3)).Value;
        Near(Number(row["wind"]), Number(row["windAt"][0]["wind"]), 1e-9);
        Near(gust, Knot * Number(row["windAt"][3]["wind"]), 1e-5);
        Assert.DoesNotContain("wind-assumed", results.ToJsonString(), StringComparison.Ordinal);
        Assert.Equal(5, File.ReadAllLines(PathOf("out/tables/design-wind.csv")).Length);
    }

    [Theory]
    [InlineData("fit: storms, wind-heights: 100", "adopts no wind")]
    [InlineData("wind: gales, wind-exponent: 0.14", "power-law")]
    [InlineData("wind: gales, wind-averaging: 3h", "1s to 1h")]
    [InlineData("wind: gales, record-wind-height: 0.1", "1 to 500")]
    public void A_mistake_is_named(string keys, string words)
    {
        var problems = TryOn($"{Fits}design: {{{keys}}}", ("hs", Hs), ("wind", Wind)).Problems();

        Assert.Contains(words, Assert.Single(problems).ToString(), StringComparison.Ordinal);
    }

    private static double MedianWind(double hs) => 7 * Math.Pow(hs, 0.55);
}
