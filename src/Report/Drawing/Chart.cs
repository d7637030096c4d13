using ScottPlot;

namespace Metocean.Report;

/// <summary>A layer with the positions of its points along the axes.</summary>
internal sealed record PlacedLayer(Layer Source, double[] X, double[] Y);

/// <summary>Draws a <see cref="Figure"/> with ScottPlot.</summary>
internal static class Chart
{
    /// <summary>Room for the last tick label, in pixels.</summary>
    private const int RightMargin = 28;

    private const int LegendRowPixels = 20;

    // The legend's widths are in characters.
    private const int LongestLegendLabel = 44;
    private const int LegendSymbolWidth = 9;
    private const int LegendRowWidth = 75;

    // Markers that share a cell of this grid would cover each other, and are drawn once.
    private const int MarkerColumns = 200;
    private const int MarkerRows = 130;

    private const float SolidLineWidth = 2;
    private const double FaintOpacity = 0.65;

    /// <summary>The figure as the text of an SVG file.</summary>
    public static string DrawSvg(Figure figure)
    {
        using var plot = Style.NewPlot();
        PlacedLayer[] layers = [.. figure.Layers.Select(layer => PlaceLayer(layer, figure))];
        var limits = ChartAxes.FindLimits(layers, figure.X, figure.Y);
        limits = ChartNotes.MakeRoomForCallouts(figure, limits);
        ChartNotes.AddRules(plot, figure.X, limits);
        foreach (var layer in layers)
            AddLayer(plot, layer, limits);
        ChartNotes.AddCallouts(plot, figure, limits);
        ChartAxes.SetUp(plot, figure.X, figure.Y, limits);
        plot.Axes.Right.MinimumSize = RightMargin;

        // Below the axes, the legend hides nothing.
        if (figure.Layers.Any(layer => layer.Label is not null))
            plot.ShowLegend(Edge.Bottom).Padding = new(0, 4);
        var width = figure.IsWide ? Style.WideWidth : Style.Width;
        var height = figure.IsWide ? Style.WideHeight : Style.Height;
        var fullLegendRows = figure.Layers.Sum(LegendWidth) / (LegendRowWidth * width / Style.Width);
        return SvgExport.ToSvg(plot, height + LegendRowPixels * fullLegendRows, width);
    }

    private static int LegendWidth(Layer layer) =>
        layer.Label is null ? 0 : Math.Min(layer.Label.Length, LongestLegendLabel) + LegendSymbolWidth;

    private static string LegendText(Layer layer) => Style.FitLabel(layer.Label ?? "", LongestLegendLabel);

    private static PlacedLayer PlaceLayer(Layer layer, Figure figure) =>
        new(layer, Positions(layer.X, figure.X), Positions(layer.Y, figure.Y));

    /// <summary>Where values lie along an axis. An array on a linear axis is not copied.</summary>
    private static double[] Positions(IReadOnlyList<double> values, Axis axis)
    {
        if (axis.IsLog)
            return Kernels.Generate(values.Count, i => Math.Log10(values[i]));
        return values as double[] ?? [.. values];
    }

    private static void AddLayer(Plot plot, PlacedLayer placed, AxisLimits limits)
    {
        var (layer, xs, ys) = placed;
        Coordinates[] points;
        if (layer.Mark == Mark.Cloud)
            points = Cloud.AddDensity(plot, xs, ys, limits);
        else
            points = [.. xs.Zip(ys, (x, y) => new Coordinates(x, y))];

        if (layer.Mark is Mark.Line or Mark.Dashed)
        {
            AddLine(plot, layer, points);
            return;
        }
        var finite = Array.FindAll(points, IsFinitePoint);
        if (finite.Length == 0)
            return;
        if (layer.Mark == Mark.Area)
            AddArea(plot, layer, finite);
        else
            AddMarkers(plot, layer, finite, limits);
    }

    private static bool IsFinitePoint(Coordinates point) => double.IsFinite(point.X + point.Y);

    /// <summary>Adds a line in pieces, of which only the first appears in the legend.</summary>
    private static void AddLine(Plot plot, Layer layer, Coordinates[] points)
    {
        var legendText = LegendText(layer);
        foreach (var piece in UnbrokenPieces(points))
        {
            var line = plot.Add.ScatterLine(piece, Style.PaletteColour(layer.Colour));
            line.LineWidth = LineWidth(layer);
            line.LegendText = legendText;
            legendText = "";
        }
    }

    /// <summary>The runs of two or more finite points.</summary>
    private static IEnumerable<Coordinates[]> UnbrokenPieces(Coordinates[] points)
    {
        var start = 0;
        while (start < points.Length)
        {
            var end = start;
            while (end < points.Length && IsFinitePoint(points[end]))
                end++;
            if (end - start >= 2)
                yield return points[start..end];
            start = end + 1;
        }
    }

    private static float LineWidth(Layer layer)
    {
        if (layer.Mark == Mark.Dashed)
            return SvgExport.DashedLineWidth;
        return Style.IsRepeatedColour(layer.Colour) ? SvgExport.DottedLineWidth : SolidLineWidth;
    }

    /// <summary>Adds a polygon. A grey one, such as a histogram, is darker and has an outline.</summary>
    private static void AddArea(Plot plot, Layer layer, Coordinates[] points)
    {
        var colour = Style.PaletteColour(layer.Colour);
        var isGrey = layer.Colour == Ink.Grey;
        var area = plot.Add.Polygon(points);
        area.FillColor = colour.WithAlpha(isGrey ? 0.3 : 0.16);
        area.LineColor = colour.WithAlpha(0.5);
        area.LineWidth = isGrey ? 0.7f : 0;
        area.LegendText = LegendText(layer);
    }

    private static void AddMarkers(Plot plot, Layer layer, Coordinates[] points, AxisLimits limits)
    {
        var distinct = points.DistinctBy(point => MarkerCell(point, limits)).ToArray();
        var markers = plot.Add.ScatterPoints(distinct, MarkerColour(layer));
        var isCross = layer.Mark == Mark.Crosses;
        markers.MarkerShape = isCross ? MarkerShape.Eks : MarkerShape.FilledCircle;
        markers.MarkerSize = layer.Mark switch
        {
            Mark.Cloud => 2.6f,
            Mark.Crosses => layer.IsFaint ? 4.5f : 6f,
            _ when layer.IsFaint => 3.4f,
            _ => 5f,
        };
        markers.MarkerLineWidth = isCross ? 1.2f : 0f;
        markers.LegendText = LegendText(layer);
    }

    private static Color MarkerColour(Layer layer)
    {
        var colour = Style.PaletteColour(layer.Colour);
        return layer.IsFaint ? colour.WithAlpha(FaintOpacity) : colour;
    }

    private static (double Column, double Row) MarkerCell(Coordinates point, AxisLimits limits)
    {
        var column = Math.Round(point.X / limits.HorizontalSpan * MarkerColumns);
        var row = Math.Round(point.Y / limits.VerticalSpan * MarkerRows);
        return (column, row);
    }
}
