namespace Metocean.Tests;

/// <summary>The adopted values by month and sector.</summary>
public class DesignSplitTests : ThroughTheTool
{
    private const int StormsPerYear = 40;
    private const int RowsPerStorm = 8766 / StormsPerYear;
    private const string Fit =
        "fit: {a: {model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive}}\n";

    [Fact]
    public void A_long_record_recovers_the_sectors_of_a_simulation_and_their_combined_rate()
    {
        const int SimulatedYears = 20_000;
        const int Period = 50;
        var draws = new RandomDraws(2);
        double[][] truth = [.. Enumerable.Range(0, SimulatedYears * StormsPerYear).Select(_ => DrawStorm(draws))];
        var rates = FitRates(years: 400);

        // The third sector has no peak, and is only passed through.
        foreach (var sector in new[] { 0, 1, 2 })
        {
            var expected = truth.Select(storm => storm[sector]).OrderDescending().ElementAt(SimulatedYears / Period);
            Near(expected, rates.LevelAt(sector, 1.0 / Period).Value, 0.05);
        }
        var combined = rates.CombinedLevelsAt(1.0 / Period);
        var passed = truth.Count(storm => storm.Where((hs, sector) => hs > combined[sector]).Any());
        Near(1.0 / Period, rates.RateAboveAny(combined), 1e-3);
        Near(SimulatedYears / Period, passed, 0.3);
    }

    [Fact]
    public void The_overall_level_in_every_sector_has_the_overall_rate()
    {
        var rates = FitRates(years: 10);
        var overall = rates.OverallLevelAt(0.01);

        Near(0.01, rates.RateAboveAny([overall, overall, overall, overall]), 1e-6);
        Assert.All([0, 1, 2], sector => Assert.True(rates.LevelAt(sector, 0.01) <= overall));
    }

    [Fact]
    public void Values_turn_with_the_data_and_thin_and_empty_sectors_are_named()
    {
        var (hs, direction) = DrawRecord(years: 6, RowsPerStorm);
        DesignSplit Split(double turn) =>
            RunOn(
                $"{Fit}design: {{fit: a, by: [{{variable: direction, sectors: 4}}]}}",
                ("hs", hs),
                ("direction", Array.ConvertAll(direction, each => (each + turn) % 360))
            ).Design.Splits[0];

        var (plain, turned) = (Split(0), Split(270));

        Assert.Equal(["fitted", "fitted", "thin", "empty"], plain.Parts.Select(part => part.Status));
        Assert.All(plain.Parts[3].Values, value => Assert.True(value is { Own: null, Combined: null }));
        foreach (var sector in new[] { 0, 1, 2 })
        {
            var (expected, actual) = (plain.Parts[sector].Values[^1], turned.Parts[(sector + 3) % 4].Values[^1]);
            Near([expected.Own.Value, expected.Combined.Value], [actual.Own.Value, actual.Combined.Value], 1e-5);
            Assert.InRange(expected.Own.Value, 0, plain.Overall[^1].Own.Value);
        }
    }

    [DataFact]
    public void In_25_years_about_25_storms_pass_each_one_year_value_and_the_combined_set()
    {
        var study = Run(
            "load: {path: '${METOCEAN_DATA}/climate-model/site1.csv', variables: {hs: Hs, direction: Dm}}\n"
                + $"{Fit}assess: {{return-periods: [1]}}\ndesign: {{fit: a, by: [month, direction]}}"
        );
        var hs = study.Record["hs"].Data;
        int[] months = [.. hs.Select((_, row) => study.Record.DateOf(row).Value.Month - 1)];
        int[] sectors = [.. study.Record["direction"].Data.Select(degrees => (int)(degrees / 45 + 0.5) % 8)];
        int CountStorms(Func<int, bool> passes)
        {
            const int RowsInTwoDays = 16;
            var rows = Kernels.IndicesWhere(hs.Length, row => passes(row));
            return rows.Where((row, i) => i == 0 || row - rows[i - 1] > RowsInTwoDays).Count();
        }

        // Two standard deviations of a Poisson count of 25.
        foreach (var (split, partOfRow) in study.Design.Splits.Zip([months, sectors]))
        {
            foreach (var (index, part) in split.Parts.Index())
                Assert.InRange(
                    CountStorms(row => partOfRow[row] == index && hs[row] > part.Values[0].Own.Value),
                    15,
                    35
                );
        }
        var parts = study.Design.Splits[1].Parts;
        Assert.InRange(CountStorms(row => hs[row] > parts[sectors[row]].Values[0].Combined.Value), 15, 35);
    }

    [Fact]
    public void A_variable_that_is_no_direction_is_refused()
    {
        var problems = TryOn($"{Fit}design: {{fit: a, by: [hs]}}", ("hs", DrawRecord(2, RowsPerStorm).Hs)).Problems();

        Assert.Contains("no direction", Assert.Single(problems).ToString(), StringComparison.Ordinal);
    }

    /// <summary>A synthetic storm's highest Hs in four sectors. It peaks in the first or second, and veers to the next.</summary>
    private static double[] DrawStorm(RandomDraws draws)
    {
        var sector = draws.Uniform() < 0.5 ? 0 : 1;
        var size = sector == 0 ? 1 : 0.7;
        var highest = new double[4];
        highest[sector] = size * (3 + new ParetoTail(1.3, -0.05).UpperQuantile(draws.Uniform()));
        highest[sector + 1] = highest[sector] * (0.6 + 0.35 * draws.Uniform());
        return highest;
    }

    private static (double[] Hs, double[] Direction) DrawRecord(int years, int rowsPerStorm)
    {
        var draws = new RandomDraws(1);
        var hs = new double[years * StormsPerYear * rowsPerStorm];
        var direction = new double[hs.Length];
        for (var start = 0; start < hs.Length; start += rowsPerStorm)
        {
            foreach (var (sector, highest) in DrawStorm(draws).Index().Where(each => each.Item > 0))
                (hs[start + 1 + sector], direction[start + 1 + sector]) = (highest, 90 * sector);
        }
        return (hs, direction);
    }

    private static PartRates FitRates(int years)
    {
        const int Rows = 10;
        var (hs, direction) = DrawRecord(years, Rows);
        var step = TimeSpan.FromHours(8766.0 / StormsPerYear / Rows);
        var record = SeaRecord.Create([Variable.FromValues("hs", "m", hs)], new DateTime(2000, 1, 1), step);
        var parts = new RowParts([.. direction.Select(each => (int)each / 90)], Kernels.Generate(4, _ => years));
        return PartRates.Fit(WholeStorms.Find(record, hs, 48), parts);
    }
}
