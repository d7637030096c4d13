namespace Metocean.Formats;

/// <summary>One of the first rows of a table, from which its layout is judged.</summary>
/// <param name="Line">The line on which it starts.</param>
/// <param name="Cells">Its cells; those of a comment are without the comment sign.</param>
/// <param name="IsComment">True for a comment, which may still hold the headings.</param>
/// <param name="Text">The whole line.</param>
internal sealed record HeadRow(int Line, string[] Cells, bool IsComment, string Text)
{
    /// <summary>A cell, which is empty if the row ends before it.</summary>
    public string CellOrEmpty(int column) => column < Cells.Length ? Cells[column] : "";

    /// <summary>True if any cell is a number.</summary>
    public bool HasNumber() => Cells.Any(cell => Numbers.IsNumber(cell));
}

/// <summary>The rows of a table as text cells, from a text file or a spreadsheet. Empty rows are skipped.</summary>
internal abstract class Rows : IDisposable
{
    /// <summary>The first rows. <see cref="MoveNext"/> still starts before them.</summary>
    public abstract IReadOnlyList<HeadRow> Head { get; }

    /// <summary>The separator, with a space for any run of blanks; null if the cells need none.</summary>
    public virtual char? Separator => null;

    /// <summary>The line on which the current row starts.</summary>
    public abstract int Line { get; }

    /// <summary>The number of cells in the current row.</summary>
    public abstract int Count { get; }

    public abstract bool IsComment { get; }

    /// <summary>A cell of the current row, trimmed and without quotes.</summary>
    public abstract ReadOnlySpan<char> this[int cell] { get; }

    /// <summary>A cell of the current row, which is empty if the row ends before it.</summary>
    public ReadOnlySpan<char> CellOrEmpty(int cell) => cell < Count ? this[cell] : [];

    /// <summary>Goes to the next row; false at the end.</summary>
    public abstract bool MoveNext();

    public abstract void Dispose();

    /// <summary>A copy of the current row's cells.</summary>
    public string[] Cells() => [.. Enumerable.Range(0, Count).Select(cell => this[cell].ToString())];
}
