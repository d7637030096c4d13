namespace Metocean.Plugins.Spar;

/// <summary>The tables and figures that compare a composite fit's simulated storms with the observed ones.</summary>
internal sealed class CompositeDiagnostics(
    CompositeSetup setup,
    StormSet observed,
    PeakModel model,
    SyntheticStorms synthetic
)
{
    /// <summary>A storm lasts while it stays above this share of its peak.</summary>
    private const double LastingShare = 0.7;

    /// <summary>The simulated storms that are compared fill so many chunks of the long record.</summary>
    private const int ChunksCompared = 10;

    private static readonly double[] DurationQuantiles = [0.1, 0.5, 0.9];

    private readonly StormSet simulated = synthetic.DrawStorms(0, ChunksCompared * synthetic.RowsPerChunk);
    private readonly Variable first = setup.Variables[0];
    private readonly Variable second = setup.Variables[1];

    private string ModelOfOneExtreme => setup.IsPredictive ? "conditional extremes" : "ppl";

    /// <summary>The model and the share of each region.</summary>
    public Table TabulateRegions() =>
        new(
            "regions",
            "The four regions of the storm peaks, whose shares add to one",
            ["region", "model", "share"],
            [
                ["neither extreme", "the observed storms", model.ShareOf(PeakRegion.Neither)],
                [$"{first.Name} extreme", ModelOfOneExtreme, model.ShareOf(PeakRegion.First)],
                [$"{second.Name} extreme", ModelOfOneExtreme, model.ShareOf(PeakRegion.Second)],
                ["both extreme", "conditional extremes", model.ShareOf(PeakRegion.Both)],
            ]
        );

    /// <summary>The 1-year peak and some quantiles of the duration, as observed and as simulated.</summary>
    public Table TabulateStorms(double stormsPerYear, Margin? margin)
    {
        var sortedPeaks = Sample.FromValues(observed.PeaksOf(0)).Values;
        var observedYears = observed.Count / stormsPerYear;
        var observedPeak = StormPeaks.ValueAtRank(sortedPeaks, observedYears);
        object?[] peakRow = [$"1-year peak, {first.Label}", observedPeak, margin?.ReturnValue(1)];

        var observedHours = MeasureDurations(observed);
        var simulatedHours = MeasureDurations(simulated);
        object?[] DurationRow(double p) =>
            [$"duration, quantile {Show.Number(p)}", observedHours.Quantile(p), simulatedHours.Quantile(p)];

        return new(
            "storms",
            $"Observed and simulated storms. A duration is the hours above {Show.Percent(LastingShare)} of the peak, "
                + "for peaks above the threshold",
            ["quantity", "observed", "simulated"],
            [peakRow, .. DurationQuantiles.Select(DurationRow)]
        );
    }

    /// <summary>The simulated peaks and the extreme observed ones, with the first variable up.</summary>
    public Figure DrawPeaks()
    {
        bool IsExtreme(Storm storm) => model.FindRegion(storm.Peaks[0], storm.Peaks[1]) != PeakRegion.Neither;
        var cloud = DrawStorms(Mark.Cloud, "simulated", simulated.Storms, colour: 0);
        var crosses = DrawStorms(Mark.Crosses, "observed, extreme", observed.Storms.Where(IsExtreme), colour: 2);
        return new(
            "peaks",
            "The peaks of each storm, with the thresholds that divide the four regions.",
            new($"peak of {second.Title}"),
            new($"peak of {first.Title}"),
            [cloud, crosses, DrawThresholds()]
        );
    }

    /// <summary>A QQ plot of the storms' durations.</summary>
    public Figure DrawDurations()
    {
        var observedHours = MeasureDurations(observed);
        var simulatedHours = MeasureDurations(simulated);
        var points = Plots.Ranked(Mark.Points, "storms above the threshold", observedHours, (hours, q) =>
            (simulatedHours.Quantile(1 - q), hours)
        );
        return new(
            "durations",
            $"How long storms stay above {Show.Percent(LastingShare)} of their peak: "
                + "observed against simulated quantiles.",
            new("simulated duration (h)"),
            new("observed duration (h)"),
            [Plots.Diagonal(observedHours.Min, observedHours.Max), points with { Colour = 1 }]
        );
    }

    private static Layer DrawStorms(Mark mark, string label, IEnumerable<Storm> storms, int colour) =>
        Plots.Series(mark, label, storms.Select(storm => (storm.Peaks[1], storm.Peaks[0])), colour);

    /// <summary>Two lines, parted by NaN, from the lowest observed peaks to the highest simulated ones.</summary>
    private Layer DrawThresholds()
    {
        var left = observed.PeaksOf(1).Min();
        var right = simulated.PeaksOf(1).Max();
        var bottom = observed.PeaksOf(0).Min();
        var top = simulated.PeaksOf(0).Max();
        var x = model.Thresholds[1];
        var y = model.Thresholds[0];
        return Plots.Series(
            Mark.Dashed,
            "thresholds",
            [(left, y), (right, y), (double.NaN, 0), (x, bottom), (x, top)],
            colour: 1
        );
    }

    /// <summary>The hours that the storms above the first variable's threshold last.</summary>
    private Sample MeasureDurations(StormSet storms)
    {
        var states = storms.CountStatesNearPeaks(model.Thresholds[0], LastingShare);
        return Sample.FromValues(Directions.ScaleVector(states, setup.Record.StepHours));
    }
}
