using ScottPlot;

namespace Metocean.Report;

/// <summary>
/// Draws many points as an image of their density, so that a figure's size does not grow with the record.
/// </summary>
internal static class Cloud
{
    private const int Columns = 150;
    private const int Rows = 100;
    private const int MostSinglePoints = 400;

    /// <summary>So few points make no density, and their shades would be too pale to see.</summary>
    private const int LargestSparseCloud = 1000;

    /// <summary>How many cells each way count as a cell's surroundings.</summary>
    private const int Reach = 2;

    /// <summary>A few shades compress far better than many.</summary>
    private const int DarkestShade = 12;

    /// <summary>The least logarithm of a count that gets the darkest shade.</summary>
    private const double LeastDarkLogCount = 2;

    /// <summary>Adds the density, and returns the most isolated points, which it leaves to be drawn singly.</summary>
    public static Coordinates[] AddDensity(Plot plot, double[] xs, double[] ys, AxisLimits limits)
    {
        var (counts, lastPoint) = CountPoints(xs, ys, limits);
        var mostSingles = xs.Length <= LargestSparseCloud ? xs.Length : MostSinglePoints;
        List<Coordinates> singles = [];
        foreach (var (row, column) in FindIsolatedCells(counts).Take(mostSingles))
        {
            var point = lastPoint[row, column];
            singles.Add(new Coordinates(xs[point], ys[point]));
            counts[row, column] = 0;
        }
        AddImage(plot, counts, limits);
        return [.. singles];
    }

    /// <summary>The number of points in each cell, and the index of the last of them. Row 0 is at the top.</summary>
    private static (int[,] Counts, int[,] LastPoint) CountPoints(double[] xs, double[] ys, AxisLimits limits)
    {
        var counts = new int[Rows, Columns];
        var lastPoint = new int[Rows, Columns];
        var across = Dither.Across(xs, limits.HorizontalSpan / Columns);
        var down = Dither.Down(ys, limits.VerticalSpan / Rows);
        for (var i = 0; i < xs.Length; i++)
        {
            var column = (xs[i] - limits.Left) / limits.HorizontalSpan * Columns;
            var row = (limits.Top - ys[i]) / limits.VerticalSpan * Rows;
            var isInside = column is >= 0 and < Columns && row is >= 0 and < Rows;
            if (!isInside)
                continue;
            var cellRow = Math.Clamp((int)(row + down.OffsetOf(i)), 0, Rows - 1);
            var cellColumn = Math.Clamp((int)(column + across.OffsetOf(i)), 0, Columns - 1);
            counts[cellRow, cellColumn]++;
            lastPoint[cellRow, cellColumn] = i;
        }
        return (counts, lastPoint);
    }

    /// <summary>The cells of one or two points, those with the fewest points around them first.</summary>
    private static Cell[] FindIsolatedCells(int[,] counts)
    {
        List<Cell> sparse = [];
        for (var row = 0; row < Rows; row++)
        for (var column = 0; column < Columns; column++)
        {
            if (counts[row, column] is 1 or 2)
                sparse.Add(new Cell(row, column));
        }
        return [.. sparse.OrderBy(cell => CountAround(counts, cell))];
    }

    private static int CountAround(int[,] counts, Cell cell)
    {
        var lastRow = Math.Min(Rows - 1, cell.Row + Reach);
        var lastColumn = Math.Min(Columns - 1, cell.Column + Reach);
        var sum = 0;
        for (var row = Math.Max(0, cell.Row - Reach); row <= lastRow; row++)
        for (var column = Math.Max(0, cell.Column - Reach); column <= lastColumn; column++)
            sum += counts[row, column];
        return sum;
    }

    /// <summary>Shades each cell by the logarithm of its count. Empty cells stay clear.</summary>
    private static void AddImage(Plot plot, int[,] counts, AxisLimits limits)
    {
        var highestCount = 0;
        foreach (var count in counts)
            highestCount = Math.Max(highestCount, count);
        if (highestCount == 0)
            return;

        var darkLogCount = Math.Max(Math.Log(highestCount), LeastDarkLogCount);
        var shades = new double[Rows, Columns];
        for (var row = 0; row < Rows; row++)
        for (var column = 0; column < Columns; column++)
        {
            var count = counts[row, column];
            shades[row, column] = count == 0 ? double.NaN : Math.Round(DarkestShade * Math.Log(count) / darkLogCount);
        }

        var image = plot.Add.Heatmap(shades);
        image.Colormap = new ScottPlot.Colormaps.Custom([Color.FromHex("#E1E4E8"), Color.FromHex("#8D949C")]);
        image.ManualRange = new ScottPlot.Range(0, DarkestShade);
        image.Rectangle = limits.Rect;
    }

    /// <summary>A pixel of the image.</summary>
    private sealed record Cell(int Row, int Column);
}
