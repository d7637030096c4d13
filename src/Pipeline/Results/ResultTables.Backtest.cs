namespace Metocean.Pipeline;

// The tables of the backtest, and the ranking as people read it.
internal static partial class ResultTables
{
    /// <summary>A row for each value that was backtested.</summary>
    public static Table BacktestTable(Study study)
    {
        const string Caption =
            "Backtest: the storms that passed the values of six refits, each to a third of the record, in the rest; "
            + "a lower score is better";
        var rows =
            from outcome in study.Backtests
            from line in outcome.Lines
            select Row(
                outcome.Kind,
                outcome.Name,
                line.Target.IsResponse ? null : line.Target.Name,
                line.Target.IsResponse ? line.Target.Name : null,
                line.Years,
                line.IsTested ? line.Exceeded : null,
                line.IsTested ? line.Expected : null,
                line.Ratio,
                line.Score,
                outcome.Rank,
                line.Refits,
                BacktestWording.VerdictName(line.Verdict)
            );
        string[] columns =
        [
            "kind",
            "name",
            "variable",
            "response",
            "years",
            "exceeded",
            "expected",
            "ratio",
            "score",
            "rank",
            "refits",
            "verdict",
        ];
        return new("backtest", Caption, columns, [.. rows]);
    }

    /// <summary>
    /// The ranking for the terminal and the report. It is led and ordered by the backtest if there is one, and says
    /// where other years contradict a first rank.
    /// </summary>
    public static Table ComparisonTable(Study study)
    {
        const string OfBacktest = "Ranking. The backtest rank compares all fits of a variable on years not fitted. ";
        const string OfTail =
            "The tail rank only says which of the fits that count alike is closest to the fitted record "
            + "(above p = 0.999; for events, in all); AIC where likelihoods are comparable";
        const string NoBacktest = "Ranking. To compare all fits on years not fitted, set assess.backtest. ";

        int? BacktestRank(Ranking ranking) => study.BacktestOf(ranking.Fit)?.Rank;
        var ordered = study
            .Ranking.GroupBy(ranking => ranking.Margin.Variable.Name)
            .SelectMany(rivals => rivals.OrderBy(ranking => BacktestRank(ranking) ?? int.MaxValue));
        Ranking[] rankings = [.. ordered];

        var plain = RankingTable(study with { Ranking = rankings });
        var rows = rankings.Zip(plain.Rows, (ranking, cells) =>
            Row([BacktestRank(ranking), .. cells, ranking.Caution(study)])
        );
        var caption = (study.Backtests.Count > 0 ? OfBacktest : NoBacktest) + OfTail;
        return new(plain.Name, caption, ["backtest rank", .. plain.Columns, "caution"], [.. rows]);
    }
}
