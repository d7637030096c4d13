namespace Metocean.Formats;

/// <summary>
/// Splits text into rows and cells without allocating. It is ours because records also come with runs of blanks and with
/// stray quotes in comments, which Sep does not split, and because Sep took 16 ms longer on a first file.
/// </summary>
internal sealed class DelimitedRows(TextReader reader, char separator, Input input) : Rows
{
    private const int HeadRows = 3000;
    private char[] buffer = new char[1 << 15];
    private (int Start, int End)[] cells = new (int, int)[16];
    private int next,
        filled,
        lineStart,
        lineEnd,
        line,
        nextLine = 1,
        count;
    private bool ended,
        isComment;

    public override IReadOnlyList<HeadRow> Head =>
        field ??= Preview(Dialect.HeadText(input), separator, input, HeadRows);

    public override char? Separator => separator;

    public override int Line => line;

    public override int Count => count;

    public override bool IsComment => isComment;

    public override ReadOnlySpan<char> this[int cell] =>
        buffer.AsSpan(cells[cell].Start, cells[cell].End - cells[cell].Start);

    public static DelimitedRows Open(Input input, Setting load) => Open(input, Dialect.Separator(input, load));

    public static DelimitedRows Open(Input input, char separator) =>
        new(new StreamReader(input.Open(), input.Encoding, true, 1 << 16), separator, input);

    /// <summary>The first rows of a text.</summary>
    public static List<HeadRow> Preview(string text, char separator, Input input, int most)
    {
        using var rows = new DelimitedRows(new StringReader(text), separator, input);
        List<HeadRow> head = [];
        // A short run of data is enough to judge by, however long the comments above it are.
        for (var numeric = 0; head.Count < most && numeric < 200 && rows.MoveNext(); numeric += rows.isComment ? 0 : 1)
            head.Add(
                new(
                    rows.line,
                    [.. rows.Cells().Select(cell => cell.Replace("\"\"", "\"", StringComparison.Ordinal))],
                    rows.isComment,
                    new string(rows.buffer, rows.lineStart, rows.lineEnd - rows.lineStart)
                )
            );
        return head;
    }

    public override bool MoveNext()
    {
        while (NextLine())
        {
            var at = lineStart;
            while (at < lineEnd && IsBlank(buffer[at]))
                at++;
            isComment =
                at < lineEnd
                && (
                    buffer[at] is '%' or '!'
                    || (buffer[at] == '#' && !Numbers.IsSpreadsheetError(buffer.AsSpan(at, lineEnd - at)))
                    || buffer.AsSpan(at, lineEnd - at) is ['/', '/', ..]
                );
            while (isComment && at < lineEnd && buffer[at] is '#' or '%' or '!' or '/')
                at++;
            if (Split(at))
                return true;
        }
        return false;
    }

    public override void Dispose() => reader.Dispose();

    private bool IsBlank(char c) =>
        c is <= ' ' or '\u00A0' or '\uFEFF' or '\u200B' or '\u202F' && (c != separator || c == ' ');

    /// <summary>Finds the cells of the line; false if all are empty.</summary>
    private bool Split(int at)
    {
        var (text, end, any) = (buffer, lineEnd, false);
        for (count = 0; ; at++)
        {
            while (at < end && IsBlank(text[at]))
                at++;
            if (at >= end && separator == ' ')
                return any;
            int start = at,
                stop;
            if (at < end && text[at] == '"' && ClosingQuote(at, end) is > 0 and var close)
                (start, stop, at) = (at + 1, close, close + 1);
            else
                stop = -1;
            var after = at;
            if (separator == ' ')
                while (at < end && text[at] > ' ' && text[at] != '\u00A0')
                    at++;
            else
                while (at < end && text[at] != separator)
                    at++;
            // Text after a closing quote makes the quotes part of the cell.
            if (stop >= 0 && !text.AsSpan(after, at - after).IsWhiteSpace())
                (start, stop) = (start - 1, at);
            if (stop < 0)
                stop = at;
            while (start < stop && IsBlank(text[start]))
                start++;
            while (stop > start && IsBlank(text[stop - 1]))
                stop--;
            if (count == cells.Length)
                Array.Resize(ref cells, 2 * count);
            cells[count++] = (start, stop);
            any |= stop > start;
            if (at >= end)
                return any;
        }
    }

    private int ClosingQuote(int open, int end)
    {
        for (var at = open + 1; at < end; at++)
            if (buffer[at] == '"' && (++at == end || buffer[at] != '"'))
                return at - 1;
        return -1;
    }

    private bool NextLine()
    {
        for (int breaks = 0, scanned = 0, firstLength = -1; ; )
        {
            var rest = buffer.AsSpan(next + scanned, filled - next - scanned);
            var found = rest.IndexOfAny('\n', '\r');
            if (!ended && (found < 0 || found == rest.Length - 1))
            {
                Fill();
                continue;
            }
            if (next == filled)
                return false;
            var length = found < 0 ? filled - next : scanned + found;
            if (firstLength < 0)
                firstLength = length;
            if (HasOpenQuote(next, next + length))
            {
                // A quoted cell may hold line breaks, as a remark from a spreadsheet does. A quote that stays open is no quote.
                if (found >= 0 && breaks < 20)
                {
                    scanned = length + (rest[found..] is ['\r', '\n', ..] ? 2 : 1);
                    breaks++;
                    continue;
                }
                (length, breaks) = (firstLength, 0);
            }
            (lineStart, lineEnd, line) = (next, next + length, nextLine);
            next = Math.Min(filled, lineEnd + (buffer.AsSpan(lineEnd, filled - lineEnd) is ['\r', '\n', ..] ? 2 : 1));
            nextLine += 1 + breaks;
            return true;
        }
    }

    /// <summary>True if a cell opens with a quote that is not closed at the end of a cell.</summary>
    private bool HasOpenQuote(int start, int end)
    {
        for (
            var at = start;
            buffer[start] != '#' && buffer.AsSpan(at, end - at).IndexOf('"') is >= 0 and var offset;
            at++
        )
        {
            at += offset;
            if (at > start && buffer[at - 1] != separator)
                continue;
            var close = ClosingQuote(at, end);
            if (
                close < 0
                || (
                    close + 1 < end
                    && buffer[close + 1] != separator
                    && buffer.AsSpan(at, close - at).ContainsAny('\n', '\r')
                )
            )
                return true;
            at = close;
        }
        return false;
    }

    private void Fill()
    {
        if (filled - next > Limits.LineLength)
            throw new RefusalException(
                "too-large",
                $"this line is longer than {Show.Count(Limits.LineLength)} characters.",
                "Check that the file is a table with one row on each line.",
                input.At(nextLine)
            );
        var target = filled - next > buffer.Length / 2 ? new char[2 * buffer.Length] : buffer;
        buffer.AsSpan(next, filled - next).CopyTo(target);
        (buffer, filled, next) = (target, filled - next, 0);
        var read = reader.Read(buffer, filled, buffer.Length - filled);
        (filled, ended) = (filled + read, read == 0);
    }
}
