using System.Runtime.CompilerServices;

namespace Metocean.Formats;

/// <summary>
/// Splits text into rows and cells without allocating. It is ours because records also come with runs of blanks and
/// with stray quotes in comments, which Sep does not split, and because Sep took 16 ms longer on a first file.
/// </summary>
internal sealed class DelimitedRows(TextReader reader, char separator, Input input) : Rows
{
    private const int MostHeadRows = 3000;

    /// <summary>A short run of data is enough to judge by, however long the comments above it are.</summary>
    private const int MostHeadRowsOfData = 200;

    private const int ReadBufferBytes = 1 << 16;
    private const char NoBreakSpace = '\u00A0';
    private const char NarrowNoBreakSpace = '\u202F';
    private const char ZeroWidthSpace = '\u200B';
    private const char ByteOrderMark = '\uFEFF';

    private readonly LineReader lines = new(reader, separator, input);
    private CellBounds[] cells = new CellBounds[16];
    private int count;
    private bool isComment;

    public override IReadOnlyList<HeadRow> Head => field ??= Preview(input.HeadText, separator, input);

    public override char? Separator => separator;

    public override int Line => lines.Number;

    public override int Count => count;

    public override bool IsComment => isComment;

    public override ReadOnlySpan<char> this[int cell] => lines.Current[cells[cell].Start..cells[cell].End];

    /// <summary>The current line as written, with any comment sign.</summary>
    public ReadOnlySpan<char> WholeLine => lines.Current;

    /// <summary>Opens a delimited file as a table.</summary>
    public static Sheet OpenSheet(Input input, ReadingOptions options) =>
        new TableSheet(input, Open(input, options), options);

    /// <summary>Opens a file with the separator that the pipeline gives or its first rows show.</summary>
    public static DelimitedRows Open(Input input, ReadingOptions options) =>
        Open(input, Dialect.FindSeparator(input, options));

    /// <summary>Opens a file whose separator is known.</summary>
    public static DelimitedRows Open(Input input, char separator)
    {
        var reader = new StreamReader(
            input.Open(),
            input.Encoding,
            detectEncodingFromByteOrderMarks: true,
            ReadBufferBytes
        );
        return new(reader, separator, input);
    }

    /// <summary>The first rows of a text.</summary>
    public static List<HeadRow> Preview(string text, char separator, Input input)
    {
        using var rows = new DelimitedRows(new StringReader(text), separator, input);
        List<HeadRow> head = [];
        var rowsOfData = 0;
        while (head.Count < MostHeadRows && rowsOfData < MostHeadRowsOfData && rows.MoveNext())
        {
            head.Add(rows.CopyRow());
            // A preamble need not be marked as a comment: that of BADC-CSV runs to hundreds of lines.
            if (!rows.IsComment && head[^1].Cells.Any(Layout.IsValue))
                rowsOfData++;
        }
        return head;
    }

    public override bool MoveNext()
    {
        while (lines.MoveNext())
        {
            var line = lines.Current;
            var start = SkipBlanks(line, 0);
            isComment = StartsComment(line[start..]);
            while (isComment && start < line.Length && line[start] is '#' or '%' or '!' or '/')
                start++;
            if (SplitCells(line, start))
                return true;
        }
        return false;
    }

    public override void Dispose() => lines.Dispose();

    private static bool StartsComment(ReadOnlySpan<char> text) =>
        text switch
        {
            ['%' or '!', ..] or ['/', '/', ..] => true,
            ['#', ..] => !Numbers.IsSpreadsheetError(text),
            _ => false,
        };

    private HeadRow CopyRow()
    {
        var unescaped = Cells().Select(cell => cell.Replace("\"\"", "\"", StringComparison.Ordinal));
        return new(Line, [.. unescaped], isComment, lines.Current.ToString());
    }

    /// <summary>Finds the cells of a line; false if all are empty.</summary>
    private bool SplitCells(ReadOnlySpan<char> line, int from)
    {
        var hasText = false;
        count = 0;
        var next = from;
        while (next <= line.Length)
        {
            var start = SkipBlanks(line, next);
            if (start == line.Length && separator == NamedMark.Blanks)
                break;
            var cell = FindCell(line, start, out var end);
            if (count == cells.Length)
                Array.Resize(ref cells, 2 * count);
            cells[count] = cell;
            count++;
            hasText |= cell.End > cell.Start;
            next = end + 1;
        }
        return hasText;
    }

    /// <summary>The content of the cell that starts at an index, and the index of the separator that ends it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CellBounds FindCell(ReadOnlySpan<char> line, int start, out int end)
    {
        var opensQuote = start < line.Length && line[start] == '"';
        var close = opensQuote ? LineReader.FindClosingQuote(line, start) : -1;
        var isQuoted = close >= 0;
        end = FindSeparator(line, isQuoted ? close + 1 : start);
        // Text after a closing quote makes the quotes part of the cell.
        if (isQuoted && line[(close + 1)..end].IsWhiteSpace())
            return TrimEnd(line, SkipBlanks(line, start + 1), close);
        return TrimEnd(line, start, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindSeparator(ReadOnlySpan<char> line, int from)
    {
        var at = from;
        if (separator == NamedMark.Blanks)
        {
            while (at < line.Length && line[at] is > ' ' and not NoBreakSpace)
                at++;
        }
        else
        {
            while (at < line.Length && line[at] != separator)
                at++;
        }
        return at;
    }

    /// <summary>Drops the blanks at the end of a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private CellBounds TrimEnd(ReadOnlySpan<char> line, int start, int end)
    {
        while (end > start && IsBlank(line[end - 1]))
            end--;
        return new(start, end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SkipBlanks(ReadOnlySpan<char> line, int from)
    {
        var at = from;
        while (at < line.Length && IsBlank(line[at]))
            at++;
        return at;
    }

    /// <summary>True for white space around a cell, which a tab is not where tabs separate the cells.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBlank(char character)
    {
        var isWhite = character is <= ' ' or NoBreakSpace or ByteOrderMark or ZeroWidthSpace or NarrowNoBreakSpace;
        return isWhite && (character != separator || character == NamedMark.Blanks);
    }

    /// <summary>Where a cell's content starts and ends within its line.</summary>
    private readonly record struct CellBounds(int Start, int End);
}
