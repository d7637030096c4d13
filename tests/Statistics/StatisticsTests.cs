namespace Metocean.Tests;

public class StatisticsTests : ThroughTheTool
{
    private const double Missing = double.NaN;

    [Fact]
    public void A_scatter_table_puts_a_value_on_an_edge_above_it_and_counts_what_it_leaves_out()
    {
        var study = RunOn(
            "statistics: {s: {scatter: {hs: 0.1, tz: [5, 6]}}}",
            ("hs", [0.6, 0.7f, 0.7, 0.79, 0.6, 0.7]),
            ("tz", [4, 5, 6, 5.5, Missing, Missing])
        );
        var table = study.Statistics[0].Table;
        Assert.Equal(["below 5", "5 to 6", "from 6", "total"], table.Columns.Skip(1));
        Assert.Equal(["0.6 to 0.7", 1, 0, 0, 1], table.Rows[0]);
        Assert.Equal(["0.7 to 0.8", 0, 2, 1, 3], table.Rows[1]);
        Assert.Equal(["total", 1, 2, 1, 4], table.Rows[2]);
        Assert.Contains("states-left-out", study.Codes());
    }

    [Theory]
    [InlineData("month")]
    [InlineData("direction")]
    [InlineData("{variable: direction, sectors: 7}")]
    [InlineData("{direction: {width: 30, centre: 15}}")]
    [InlineData("{v: {width: 2, centre: 10}}")]
    public void The_parts_of_a_scatter_table_add_up_to_the_whole(string by)
    {
        const int States = 9000;
        var draws = new RandomDraws(3);
        double[] Between(double low, double high) =>
            Kernels.Generate(States, _ => double.Lerp(low, high, draws.Uniform()));
        var study = RunOn(
            $"statistics: {{s: {{scatter: {{hs: 0.5, tz: 1}}, by: {by}}}}}",
            ("hs", Between(0.1, 4)),
            ("tz", Between(6, 12)),
            ("v", Between(0, 20)),
            ("direction", Between(0, 360))
        );
        var rows = study.Statistics[0].Table.Rows.ToLookup(row => row[0] is "all");
        Assert.Equal(States, rows[true].Last()[^1]);
        foreach (var whole in rows[true])
        {
            var parts = rows[false].Where(row => row[1].Equals(whole[1])).ToArray();
            for (var column = 2; column < whole.Count; column++)
                Assert.Equal(whole[column], parts.Sum(row => (int)row[column]));
        }
    }

    [Fact]
    public void Non_exceedance_is_strictly_below_and_an_empty_month_has_no_values()
    {
        var study = RunOn("statistics: {s: {non-exceedance: {hs: [0.5, 2, 3]}, by: month}}", ("hs", [1, 2, 2.5, 4.5]));
        var rows = study.Statistics[0].Table.Rows;
        Assert.Equal(["below 0.5", "below 2", "below 3", "mean", "max", "states"], rows.Select(row => row[0]));
        Assert.Equal([0.0, 25.0, 75.0, 2.5, 4.5, 4], rows.Select(row => row[2]));
        Assert.Equal([null, null, null, null, null, 0], rows.Select(row => row[3]));
        Assert.Contains("empty-bins", study.Codes());
    }

    [Fact]
    public void The_first_sector_of_a_rose_lies_about_north()
    {
        var study = RunOn(
            "statistics: {s: {rose: {direction: 90, hs: 1}}}",
            ("direction", [315, 360, 44.9, 45, 200]),
            ("hs", [0.5, 1.5, 1.5, 0.5, 0.5])
        );
        var rows = study.Statistics[0].Table.Rows;
        Assert.Equal(["315 to 45", 20.0, 40.0, 60.0], rows[0]);
        Assert.Equal([60.0, 20.0, 20.0, 0.0, 100.0], rows.Select(row => row[^1]));
    }

    [Fact]
    public void Misalignment_goes_the_short_way_round_north()
    {
        var study = RunOn(
            "statistics: {s: {misalignment: {width: 90}}}",
            ("direction", [40, 10, 280, 100]),
            ("wind_direction", [320, 350, 10, 280])
        );
        var table = study.Statistics[0].Table;
        Assert.Equal(["at -90", "at 0", "at 90", "at 180"], table.Columns.Skip(4));
        Assert.Equal([(80 + 20 + 90 + 180) / 4.0, 25.0, 25.0, 25.0, 25.0], table.Rows[0].Skip(3));
    }

