namespace Metocean.Pipeline;

/// <summary>A fit's place among the fits of the same variable that count the same kind of observation.</summary>
/// <param name="Fit">The fit.</param>
/// <param name="Margin">Its margin.</param>
/// <param name="TailError">The mean absolute error above p = 0.999 for sea states, or of all events.</param>
/// <param name="HoldoutError">The same on the holdout record.</param>
internal sealed record Ranking(FitOutcome Fit, Margin Margin, double TailError, double? HoldoutError)
{
    /// <summary>The ratio of the highest to the lowest value of one return period above which models disagree widely.</summary>
    private const double WideRatio = 1.3;

    public int TailRank { get; private init; }

    public int? HoldoutRank { get; private init; }

    /// <summary>Akaike's criterion, given only where another fit has maximised the likelihood of the very same observations.</summary>
    public double? Aic { get; private init; }

    public static Ranking[] Of(IReadOnlyList<FitOutcome> fits) =>
        [
            .. (
                from fit in fits
                let margin = fit.Fitted.Margin
                let own = fit.OnFitted
                where margin is not null && own is not null
                select new Ranking(
                    fit,
                    margin,
                    Error(own, margin),
                    fit.OnHoldout is null ? null : Error(fit.OnHoldout, margin)
                )
            )
                .GroupBy(each => (each.Margin.Variable.Name, each.Margin.Counts))
                .SelectMany(peers =>
                    peers
                        .Select(each =>
                            each with
                            {
                                TailRank = 1 + peers.Count(other => other.TailError < each.TailError),
                                HoldoutRank = each.HoldoutError is null
                                    ? null
                                    : 1 + peers.Count(other => other.HoldoutError < each.HoldoutError),
                                Aic =
                                    each.Maximised is { } own
                                    && peers.Count(other =>
                                        other.Maximised is not null
                                        && other.Margin.Fitted.Sample.Values.SequenceEqual(
                                            each.Margin.Fitted.Sample.Values
                                        )
                                    ) > 1
                                        ? 2 * own - 2 * each.Fit.LogLikelihood
                                        : null,
                            }
                        )
                        .OrderBy(each => each.TailRank)
                ),
        ];

    public static IEnumerable<Notice> Disagreements(IReadOnlyList<FitOutcome> fits) =>
        from fit in fits
        from value in fit.ReturnValues
        group (fit.Name, Value: value, fit.Fitted.Margin?.Variable) by fit.Fitted.Margin?.Variable.Name into peers
        let years = peers.Max(each => each.Value.Years)
        let sorted = peers.Where(each => each.Value.Years == years).OrderBy(each => each.Value.Value).ToArray()
        where sorted[0].Value.Value > 0 && sorted[^1].Value.Value > WideRatio * sorted[0].Value.Value
        select new Notice(
            "models-disagree",
            $"the {Show.Number(years)}-year {peers.Key} runs from {sorted[0].Variable?.FormatValue(sorted[0].Value.Value)} (fit {Show.Quote(sorted[0].Name)}) "
                + $"to {sorted[^1].Variable?.FormatValue(sorted[^1].Value.Value)} (fit {Show.Quote(sorted[^1].Name)}). The choice of model is itself a large uncertainty, which no bootstrap interval includes."
        );

    /// <summary>The number of parameters over which the likelihood was maximised; null if it was not.</summary>
    private int? Maximised =>
        Fit.Fitted is FittedFamily { Estimation: var estimation }
        && estimation.Estimator.Name == MaximumLikelihood.Key
        && Fit.LogLikelihood is not null
            ? estimation.FreeCount
            : null;

    private static double Error(Assessment assessment, Margin margin) =>
        margin.Counts == Counting.States
            ? assessment.MaeVeryTail ?? assessment.MaeTail ?? assessment.Mae
            : assessment.Mae;
}
