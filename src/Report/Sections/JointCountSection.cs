namespace Metocean.Report;

/// <summary>A joint fit's exceedances beside those that were counted in its record.</summary>
internal static class JointCountSection
{
    /// <summary>Where a smaller count is drawn on the logarithmic axes.</summary>
    private const double LeastDrawn = 0.5;

    /// <summary>More sets of variables than this share one colour.</summary>
    private const int MostColours = 5;

    /// <summary>The table and the figure, or why there are none; nothing for a fit of one variable.</summary>
    public static IEnumerable<Block> CreateBlocks(FitOutcome fit)
    {
        if (fit.JointCounting is not { } counting)
            return [];
        if (counting.Note is not null)
            return [new Paragraph($"The joint exceedances were not held against the record: {counting.Note}")];
        var figure = Picture.FromFigure($"fit-{Paths.Slug(fit.Name)}", PlotCounts(counting.Counts));
        return [new Grid(JointCountResults.ToTable([fit])), figure];
    }

    private static Figure PlotCounts(JointCount[] counts)
    {
        const double Factor = JointCount.ToleratedFactor;
        var points = Array.ConvertAll(counts, ToPoint);
        var fewest = points.Min(point => Math.Min(point.X, point.Y)) / Factor;
        var most = points.Max(point => Math.Max(point.X, point.Y)) * Factor;
        (double, double, double) ToleratedAt(double count) => (count, count / Factor, count * Factor);
        List<Layer> layers =
        [
            Plots.Band($"within a factor of {Show.Number(Factor)}", [ToleratedAt(fewest), ToleratedAt(most)], Ink.Grey),
            new(Mark.Dashed, null, [fewest, most], [fewest, most]) { Colour = Ink.Grey },
        ];

        var hasFewSets = counts.DistinctBy(count => count.Event.MemberNames).Count() <= MostColours;
        var sets = counts
            .Where(count => !count.Differs)
            .GroupBy(count => hasFewSets ? count.Event.MemberNames : "events");
        foreach (var (index, set) in sets.Index())
            layers.Add(Plots.Series(Mark.Points, set.Key, set.Select(ToPoint), Ink.ForCurveBesideHoldout(index)));
        JointCount[] differing = [.. counts.Where(count => count.Differs)];
        if (differing.Length > 0)
            layers.Add(Plots.Series(Mark.Crosses, "beyond chance", differing.Select(ToPoint), Ink.Vermilion));

        var caption =
            "The states in which several variables are high at once, as counted and as the model expects. Above the "
            + "line, the model is too low. States come in storms, so small counts scatter widely by chance. "
            + $"A count of none is drawn at {Show.Number(LeastDrawn)}.";
        var modelled = new Axis("states that the model expects") { IsLog = true };
        var observed = new Axis("states counted") { IsLog = true };
        return new Figure("joint-counts", caption, modelled, observed, layers);
    }

    private static (double X, double Y) ToPoint(JointCount count) =>
        (Math.Max(count.Modelled, LeastDrawn), Math.Max(count.Observed.States, LeastDrawn));
}
