using ScottPlot;

namespace Metocean.Report;

/// <summary>Draws many points as an image of their density, so that a figure's size does not grow with the record.</summary>
internal static class Cloud
{
    private const int Columns = 150,
        Rows = 100,
        MostPoints = 400;

    /// <summary>Adds the density, and returns the most isolated points, which are left out of it to be drawn singly.</summary>
    public static Coordinates[] Add(Plot plot, double[] xs, double[] ys, AxisLimits limits)
    {
        var (counts, example) = (new double[Rows, Columns], new int[Rows, Columns]);
        for (var i = 0; i < xs.Length; i++)
        {
            double column = (xs[i] - limits.Left) / limits.HorizontalSpan * Columns,
                row = (limits.Top - ys[i]) / limits.VerticalSpan * Rows;
            if (!(column is >= 0 and < Columns && row is >= 0 and < Rows))
                continue;
            counts[(int)row, (int)column]++;
            example[(int)row, (int)column] = i;
        }
        double Around(int row, int column)
        {
            var sum = 0.0;
            for (var r = Math.Max(0, row - 2); r <= Math.Min(Rows - 1, row + 2); r++)
            for (var c = Math.Max(0, column - 2); c <= Math.Min(Columns - 1, column + 2); c++)
                sum += counts[r, c];
            return sum;
        }
        var cells = Enumerable
            .Range(0, Rows * Columns)
            .Select(cell => (Row: cell / Columns, Column: cell % Columns))
            .ToArray();
        var isolated = cells
            .Where(cell => counts[cell.Row, cell.Column] is 1 or 2)
            .OrderBy(cell => Around(cell.Row, cell.Column))
            .Take(MostPoints)
            .ToArray();
        foreach (var (row, column) in isolated)
            counts[row, column] = 0;
        var darkest = Math.Log(cells.Max(cell => counts[cell.Row, cell.Column]));
        // A few shades compress far better than many.
        foreach (var (row, column) in cells)
            counts[row, column] =
                counts[row, column] == 0
                    ? double.NaN
                    : Math.Round(12 * Math.Log(counts[row, column]) / Math.Max(darkest, 2));
        if (double.IsFinite(darkest))
        {
            var image = plot.Add.Heatmap(counts);
            (image.Colormap, image.ManualRange, image.Rectangle) = (
                new ScottPlot.Colormaps.Custom([Color.FromHex("#D5D8DC"), Color.FromHex("#6A7179")]),
                new ScottPlot.Range(0, 12),
                limits.Rect
            );
        }
        return
        [
            .. isolated.Select(cell => new Coordinates(
                xs[example[cell.Row, cell.Column]],
                ys[example[cell.Row, cell.Column]]
            )),
        ];
    }
}
