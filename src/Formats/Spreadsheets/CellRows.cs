using System.Globalization;

namespace Metocean.Formats;

/// <summary>Rows of typed cells, given as text so that they pass the same checks as those of a text file.</summary>
internal abstract class CellRows : Rows
{
    private const int HeadRows = 300;
    private readonly Queue<HeadRow> ahead = [];
    private HeadRow? current;

    public sealed override IReadOnlyList<HeadRow> Head => field ??= ReadAhead();

    public sealed override int Line => current?.Line ?? 0;

    public sealed override int Count => current?.Cells.Length ?? 0;

    public sealed override bool IsComment => current?.IsComment == true;

    public sealed override ReadOnlySpan<char> this[int cell] => current?.Cells[cell];

    public sealed override bool MoveNext() => (current = ahead.Count > 0 ? ahead.Dequeue() : NextFilled()) is not null;

    /// <summary>The next row with its number; null at the end.</summary>
    protected abstract (int Line, string[] Cells)? Next();

    protected static string Text(object? cell) =>
        cell switch
        {
            // A spreadsheet keeps a time of day as a date at the start of its count.
            DateTime { Year: < 1900 } time when time.Year == 1899 && time.Month == 12 && time.Day >= 30 => Text(
                time.TimeOfDay
            ),
            DateTime time => time.AddMilliseconds(500).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            DateTimeOffset time => Text(time.UtcDateTime),
            DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            TimeSpan clock => (clock + TimeSpan.FromMilliseconds(500)).ToString(
                @"hh\:mm\:ss",
                CultureInfo.InvariantCulture
            ),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    private HeadRow[] ReadAhead()
    {
        while (ahead.Count < HeadRows && NextFilled() is { } row)
            ahead.Enqueue(row);
        return [.. ahead];
    }

    private HeadRow? NextFilled()
    {
        while (Next() is var (line, cells))
            if (Array.Exists(cells, cell => cell != ""))
                return new(line, cells, cells[0].StartsWith('#') && !Numbers.IsSpreadsheetError(cells[0]), "");
        return null;
    }
}
