namespace Metocean.Formats;

/// <summary>What the rows of data in a table look like, by which they are told from the titles above them.</summary>
internal sealed class DataShape
{
    private const int SampleRows = 30;

    /// <summary>The columns that mostly hold values.</summary>
    private readonly int[] valueColumns;

    /// <summary>The first column with a date that is no plain number, or -1.</summary>
    private readonly int dateColumn;

    private DataShape(HeadRow[] sample)
    {
        Example = sample[0];
        valueColumns = Kernels.IndicesWhere(Width, column => HoldsValues(sample, column));
        dateColumn = Array.FindIndex(Example.Cells, IsWrittenDate);
    }

    /// <summary>A typical row of data.</summary>
    public HeadRow Example { get; }

    public int Width => Example.Cells.Length;

    /// <summary>Judges by the last rows with values that have the commonest width; null if no row has any.</summary>
    public static DataShape? Detect(List<HeadRow> rows)
    {
        var sample = rows.Where(row => row.Cells.Any(Layout.IsValue)).TakeLast(SampleRows).ToArray();
        if (sample.Length == 0)
            return null;
        var rowsByWidth = sample.CountBy(row => row.Cells.Length);
        // Of widths that are equally common, the greatest wins.
        var width = rowsByWidth.MaxBy(count => (count.Value, count.Key)).Key;
        return new(Array.FindAll(sample, row => row.Cells.Length == width));
    }

    /// <summary>The index of the first row of data.</summary>
    public int FindFirstRow(List<HeadRow> rows)
    {
        var first = rows.FindIndex(IsData);
        if (first < 0)
            first = rows.IndexOf(Example);
        first = SkipDatedPreamble(rows, first);
        // A damaged first row is still data, and is reported as such rather than taken for a title.
        while (first > 0 && IsDamagedData(rows[first - 1]))
            first--;
        return first;
    }

    private static bool HoldsValues(HeadRow[] sample, int column)
    {
        var cells = Array.ConvertAll(sample, row => row.Cells[column]);
        var values = cells.Count(cell => Layout.IsValue(cell) || Numbers.IsMissing(cell));
        return 2 * values > cells.Length && cells.Any(cell => cell != "");
    }

    private static bool IsValueOrMarkedMissing(string cell) =>
        Layout.IsValue(cell) || (cell != "" && Numbers.IsMissing(cell));

    /// <summary>
    /// A preamble may give the period of the record in rows that start with a date, as SMHI's does. Such rows have
    /// dates where the data have none, and the headings come after them.
    /// </summary>
    private int SkipDatedPreamble(List<HeadRow> rows, int first)
    {
        var headings = rows.FindIndex(first, row => !row.Cells.Any(Layout.IsValue));
        if (dateColumn < 0 || headings < 0 || headings + 1 == rows.Count || !IsData(rows[headings + 1]))
            return first;
        var isPreamble = rows[first..headings].All(row => !HasCellsLikeExample(row));
        return isPreamble && HasCellsLikeExample(rows[headings + 1]) ? headings + 1 : first;
    }

    /// <summary>True if a row has dates only where the data have them.</summary>
    private bool HasCellsLikeExample(HeadRow row) =>
        Enumerable
            .Range(0, Width)
            .All(column => !IsWrittenDate(row.CellOrEmpty(column)) || IsWrittenDate(Example.Cells[column]));

    private static bool IsWrittenDate(string cell) =>
        !Numbers.IsNumber(cell) && !Clocks.IsClockTime(cell) && Stamps.IsDate(cell);

    private bool IsData(HeadRow row) => dateColumn >= 0 ? IsDatedData(row) : IsUndatedData(row);

    private bool IsDatedData(HeadRow row)
    {
        if (!Stamps.IsDate(row.CellOrEmpty(dateColumn)))
            return false;
        return row.Cells.Length == Width || row.Cells.Skip(1).Any(Layout.IsValue);
    }

    /// <summary>Without dates, a row is data if it has values in most of the columns that hold them.</summary>
    private bool IsUndatedData(HeadRow row)
    {
        var isRowOfNoUnits = Width > 1 && row.Cells.All(cell => cell is "" or "-");
        if (row.Cells.Length != Width || isRowOfNoUnits)
            return false;
        var values = valueColumns.Count(column => IsValueOrMarkedMissing(row.Cells[column]));
        return Width == 1 ? 2 * values >= valueColumns.Length : 2 * values > valueColumns.Length;
    }

    private bool IsDamagedData(HeadRow row)
    {
        var hasNearlyAllCells = Math.Abs(row.Cells.Length - Width) <= 1;
        var startsAsData = row.Cells[0] is [] or [>= '0' and <= '9' or '-' or '.', ..];
        return hasNearlyAllCells && startsAsData && row.HasNumber();
    }
}
