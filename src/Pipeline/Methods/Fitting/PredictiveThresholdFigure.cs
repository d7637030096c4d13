namespace Metocean.Pipeline;

/// <summary>The predictive value that each threshold would give by itself, beside that of the fit.</summary>
internal sealed class PredictiveThresholdFigure(
    SeaRecord record,
    StormChoice choice,
    PredictiveOptions options,
    PredictiveLevels fitted
)
{
    private const int Thresholds = 16;
    private const int FewestStorms = 8;

    /// <summary>The figure reaches down to this many times the storms that the fit uses.</summary>
    private const int MostStormsFactor = 2;

    /// <summary>The figure for one return period; null if too few thresholds have a value.</summary>
    public Figure? Draw(double years)
    {
        var points = ComputePoints(years);
        if (points.Count < 2 || fitted.ReturnValue(years) is not { } adopted)
            return null;

        var variable = record[choice.Variable];
        var used = fitted.Populations[0].Tail.Tails.Select(tail => (tail.Cut.Threshold, adopted));
        var intervals = points.Select(point => (point.Threshold, point.Interval.Lower, point.Interval.Upper));
        Layer[] layers =
        [
            Plots.Band($"{Show.Percent(options.Level)} interval", intervals),
            Plots.Series(
                Mark.Line,
                "one threshold alone",
                points.Select(point => (point.Threshold, point.Value)),
                colour: 1
            ),
            Plots.Series(Mark.Crosses, "the fit, at its thresholds", used, colour: 2),
        ];
        var period = $"{Show.Number(years)}-year";
        var caption = $"The {period} value against the threshold. It should not drift far from the fit's.";
        return new(
            "value-by-threshold",
            caption,
            new($"threshold of {variable.Title}"),
            new($"{period} {variable.Title}"),
            layers
        );
    }

    private List<Point> ComputePoints(double years)
    {
        var all = (choice with { Threshold = null }).FindIn(record);
        var most = MostStormsFactor * fitted.Populations[0].Tail.Tails[0].Cut.Count;
        if (all.Peaks.Length <= FewestStorms || all.Peaks[0] == all.Peaks[^1])
            return [];

        var logCounts = Kernels.EvenlySpaced(Math.Log(most), Math.Log(FewestStorms), Thresholds);
        var cuts = logCounts.Select(logCount =>
            PredictiveTail.CutLeaving(all.Peaks, (int)Math.Round(Math.Exp(logCount)))
        );
        var prior = options.PriorFor(isThresholdGiven: choice.Threshold is not null);
        List<Point> points = [];
        foreach (var (threshold, count) in cuts.Distinct())
        {
            var exposure = all.Years * record.Share;
            var tail = PredictiveTail.AtThreshold(
                all.Peaks[^count..],
                threshold,
                all.Years,
                exposure,
                prior,
                Resolution.Coarse
            );
            var levels = new PredictiveLevels([new(StormPopulation.Others, tail)], options.Level, []);
            if (levels.ReturnValue(years) is { } value && levels.Interval(years) is { } interval)
                points.Add(new(threshold, value, interval));
        }
        return points;
    }

    private sealed record Point(double Threshold, double Value, PosteriorInterval Interval);
}
