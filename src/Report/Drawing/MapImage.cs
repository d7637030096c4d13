using ScottPlot;

namespace Metocean.Report;

/// <summary>Draws the many points of a map as an image, in which a cell shows the highest of its values.</summary>
internal static class MapImage
{
    private const int MostCells = 400;

    /// <summary>The size of a cell in degrees, where all points share a latitude or longitude.</summary>
    private const double LoneCellSize = 0.1;

    /// <summary>Adds the image. A point's class indexes <paramref name="colours"/>, and is -1 for no value.</summary>
    public static void AddToPlot(Plot plot, double[] xs, double[] ys, int[] classes, Color[] colours)
    {
        var across = DivideIntoCells(xs);
        var up = DivideIntoCells(ys);

        // Classes count from 1 here, so that 0 is an empty cell. Row 0 is at the top.
        var highest = new int[up.Count, across.Count];
        for (var i = 0; i < xs.Length; i++)
        {
            var row = up.Count - 1 - up.IndexOf(ys[i]);
            var column = across.IndexOf(xs[i]);
            highest[row, column] = Math.Max(highest[row, column], classes[i] + 1);
        }

        var image = plot.Add.Heatmap(EnlargeToPixels(highest));
        image.Colormap = new ClassColormap(colours);
        image.ManualRange = new ScottPlot.Range(0, colours.Length);
        image.Rectangle = new(across.Low, across.High, up.Low, up.High);
    }

    /// <summary>A regular grid keeps its own cells; scattered points get cells of about their spacing.</summary>
    private static Cells DivideIntoCells(double[] coordinates)
    {
        double[] distinct = [.. coordinates.Distinct().Order()];
        var span = distinct[^1] - distinct[0];
        var gaps = distinct.Zip(distinct.Skip(1), (lower, upper) => upper - lower);
        var smallestGap = gaps.DefaultIfEmpty(LoneCellSize).Min();
        var isScattered = distinct.Length > coordinates.Length / 2;
        var mostCells = isScattered ? Math.Min(MostCells, Math.Sqrt(coordinates.Length)) : MostCells;
        var size = Math.Max(smallestGap, span / mostCells);
        var count = (int)Math.Round(span / size) + 1;
        return new Cells(distinct[0] - size / 2, size, count);
    }

    /// <summary>Repeats each cell, since viewers blur a small image when they enlarge it.</summary>
    private static double[,] EnlargeToPixels(int[,] highest)
    {
        var rows = highest.GetLength(0);
        var columns = highest.GetLength(1);
        var zoom = Math.Max(1, 2 * MostCells / Math.Max(columns, rows));
        var pixels = new double[zoom * rows, zoom * columns];
        for (var row = 0; row < zoom * rows; row++)
        for (var column = 0; column < zoom * columns; column++)
        {
            // A pixel holds the middle of its class's range on the colour scale.
            var classNumber = highest[row / zoom, column / zoom];
            pixels[row, column] = classNumber > 0 ? classNumber - 0.5 : double.NaN;
        }
        return pixels;
    }

    /// <summary>Equal cells along one axis, in degrees.</summary>
    private sealed record Cells(double Low, double Size, int Count)
    {
        public double High => Low + Count * Size;

        public int IndexOf(double coordinate) => Math.Min(Count - 1, (int)((coordinate - Low) / Size));
    }

    /// <summary>A colour scale in equal steps, with no blending between them.</summary>
    private sealed class ClassColormap(Color[] colours) : IColormap
    {
        public string Name => "classes";

        public Color GetColor(double position)
        {
            if (double.IsNaN(position))
                return Colors.Transparent;
            var index = (int)(position * colours.Length);
            return colours[Math.Clamp(index, 0, colours.Length - 1)];
        }
    }
}
