using ExcelDataReader;

namespace Metocean.Formats;

/// <summary>The sheet of a workbook at which a reader stands. Its rows are numbered from 1.</summary>
internal sealed class ExcelRows(IExcelDataReader reader, ExcelCalendar calendar) : Rows
{
    private readonly MergedCells merged = new(reader.MergeCells ?? []);

    /// <summary>The rows that were read for <see cref="Head"/> and have not been moved to yet.</summary>
    private readonly Queue<HeadRow> ahead = [];
    private HeadRow? current;
    private int rowsRead;

    public override IReadOnlyList<HeadRow> Head => field ??= ReadAhead();

    public override int Line => current?.Line ?? 0;

    public override int Count => current?.Cells.Length ?? 0;

    public override bool IsComment => current?.IsComment == true;

    /// <summary>The cells of <see cref="Head"/> that are merged across columns.</summary>
    public IReadOnlyList<WideCell> WideCells => merged.WideCells;

    public override ReadOnlySpan<char> this[int cell] => current?.Cells[cell];

    public override bool MoveNext()
    {
        current = ahead.Count > 0 ? ahead.Dequeue() : ReadFilledRow();
        return current is not null;
    }

    public override void Dispose() => reader.Dispose();

    private HeadRow[] ReadAhead()
    {
        while (ahead.Count < TypedCells.HeadRows && ReadFilledRow() is { } row)
            ahead.Enqueue(row);
        return [.. ahead];
    }

    private HeadRow? ReadFilledRow()
    {
        while (reader.Read())
        {
            rowsRead++;
            var cells = new string[reader.FieldCount];
            for (var column = 0; column < cells.Length; column++)
                cells[column] = ReadCell(column);
            merged.FillNextRow(cells);
            if (Array.TrueForAll(cells, cell => cell == ""))
                continue;
            var isComment = cells[0].StartsWith('#') && !Numbers.IsSpreadsheetError(cells[0]);
            return new(rowsRead, cells, isComment, Text: "");
        }
        return null;
    }

    private string ReadCell(int column)
    {
        var value = reader.GetValue(column);
        if (value is DateTime time && calendar.ToClock(time, reader.GetNumberFormatString(column)) is { } clock)
            return TypedCells.Format(clock);
        return TypedCells.Format(value);
    }
}
