namespace Metocean.Formats;

/// <summary>One of a table's first rows as the current row, on which a way to read the table can be tried.</summary>
internal sealed class OneRow(HeadRow row, int width) : Rows
{
    public override IReadOnlyList<HeadRow> Head => [row];

    public override int Line => row.Line;

    public override int Count => width;

    public override bool IsComment => row.IsComment;

    public override ReadOnlySpan<char> this[int cell] => row.CellOrEmpty(cell);

    public override bool MoveNext() => false;

    public override void Dispose() { }
}
