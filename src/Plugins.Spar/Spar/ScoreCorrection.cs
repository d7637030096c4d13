namespace Metocean.Plugins.Spar;

/// <summary>
/// The radial tail is fitted freely, so the model's Laplace scores are not quite Laplace: far out, a small error of its
/// shape makes every variable too rare or too common. This table takes each of the model's scores to the true Laplace
/// score that is passed as often. The radius then gives only the dependence, and each variable keeps its own margin.
/// </summary>
internal sealed class ScoreCorrection
{
    /// <summary>Up to this score, either way, the model follows the record and needs no correction.</summary>
    private const double FirstScore = 2;

    /// <summary>The table ends at this true score, a probability of 1e-10, and is straight beyond.</summary>
    private const double LastScore = 22;

    // Entries lie about so far apart in true scores. A step that passes the longest is halved.
    private const double UsualRise = 1;
    private const double LongestRise = 2;

    private const int MostTrials = 80;

    private readonly double[] modelScores;
    private readonly double[] marginScores;

    private ScoreCorrection(Entry[] ascending)
    {
        modelScores = Array.ConvertAll(ascending, entry => entry.Model);
        marginScores = Array.ConvertAll(ascending, entry => entry.Margin);
    }

    /// <summary>Leaves every score as it is.</summary>
    public static ScoreCorrection None { get; } = new([new(0, 0), new(1, 1)]);

    /// <summary>From the model's probabilities of a score above, and below, a given one.</summary>
    public static ScoreCorrection Tabulate(Func<double, double> shareAbove, Func<double, double> shareBelow)
    {
        var mirrored = TabulateUpwards(score => shareBelow(-score));
        var lower = mirrored.Select(entry => new Entry(-entry.Model, -entry.Margin)).Reverse();
        return new([.. lower, .. TabulateUpwards(shareAbove)]);
    }

    /// <summary>The true Laplace score that is passed as often as one of the model.</summary>
    public double ToMargin(double modelScore) => ReadTable(modelScores, marginScores, modelScore);

    /// <summary>The inverse of <see cref="ToMargin"/>.</summary>
    public double ToModel(double marginScore) => ReadTable(marginScores, modelScores, marginScore);

    /// <summary>The derivative of <see cref="ToModel"/>.</summary>
    public double ModelSlope(double marginScore) =>
        SlopeBefore(marginScores, modelScores, FindNextEntry(marginScores, marginScore));

    private static List<Entry> TabulateUpwards(Func<double, double> shareAbove)
    {
        List<Entry> entries = [new(FirstScore, FirstScore)];
        var step = UsualRise;
        for (var trial = 0; trial < MostTrials && entries[^1].Margin < LastScore; trial++)
        {
            var modelScore = entries[^1].Model + step;
            var marginScore = -Laplace.Quantile(shareAbove(modelScore));
            var rise = marginScore - entries[^1].Margin;
            if (rise > LongestRise)
            {
                step /= 2;
                continue;
            }
            if (rise > 0)
                entries.Add(new(modelScore, marginScore));
            step *= UsualRise / Math.Max(rise, UsualRise / 2);
        }
        return entries;
    }

    private static double ReadTable(double[] xs, double[] ys, double x)
    {
        var next = FindNextEntry(xs, x);
        return ys[next - 1] + (x - xs[next - 1]) * SlopeBefore(xs, ys, next);
    }

    private static int FindNextEntry(double[] xs, double x) => Math.Clamp(Kernels.CountUpTo(xs, x), 1, xs.Length - 1);

    private static double SlopeBefore(double[] xs, double[] ys, int entry) =>
        (ys[entry] - ys[entry - 1]) / (xs[entry] - xs[entry - 1]);

    private sealed record Entry(double Model, double Margin);
}
