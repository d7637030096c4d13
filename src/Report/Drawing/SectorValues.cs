using ScottPlot;

namespace Metocean.Report;

/// <summary>The adopted values by sector, as a polar figure with north at the top.</summary>
internal static class SectorValues
{
    private const int WantedCircles = 4;
    private const int PointsOnArc = 24;
    private static readonly string[] Compass = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

    /// <summary>The text of an SVG file: a line for each return period, and the combined set of the longest.</summary>
    public static string DrawSvg(DesignSplit split)
    {
        using var plot = Style.NewPlot();
        var levels = split
            .Parts.SelectMany(part => part.Values)
            .SelectMany(value => new[] { value.Own, value.Combined });
        AddPolarAxis(plot, levels.Max(level => level?.Value) ?? 1, split.Variable);

        var longest = split.Overall.Max(value => value.Years);
        foreach (var (index, overall) in split.Overall.Index())
        {
            var label = $"{Show.Number(overall.Years)}-year";
            var colour = Style.PaletteColour(index + 1);
            PartValue[] values = [.. split.Parts.Select(part => part.Values[index])];
            AddOutline(plot, [.. values.Select(value => value.Own)], label, colour, LinePattern.Solid);
            if (overall.Years == longest)
                AddOutline(
                    plot,
                    [.. values.Select(value => value.Combined)],
                    $"{label}, combined",
                    colour,
                    LinePattern.Dotted
                );
        }
        plot.ShowLegend(Edge.Right);
        return SvgExport.ToSvg(plot);
    }

    /// <summary>An arc for each sector. One without a value is drawn at the centre.</summary>
    private static void AddOutline(Plot plot, PartLevel?[] levels, string label, Color colour, LinePattern pattern)
    {
        List<Coordinates> points = [];
        foreach (var (sector, level) in levels.Index())
        {
            var radius = level?.Value ?? 0;
            foreach (var bearing in Kernels.EvenlySpaced(sector - 0.5, sector + 0.5, PointsOnArc))
            {
                var (east, north) = double.SinCosPi(2 * bearing / levels.Length);
                points.Add(new(east * radius, north * radius));
            }
        }
        points.Add(points[0]);
        var line = plot.Add.ScatterLine(points, colour);
        line.LineWidth = 2;
        line.LinePattern = pattern;
        line.LegendText = label;
    }

    private static void AddPolarAxis(Plot plot, double highest, Variable variable)
    {
        double[] radii = [.. Plots.RoundEdges(0, highest, WantedCircles).Skip(1)];
        var outerRadius = radii[^1];
        var axis = plot.Add.PolarAxis(outerRadius);
        axis.Clockwise = true;
        axis.Rotation = Angle.FromDegrees(-90);
        axis.SetSpokes(Compass, outerRadius);
        axis.SetCircles(radii, [.. radii.Select(radius => variable.FormatValue(radius))]);

        var lineColour = Colors.Gray.WithAlpha(0.5);
        foreach (var circle in axis.Circles)
        {
            circle.LineColor = lineColour;
            circle.LabelAngle = Angle.FromDegrees(180.0 / Compass.Length);
        }
        foreach (var spoke in axis.Spokes)
        {
            spoke.LineColor = lineColour;
            spoke.LabelStyle.FontSize = Style.LargeFontSize;
        }
        var reach = 1.25 * outerRadius;
        plot.Axes.SetLimits(-reach, reach, -reach, reach);
        plot.Axes.SquareUnits();
    }
}
