namespace Metocean.Pipeline;

/// <summary>The backtest of one entry under <c>fit:</c> or <c>contour:</c>.</summary>
/// <param name="Name">The entry's name.</param>
/// <param name="IsContour">False for a fit.</param>
/// <param name="Lines">One for each variable or response and each return period; never none.</param>
internal sealed record BacktestOutcome(string Name, bool IsContour, IReadOnlyList<BacktestLine> Lines)
{
    /// <summary>The section of the pipeline that it is in.</summary>
    public string Kind => IsContour ? "contour" : "fit";

    /// <summary>How messages name it.</summary>
    public string Subject => $"{Kind} {Show.Quote(Name)}";

    /// <summary>A fit's place, from 1, among all fits of its variable; null if its refits were not all made.</summary>
    public int? Rank { get; private init; }

    /// <summary>
    /// The line with the most serious verdict, and of those the one that is hardest to put down to chance.
    /// </summary>
    public BacktestLine WorstLine => Lines.OrderByDescending(line => line.Verdict).ThenBy(line => line.Chance).First();

    /// <summary>
    /// The fits with their ranks, by the mean score over the return periods that all fits of the variable have. A fit
    /// that lacks a refit was tested on other storms, and is not compared.
    /// </summary>
    public static BacktestOutcome[] RankFits(IReadOnlyList<BacktestOutcome> fits)
    {
        BacktestOutcome[] comparable = [.. fits.Where(fit => fit.CompletePeriods().Any())];
        return [.. fits.Select(fit => comparable.Contains(fit) ? fit.RankedAmong(comparable) : fit)];
    }

    private BacktestOutcome RankedAmong(BacktestOutcome[] fits)
    {
        var rivals = Array.FindAll(fits, fit => fit.Lines[0].Target == Lines[0].Target);
        double[] shared =
        [
            .. CompletePeriods().Where(years => rivals.All(fit => fit.CompletePeriods().Contains(years))),
        ];
        if (shared.Length == 0)
            return this;
        return this with { Rank = 1 + rivals.Count(rival => rival.MeanLoss(shared) < MeanLoss(shared)) };
    }

    private IEnumerable<double> CompletePeriods() => Lines.Where(line => line.IsComplete).Select(line => line.Years);

    /// <summary>The scores of one variable are its losses over one number, so both give the same order.</summary>
    private double? MeanLoss(double[] periods) =>
        Lines.Where(line => periods.Contains(line.Years)).Average(line => line.Loss);
}
