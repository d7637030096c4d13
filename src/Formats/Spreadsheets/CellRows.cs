using System.Globalization;

namespace Metocean.Formats;

/// <summary>Rows of typed cells, given as text so that they pass the same checks as those of a text file.</summary>
internal abstract class CellRows : Rows
{
    private const int HeadRows = 300;

    /// <summary>Added before the fraction of a second is cut off, to round it.</summary>
    private static readonly TimeSpan HalfSecond = TimeSpan.FromMilliseconds(500);

    /// <summary>The rows that were read for <see cref="Head"/> and have not been moved to yet.</summary>
    private readonly Queue<HeadRow> ahead = [];
    private HeadRow? current;
    private int rowsRead;

    public sealed override IReadOnlyList<HeadRow> Head => field ??= ReadAhead();

    public sealed override int Line => current?.Line ?? 0;

    public sealed override int Count => current?.Cells.Length ?? 0;

    public sealed override bool IsComment => current?.IsComment == true;

    public sealed override ReadOnlySpan<char> this[int cell] => current?.Cells[cell];

    public sealed override bool MoveNext()
    {
        current = ahead.Count > 0 ? ahead.Dequeue() : ReadFilledRow();
        return current is not null;
    }

    /// <summary>A typed cell as a text file would hold it.</summary>
    protected static string FormatCell(object? cell) =>
        cell switch
        {
            // A spreadsheet keeps a time of day as a date at the start of its count.
            DateTime { Year: 1899, Month: 12, Day: >= 30 } time => FormatCell(time.TimeOfDay),
            DateTime time => time.Add(HalfSecond).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            DateTimeOffset time => FormatCell(time.UtcDateTime),
            DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            TimeSpan clock => (clock + HalfSecond).ToString(@"hh\:mm\:ss", CultureInfo.InvariantCulture),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    /// <summary>The cells of the next row, even if it is empty; null at the end. Rows are numbered from 1.</summary>
    protected abstract string[]? ReadCells();

    private HeadRow[] ReadAhead()
    {
        while (ahead.Count < HeadRows && ReadFilledRow() is { } row)
            ahead.Enqueue(row);
        return [.. ahead];
    }

    private HeadRow? ReadFilledRow()
    {
        while (ReadCells() is { } cells)
        {
            rowsRead++;
            if (Array.TrueForAll(cells, cell => cell == ""))
                continue;
            var isComment = cells[0].StartsWith('#') && !Numbers.IsSpreadsheetError(cells[0]);
            return new(rowsRead, cells, isComment, Text: "");
        }
        return null;
    }
}
