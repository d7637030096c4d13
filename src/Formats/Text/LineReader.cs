namespace Metocean.Formats;

/// <summary>Cuts delimited text into the lines of its rows, without allocating.</summary>
internal sealed class LineReader(TextReader reader, char separator, Input input) : IDisposable
{
    private const int MostBreaksInQuotes = 20;
    private const int FirstBufferLength = 1 << 15;

    // The buffer holds the current line, then from unreadStart to unreadEnd the text that is yet to be cut.
    private char[] buffer = new char[FirstBufferLength];
    private int lineStart;
    private int lineLength;
    private int unreadStart;
    private int unreadEnd;
    private int nextNumber = 1;
    private bool isAllRead;

    /// <summary>False while the buffer holds no quote, which spares a search in each line.</summary>
    private bool mayHaveQuotes;

    /// <summary>The current line without its line break, valid until the next is read.</summary>
    public ReadOnlySpan<char> Current => buffer.AsSpan(lineStart, lineLength);

    /// <summary>The number, from 1, of the line on which the current one starts.</summary>
    public int Number { get; private set; }

    private ReadOnlySpan<char> Unread => buffer.AsSpan(unreadStart, unreadEnd - unreadStart);

    /// <summary>The index of the quote that closes the one at an index, or -1. A doubled quote closes none.</summary>
    public static int FindClosingQuote(ReadOnlySpan<char> line, int open)
    {
        for (var at = open + 1; at < line.Length; at++)
        {
            if (line[at] != '"')
                continue;
            var isDoubled = at + 1 < line.Length && line[at + 1] == '"';
            if (!isDoubled)
                return at;
            at++;
        }
        return -1;
    }

    /// <summary>Goes to the next line; false at the end.</summary>
    public bool MoveNext()
    {
        var length = FindLineEnd(searchFrom: 0);
        if (unreadStart == unreadEnd)
            return false;
        if (!mayHaveQuotes || !HasOpenQuote(Unread[..length]) || !TryTakeQuotedLines(length))
            TakeLine(length, innerBreaks: 0);
        return true;
    }

    public void Dispose() => reader.Dispose();

    /// <summary>
    /// A quoted cell may hold line breaks, as a remark from a spreadsheet does. A quote that stays open is no quote.
    /// </summary>
    private bool TryTakeQuotedLines(int firstLength)
    {
        var length = firstLength;
        for (var breaks = 1; breaks <= MostBreaksInQuotes && length < Unread.Length; breaks++)
        {
            length = FindLineEnd(searchFrom: length + BreakLengthAt(length));
            if (HasOpenQuote(Unread[..length]))
                continue;
            TakeLine(length, breaks);
            return true;
        }
        return false;
    }

    /// <summary>Makes the start of the unread text the current line, and passes the line break after it.</summary>
    private void TakeLine(int length, int innerBreaks)
    {
        lineStart = unreadStart;
        lineLength = length;
        unreadStart = Math.Min(unreadEnd, unreadStart + length + BreakLengthAt(length));
        Number = nextNumber;
        nextNumber += 1 + innerBreaks;
    }

    private int BreakLengthAt(int index) => Unread[index..] is ['\r', '\n', ..] ? 2 : 1;

    /// <summary>The index in the unread text of the next line break, or of the end of the file.</summary>
    private int FindLineEnd(int searchFrom)
    {
        while (true)
        {
            var rest = Unread[searchFrom..];
            var found = rest.IndexOfAny('\n', '\r');
            // A break at the very end of the buffer may be the first half of CR LF.
            var isCertain = found >= 0 && found < rest.Length - 1;
            if (isCertain || isAllRead)
                return searchFrom + (found < 0 ? rest.Length : found);
            FillBuffer();
        }
    }

    /// <summary>True if a cell opens with a quote that is not closed at the end of a cell.</summary>
    private bool HasOpenQuote(ReadOnlySpan<char> line)
    {
        if (line is ['#', ..] || !line.Contains('"'))
            return false;
        for (var at = 0; at < line.Length; at++)
        {
            var opensCell = line[at] == '"' && (at == 0 || line[at - 1] == separator);
            if (!opensCell)
                continue;
            var close = FindClosingQuote(line, at);
            if (close < 0)
                return true;
            var endsCell = close + 1 == line.Length || line[close + 1] == separator;
            if (!endsCell && line[at..close].ContainsAny('\n', '\r'))
                return true;
            at = close;
        }
        return false;
    }

    /// <summary>Moves the unread text to the front of a buffer that it at most half fills, and reads more.</summary>
    private void FillBuffer()
    {
        var kept = Unread;
        if (kept.Length > Limits.LineLength)
            throw LineTooLong();
        if (kept.Length > buffer.Length / 2)
            buffer = new char[2 * buffer.Length];
        kept.CopyTo(buffer);

        var read = reader.Read(buffer, kept.Length, buffer.Length - kept.Length);
        unreadStart = 0;
        unreadEnd = kept.Length + read;
        isAllRead = read == 0;
        mayHaveQuotes = Unread.Contains('"');
    }

    private RefusalException LineTooLong() =>
        new(
            "too-large",
            $"this line is longer than {Show.Count(Limits.LineLength)} characters.",
            "Check that the file is a table with one row on each line.",
            input.PlaceAt(nextNumber)
        );
}
