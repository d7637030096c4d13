namespace Metocean.Pipeline;

/// <summary>The immutable value that passes through the stages, each of which adds to it.</summary>
/// <param name="Plan">The pipeline.</param>
/// <param name="Work">The seed and the threads.</param>
/// <param name="Data">The record that is fitted, with its history.</param>
/// <param name="Holdout">The later record that is only assessed, if there is one.</param>
internal sealed record Study(Plan Plan, Work Work, PreparedRecord Data, PreparedRecord? Holdout)
{
    /// <summary>The record that is fitted.</summary>
    public SeaRecord Record => Data.Record;

    /// <summary>The file of each response that has one, by the response's name. From the load stage.</summary>
    public IReadOnlyDictionary<string, NumberFile> ResponseFiles { get; init; } = new Dictionary<string, NumberFile>();

    /// <summary>From the fit stage; the assess stage adds to each.</summary>
    public IReadOnlyList<FitOutcome> Fits { get; init; } = [];

    /// <summary>From the assess stage.</summary>
    public IReadOnlyList<Ranking> Ranking { get; init; } = [];

    /// <summary>From the assess stage.</summary>
    public IReadOnlyList<Clustering> Clustering { get; init; } = [];

    /// <summary>From the contour stage.</summary>
    public IReadOnlyList<ContourSet> Contours { get; init; } = [];

    /// <summary>From the contour stage.</summary>
    public IReadOnlyList<ResponseOutcome> Responses { get; init; } = [];

    /// <summary>Those of the fits and then of the contours; none unless <c>assess.backtest</c> is set.</summary>
    public IReadOnlyList<BacktestOutcome> Backtests { get; init; } = [];

    /// <summary>The tables of the normal conditions that <c>statistics:</c> asks for.</summary>
    public IReadOnlyList<Statistic> Statistics { get; init; } = [];

    /// <summary>The adopted values; null unless the pipeline has <c>design:</c>.</summary>
    public DesignBasis? Design { get; init; }

    /// <summary>The warnings of all stages, in the order in which they arose.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>The backtest of a fit, if it has one.</summary>
    public BacktestOutcome? BacktestOf(FitOutcome fit) =>
        Backtests.FirstOrDefault(outcome => !outcome.IsContour && outcome.Name == fit.Name);

    /// <summary>The backtest of a contour, if it has one.</summary>
    public BacktestOutcome? BacktestOf(ContourSet set) =>
        Backtests.FirstOrDefault(outcome => outcome.IsContour && outcome.Name == set.Name);

    /// <summary>The study with further warnings, of which none is listed twice.</summary>
    public Study WithWarnings(IEnumerable<Notice> more) =>
        this with
        {
            Warnings = [.. Warnings.Concat(more).Distinct()],
        };
}
