namespace Metocean.Tests;

/// <summary>All records here are synthetic.</summary>
public class BacktestTests : InFolder
{
    private const int HoursPerYear = 8766;
    private const string Assess = "assess: {return-periods: [1, 10], backtest: true}\n";
    private const string Gumbel = "fit: {f: {model: gumbel, variable: x}}\n";

    /// <summary>The protocol written out row by row, for a model whose value is the same in every refit.</summary>
    [Fact]
    public void Counts_and_score_are_those_of_the_protocol_also_with_missing_values()
    {
        var values = Draw("gumbel", [0, 1], 6 * HoursPerYear, seed: 1);
        Array.Fill(values, double.NaN, 1000, 5000);
        var fit = "fit: {f: {model: gumbel, variable: x, fixed: {location: 0, scale: 0.9}}}\n";
        var study = RunOn(fit + Assess, ("x", values), ("y", Draw("gumbel", [0, 1], values.Length, seed: 2)));

        bool IsPeak(int row) => values[row] > 5 && values.Skip(row - 48).Take(97).Max() == values[row];
        int[] rows = [.. Enumerable.Range(0, values.Length).Where(row => !double.IsNaN(values[row]))];
        var highest = rows.Where(IsPeak).Select(row => values[row]).OrderDescending().ToArray();
        var rank = (double)rows.Length / HoursPerYear;
        var oneYear = highest[(int)rank];
        var level = -0.9 * Math.Log(-Math.Log(1 - 1.0 / (10 * HoursPerYear)));
        var exceeded = 0;
        var score = 0.0;
        for (var fold = 0; fold < 6; fold++)
        {
            var tested = Array.FindAll(rows, row => (row / HoursPerYear - fold + 6) % 6 >= 2);
            var passing = Array.FindAll(tested, row => values[row] > level && IsPeak(row));
            var years = (double)tested.Length / HoursPerYear;
            exceeded += passing.Length;
            score += (level + 10 * passing.Sum(row => values[row] - level) / years) / oneYear / 6;
        }

        var line = ResultsJson.FromStudy(study)["fits"]["f"]["backtest"][1];
        Assert.True(exceeded > 0);
        Assert.Equal(exceeded, (int)line["exceeded"]);
        Near([4 * rank / 10, score], [(double)line["expected"], (double)line["score"]], 1e-9);
    }

    [Fact]
    public void A_light_tail_fails_by_name_and_ranks_below_the_true_family()
    {
        var fits = "fit: {light: {model: normal, variable: x}, right: {model: gumbel, variable: x}}\n";
        var study = RunOn(fits + Assess, ("x", Draw("gumbel", [0, 1], 12 * HoursPerYear, seed: 3)));
        Assert.Equal([2, 1], study.Backtests.Select(outcome => outcome.Rank));
        Assert.StartsWith("fit 'light'", study.Warnings.Single(each => each.Code == "backtest-exceeded").Message);
        Assert.Equal([1, "x", "sea-states", "right"], ResultTables.ComparisonTable(study).Rows[0].Take(4));
    }

    [Fact]
    public void Refits_to_less_than_a_year_refute_nothing_and_say_so()
    {
        var values = Draw("gumbel", [0, 1], 2 * HoursPerYear, seed: 3);
        var study = RunOn("fit: {f: {model: normal, variable: x}}\n" + Assess, ("x", values));
        Assert.Equal(BacktestVerdict.Doubtful, study.Backtests[0].WorstLine.Verdict);
        Assert.Contains("other seasons", study.Warnings.Single(each => each.Code == "backtest-incomplete").Message);
    }

    [Fact]
    public void A_refit_never_sees_the_parts_that_it_is_tested_on()
    {
        var values = Draw("gumbel", [0, 1], 6 * HoursPerYear, seed: 4);
        for (var row = 5 * HoursPerYear; row < values.Length; row++)
            values[row] += 100;
        var line = RunOn(Gumbel + Assess, ("x", values)).Backtests[0].Lines[1];

        // Four folds are passed by every peak of the last year, of which there is one in 97 hours.
        Assert.InRange(line.Exceeded, 4 * 80, 4 * 100);
    }

