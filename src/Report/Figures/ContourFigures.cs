namespace Metocean.Report;

/// <summary>Figures of contours over the observations.</summary>
internal static class ContourFigures
{
    /// <summary>The strips of an outline, for each radian of the half circle that spaces them.</summary>
    private const int StripsPerRadian = 9;

    // The breaking limit is drawn from 0 to 30 s, at every quarter of a second.
    private const double LongestBreakingPeriod = 30;
    private const int BreakingLimitPoints = 121;

    /// <summary>The curves of two variables, or the slices and outlines of more.</summary>
    public static IEnumerable<Figure> CreateFigures(ContourSet set)
    {
        if (set.Variables.Count == 2)
            return [PlotCurves(set)];
        var slices = set.Curves.SelectMany(curve => PlotSlices(set, curve));
        var outlines = Plane.OfEveryPair(set.Request.Record).Select(plane => PlotOutlines(set, plane));
        return [.. slices, .. outlines];
    }

    /// <summary>A figure of some layers over the record, and over the breaking limit where that applies.</summary>
    public static Figure PlotOverRecord(Plane plane, string name, string caption, IEnumerable<Layer> layers) =>
        plane.CreateFigure(name, caption, [plane.ObservedCloud(), .. BreakingLimit(plane), .. layers]);

    /// <summary>Every contour of two variables, with any confidence bands behind them.</summary>
    private static Figure PlotCurves(ContourSet set)
    {
        var plane = Plane.OfVariables(set.Request.Record);
        List<Layer> bands = [];
        List<Layer> lines = [];
        foreach (var (i, curve) in set.Curves.Index())
        {
            var colour = Ink.ForCurveBesideHoldout(i);
            if (curve.Band is { Lower: { Length: > 1 } inner, Upper: { Length: > 1 } outer })
                bands.Add(AreaBetweenRings(plane, inner, outer, colour));
            lines.Add(plane.ClosedLines(LabelCurve(curve), curve.Contour.Parts, colour));
        }
        var caption = $"The contours over the fitted record. {ExplainMarks(set)}";
        return PlotOverRecord(plane, "curves", caption, [.. bands, .. lines, .. MarkStatesOutside(set, plane)]);
    }

    /// <summary>One polygon that runs round the outer ring, and back round the inner.</summary>
    private static Layer AreaBetweenRings(Plane plane, double[][] inner, double[][] outer, int colour)
    {
        double[][] states = [.. outer, outer[0], inner[0], .. Enumerable.Reverse(inner)];
        var corners = states.Select(state => (state[plane.XIndex], state[plane.YIndex]));
        return Plots.Series(Mark.Area, null, corners, colour);
    }

    /// <summary>For a contour of three variables, a figure for each variable at whose values it is cut.</summary>
    private static IEnumerable<Figure> PlotSlices(ContourSet set, ContourOutcome curve)
    {
        foreach (var slices in curve.Slices.GroupBy(slice => slice.Variable))
        {
            var cut = set.Variables[slices.Key];
            var firstOther = slices.Key == 0 ? 1 : 0;
            var secondOther = slices.Key == 2 ? 1 : 2;
            var plane = Plane.OfVariables(set.Request.Record, firstOther, secondOther);
            var lines = slices.Select(
                (slice, i) =>
                    plane.ClosedLines($"{cut.Name} {cut.FormatValue(slice.Value)}", slice.Parts, Ink.ForCurve(i))
            );
            var caption = $"The {LabelCurve(curve)} contour sliced at values of {cut.Name}, over all observations.";
            yield return PlotOverRecord(plane, $"{Show.Exact(curve.Years)}y-by-{cut.Name}", caption, lines);
        }
    }

    /// <summary>For three variables or more, the outline that each contour casts on a pair of them.</summary>
    private static Figure PlotOutlines(ContourSet set, Plane plane)
    {
        List<Layer> layers = [];
        foreach (var (i, curve) in set.Curves.Index())
        {
            var outline = TraceOutline(curve.Contour, plane);
            layers.Add(plane.ClosedLines(LabelCurve(curve), [outline], Ink.ForCurveBesideHoldout(i)));
        }
        layers.AddRange(MarkStatesOutside(set, plane));
        var caption = $"How far the contours reach in these two variables, whatever the others. {ExplainMarks(set)}";
        return PlotOverRecord(plane, $"{plane.X.Name}-{plane.Y.Name}", caption, layers);
    }

    /// <summary>The lowest point in each of some strips from left to right, and then the highest back.</summary>
    private static double[][] TraceOutline(Contour contour, Plane plane)
    {
        var left = contour.Points.Min(point => point[plane.XIndex]);
        var right = contour.Points.Max(point => point[plane.XIndex]);
        var strips = contour
            .Points.GroupBy(point => FindStrip(point[plane.XIndex], left, right))
            .OrderBy(strip => strip.Key)
            .Select(strip => strip.OrderBy(point => point[plane.YIndex]).ToArray())
            .ToArray();
        var lowerEdge = strips.Select(strip => strip[0]);
        var upperEdge = strips.Select(strip => strip[^1]);
        return [.. lowerEdge, .. upperEdge.Reverse()];
    }

    /// <summary>Strips are equal arcs of a half circle over the range, and so narrowest at its ends.</summary>
    private static double FindStrip(double x, double left, double right)
    {
        var angle = Math.Acos(1 - 2 * (x - left) / (right - left));
        return Math.Round(angle * StripsPerRadian);
    }

    private static string LabelCurve(ContourOutcome curve) => $"{Show.Number(curve.Years)}-year";

    private static string ExplainMarks(ContourSet set) =>
        $"Marked states lie outside the {Show.Number(set.Request.Years.Min())}-year contour.";

    /// <summary>The states of each record that lie outside the contour of the shortest return period.</summary>
    private static IEnumerable<Layer> MarkStatesOutside(ContourSet set, Plane plane)
    {
        var shortest = set.Curves.OrderBy(curve => curve.Years).First();
        if (shortest.Outside.Length > 0)
            yield return plane.MarkRows(
                plane.Record,
                shortest.Outside,
                Mark.Points,
                "outside, fitted record",
                Ink.Black
            );
        if (set.Holdout is not null && shortest.HoldoutOutside is { Length: > 0 } rows)
            yield return plane.MarkRows(set.Holdout, rows, Mark.Crosses, "outside, holdout", Ink.Vermilion);
    }

    /// <summary>The height at which waves break, in a plane of wave height and zero-crossing period.</summary>
    private static Layer[] BreakingLimit(Plane plane)
    {
        IReadOnlyList<Variable> variables = [plane.X, plane.Y];
        if (HeightAndPeriod.FindIn(variables) is not { } waves)
            return [];
        if (variables[waves.Period].Quantity != Quantity.ZeroCrossingPeriod)
            return [];
        var periods = Kernels.EvenlySpaced(0, LongestBreakingPeriod, BreakingLimitPoints);
        var points = periods.Select(period => (period, waves.HeightAt(HeightAndPeriod.BreakingLimit, period)));
        var line = Plots.Series(Mark.Dashed, "breaking limit, steepness 1/15", points, Ink.Grey);
        return [line with { IsGuide = true }];
    }
}
