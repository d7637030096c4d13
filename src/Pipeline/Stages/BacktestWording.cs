namespace Metocean.Pipeline;

/// <summary>The verdicts and the warnings of the backtest, in plain words.</summary>
internal static class BacktestWording
{
    /// <summary>The word in the results for a verdict.</summary>
    public static string VerdictName(BacktestVerdict verdict) =>
        verdict switch
        {
            BacktestVerdict.Fails => "fails",
            BacktestVerdict.Doubtful => "doubtful",
            BacktestVerdict.Holds => "holds",
            BacktestVerdict.Conservative => "conservative",
            BacktestVerdict.TooFewStorms => "too-few-storms",
            _ => "not-tested",
        };

    /// <summary>One verdict for a fit or contour, from its worst line, with any other evidence against it.</summary>
    public static string DescribeOutcome(Study study, BacktestOutcome outcome)
    {
        var worst = outcome.WorstLine;
        var verdict = worst.Verdict switch
        {
            BacktestVerdict.Fails => $"fails: {DescribeCount(worst)}. Chance does not explain that.",
            BacktestVerdict.Doubtful => $"is doubtful: {DescribeCount(worst)}. {worst.Note}".TrimEnd(),
            BacktestVerdict.Holds => "holds: no value was passed clearly more often than it promises.",
            BacktestVerdict.Conservative => $"is conservative: {DescribeCount(worst)}.",
            BacktestVerdict.TooFewStorms => "is not refuted, but the record is too short to confirm it.",
            _ => $"could not be tested on its {Show.Number(worst.Years)}-year value. {worst.Note}",
        };
        var isSound = worst.Verdict is BacktestVerdict.Holds or BacktestVerdict.Conservative;
        var limits = isSound ? DescribeLimits(outcome) : "";
        return $"{outcome.Subject} {verdict}{limits}{DescribeHoldout(study, outcome)}";
    }

    /// <summary>The warnings about values that are passed far too often, and about refits that are missing.</summary>
    public static IEnumerable<Notice> FindDoubts(BacktestOutcome[] outcomes)
    {
        if (outcomes.Length == 0)
            yield return new("backtest-incomplete", "the pipeline has no return value or contour to backtest.");
        if (outcomes.SelectMany(outcome => outcome.Lines).FirstOrDefault(line => line.LacksSeasons) is { } seasonal)
            yield return SeasonsMissing(seasonal);
        foreach (var outcome in outcomes)
        {
            if (outcome.WorstLine.Verdict == BacktestVerdict.Fails)
                yield return PassedTooOften(outcome.WorstLine).About(outcome.Subject);
            if (outcome.Lines.MinBy(line => line.Refits) is { IsComplete: false } incomplete)
                yield return RefitsMissing(incomplete).About(outcome.Subject);
        }
    }

    /// <summary>The backtest does not see the holdout, which may contradict it.</summary>
    private static string DescribeHoldout(Study study, BacktestOutcome outcome)
    {
        var curves = study.Contours.Where(set => study.BacktestOf(set) == outcome).SelectMany(set => set.Curves);
        if (curves.Any(curve => curve.HoldoutStorms is { AreFarTooMany: true }))
            return " Caution: far too many storms of the holdout pass it.";
        var ranking = study.Ranking.FirstOrDefault(each => study.BacktestOf(each.Fit) == outcome);
        return ranking?.DescribeHoldoutMiss(study.Holdout) is { } miss ? $" Caution: it {miss}." : "";
    }

    /// <summary>What a good verdict does not cover.</summary>
    private static string DescribeLimits(BacktestOutcome outcome)
    {
        var unconfirmed = outcome.Lines.Where(line => line.Verdict == BacktestVerdict.TooFewStorms);
        var periods = Show.List(unconfirmed.Select(line => Show.Number(line.Years)).Distinct());
        var ofPeriods = periods == "" ? "" : $" The record is too short to confirm it at {periods} years.";
        var ofRefits = outcome.Lines.All(line => line.IsComplete) ? "" : " Some refits are left out.";
        return ofPeriods + ofRefits;
    }

    private static string DescribeCount(BacktestLine line) =>
        $"test storms passed its {Show.Number(line.Years)}-year {line.Target.Name} "
        + $"{Show.Count(line.Exceeded, "time")}, against {Show.Number(line.Expected, 2)} expected";

    private static Notice PassedTooOften(BacktestLine line) =>
        new(
            "backtest-exceeded",
            $"refitted to thirds of the record, {DescribeCount(line)}. "
                + "Its values are probably too low: prefer a model that holds in the backtest."
        );

    private static Notice SeasonsMissing(BacktestLine line) =>
        new(
            "backtest-incomplete",
            $"{line.Target.Name} was observed for under three years, so each refit of the backtest saw less than a "
                + "year and was tested on other seasons. Its counts say little about the models: use a longer record."
        );

    private static Notice RefitsMissing(BacktestLine line) =>
        new(
            "backtest-incomplete",
            $"the backtest of its {Show.Number(line.Years)}-year {line.Target.Name} lacks "
                + $"{RecordParts.Count - line.Refits} of {RecordParts.Count} refits, each to a third of the record, "
                + $"which may be too short. The first cause: {line.FirstFailure}"
        );
}
