namespace Metocean.Formats;

/// <summary>One of the first rows of a table, from which its layout is judged.</summary>
/// <param name="Line">The line on which it starts.</param>
/// <param name="Cells">Its cells; those of a comment are without the comment sign.</param>
/// <param name="IsComment">True for a comment, which may still hold the headings.</param>
/// <param name="Text">The whole line.</param>
internal sealed record HeadRow(int Line, string[] Cells, bool IsComment, string Text);

/// <summary>The rows of a table as text cells, from a text file or a spreadsheet. Empty rows are skipped.</summary>
internal abstract class Rows : IDisposable
{
    public abstract IReadOnlyList<HeadRow> Head { get; }

    /// <summary>The separator, with a space for any run of blanks; null if the cells need none.</summary>
    public virtual char? Separator => null;

    public abstract int Line { get; }

    public abstract int Count { get; }

    public abstract bool IsComment { get; }

    /// <summary>A cell of the current row, trimmed and without quotes.</summary>
    public abstract ReadOnlySpan<char> this[int cell] { get; }

    public abstract bool MoveNext();

    public abstract void Dispose();

    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(cell => this[cell].ToString())];
}
