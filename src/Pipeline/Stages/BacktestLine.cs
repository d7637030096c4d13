namespace Metocean.Pipeline;

/// <summary>The variable or the response whose storms a backtest counts.</summary>
internal sealed record BacktestTarget(string Name, bool IsResponse = false);

/// <summary>What a backtest shows, from the least to the most serious.</summary>
internal enum BacktestVerdict
{
    TooFewStorms,
    Conservative,
    Holds,
    NotTested,
    Doubtful,
    Fails,
}

/// <summary>The backtest of one value: that of a return period, for one variable or response.</summary>
/// <param name="Target">What was counted.</param>
/// <param name="Years">The return period.</param>
/// <param name="Exceeded">The test storms above the refitted value, summed over the folds.</param>
/// <param name="Expected">The test years of those folds over the return period.</param>
/// <param name="Refits">The number of folds that gave a value and could test it.</param>
internal sealed record BacktestLine(BacktestTarget Target, double Years, int Exceeded, double Expected, int Refits)
{
    /// <summary>A count with less than this chance is worth a remark.</summary>
    private const double NotableChance = 0.1;

    /// <summary>The mean loss of the folds, in the unit of the target; null if none was tested.</summary>
    public double? Loss { get; init; }

    /// <summary>The loss over the observed 1-year value; null also if the record has no such value.</summary>
    public double? Score { get; init; }

    /// <summary>Why the first fold that is left out gave no result.</summary>
    public string? FirstFailure { get; init; }

    /// <summary>True if each refit saw less than a year, so that even a right model may be passed too often.</summary>
    public bool LacksSeasons { get; init; }

    public bool IsTested => Refits > 0;

    public bool IsComplete => Refits == RecordParts.Count;

    /// <summary>1 for a value that keeps its promise.</summary>
    public double? Ratio => IsTested ? Exceeded / Expected : null;

    /// <summary>
    /// The chance that the true return value is passed this often or more. Several folds count the same storm, so both
    /// numbers are first divided by the most that can.
    /// </summary>
    public double? Chance => IsTested ? StormCounts.ChanceOfAtLeast(SeparateExceeded, SeparateExpected) : null;

    public BacktestVerdict Verdict
    {
        get
        {
            if (!IsTested)
                return BacktestVerdict.NotTested;
            if (Ratio >= StormCounts.FarTooMany && Chance < StormCounts.RefutingChance)
                return LacksSeasons ? BacktestVerdict.Doubtful : BacktestVerdict.Fails;
            if (Ratio >= StormCounts.FarTooMany || Chance < StormCounts.RefutingChance)
                return BacktestVerdict.Doubtful;
            if (StormCounts.ChanceOfAtMost(SeparateExceeded, SeparateExpected) < NotableChance)
                return BacktestVerdict.Conservative;
            return SeparateExpected < 1 ? BacktestVerdict.TooFewStorms : BacktestVerdict.Holds;
        }
    }

    /// <summary>What is missing from the line, and why; null if nothing is.</summary>
    public string? Note
    {
        get
        {
            if (!IsComplete)
                return $"{RecordParts.Count - Refits} of {RecordParts.Count} refits are left out: {FirstFailure}";
            if (LacksSeasons)
                return "Each refit saw less than a year, and was tested on other seasons.";
            return Score is null ? "No score, since the record has no observed 1-year value above zero." : null;
        }
    }

    private int TimesCounted => Math.Min(Refits, RecordParts.TimesTested);

    private double SeparateExceeded => (double)Exceeded / TimesCounted;

    private double SeparateExpected => Expected / TimesCounted;
}
