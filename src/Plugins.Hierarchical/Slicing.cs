namespace Metocean.Plugins.Hierarchical;

/// <summary>The observations of a variable for which the given variables fall in one interval each.</summary>
/// <param name="At">The values of the given variables that stand for it.</param>
/// <param name="Sample">The observations.</param>
/// <param name="Rows">The row of each.</param>
internal sealed record Slice(double[] At, Sample Sample, int[] Rows)
{
    /// <summary>The same interval in a resample. It has no rows, and so cannot be resampled again.</summary>
    public Slice InResample(Resample resample) => new(At, Sample.InResample(resample, Rows), []);
}

/// <summary>
/// Cuts a variable into slices. A cell is one interval of each given variable; cells are numbered with the last
/// variable running fastest.
/// </summary>
internal static class Slicing
{
    private const double MostCells = 1e6;

    /// <summary>The cell of a row that lacks a given variable.</summary>
    private const int NoCell = -1;

    /// <summary>A slice for each cell that holds any observation.</summary>
    public static Fin<Slice[]> CutIntoSlices(Variable[] given, Variable variable, IntervalOptions intervals)
    {
        IntervalAxis[] axes = [.. given.Select((each, i) => IntervalAxis.FromRule(intervals.RuleFor(i), each))];
        if (axes.Aggregate(1.0, (product, axis) => product * axis.Count) > MostCells)
        {
            var names = Show.List(given.Select(each => each.Name));
            return intervals.Setting.Mistake(
                "too-many-intervals",
                $"{names} would be cut into more than a million intervals.",
                "Check the record for outliers, or widen the intervals."
            );
        }

        var cellCount = axes.Aggregate(1, (product, axis) => product * (int)axis.Count);
        var cellOfRow = FindCells(given, axes, variable.Values.Length);
        var rowsOfCell = DealRows(variable.RowsByValue, cellOfRow, cellCount);

        List<Slice> slices = [];
        var largest = rowsOfCell.Select(rows => rows.Length).DefaultIfEmpty().Max();
        var buffer = new double[largest];
        foreach (var (cell, rows) in rowsOfCell.Index())
        {
            if (rows.Length > 0)
                slices.Add(new(LocateCell(cell, axes), PickSample(variable.Values, rows, buffer), rows));
        }
        return slices.ToArray();
    }

    /// <summary>The cell of each row.</summary>
    private static int[] FindCells(Variable[] given, IntervalAxis[] axes, int rowCount)
    {
        var cells = new int[rowCount];
        for (var k = 0; k < axes.Length; k++)
        {
            var values = given[k].Values;
            var axis = axes[k];
            var count = (int)axis.Count;
            for (var row = 0; row < cells.Length; row++)
            {
                if (cells[row] < 0 || double.IsNaN(values[row]))
                    cells[row] = NoCell;
                else
                    cells[row] = cells[row] * count + Math.Min(axis.FindInterval(values[row]), count - 1);
            }
        }
        return cells;
    }

    /// <summary>The rows of each cell. Dealing them out in order of value leaves every cell sorted.</summary>
    private static int[][] DealRows(ReadOnlySpan<int> rowsByValue, int[] cellOfRow, int cellCount)
    {
        var sizes = new int[cellCount];
        foreach (var row in rowsByValue)
        {
            if (cellOfRow[row] != NoCell)
                sizes[cellOfRow[row]]++;
        }

        var rowsOfCell = Array.ConvertAll(sizes, size => size == 0 ? [] : GC.AllocateUninitializedArray<int>(size));
        var dealt = new int[cellCount];
        foreach (var row in rowsByValue)
        {
            var cell = cellOfRow[row];
            if (cell == NoCell)
                continue;
            rowsOfCell[cell][dealt[cell]] = row;
            dealt[cell]++;
        }
        return rowsOfCell;
    }

    /// <summary>The values of the given variables that stand for a cell.</summary>
    private static double[] LocateCell(int cell, IntervalAxis[] axes)
    {
        var at = new double[axes.Length];
        var rest = cell;
        for (var k = axes.Length - 1; k >= 0; k--)
        {
            var count = (int)axes[k].Count;
            at[k] = axes[k].RepresentativeValue(rest % count);
            rest /= count;
        }
        return at;
    }

    /// <summary>The values in these rows. A sample copies its values, so one buffer serves all.</summary>
    private static Sample PickSample(ReadOnlySpan<double> values, int[] rows, double[] buffer)
    {
        for (var i = 0; i < rows.Length; i++)
            buffer[i] = values[rows[i]];
        return Sample.FromValues(buffer.AsSpan(0, rows.Length));
    }
}
