namespace Metocean.Tests;

public class PreprocessTests : InFolder
{
    private static double[] Waves(int hours) => Kernels.Generate(hours, hour => 2 + Math.Sin(hour / 20.0));

    [Fact]
    public void Resampling_averages_heights_by_energy_and_directions_on_the_circle()
    {
        var record = RunOn(
            "preprocess: [{resample: 2h}]",
            ("hs", [1, 7, 2, double.NaN]),
            ("direction", [350, 20, 90, 110]),
            ("tz", [8, 10, 7, 9])
        ).Record;
        Near([5, 2, 5, 100, 9, 8], [.. record.Columns.SelectMany(column => column)], 1e-12);
        Assert.Equal(2, record.StateHours);
    }

    [Fact]
    public void Units_convert_and_formulas_derive()
    {
        var record = TryLoad(
                Write("a.csv", "time,hs (ft),u (knots),w (knots)\n2001-01-01 00:00,10,3,4\n2001-01-01 01:00,10,,4\n"),
                "variables: {hs: {}, u: {}, w: {}}",
                "preprocess: [{convert: {hs: m, u: m/s, w: m/s}}, {derive: {v: {formula: 'hypot(u, w)', unit: m/s}}}, {derive: {hub: v * (90 / 10)^0.14}}]"
            )
            .Value()
            .Record;
        Near(
            [3.048, 2.572222, 2.572222 * 1.360173],
            [record["hs"].Data[0], record["v"].Data[0], record["hub"].Data[0]],
            1e-6
        );
        Assert.Equal((double.NaN, "m/s"), (record["hub"].Data[1], record["v"].Unit));
    }

    [Fact]
    public void A_variable_cannot_be_used_before_it_is_derived() =>
        Assert.Contains(
            "unknown variable 's'",
            Assert
                .Single(TryOn("preprocess: [{range: {s: [0, 1]}}, {derive: {s: 2 * hs}}]", ("hs", [1, 2])).Problems())
                .Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("{months: [12, 1, 2]}", 90 / 365.0)]
    [InlineData("{sector: {variable: direction, from: 330, to: 30}}", 1 / 6.0)]
    public void A_season_or_sector_keeps_the_years_and_lowers_the_rate(string step, double share)
    {
        var record = RunOn(
            $"preprocess: [{step}]",
            ("hs", Waves(4 * 8766)),
            ("direction", Kernels.Generate(4 * 8766, hour => hour % 360))
        ).Record;
        Near([4, share * 8766], [record.Years, record.StatesPerYear], 0.005);
    }

    [Fact]
    public void Spikes_and_stuck_values_are_removed_but_a_storm_is_not()
    {
        var hs = Waves(2000);
        hs[100] = 15;
        hs.AsSpan(500, 20).Fill(2.5);
        new double[] { 4, 6, 8, 9, 7, 5 }.CopyTo(hs, 900);
        Assert.Contains("spike", RunOn("", ("hs", hs)).Codes());
        var study = RunOn("preprocess: [{spikes: {hs: auto}}, {stuck: {hs: 12h}}]", ("hs", hs));
        Assert.Equal([1, 19], study.Data.Steps.Select(step => step.ValuesRemoved));
        Assert.Equal(9, study.Record["hs"].Sample.Max);
        Assert.Contains("highest-removed", study.Codes());
    }

    [Theory]
    [InlineData("hs", 99)]
    [InlineData("hs", -999)]
    [InlineData("tz", 99)]
    [InlineData("direction", 999)]
    public void A_leftover_code_stops_the_run_and_its_remedy_works(string name, double code)
    {
        double[] values = [.. Waves(50), code];
        Assert.Contains(
            $"missing: {{{name}: [{code}]}}",
            Assert.Single(TryOn("", (name, values)).Problems()).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(50, RunOn($"preprocess: [{{missing: {{{name}: [{code}]}}}}]", (name, values)).Record.Rows);
    }

    [Fact]
    public void The_state_duration_comes_from_the_valid_values() =>
        Assert.Equal(
            3,
            RunOn(
                "preprocess: [{missing: {hs: 99}}]",
                ("hs", Kernels.Generate(300, hour => hour % 3 == 0 ? 1 + hour / 300.0 : 99))
            ).Record.StateHours
        );

    [Theory]
    [InlineData("")]
    [InlineData("step-changes")]
    [InlineData("heavy-gaps")]
    [InlineData("uneven-seasons")]
    public void Doubtful_timing_gets_its_warning(string code)
    {
        bool Kept(int hour) =>
            code switch
            {
                "step-changes" => hour > 8766 || hour % 3 == 0,
                "heavy-gaps" => hour % 100 < 50,
                "uneven-seasons" => hour % 8766 > 1400,
                _ => true,
            };
        Assert.Equal(
            code,
            string.Concat(
                RunOn(
                        "",
                        ("hs", Kernels.Generate(4 * 8766, hour => Kept(hour) ? 2 + Math.Sin(hour / 20.0) : double.NaN))
                    )
                    .Codes()
            )
        );
    }

    [Fact]
    public void Swapped_columns_are_noticed()
    {
        Assert.Contains("swapped-columns", RunOn("", ("hs", [6, 7, 8]), ("tz", [1, 2, 3])).Codes());
        Assert.Equal(
            "swapped-columns",
            TryLoad(Write("a.csv", "time,peak period,Hm0\n2001-01-01,7,1\n2001-01-02,8,2"), "variables: {hs: 2}")
                .Problems()[0]
                .Key
        );
    }

    [Fact]
    public void A_list_of_events_needs_its_length()
    {
        var draws = new RandomDraws(1);
        var path = Write(
            "peaks.csv",
            "time,hs\n"
                + string.Concat(
                    Enumerable
                        .Range(0, 100)
                        .Select(i =>
                            $"{new DateTime(2001, 1, 1).AddHours(200 * i + draws.IndexBelow(150)):yyyy-MM-dd HH:mm},{3 + draws.Uniform()}\n"
                        )
                )
        );
        Assert.Equal("irregular-times", Assert.Single(TryLoad(path).Problems()).Key);
        Near(40, TryLoad(path, "years: 2.5, variables: {hs: {}}").Value().Record.StatesPerYear, 1e-12);
    }
}