    [Fact]
    public void A_response_that_is_a_multiple_of_the_wave_height_has_its_backtest_at_any_thread_count()
    {
        var pipeline =
            Sites.Simulated(6)
            + $"fit: {{f: {Sites.SeaState}}}\n{Assess}"
            + "contour: {c: {fit: f, method: iform}}\nresponse: {r: {formula: 3 * hs}}";
        var results = ResultsJson.FromStudy(Try(pipeline, threads: 1).Value());
        Assert.Equal(results.ToJsonString(), ResultsJson.FromStudy(Try(pipeline, threads: 3).Value()).ToJsonString());

        var lines = results["contours"]["c"][0]["backtest"];
        var ofFit = results["fits"]["f"]["backtest"][0];
        Assert.Equal("hs", (string)lines[0]["variable"]);
        Assert.Equal("r", (string)lines[2]["response"]);
        Assert.Equal((int)lines[0]["exceeded"], (int)lines[2]["exceeded"]);
        Near([(double)ofFit["score"], (double)ofFit["score"]], [(double)lines[0]["score"], (double)lines[2]["score"]]);
    }

    [Fact]
    public void Parts_that_cannot_be_fitted_are_counted_and_do_not_fail_the_run()
    {
        var values = Draw("gumbel", [0, 1], 6 * HoursPerYear, seed: 5);
        Array.Fill(values, double.NaN, 0, 3 * HoursPerYear);
        var study = RunOn(Gumbel + Assess, ("x", values), ("y", Draw("gumbel", [0, 1], values.Length, seed: 6)));
        Assert.Equal(4, study.Backtests[0].Lines[0].Refits);
        Assert.Null(study.Backtests[0].Rank);
        Assert.Contains("2 of 6", study.Warnings.Single(each => each.Code == "backtest-incomplete").Message);
    }

    [Fact]
    public void A_selection_keeps_the_years_observed_and_each_refit_only_its_own()
    {
        var fit = "fit: {f: {model: gumbel, variable: x, sample: annual-maxima}}\n";
        var values = Draw("gumbel", [0, 1], 24 * HoursPerYear, seed: 7);
        var study = RunOn("preprocess: [{months: [1, 2, 3]}]\n" + fit + Assess, ("x", values));
        var line = Assert.Single(study.Backtests[0].Lines);
        Near(4 * study.Record.Years / 10, line.Expected, 1e-9);
        Near(8, new RecordParts(study.Record).FittedRecord(2).TimesBeforeSelection.Length / (double)HoursPerYear, 0.1);
    }

    [Fact]
    public void A_list_of_peaks_that_is_sorted_by_size_is_dealt_at_random()
    {
        var path = Write("peaks.csv", "x\n" + string.Join('\n', Draw("gumbel", [5, 1], 600, seed: 8).Order()));
        var study = Run($"load: {{path: '{path}', years: 60, variables: {{x: 1}}}}\n" + Gumbel + Assess);
        var line = study.Backtests[0].Lines[0];
        Near(4 * 60, line.Expected, 1e-9);
        Near(1, line.Ratio.Value, 0.3);
    }

    [Fact]
    public void A_histogram_is_refused()
    {
        var load = "load: {years: 5, histogram: {variable: x, edges: [0, 1, 2, 3], counts: [50, 30, 9]}}\n";
        Assert.Equal("needs-series", Assert.Single(Bind(load + Gumbel + Assess).Problems()).Key);
    }

    /// <summary>Twelve counts are three storms at the least, and P(N ≥ 3) = 1 − e^(−μ)·(1 + μ + μ²/2).</summary>
    [Fact]
    public void The_chance_allows_for_counting_each_storm_four_times() =>
        Near(1 - Math.Exp(-0.5) * 1.625, new BacktestLine(new("x"), 10, 12, 2, Refits: 6).Chance.Value, 1e-12);

    [DataFact]
    public void A_first_rank_that_misses_the_tail_of_the_holdout_gets_a_caution()
    {
        var storms = "storms: {model: generalized-pareto, variable: hs, sample: {peaks: {threshold: 4}}}";
        var hours = "hours: {model: exponentiated-weibull, variable: hs, estimator: wls}";
        var years = "years: {model: gumbel, variable: hs, sample: annual-maxima}";
        var study = Run(Sites.Buoy("A") + $"fit: {{{storms}, {hours}, {years}}}");
        Assert.StartsWith("misses the holdout's tail by", study.Ranking[0].Caution(study));
        Assert.Null(study.Ranking[1].Caution(study));
        Assert.Contains("holdout's highest", study.Ranking[2].Caution(study));
    }
}
