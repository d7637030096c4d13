namespace Metocean.Tests;

public class RecordTests : InFolder
{
    private const string Hours =
        "time;hs;tz\n2001-12-31-18;1;5\n2001-12-31-21;98;6\n2002-01-01-00;2;\n2002-01-01-03;;\n2002-01-01-06;40;7\n2002-01-01-09;3;8\n2002-01-01-12;4;9\n2002-02-01-00;5;9\n";

    [Fact]
    public void Years_leave_out_gaps_and_each_step_counts_what_it_removed()
    {
        var study = TryLoad(
                Write("a.txt", Hours),
                "variables: {hs: {}, tz: {}}",
                "preprocess: [{missing: {hs: 98}}, {range: {hs: [0, 30]}}, {period: {to: 2002-01}}, {drop-missing: [hs, tz]}]"
            )
            .Value();
        Assert.Equal(
            [
                new("empty-rows", 1, 0, 7),
                new("missing", 0, 1, 7),
                new("range", 1, 0, 6),
                new("period", 1, 0, 5),
                new StepCount("drop-missing", 2, 0, 3),
            ],
            study.Data.Steps
        );
        Assert.Equal([1, 3, 4], study.Record["hs"].Data);
        Assert.Equal(3, study.Record.StateHours);
        Near(9 / 8766.0, study.Record.Years, 1e-12);
    }

    [Fact]
    public void A_period_leaves_the_holdout_whole()
    {
        var path = Write("a.txt", Hours);
        var study = TryLoad(path, $"holdout: '{path}', variables: {{hs: {{}}}}", "preprocess: [{period: {from: 2002}}]")
            .Value();
        Assert.Equal((5, 7), (study.Record.Rows, study.Holdout.Record.Rows));
    }

    [Fact]
    public void A_step_that_leaves_nothing_shows_the_record() =>
        Assert.Contains(
            "hs 1 to 98",
            Assert
                .Single(TryLoad(Write("a.txt", Hours), rest: "preprocess: [{range: {hs: [200, 300]}}]").Problems())
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_given_state_duration_sets_the_probability_but_not_the_years_observed()
    {
        var record = TryLoad(Write("a.txt", Hours), "state-duration: 30min, variables: {hs: {}}").Value().Record;
        Near([2 * 8766, 7 * 3 / 8766.0], [record.StatesPerYear, record.Years], 1e-12);
    }

    [Fact]
    public void A_simulated_record_has_the_model_and_the_correlation_asked_for()
    {
        const string Model = "{model: lognormal, variable: hs, fixed: {mu: 0.3, sigma: 0.5}}";
        var logs = Kernels.Map(Run(Sites.Simulated(30, "12h", Model)).Record["hs"].Data, x =>
            (Math.Log(x) - 0.3) / 0.5
        );
        Assert.Equal(30 * 8766, logs.Length);
        Assert.Equal(0, Kernels.Mean(logs), 0.03);
        Near(1, Kernels.StandardDeviation(logs), 0.02);
        Near(Math.Exp(-1), Kernels.Dot(logs.AsSpan(12), logs) / logs.Length, 0.06);
    }

    [Fact]
    public void The_seed_decides_a_simulated_record()
    {
        static double[] Values(int seed) => Run($"seed: {seed}\n" + Sites.Simulated(0.1)).Record["tz"].Data;
        Assert.Equal(Values(1), Values(1));
        Assert.NotEqual(Values(1), Values(2));
    }
}
