namespace Metocean.Report;

/// <summary>Figures of contours over the observations.</summary>
internal static class ContourFigures
{
    /// <summary>The curves of two variables, or the slices and outlines of more, but for the adopted figure.</summary>
    public static IEnumerable<Figure> CreateFigures(Study study, ContourSet set)
    {
        var planes = Plane.OfEveryPair(set.Request.Record);
        if (study.Design?.Contour?.Name == set.Name)
            planes = planes.Where(plane => plane != AdoptedContourFigure.ChoosePlane(set));
        var slices = set.Curves.SelectMany(curve => PlotSlices(set, curve));
        return [.. slices, .. planes.Select(plane => PlotInPlane(set, plane, []))];
    }

    /// <summary>Every contour of a set in one plane, with further layers on top.</summary>
    public static Figure PlotInPlane(ContourSet set, Plane plane, IEnumerable<Layer> onTop) =>
        set.Variables.Count == 2 ? PlotCurves(set, plane, onTop) : PlotOutlines(set, plane, onTop);

    /// <summary>A wide figure of some layers over the record, and over the steepness limits of some sets.</summary>
    public static Figure PlotOverRecord(
        Plane plane,
        IEnumerable<ContourSet> sets,
        string name,
        string caption,
        IEnumerable<Layer> layers
    )
    {
        Layer[] all = [plane.ObservedCloud(), .. SteepnessLines.CreateLayers(plane, sets), .. layers];
        return plane.CreateFigure(name, caption, all) with { IsWide = true };
    }

    /// <summary>Every contour of two variables, in front of any bands and of the states outside.</summary>
    private static Figure PlotCurves(ContourSet set, Plane plane, IEnumerable<Layer> onTop)
    {
        List<Layer> bands = [];
        List<Layer> lines = [];
        foreach (var (i, curve) in set.Curves.Index())
        {
            var colour = Ink.ForCurveBesideHoldout(i);
            if (curve.Band is { Lower: { Length: > 1 } inner, Upper: { Length: > 1 } outer })
                bands.Add(AreaBetweenRings(plane, inner, outer, colour) with { Label = LabelBand(curve) });
            lines.Add(plane.ClosedLines(LabelCurve(curve), curve.Contour.Parts, colour));
        }
        var marks = MarkStatesOutside(set, plane, (_, rows) => rows);
        var caption = $"The contours over the fitted record. {ExplainMarks(set, "contour", marks)}";
        return PlotOverRecord(plane, [set], "curves", caption, [.. bands, .. marks, .. lines, .. onTop]);
    }

    private static string LabelBand(ContourOutcome curve)
    {
        var level = curve.Contour.Posterior?.Level ?? curve.Band?.Run?.Level;
        return level is { } share ? $"{LabelCurve(curve)}, {Show.Percent(share)} band" : $"{LabelCurve(curve)} band";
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
            var name = $"{Show.Exact(curve.Years)}y-by-{cut.Name}";
            yield return PlotOverRecord(plane, [set], name, caption, lines);
        }
    }

    /// <summary>For three variables or more, the outline that each contour casts on a pair of them.</summary>
    private static Figure PlotOutlines(ContourSet set, Plane plane, IEnumerable<Layer> onTop)
    {
        var lines = set.Curves.Select(
            (curve, i) =>
                plane.ClosedLines(
                    LabelCurve(curve),
                    [ContourOutline.Trace(curve.Contour, plane)],
                    Ink.ForCurveBesideHoldout(i)
                )
        );
        var innermost = ContourOutline.Trace(ShortestCurve(set).Contour, plane);
        var marks = MarkStatesOutside(set, plane, (record, rows) => KeepOutside(innermost, plane, record, rows));
        var caption =
            "How far the contours reach in these two variables, whatever the others. "
            + $"{ExplainMarks(set, "outline", marks)} A state within it may still be outside in another variable.";
        var name = $"{plane.X.Name}-{plane.Y.Name}";
        return PlotOverRecord(plane, [set], name, caption, [.. marks, .. lines, .. onTop]);
    }

    /// <summary>Those of some rows that lie outside an outline as it is seen in the plane.</summary>
    private static int[] KeepOutside(double[][] outline, Plane plane, SeaRecord record, int[] rows)
    {
        var ring = Array.ConvertAll(outline, state => new[] { state[plane.XIndex], state[plane.YIndex] });
        var xs = Kernels.PickRows(record.Variables[plane.XIndex].Data, rows);
        var ys = Kernels.PickRows(record.Variables[plane.YIndex].Data, rows);
        return Array.ConvertAll(Polygons.RowsOutside([ring], xs, ys), index => rows[index]);
    }

    private static string LabelCurve(ContourOutcome curve) => $"{Show.Number(curve.Years)}-year";

    private static ContourOutcome ShortestCurve(ContourSet set) => set.Curves.OrderBy(curve => curve.Years).First();

    private static string ExplainMarks(ContourSet set, string line, List<Layer> marks)
    {
        var subject = marks.Count > 0 ? "Marked states lie" : "No state lies";
        var text = $"{subject} outside the {LabelCurve(ShortestCurve(set))} {line}.";
        var hidesHoldout = set.Holdout is not null && !marks.Exists(layer => layer.Mark == Mark.Crosses);
        return hidesHoldout ? $"{text} The whole holdout lies within it." : text;
    }

    /// <summary>The chosen ones of each record's states outside the contour of the shortest return period.</summary>
    private static List<Layer> MarkStatesOutside(ContourSet set, Plane plane, Func<SeaRecord, int[], int[]> choose)
    {
        var shortest = ShortestCurve(set);
        List<Layer> layers = [];
        if (choose(plane.Record, shortest.Outside) is { Length: > 0 } fitted)
            layers.Add(plane.MarkRows(plane.Record, fitted, Mark.Points, "outside, fitted record", Ink.Grey));
        if (set.Holdout is { } holdout && choose(holdout, shortest.HoldoutOutside ?? []) is { Length: > 0 } later)
            layers.Add(plane.MarkRows(holdout, later, Mark.Crosses, "outside, holdout", Ink.Vermilion));
        return layers.ConvertAll(layer => layer with { IsFaint = true });
    }
}
