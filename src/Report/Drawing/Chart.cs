using ScottPlot;
using ScottPlot.TickGenerators;

namespace Metocean.Report;

/// <summary>Draws a <see cref="Figure"/> with ScottPlot.</summary>
internal static class Chart
{
    private static readonly int[] Steps = [1, 2, 5];

    public static string Svg(Figure figure)
    {
        using var plot = Style.NewPlot();
        Layer[] layers =
        [
            .. figure.Layers.Select(layer =>
                layer with
                {
                    X = Scaled(layer.X, figure.X),
                    Y = Scaled(layer.Y, figure.Y),
                }
            ),
        ];
        var limits = Limits(layers);
        foreach (var layer in layers)
            Add(plot, layer, limits);
        plot.Axes.SetLimits(limits);
        Dress(plot.Axes.Bottom, figure.X, limits.Left, limits.Right, 70);
        Dress(plot.Axes.Left, figure.Y, limits.Bottom, limits.Top, 45);
        // Room for the last tick label, and a legend below the axes where it hides nothing.
        plot.Axes.Right.MinimumSize = 28;
        if (layers.Any(layer => layer.Label is not null))
            plot.ShowLegend(Edge.Bottom).Padding = new(0, 4);
        return Style.Svg(
            plot,
            Style.Height + 20 * (layers.Sum(layer => Math.Min(layer.Label?.Length + 9 ?? 0, 53)) / 75)
        );
    }

    private static double[] Scaled(IReadOnlyList<double> values, Axis axis) =>
        axis.IsLog ? Kernels.Generate(values.Count, i => Math.Log10(values[i])) : values as double[] ?? [.. values];

    private static AxisLimits Limits(Layer[] layers)
    {
        double left = double.MaxValue,
            right = double.MinValue,
            bottom = double.MaxValue,
            top = double.MinValue;
        foreach (var layer in layers.Where(layer => !layer.IsGuide))
        {
            var (xs, ys) = ((double[])layer.X, (double[])layer.Y);
            for (var i = 0; i < xs.Length; i++)
                if (double.IsFinite(xs[i] + ys[i]))
                    (left, right, bottom, top) = (
                        Math.Min(left, xs[i]),
                        Math.Max(right, xs[i]),
                        Math.Min(bottom, ys[i]),
                        Math.Max(top, ys[i])
                    );
        }
        static double Pad(double low, double high) =>
            high - low > 1e-9 * Math.Abs(high) ? 0.04 * (high - low) : 0.1 * Math.Abs(high) + 0.1;
        return left > right
            ? new(0, 1, 0, 1)
            : new(left - Pad(left, right), right + Pad(left, right), bottom - Pad(bottom, top), top + Pad(bottom, top));
    }

    private static void Add(Plot plot, Layer layer, AxisLimits limits)
    {
        var (colour, label) = (Style.Colour(layer.Colour), Style.Label(layer.Label ?? "", 44));
        var points =
            layer.Mark == Mark.Cloud
                ? Cloud.Add(plot, (double[])layer.X, (double[])layer.Y, limits)
                : [.. layer.X.Zip(layer.Y, (x, y) => new Coordinates(x, y))];
        static bool IsFinite(Coordinates point) => double.IsFinite(point.X + point.Y);
        if (layer.Mark is Mark.Line or Mark.Dashed)
        {
            for (int start = 0, end; start < points.Length; start = end + 1)
            {
                for (end = start; end < points.Length && IsFinite(points[end]); )
                    end++;
                if (end - start < 2)
                    continue;
                var line = plot.Add.ScatterLine(points[start..end], colour);
                (line.LineWidth, line.LegendText, label) = (
                    layer.Mark == Mark.Dashed ? Style.Dashed
                    : Style.IsRepeated(layer.Colour) ? Style.Dotted
                    : 2,
                    label,
                    ""
                );
            }
            return;
        }
        points = Array.FindAll(points, IsFinite);
        if (points.Length == 0)
            return;
        if (layer.Mark == Mark.Area)
        {
            var area = plot.Add.Polygon(points);
            (area.FillColor, area.LineColor, area.LineWidth, area.LegendText) = (
                colour.WithAlpha(layer.Colour == 0 ? 0.3 : 0.2),
                colour.WithAlpha(0.5),
                layer.Colour == 0 ? 0.7f : 0,
                label
            );
            return;
        }
        // Markers that would cover each other are drawn once.
        var markers = plot.Add.ScatterPoints(
            points
                .DistinctBy(point =>
                    (Math.Round(point.X / limits.HorizontalSpan * 200), Math.Round(point.Y / limits.VerticalSpan * 130))
                )
                .ToArray(),
            colour
        );
        (markers.MarkerShape, markers.MarkerSize, markers.MarkerLineWidth, markers.LegendText) = layer.Mark switch
        {
            Mark.Crosses => (MarkerShape.Eks, 6f, 1.2f, label),
            Mark.Cloud => (MarkerShape.FilledCircle, 2.6f, 0f, label),
            _ => (MarkerShape.FilledCircle, 5f, 0f, label),
        };
    }

    public static void Dress(IAxis drawn, Axis axis, double low, double high, int longest)
    {
        (drawn.Label.Text, drawn.Label.FontSize, drawn.Label.Bold, drawn.TickLabelStyle.FontSize) = (
            Style.Label(axis.Label, longest),
            15,
            false,
            13
        );
        var ticks = axis.Ticks?.Select(tick => (axis.IsLog ? Math.Log10(tick.Position) : tick.Position, tick.Text))
            ?? (
                axis.IsLog && high - low > 0.7
                    ? Decades(low, high).Select(value => (Math.Log10(value), Show.Number(value)))
                    : Plots
                        .Edges(axis.IsLog ? Math.Pow(10, low) : low, axis.IsLog ? Math.Pow(10, high) : high, 7)
                        .Select(value => (axis.IsLog ? Math.Log10(value) : value, Show.Number(value, 7)))
            );
        drawn.TickGenerator = new NumericManual([
            .. ticks
                .Where(tick => tick.Item1 >= low && tick.Item1 <= high)
                .Select(tick => new Tick(tick.Item1, tick.Item2)),
        ]);
    }

    private static IEnumerable<double> Decades(double low, double high) =>
        from power in Enumerable.Range((int)Math.Floor(low), (int)(high - low) + 2)
        where power % (1 + (int)(high - low) / 9) == 0
        from step in Steps.Take(high - low > 3.2 ? 1 : 3)
        select step * Math.Pow(10, power);
}
