using ScottPlot;

namespace Metocean.Report;

/// <summary>Values at points, by latitude and longitude. Many points are drawn as an image, in which a cell shows the highest of its values.</summary>
internal static class Map
{
    private const int MostMarkers = 600,
        MostCells = 400,
        Classes = 9;

    public static string Svg(GeoPoint[] points, double[] values, string title)
    {
        // A region across the date line, or across zero on a scale to 360, stays in one piece.
        var xs = new double[] { 180, 0 }
            .Select(shift => Array.ConvertAll(points, point => Kernels.Wrap(point.Longitude + shift, 360) - shift))
            .MinBy(each => Math.Round(each.Max() - each.Min(), 6))
            ?? [];
        var ys = Array.ConvertAll(points, point => point.Latitude);
        var (count, min, _, max) = Kernels.Summarise(values);
        var edges =
            count == 0 ? [0, 1]
            : max > min ? Plots.Edges(min, max, Classes)
            : [min, min];
        var colours = Enumerable
            .Range(0, edges.Length - 1)
            .Select(i => new ScottPlot.Colormaps.Viridis().GetColor((i + 0.5) / (edges.Length - 1)))
            .ToArray();
        var classes = Array.ConvertAll(values, value =>
            double.IsNaN(value) ? -1 : Math.Clamp(Kernels.CountUpTo(edges, value) - 1, 0, colours.Length - 1)
        );

        using var plot = Style.NewPlot();
        Coordinates[] Of(int wanted) =>
            [
                .. Enumerable
                    .Range(0, xs.Length)
                    .Where(i => classes[i] == wanted)
                    .Select(i => new Coordinates(xs[i], ys[i])),
            ];
        if (points.Length > MostMarkers)
            Image(plot, xs, ys, classes, colours);
        for (var k = colours.Length - 1; k >= 0; k--)
        {
            plot.Legend.ManualItems.Add(
                new()
                {
                    LabelText = $"{Show.Number(edges[k], 6)} to {Show.Number(edges[k + 1], 6)}",
                    FillColor = colours[k],
                }
            );
            if (points.Length <= MostMarkers && Of(k) is { Length: > 0 } own)
                plot.Add.ScatterPoints(own, colours[k]).MarkerSize = points.Length < 100 ? 14 : 9;
        }
        if (Of(-1) is { Length: > 0 } lacking)
        {
            var crosses = plot.Add.ScatterPoints(
                lacking.Where((_, i) => i % (1 + lacking.Length / MostMarkers) == 0).ToArray(),
                Style.Colour(2)
            );
            (crosses.MarkerShape, crosses.MarkerSize, crosses.MarkerLineWidth) = (MarkerShape.Eks, 7, 1.5f);
        }

        // A degree of longitude is shorter than one of latitude, and the axes are about 1.2 times as wide as high.
        double middleX = (xs.Min() + xs.Max()) / 2,
            middleY = (ys.Min() + ys.Max()) / 2,
            aspect = 1.2 / Math.Max(0.2, double.CosPi(middleY / 180));
        var half = 0.56 * Math.Max(Math.Max(ys.Max() - ys.Min(), (xs.Max() - xs.Min()) / aspect), 0.1);
        var limits = new AxisLimits(
            middleX - half * aspect,
            middleX + half * aspect,
            Math.Max(-95, middleY - half),
            Math.Min(95, middleY + half)
        );
        plot.Axes.SetLimits(limits);
        Chart.Dress(plot.Axes.Bottom, new("longitude (degrees east)"), limits.Left, limits.Right, 70);
        Chart.Dress(plot.Axes.Left, new("latitude (degrees north)"), limits.Bottom, limits.Top, 45);
        plot.Title(Style.Label(title, 55), 15);
        plot.ShowLegend(Edge.Right);
        return Style.Svg(plot);
    }

    private static void Image(Plot plot, double[] xs, double[] ys, int[] classes, Color[] colours)
    {
        // A regular grid keeps its own cells; scattered points get cells of about their spacing.
        (double Low, double Step, int Count) Cells(double[] along)
        {
            double[] distinct = [.. along.Distinct().Order()];
            var span = distinct[^1] - distinct[0];
            var step = Math.Max(
                distinct.Zip(distinct.Skip(1), (a, b) => b - a).DefaultIfEmpty(0.1).Min(),
                span / Math.Min(MostCells, distinct.Length > along.Length / 2 ? Math.Sqrt(along.Length) : MostCells)
            );
            return (distinct[0] - step / 2, step, (int)Math.Round(span / step) + 1);
        }
        var (across, up) = (Cells(xs), Cells(ys));
        // Viewers blur a small image when they enlarge it.
        var zoom = Math.Max(1, 2 * MostCells / Math.Max(across.Count, up.Count));
        var (highest, image) = (new int[up.Count, across.Count], new double[zoom * up.Count, zoom * across.Count]);
        for (var i = 0; i < xs.Length; i++)
        {
            ref var cell = ref highest[
                up.Count - 1 - Math.Min(up.Count - 1, (int)((ys[i] - up.Low) / up.Step)),
                Math.Min(across.Count - 1, (int)((xs[i] - across.Low) / across.Step))
            ];
            cell = Math.Max(cell, classes[i] + 1);
        }
        for (var row = 0; row < image.GetLength(0); row++)
        for (var column = 0; column < image.GetLength(1); column++)
            image[row, column] = highest[row / zoom, column / zoom] is > 0 and var own ? own - 0.5 : double.NaN;
        var drawn = plot.Add.Heatmap(image);
        (drawn.Colormap, drawn.ManualRange) = (new Steps(colours), new ScottPlot.Range(0, colours.Length));
        drawn.Rectangle = new(across.Low, across.Low + across.Count * across.Step, up.Low, up.Low + up.Count * up.Step);
    }

    private sealed class Steps(Color[] colours) : IColormap
    {
        public string Name => "classes";

        public Color GetColor(double position) =>
            double.IsNaN(position)
                ? Colors.Transparent
                : colours[Math.Clamp((int)(position * colours.Length), 0, colours.Length - 1)];
    }
}
