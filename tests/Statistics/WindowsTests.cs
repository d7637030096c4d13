namespace Metocean.Tests;

/// <summary>Weather windows under <c>statistics:</c>.</summary>
public class WindowsTests : ThroughTheTool
{
    private const double Gap = double.NaN;

    [DataFact]
    public void The_North_Sea_has_its_reference_windows()
    {
        var results = ResultsOf(
            $$"""
            load:
              path: '{{DataFolder}}/hindcast/north-sea-2014.csv'
              variables: {v: {column: 2, unit: m/s}, hs: {column: 3, unit: m} }
            statistics:
              waves: {windows: {below: {hs: 2}, duration: 24h} }
              both: {windows: {below: {hs: 2, v: 12}, duration: 24h} }
            """
        )["statistics"];

        Near(4995 / 8737.0, Number(results["waves"]["workableShare"]), 1e-5);
        Assert.Equal(33.43, Number(results["waves"]["meanWaitHours"]), 0.005);
        Near(3074 / 8737.0, Number(results["both"]["workableShare"]), 1e-5);
        Assert.Equal(70.28, Number(results["both"]["meanWaitHours"]), 0.005);
    }

    [Fact]
    public void A_state_at_the_limit_is_not_workable_and_the_last_starts_have_no_wait()
    {
        // The waits are 2, 1, 0, 3, 2, 1 and 0 hours, and two starts follow the last window.
        var numbers = NumbersOf([1, 2, 1, 1, 3, 3, 1, 1, 3, 3], "2h");

        Assert.Equal(2 / 9.0, numbers["workableShare"], 1e-12);
        Assert.Equal(9 / 7.0, numbers["meanWaitHours"], 1e-12);
        Assert.Equal([1, 3, 2], [numbers["p50WaitHours"], numbers["p90WaitHours"], numbers["startsAfterLastWindow"]]);
    }

    [Fact]
    public void A_gap_is_neither_calm_nor_storm()
    {
        Assert.Equal(1, NumbersOf([1, 1, 1, Gap, 1, 1, 1], "2h")["workableShare"]);
        Assert.Equal(0, NumbersOf([1, 1, 1, Gap, 1, 1, 1], "2h")["meanWaitHours"]);
        Assert.Equal(0, NumbersOf([3, 3, 1, Gap, 1, 3, 3], "2h")["workableShare"]);
    }

    [Fact]
    public void A_wait_goes_on_across_a_gap_only_if_that_cannot_hide_a_window()
    {
        Assert.Equal(0, NumbersOf([3, 3, 3, Gap, 3, 3, 1, 1], "2h")["waitsCutByGaps"]);
        // Of the waits of 8, 7, 6, 5, 2, 1 and 0 hours, the longest is followed across the gap to its end.
        Assert.Equal(8, NumbersOf([3, 3, 3, 3, 3, Gap, 3, 3, 1, 1], "2h")["p95WaitHours"]);
        Assert.Equal(2, NumbersOf([3, 3, 3, Gap, Gap, 3, 1, 1], "2h")["waitsCutByGaps"]);
        Assert.Equal(2, NumbersOf([3, 3, 1, Gap, 3, 3, 1, 1], "2h")["waitsCutByGaps"]);
    }

    [Fact]
    public void Random_gaps_leave_the_share_and_the_wait_of_a_Markov_chain()
    {
        // Spells of calm and of storm end at 5 % an hour, so half the starts wait, and those for 20 h on average.
        var draws = new RandomDraws(3);
        var hs = new double[200_000];
        var isCalm = true;
        for (var row = 0; row < hs.Length; row++)
        {
            isCalm ^= draws.Uniform() < 0.05;
            var value = isCalm ? 1 : 3;
            hs[row] = draws.Uniform() < 0.02 ? Gap : value;
        }

        var numbers = NumbersOf(hs, "1h");

        Near(0.5, numbers["workableShare"], 0.03);
        Near(10, numbers["meanWaitHours"], 0.05);
    }

    [Fact]
    public void A_duration_between_steps_needs_the_next_whole_state() =>
        Assert.Equal(NumbersOf([1, 1, 3, 1, 1, 1], "2h"), NumbersOf([1, 1, 3, 1, 1, 1], "90min"));

    [Fact]
    public void A_record_without_a_window_has_no_wait_and_says_so()
    {
        var study = RunOn(Entry("2h"), ("hs", [3, 4, 3, 1]));

        Assert.Superset(new HashSet<string> { "no-window", "windows-short-record" }, study.Codes().ToHashSet());
        Assert.DoesNotContain(study.Statistics[0].Numbers, number => number.Key == "meanWaitHours");
    }

    [Fact]
    public void A_record_too_short_or_without_times_is_refused()
    {
        var tooShort = Assert.Single(TryOn(Entry("24h"), ("hs", [1, 2, 1])).Problems());
        var withoutTimes = RefusalOf($"{LoadColumns("1h", ("hs", [1, 2, 1]))}\n{Entry("1h")}");

        Assert.Equal("record-too-short", tooShort.Key);
        Assert.Contains("no times", withoutTimes, StringComparison.Ordinal);
    }

    private static string Entry(string duration) =>
        $"statistics: {{job: {{windows: {{below: {{hs: 2}}, duration: {duration}}}}}}}";

    private static Dictionary<string, double> NumbersOf(double[] hs, string duration) =>
        RunOn(Entry(duration), ("hs", hs)).Statistics[0].Numbers.ToDictionary();
}
