namespace Metocean.Pipeline;

/// <summary>The storm peaks of a variable or a response, against which the values of the folds are held.</summary>
internal sealed class BacktestSeries
{
    /// <summary>Keeps rounding from taking a year off a record of whole years.</summary>
    private const double YearTolerance = 1e-9;

    private readonly RecordParts parts;
    private readonly StormPeaks peaks;
    private readonly int[] valuesInPart = new int[RecordParts.Count];

    /// <summary>The whole series' allowance for gaps and seasons, since every part is tested equally often.</summary>
    private readonly double stormYearsPerYear;

    /// <summary>Finds the peaks in the whole record, so that a cut between parts makes no second peak.</summary>
    /// <param name="parts">The record.</param>
    /// <param name="values">One for each of its rows; NaN where it is missing.</param>
    public BacktestSeries(RecordParts parts, double[] values)
    {
        this.parts = parts;
        for (var row = 0; row < values.Length; row++)
        {
            if (!double.IsNaN(values[row]))
                valuesInPart[parts.PartOf(row)]++;
        }
        var exposure = new StormExposure(parts.Record, values);
        peaks = new StormPeaks(Storms.ClockOf(parts.Record), values, Storms.UsualSeparation, exposure);
        stormYearsPerYear = peaks.Years / parts.Record.YearsOf(valuesInPart.Sum());
    }

    /// <summary>Holds each fold's value of one return period against the storms of its test parts.</summary>
    /// <param name="target">What the series is.</param>
    /// <param name="period">The return period in years.</param>
    /// <param name="valueByFold">Each fold's value, or why it has none.</param>
    public BacktestLine Test(BacktestTarget target, double period, IEnumerable<Fin<double>> valueByFold)
    {
        List<FoldResult> results = [];
        string? firstFailure = null;
        foreach (var (fold, value) in valueByFold.Index())
        {
            if (value.Bind(level => TestFold(fold, period, level)).Failed(out var result, out var error))
                firstFailure ??= Problem.In(error)[0].Message;
            else
                results.Add(result);
        }

        var expected = results.Sum(result => result.TestYears) / period;
        double? loss = results.Count == 0 ? null : results.Average(result => result.Loss);
        return new(target, period, results.Sum(result => result.Exceeded), expected, results.Count)
        {
            Loss = loss,
            Score = loss / ObservedOneYearValue(),
            FirstFailure = firstFailure,
            LacksSeasons = parts.LacksSeasons(peaks.Years + YearTolerance),
        };
    }

    /// <summary>
    /// The loss is q + T · Σ max(peak − q, 0) / test years. Its mean has the slope 1 − T · (storms above q in a year),
    /// and so is least at the true return value.
    /// </summary>
    private Fin<FoldResult> TestFold(int fold, double period, double level)
    {
        if (!double.IsFinite(level))
            return Problem.Analysis("not-finite", "the refit gives no finite value.", "");
        var testValues = valuesInPart.Where((_, part) => !RecordParts.IsFitted(part, fold)).Sum();
        if (testValues == 0)
            return Problem.Analysis("no-values", "the other parts hold no value to test on.", "");

        var exceeded = 0;
        var excess = 0.0;
        for (var i = Kernels.CountUpTo(peaks.Values, level); i < peaks.Count; i++)
        {
            if (RecordParts.IsFitted(parts.PartOf(peaks.Rows[i]), fold))
                continue;
            exceeded++;
            excess += peaks.Values[i] - level;
        }
        var testYears = stormYearsPerYear * parts.Record.YearsOf(testValues);
        return new FoldResult(exceeded, testYears, Loss: level + period * excess / testYears);
    }

    /// <summary>
    /// The unit of the score: the peak that as many others pass as the record has whole years. Null if there is none
    /// above zero.
    /// </summary>
    private double? ObservedOneYearValue()
    {
        var wholeYears = (int)(peaks.Years + YearTolerance);
        if (wholeYears < 1 || wholeYears >= peaks.Count)
            return null;
        var value = peaks.Values[^(wholeYears + 1)];
        return value > 0 ? value : null;
    }

    private sealed record FoldResult(int Exceeded, double TestYears, double Loss);
}
