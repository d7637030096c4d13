namespace Metocean.Pipeline;

/// <summary>
/// A fit's place among its peers: the fits of the same variable that count the same kind of observation.
/// </summary>
/// <param name="Fit">The fit.</param>
/// <param name="Margin">Its margin.</param>
/// <param name="TailError">The mean absolute error above p = 0.999 for sea states, or of all events.</param>
/// <param name="HoldoutError">The same on the holdout record.</param>
internal sealed record Ranking(FitOutcome Fit, Margin Margin, double TailError, double? HoldoutError)
{
    /// <summary>
    /// A holdout error is large from this multiple of the error on the fitted record, if it is also
    /// <see cref="LargeShareOfHighest"/> of the highest value fitted.
    /// </summary>
    private const double LargeMultiple = 2;

    private const double LargeShareOfHighest = 0.2;

    /// <summary>Its place by <see cref="TailError"/>, from 1.</summary>
    public int TailRank { get; private init; }

    /// <summary>Its place by <see cref="HoldoutError"/>, from 1.</summary>
    public int? HoldoutRank { get; private init; }

    /// <summary>
    /// Akaike's criterion, given only where another fit has maximised the likelihood of the very same observations.
    /// </summary>
    public double? Aic { get; private init; }

    /// <summary>The assessed fits in groups of peers, each with its best first.</summary>
    public static Ranking[] RankFits(IReadOnlyList<FitOutcome> fits)
    {
        var unranked = fits.Select(MeasureErrors).OfType<Ranking>();
        var groups = unranked.GroupBy(each => (each.Margin.Variable.Name, each.Margin.Counts));
        return [.. groups.SelectMany(RankPeers)];
    }

    /// <summary>What in a finished study contradicts a first rank; null if nothing does.</summary>
    public string? Caution(Study study)
    {
        var backtest = study.BacktestOf(Fit);
        if (TailRank > 1 && backtest?.Rank != 1)
            return null;
        var cautions = ListCautions(backtest, study.Holdout).ToArray();
        return cautions.Length == 0 ? null : string.Join("; ", cautions);
    }

    /// <summary>
    /// A large error far in the holdout's tail, which the mean over all events hides; null if there is none.
    /// </summary>
    public string? DescribeHoldoutMiss(PreparedRecord? holdout)
    {
        if (holdout is null || Fit is not { OnFitted: { } onFitted, OnHoldout: { } onHoldout })
            return null;
        var error = FurthestError(onHoldout);
        var highest = Math.Abs(Margin.FittedObservations.Sample.Max);
        var isLarge = error > LargeMultiple * FurthestError(onFitted) && error > LargeShareOfHighest * highest;
        if (isLarge)
            return $"misses the holdout's tail by {Margin.Variable.FormatValue(error)}";

        // A few events have no tail to measure an error in.
        var isRefuted = Plausibility.CheckHighestObserved(Margin, holdout.Record, RecordRoles.Holdout).Any();
        return isRefuted ? "all but rules out the holdout's highest value" : null;
    }

    private IEnumerable<string> ListCautions(BacktestOutcome? backtest, PreparedRecord? holdout)
    {
        if (backtest?.WorstLine.Verdict == BacktestVerdict.Fails)
            yield return "fails the backtest";
        if (DescribeHoldoutMiss(holdout) is { } miss)
            yield return miss;
        else if (HoldoutRank > 1)
            yield return "not first on the holdout";
    }

    /// <summary>Null for a fit that was not assessed.</summary>
    private static Ranking? MeasureErrors(FitOutcome fit)
    {
        if (fit.Fitted.Margin is not { } margin || fit.OnFitted is null)
            return null;
        double? holdoutError = fit.OnHoldout is null ? null : DecidingError(fit.OnHoldout, margin);
        return new(fit, margin, DecidingError(fit.OnFitted, margin), holdoutError);
    }

    /// <summary>
    /// For sea states, the error furthest in the tail that the record allows; for events, that of all.
    /// </summary>
    private static double DecidingError(Assessment assessment, Margin margin) =>
        margin.Counts == Counting.States ? FurthestError(assessment) : assessment.Mae;

    private static double FurthestError(Assessment assessment) =>
        assessment.MaeVeryTail ?? assessment.MaeTail ?? assessment.Mae;

    private static IEnumerable<Ranking> RankPeers(IEnumerable<Ranking> peers) =>
        peers.Select(each => each.PlacedAmong(peers)).OrderBy(each => each.TailRank);

    /// <summary>The same with its ranks. It is itself one of the peers.</summary>
    private Ranking PlacedAmong(IEnumerable<Ranking> peers)
    {
        var betterInTail = peers.Count(other => other.TailError < TailError);
        var betterOnHoldout = peers.Count(other => other.HoldoutError < HoldoutError);
        return this with
        {
            TailRank = 1 + betterInTail,
            HoldoutRank = HoldoutError is null ? null : 1 + betterOnHoldout,
            Aic = AicAmong(peers),
        };
    }

    /// <summary>AIC = 2k − 2 ln L, for k free parameters.</summary>
    private double? AicAmong(IEnumerable<Ranking> peers)
    {
        if (CountMaximisedParameters() is not { } freeCount)
            return null;
        var hasRival = peers.Count(MaximisedSameObservations) > 1;
        return hasRival ? 2 * freeCount - 2 * Fit.LogLikelihood : null;
    }

    private bool MaximisedSameObservations(Ranking other) =>
        other.CountMaximisedParameters() is not null
        && other.Margin.FittedObservations.Sample.Values.SequenceEqual(Margin.FittedObservations.Sample.Values);

    /// <summary>The number of parameters over which the likelihood was maximised; null if it was not.</summary>
    private int? CountMaximisedParameters()
    {
        if (Fit.Fitted is not FittedFamily family || Fit.LogLikelihood is null)
            return null;
        var estimation = family.Estimation;
        return estimation.Estimator.Name == MaximumLikelihood.SharedName ? estimation.FreeCount : null;
    }
}