    [Fact]
    public void The_equivalent_state_does_the_damage_of_the_states_that_it_stands_for()
    {
        var study = RunOn(
            "statistics: {s: {normal-sea-state: {exponent: 3}}}",
            ("wind_speed", [9, 10.9]),
            ("hs", [1, 3]),
            ("tz", [4, 9])
        );
        var row = Assert.Single(study.Statistics[0].Table.Rows);
        Assert.Equal(["9 to 11", 2, 100.0, 2.0, 6.5], row.Take(5));
        Near(Math.Cbrt(14), (double)row[5], 1e-12);
        Near((1 / 4.0 + 27 / 9.0) / 2, Math.Pow((double)row[5], 3) / (double)row[6], 1e-12);
    }

    [Fact]
    public void Without_a_period_the_normal_sea_state_has_heights_and_says_so()
    {
        var study = RunOn("statistics: {s: {normal-sea-state: {}}}", ("wind_speed", [9, 10]), ("hs", [1, 3]));
        Assert.Equal(5, study.Statistics[0].Table.Columns.Count);
        Assert.Contains("no-period", study.Codes());
    }

    [DataTheory]
    [InlineData("9 to 11", 1186, 1.2258, 3.9184, 1.4345)]
    [InlineData("23 to 25", 82, 4.7616, 6.7379, 5.1156)]
    public void The_North_Sea_has_its_reference_sea_states(
        string bin,
        int states,
        double hs,
        double tz,
        double equivalent
    )
    {
        var study = Run(
            $"load: {{path: '{DataFolder}/hindcast/north-sea-2014.csv', variables: {{v: 2, hs: 3, tz: 4}}}}\n"
                + "statistics: {s: {normal-sea-state: {}}}"
        );
        var row = study.Statistics[0].Table.Rows.Single(each => bin.Equals(each[0]));
        Assert.Equal(states, row[1]);
        Near([hs, tz, equivalent], [(double)row[3], (double)row[4], (double)row[5]], 5e-5);
    }

    [Theory]
    [InlineData("{scatter: {hs: 1, tp: 1}}", "'tp'")]
    [InlineData("{scatter: {hs: 1}}", "takes 2 variables")]
    [InlineData("{scatter: {hs: 1e-300, tz: 1}}", "at most 200")]
    [InlineData("{scatter: {hs: [2, 1], tz: 1}}", "do not rise")]
    [InlineData("{scatter: {hs: 1, tz: 1}, by: months}", "Did you mean 'month'?")]
    [InlineData("{scatter: {hs: 1, tz: 1}, by: tz}", "no direction")]
    [InlineData("{rose: {direction: 50}}", "does not divide the circle")]
    [InlineData("{rose: {hs: 1}}", "exactly one direction")]
    [InlineData("{non-exceedance: {direction: 30}}", "is a direction")]
    [InlineData("{non-exceedance: {hs: 1}, as: counts}", "does not go with")]
    [InlineData("{normal-sea-state: {}}", "has no wind speed")]
    [InlineData("{misalignment: {}}", "has no wind direction")]
    [InlineData("{by: month}", "must be of one kind")]
    public void A_mistake_is_named(string entry, string message)
    {
        var result = TryOn($"statistics: {{s: {entry}}}", ("hs", [1, 2]), ("tz", [5, 6]), ("direction", [10, 20]));
        Assert.Contains(message, $"{Assert.Single(result.Problems())}", StringComparison.Ordinal);
    }

    [Fact]
    public void Init_writes_the_statistics_that_the_variables_allow()
    {
        Succeed("init", WriteRecord(years: 1), "--out", PathOf("site.yaml"));
        var entries = PipelineFile.Read(PathOf("site.yaml"), [], []).Value().Settings[PipelineKeys.Statistics].Children;
        Assert.Equal(["sea", "wave-heights", "windows"], entries.Select(entry => entry.Name));
    }

    [Fact]
    public void The_table_is_written_without_a_report_and_check_notices_when_it_moves()
    {
        // The two records have the same values of each variable, so only their scatter tables differ.
        string Pipeline(double[] periods) =>
            LoadColumns("1h", ("hs", [1, 1.5, 2, 2.5]), ("tz", periods))
            + "\nstatistics: {sea: {scatter: {hs: 1, tz: 1}}}";

        var file = $"{ResultsOf(Pipeline([6, 6, 7, 7]))["statistics"]["sea"]["file"]}";
        Assert.Equal("1 to 2,2,0,2", File.ReadAllLines(PathOf($"out/{file}"))[1]);
        Succeed("check", PathOf("site.yaml"), "--accept");
        Succeed("check", PathOf("site.yaml"));

        var (status, output, _) = Tool("check", Write("site.yaml", Pipeline([7, 6, 6, 7])));
        Assert.Equal(1, status);
        Assert.Contains(file, output, StringComparison.Ordinal);
    }
}
