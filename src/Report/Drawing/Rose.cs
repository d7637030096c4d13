using ScottPlot;

namespace Metocean.Report;

/// <summary>How often each direction occurs, split into bands by the size of another variable.</summary>
internal static class Rose
{
    private const int UsualSectors = 16;
    private const int MostBands = 10;
    private const int WantedBands = 6;
    private const int WantedCircles = 4;
    private const int LongestLegendLabel = 28;
    private const int PointsOnArc = 5;

    /// <summary>Half the width of a wedge, in sectors.</summary>
    private const double WedgeHalfWidth = 0.44;

    private static readonly string[] Compass = ["N", "NE", "E", "SE", "S", "SW", "W", "NW"];

    /// <summary>The rose as the text of an SVG file. Without a <paramref name="size"/> it has one band.</summary>
    public static string DrawSvg(Variable direction, Variable? size)
    {
        var edges = EdgesBetweenBands(size);
        return DrawSvg(
            new RoseCounts(direction.Name, FirstCentre: 0, size, edges, CountStates(direction, size, edges))
        );
    }

    /// <summary>The rose of states that are counted already. Bands beyond what a legend holds join the last.</summary>
    public static string DrawSvg(RoseCounts rose)
    {
        var size = rose.Size;
        double[] edges = [.. rose.Edges.Take(MostBands - 1)];
        var tally = Accumulate(rose, lastBand: edges.Length);
        using var plot = Style.NewPlot();

        // Every wedge starts at the centre, so the longest are drawn first.
        for (var band = tally.LastBand; band >= 0; band--)
        {
            var colour = BandColour(band, tally.LastBand);
            AddWedges(plot, tally, band, colour);
            if (size is null || edges.Length == 0)
                continue;
            var label = Style.FitLabel($"{size.Name} {DescribeBand(size, edges, band)}", LongestLegendLabel);
            plot.Legend.ManualItems.Add(new LegendItem { LabelText = label, FillColor = colour });
        }
        AddPolarAxis(plot, tally);
        if (plot.Legend.ManualItems.Count > 0)
            plot.ShowLegend(Edge.Right);
        return SvgExport.ToSvg(plot);
    }

    /// <summary>Round values that part the bands. The first and the last band are open-ended.</summary>
    private static double[] EdgesBetweenBands(Variable? size)
    {
        if (size is null)
            return [];
        var edges = Plots.RoundEdges(size.Sample.Min, size.Sample.Quantile(0.99), WantedBands);
        return [.. edges.Skip(1).SkipLast(1)];
    }

    private static int[][] CountStates(Variable direction, Variable? size, double[] edges)
    {
        int[][] counts = [.. Enumerable.Range(0, UsualSectors).Select(_ => new int[edges.Length + 1])];
        var toDegrees = Units.ToBase(direction.Unit);
        for (var row = 0; row < direction.Data.Length; row++)
        {
            if (double.IsNaN(direction.Data[row] + (size?.Data[row] ?? 0)))
                continue;

            // The first sector is centred on north.
            var degrees = direction.Data[row] * toDegrees;
            var sector = (int)Kernels.WrapToPeriod(degrees * UsualSectors / 360 + 0.5, UsualSectors);
            var ownBand = size is null ? 0 : Kernels.CountUpTo(edges, size.Data[row]);
            counts[sector][ownBand]++;
        }
        return counts;
    }

    private static Tally Accumulate(RoseCounts rose, int lastBand)
    {
        var hundredfold = new double[rose.Counts.Length, lastBand + 1];
        for (var sector = 0; sector < rose.Counts.Length; sector++)
        {
            for (var band = 0; band < lastBand; band++)
                hundredfold[sector, band] = 100.0 * rose.Counts[sector].Take(band + 1).Sum();
            hundredfold[sector, lastBand] = 100.0 * rose.Counts[sector].Sum();
        }
        var total = rose.Counts.Sum(bands => bands.Sum());
        return new Tally(hundredfold, Math.Max(total, 1), rose.FirstCentre);
    }

    /// <summary>From light for the lowest band to dark for the highest.</summary>
    private static Color BandColour(int band, int lastBand)
    {
        var position = lastBand == 0 ? 0.4 : 0.9 - 0.9 * band / lastBand;
        return new ScottPlot.Colormaps.Viridis().GetColor(position);
    }

    private static string DescribeBand(Variable size, double[] edges, int band)
    {
        if (band == 0)
            return $"below {size.FormatValue(edges[0])}";
        if (band == edges.Length)
            return $"from {size.FormatValue(edges[^1])}";
        return $"{Show.Number(edges[band - 1])} to {size.FormatValue(edges[band])}";
    }

    private static void AddWedges(Plot plot, Tally tally, int band, Color colour)
    {
        var points = Math.Max(PointsOnArc, PointsOnArc * UsualSectors / tally.Sectors);
        for (var sector = 0; sector < tally.Sectors; sector++)
        {
            var hundredfold = tally.Hundredfold[sector, band];
            if (hundredfold == 0)
                continue;
            List<Coordinates> corners = [new(0, 0)];
            foreach (var bearing in Kernels.EvenlySpaced(sector - WedgeHalfWidth, sector + WedgeHalfWidth, points))
            {
                var (east, north) = double.SinCosPi(2 * bearing / tally.Sectors + tally.FirstCentre / 180);
                corners.Add(new Coordinates(east * hundredfold / tally.Total, north * hundredfold / tally.Total));
            }
            var wedge = plot.Add.Polygon(corners.ToArray());
            wedge.FillColor = colour;
            wedge.LineWidth = 0;
        }
    }

    /// <summary>Adds the points of the compass and circles of equal share, with north at the top.</summary>
    private static void AddPolarAxis(Plot plot, Tally tally)
    {
        var highestShare = Enumerable.Range(0, tally.Sectors).Max(tally.PercentInSector);
        double[] radii = [.. Plots.RoundEdges(0, highestShare, WantedCircles).Skip(1)];
        var outerRadius = radii[^1];
        var axis = plot.Add.PolarAxis(outerRadius);
        axis.Clockwise = true;
        axis.Rotation = Angle.FromDegrees(-90);
        axis.SetSpokes(Compass, outerRadius);
        axis.SetCircles(radii, [.. radii.Select(share => $"{Show.Number(share)} %")]);

        // The circles are labelled in the emptiest sector between two spokes.
        var betweenSpokes = Enumerable.Range(0, Compass.Length).Select(spoke => (spoke + 0.5) * 360 / Compass.Length);
        var emptiest = betweenSpokes.MinBy(tally.PercentAtBearing);
        var lineColour = Colors.Gray.WithAlpha(0.5);
        foreach (var circle in axis.Circles)
        {
            circle.LineColor = lineColour;
            circle.LabelAngle = Angle.FromDegrees(emptiest);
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

    /// <summary>The sea states by sector and band.</summary>
    /// <param name="Hundredfold">By sector and band, 100 times the number of states in that band or a lower.</param>
    /// <param name="Total">The number of all states, and at least 1.</param>
    /// <param name="FirstCentre">The middle of the first sector, in degrees.</param>
    private sealed record Tally(double[,] Hundredfold, int Total, double FirstCentre)
    {
        public int Sectors => Hundredfold.GetLength(0);

        public int LastBand => Hundredfold.GetLength(1) - 1;

        public double PercentInSector(int sector) => Hundredfold[sector, LastBand] / Total;

        public double PercentAtBearing(double degrees) =>
            PercentInSector((int)Kernels.WrapToPeriod((degrees - FirstCentre) * Sectors / 360 + 0.5, Sectors));
    }
}
