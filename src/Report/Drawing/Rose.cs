using ScottPlot;

namespace Metocean.Report;

/// <summary>How often each direction occurs, split by the size of another variable.</summary>
internal static class Rose
{
    private const int Sectors = 16;
    private static readonly string[] Compass = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

    public static string Svg(Variable direction, Variable? size)
    {
        double[] edges = size is null
            ? []
            : [.. Plots.Edges(size.Sample.Min, size.Sample.Quantile(0.99), 6).Skip(1).SkipLast(1)];
        var shares = new double[Sectors, edges.Length + 1];
        var (toDegrees, total) = (Units.ToBase(direction.Unit), 0.0);
        for (var row = 0; row < direction.Data.Length; row++)
        {
            if (double.IsNaN(direction.Data[row] + (size?.Data[row] ?? 0)))
                continue;
            var sector = (int)Kernels.Wrap(direction.Data[row] * toDegrees * Sectors / 360 + 0.5, Sectors);
            for (var band = size is null ? 0 : Kernels.CountUpTo(edges, size.Data[row]); band <= edges.Length; band++)
                shares[sector, band] += 100;
            total++;
        }
        total = Math.Max(total, 1);
        double[] circles =
        [
            .. Plots
                .Edges(0, Enumerable.Range(0, Sectors).Max(sector => shares[sector, edges.Length]) / total, 4)
                .Skip(1),
        ];

        using var plot = Style.NewPlot();
        for (var band = edges.Length; band >= 0; band--)
        {
            var colour = new ScottPlot.Colormaps.Viridis().GetColor(
                edges.Length == 0 ? 0.4 : 0.9 - 0.9 * band / edges.Length
            );
            foreach (var sector in Enumerable.Range(0, Sectors).Where(sector => shares[sector, band] > 0))
            {
                var arc = Kernels
                    .EvenlySpaced(sector - 0.44, sector + 0.44, 5)
                    .Select(at => double.SinCosPi(2 * at / Sectors));
                var wedge = plot.Add.Polygon([
                    new(0, 0),
                    .. arc.Select(at => new Coordinates(
                        at.SinPi * shares[sector, band] / total,
                        at.CosPi * shares[sector, band] / total
                    )),
                ]);
                (wedge.FillColor, wedge.LineWidth) = (colour, 0);
            }
            if (size is null || edges.Length == 0)
                continue;
            var range =
                band == 0 ? $"below {size.FormatValue(edges[0])}"
                : band == edges.Length ? $"from {size.FormatValue(edges[^1])}"
                : $"{Show.Number(edges[band - 1])} to {size.FormatValue(edges[band])}";
            plot.Legend.ManualItems.Add(
                new() { LabelText = Style.Label($"{size.Name} {range}", 28), FillColor = colour }
            );
        }
        var axis = plot.Add.PolarAxis(circles[^1]);
        (axis.Clockwise, axis.Rotation) = (true, Angle.FromDegrees(-90));
        axis.SetSpokes(Compass, circles[^1]);
        axis.SetCircles(circles, [.. circles.Select(share => $"{Show.Number(share)} %")]);
        var emptiest = Enumerable
            .Range(0, Sectors)
            .Where(sector => sector % 2 == 1)
            .MinBy(sector => shares[sector, edges.Length]);
        foreach (var circle in axis.Circles)
            (circle.LineColor, circle.LabelAngle) = (
                Colors.Gray.WithAlpha(0.5),
                Angle.FromDegrees(360.0 * emptiest / Sectors)
            );
        foreach (var spoke in axis.Spokes)
            (spoke.LineColor, spoke.LabelStyle.FontSize) = (Colors.Gray.WithAlpha(0.5), 15);
        plot.Axes.SetLimits(-1.25 * circles[^1], 1.25 * circles[^1], -1.25 * circles[^1], 1.25 * circles[^1]);
        plot.Axes.SquareUnits();
        if (plot.Legend.ManualItems.Count > 0)
            plot.ShowLegend(Edge.Right);
        return Style.Svg(plot);
    }
}
