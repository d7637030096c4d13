namespace Metocean.Tests;

public class RealFileTests : InFolder
{
    private static SeaRecord Read(string file, string variables) =>
        TryLoad(Path.Combine(DataFolder, file), $"variables: {{{variables}}}").Value().Record;

    [DataTheory]
    [InlineData("ndbc/46097h201908qc.txt", "hs: WVHT", 744, 1, 1.1948, 3.31, 4)]
    [InlineData("ndbc/46097h201908qc.txt", "hs: {}, wind: WSPD, tp: {}", 744, 1, 1.1948, 3.31, 4)]
    [InlineData("ndbc/46097-realtime.txt", "hs: WVHT", 1082, 1, null, 5.7, 4)]
    [InlineData("ndbc/46097-realtime.txt", "hs: WVHT, tp: DPD, direction: MWD, v: WSPD", 1082, 1, null, 5.7, 4)]
    [InlineData("ndbc/46042w1996.txt.gz", "hs: Hm0", 8600, 1, 2.193, 6.47, 3)]
    [InlineData("hindcast/us-west-1995.csv", "hs: {}", 8748, 1, 2.3611, 9.2278, 4)]
    [InlineData("climate-model/site1.csv", "hs: Hs", 73000, 3, null, null, 4)]
    public void Files_read_as_the_reference_says(
        string file,
        string variables,
        int rows,
        double hours,
        double? mean,
        double? max,
        int digits
    )
    {
        var record = Read(file, variables);
        Assert.Equal((rows, hours), (record.Rows, record.StateHours));
        if (mean is not null)
            Assert.Equal(mean.Value, record["hs"].Sample.Mean, Math.Pow(10, -digits));
        if (max is not null)
            Assert.Equal(max.Value, record["hs"].Sample.Max, digits == 3 ? 0.01 : 1e-4);
    }

    [DataFact]
    public void A_wind_direction_of_99_is_real() =>
        Assert.Equal(6, Read("ndbc/46097h201908qc.txt", "d: WDIR")["d"].Data.Count(x => x == 99));

    [DataFact]
    public void A_real_time_sea_state_has_both_its_period_and_its_direction() =>
        Assert.InRange(
            Read("ndbc/46097-realtime.txt", "hs: WVHT, tp: DPD, direction: MWD")
                .Complete(["hs", "tp", "direction"])
                .Rows,
            1040,
            1082
        );

    [DataFact]
    public void Model_years_are_kept()
    {
        var record = Read("climate-model/site1.csv", "hs: {}");
        Assert.Equal(
            ("0350-07-01 00:00", "0375-06-30 21:00"),
            (record.Almanac.FormatTime(record.Times[0]), record.Almanac.FormatTime(record.Times[^1]))
        );
    }

    [DataFact]
    public void Discrete_peak_periods_are_spread_without_moving_their_mean()
    {
        var path = Path.Combine(DataFolder, "hindcast/us-west-1995.csv");
        Sample before = Read("hindcast/us-west-1995.csv", "tp: {}")["tp"].Sample,
            after = TryLoad(path, "variables: {tp: {}}", "preprocess: [{spread: tp}]").Value().Record["tp"].Sample;
        Assert.Equal((20, 8748), (before.Distinct.Values.Length, after.Distinct.Values.Length));
        Near(before.Mean, after.Mean, 0.005);
    }

    [DataTheory]
    [InlineData("benchmark/A.txt")]
    [InlineData("benchmark/D-1965.txt")]
    [InlineData("climate-model/site1.csv")]
    [InlineData("hindcast/north-sea-2014.csv")]
    [InlineData("hindcast/us-west-1995.csv")]
    [InlineData("hindcast/north-sea-storm-peaks.csv", "--set", "load.years=54")]
    [InlineData("ndbc/46042w1996.txt.gz")]
    [InlineData("ndbc/46097-realtime.txt")]
    [InlineData("ndbc/46097h201908qc.txt")]
    public void Init_writes_a_pipeline_that_runs_to_plausible_values(string file, params string[] more)
    {
        var (status, _, error) = Tool(["init", Path.Combine(DataFolder, file), "--out", PathOf("site.yaml"), .. more]);
        Assert.True(status == 0, error);
        var results = Analysis.Run(PathOf("site.yaml")).Value();
        Assert.NotEmpty(results.Fits["tail"].ReturnValues);
        Assert.DoesNotContain(results.Warnings, warning =>
            warning.Code is "not-converged" or "implausible-extrapolation"
        );
    }
}
