using ScottPlot;

namespace Metocean.Report;

/// <summary>Values at points, by latitude and longitude, in classes of colour.</summary>
internal static class Map
{
    /// <summary>More points than this are drawn as a <see cref="MapImage"/>.</summary>
    private const int MostMarkers = 600;

    /// <summary>From this number of points on, markers are small.</summary>
    private const int ManyMarkers = 100;

    private const int WantedClasses = 9;
    private const int LongestTitle = 55;

    /// <summary>The class of a point without a value.</summary>
    private const int NoClass = -1;

    /// <summary>The axes are about this many times as wide as high.</summary>
    private const double AxesAspect = 1.2;

    /// <summary>The map as the text of an SVG file. A point whose value is NaN gets a cross.</summary>
    public static string DrawSvg(GeoPoint[] points, double[] values, string title)
    {
        var xs = UnbrokenLongitudes(points);
        var ys = Array.ConvertAll(points, point => point.Latitude);
        var edges = ClassEdges(values);
        var colours = ClassColours(edges.Length - 1);
        var classes = Array.ConvertAll(values, value => FindClass(edges, value));

        using var plot = Style.NewPlot();
        if (points.Length > MostMarkers)
            MapImage.AddToPlot(plot, xs, ys, classes, colours);
        else
            AddMarkers(plot, xs, ys, classes, colours);
        AddCrosses(plot, PointsOfClass(xs, ys, classes, NoClass));
        AddLegendItems(plot, edges, colours);
        ChartAxes.SetUp(plot, new("longitude (degrees east)"), new("latitude (degrees north)"), FindLimits(xs, ys));
        plot.Title(Style.FitLabel(title, LongestTitle), Style.LargeFontSize);
        plot.ShowLegend(Edge.Right);
        return SvgExport.ToSvg(plot);
    }

    /// <summary>A region across the date line, or across zero on a scale to 360, stays in one piece.</summary>
    private static double[] UnbrokenLongitudes(GeoPoint[] points)
    {
        var aboutZero = Array.ConvertAll(points, point => Kernels.WrapToPeriod(point.Longitude + 180, 360) - 180);
        var fromZero = Array.ConvertAll(points, point => Kernels.WrapToPeriod(point.Longitude, 360));
        return RoundedSpan(fromZero) < RoundedSpan(aboutZero) ? fromZero : aboutZero;
    }

    private static double RoundedSpan(double[] degrees) => Math.Round(degrees.Max() - degrees.Min(), 6);

    private static double[] ClassEdges(double[] values)
    {
        var (count, min, _, max) = Kernels.Summarise(values);
        if (count == 0)
            return [0, 1];
        return max > min ? Plots.RoundEdges(min, max, WantedClasses) : [min, min];
    }

    private static Color[] ClassColours(int count)
    {
        var viridis = new ScottPlot.Colormaps.Viridis();
        return [.. Enumerable.Range(0, count).Select(i => viridis.GetColor((i + 0.5) / count))];
    }

    private static int FindClass(double[] edges, double value) =>
        double.IsNaN(value) ? NoClass : Math.Clamp(Kernels.CountUpTo(edges, value) - 1, 0, edges.Length - 2);

    private static Coordinates[] PointsOfClass(double[] xs, double[] ys, int[] classes, int wanted)
    {
        var members = Kernels.IndicesWhere(classes.Length, i => classes[i] == wanted);
        return Array.ConvertAll(members, i => new Coordinates(xs[i], ys[i]));
    }

    private static void AddMarkers(Plot plot, double[] xs, double[] ys, int[] classes, Color[] colours)
    {
        var markerSize = xs.Length < ManyMarkers ? 14 : 9;
        for (var k = colours.Length - 1; k >= 0; k--)
        {
            var members = PointsOfClass(xs, ys, classes, k);
            if (members.Length > 0)
                plot.Add.ScatterPoints(members, colours[k]).MarkerSize = markerSize;
        }
    }

    /// <summary>Marks the points without a value, or an even selection if there are too many.</summary>
    private static void AddCrosses(Plot plot, Coordinates[] lacking)
    {
        if (lacking.Length == 0)
            return;
        var stride = 1 + lacking.Length / MostMarkers;
        var shown = lacking.Where((_, i) => i % stride == 0).ToArray();
        var crosses = plot.Add.ScatterPoints(shown, Style.PaletteColour(Ink.Vermilion));
        crosses.MarkerShape = MarkerShape.Eks;
        crosses.MarkerSize = 7;
        crosses.MarkerLineWidth = 1.5f;
    }

    /// <summary>Lists the classes, the highest first.</summary>
    private static void AddLegendItems(Plot plot, double[] edges, Color[] colours)
    {
        for (var k = colours.Length - 1; k >= 0; k--)
        {
            var range = $"{Show.Number(edges[k], 6)} to {Show.Number(edges[k + 1], 6)}";
            plot.Legend.ManualItems.Add(new LegendItem { LabelText = range, FillColor = colours[k] });
        }
    }

    /// <summary>Limits about the points, in which distances east and north have about the same scale.</summary>
    private static AxisLimits FindLimits(double[] xs, double[] ys)
    {
        const double ShortestLongitudeDegree = 0.2;
        const double LeastHeight = 0.1;
        const double HalfWithMargin = 0.56;
        const double FarthestLatitude = 95;
        var middleX = (xs.Min() + xs.Max()) / 2;
        var middleY = (ys.Min() + ys.Max()) / 2;

        // A degree of longitude is shorter than one of latitude.
        var longitudeDegree = Math.Max(ShortestLongitudeDegree, double.CosPi(middleY / 180));
        var aspect = AxesAspect / longitudeDegree;
        var neededHeight = Math.Max(ys.Max() - ys.Min(), (xs.Max() - xs.Min()) / aspect);
        var halfHeight = HalfWithMargin * Math.Max(neededHeight, LeastHeight);
        var halfWidth = halfHeight * aspect;
        var bottom = Math.Max(-FarthestLatitude, middleY - halfHeight);
        var top = Math.Min(FarthestLatitude, middleY + halfHeight);
        return new AxisLimits(middleX - halfWidth, middleX + halfWidth, bottom, top);
    }
}
