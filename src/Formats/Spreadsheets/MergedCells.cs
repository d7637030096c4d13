using ExcelDataReader;

namespace Metocean.Formats;

/// <summary>A cell that is merged across columns.</summary>
/// <param name="Line">The last row that it covers, from 1.</param>
/// <param name="First">Its first column, from 0.</param>
/// <param name="Last">Its last column.</param>
/// <param name="Text">What it holds.</param>
internal sealed record WideCell(int Line, int First, int Last, string Text)
{
    public bool Covers(int column) => column >= First && column <= Last;
}

/// <summary>The merged cells of a sheet, of which a workbook fills only the top left.</summary>
internal sealed class MergedCells(IEnumerable<CellRange> ranges)
{
    /// <summary>Headings stand above this row.</summary>
    private const int MostHeadRows = 1000;

    private readonly Queue<CellRange> unreached = new(ranges.OrderBy(range => range.FromRow));
    private readonly List<TallCell> tallCells = [];
    private readonly List<WideCell> wideCells = [];
    private int row = -1;

    /// <summary>The cells among the first rows that are merged across columns.</summary>
    public IReadOnlyList<WideCell> WideCells => wideCells;

    /// <summary>Takes the next row, and repeats in it the dates and headings that are merged down into it.</summary>
    public void FillNextRow(string[] cells)
    {
        row++;
        tallCells.RemoveAll(cell => cell.LastRow < row);
        var firstOwn = Array.FindIndex(cells, cell => cell != "");
        if (tallCells.Count > 0 && firstOwn >= 0 && !IsRowOfUnits(cells))
        {
            // A number before the row's own cells is a part of its time. One after them was measured only once.
            foreach (var tall in tallCells.Where(cell => cell.Column < firstOwn || !Numbers.IsNumber(cell.Text)))
                cells[tall.Column] = tall.Text;
        }
        while (unreached.TryPeek(out var range) && range.FromRow <= row)
            Begin(unreached.Dequeue(), cells);
    }

    private static bool IsRowOfUnits(string[] cells) =>
        !cells.Any(Layout.IsValue)
        && cells.Any(cell => cell is ['(' or '[', ..] || Units.StandardName(cell) is not null);

    private void Begin(CellRange range, string[] cells)
    {
        if (cells.ElementAtOrDefault(range.FromColumn) is not { Length: > 0 } text)
            return;
        if (range.ToRow > row)
            tallCells.Add(new(range.FromColumn, range.ToRow, text));
        if (range.ToColumn > range.FromColumn && row < MostHeadRows)
            wideCells.Add(new(range.ToRow + 1, range.FromColumn, range.ToColumn, text));
    }

    private sealed record TallCell(int Column, int LastRow, string Text);
}
