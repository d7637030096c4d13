using System.Runtime.CompilerServices;

namespace Metocean.Formats;

/// <summary>A place in the text of a date or a clock time, which moves on as its parts are read.</summary>
internal ref struct TextCursor(ReadOnlySpan<char> text)
{
    /// <summary>As many digits as a <see cref="long"/> always holds.</summary>
    public const int MostDigits = 18;

    private const int ShortestAbbreviation = 3;

    public readonly ReadOnlySpan<char> Text = text;

    public int Position { get; private set; }

    public readonly bool IsAtEnd => Position >= Text.Length;

    /// <summary>What has not been read yet.</summary>
    public readonly ReadOnlySpan<char> Rest => Text[Position..];

    /// <summary>The next character, or NUL at the end.</summary>
    public readonly char Next => Position < Text.Length ? Text[Position] : '\0';

    /// <summary>Passes one character.</summary>
    public void Advance() => Position++;

    /// <summary>Reads a run of digits, which may be empty. Those after the first 18 are only counted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long ReadDigits(out int length)
    {
        var text = Text;
        var start = Position;
        var at = start;
        var value = 0L;
        for (; at < text.Length && char.IsAsciiDigit(text[at]); at++)
            if (at - start < MostDigits)
                value = 10 * value + (text[at] - '0');
        length = at - start;
        Position = at;
        return value;
    }

    /// <summary>Passes a mark of punctuation or an East Asian date sign, and any spaces; false if none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SkipSeparator()
    {
        var start = Position;
        if (Next is '-' or '/' or '.' or ',' or '_' or ':' or '年' or '月' or '日' or '년' or '월' or '일')
            Position++;
        while (Next is ' ' or '\u00A0')
            Position++;
        return Position > start;
    }

    /// <summary>Reads a run of letters of any alphabet, which may be empty.</summary>
    public ReadOnlySpan<char> ReadLetters()
    {
        var start = Position;
        while (char.IsLetter(Next))
            Position++;
        return Text[start..Position];
    }

    /// <summary>Reads three or more letters that start one of these words, and gives its number from 1, or 0.</summary>
    public int ReadWord(string[] words)
    {
        var end = Position;
        while (end < Text.Length && char.IsAsciiLetter(Text[end]))
            end++;
        var letters = Text[Position..end];
        if (letters.Length < ShortestAbbreviation)
            return 0;
        for (var index = 0; index < words.Length; index++)
        {
            if (!words[index].AsSpan().StartsWith(letters, StringComparison.OrdinalIgnoreCase))
                continue;
            Position = end;
            return index + 1;
        }
        return 0;
    }
}
