namespace Metocean.Formats;

/// <summary>Reads dates and clock times in their usual spellings, without allocating and whatever the locale.</summary>
internal static class Stamps
{
    private static readonly string[] Months =
    [
        "january",
        "february",
        "march",
        "april",
        "may",
        "june",
        "july",
        "august",
        "september",
        "october",
        "november",
        "december",
    ];
    private static readonly string[] Weekdays =
    [
        "monday",
        "tuesday",
        "wednesday",
        "thursday",
        "friday",
        "saturday",
        "sunday",
    ];

    /// <summary>A date, with or without a clock time and an offset.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        text =
            text is ['=', '"', .. var inner, '"'] ? inner
            : text is ['\'', ..] ? text.Trim('\'')
            : text;
        var at = 0;
        if (Word(text, ref at, Weekdays) > 0)
            Skip(text, ref at);
        Span<int> parts = stackalloc int[3],
            lengths = stackalloc int[3];
        var named = -1;
        for (var i = 0; i < 3; i++)
        {
            if (i > 0 && !Skip(text, ref at) && named != i - 1 && !(at < text.Length && char.IsAsciiLetter(text[at])))
                return false;
            var number = Digits(text, ref at, out lengths[i]);
            if (i == 0 && lengths[0] is 8 or 10 or 12 or 14)
                return Compact(text, number, lengths[0], at, out stamp);
            if (lengths[i] > 4)
                return false;
            if (lengths[i] > 0)
                parts[i] = (int)number;
            else if (named < 0 && i < 2 && (parts[i] = Word(text, ref at, Months)) > 0)
                named = i;
            else
                return false;
        }
        if (lengths[1] > 2 || (lengths[0] > 2 && lengths[2] > 2))
            return false;
        var seconds = 0;
        if (
            at < text.Length
            && text[at..] is not "Z"
            && !((text[at] is 'T' or 't' ? ++at > 0 : Skip(text, ref at)) && Clock(text[at..], out seconds))
        )
            return false;
        stamp =
            lengths[0] > 2 ? new(parts[0], parts[1], parts[2], seconds)
            : named >= 0
                ? new(lengths[2] > 2 ? parts[2] : Stamp.FullYear(parts[2]), parts[named], parts[1 - named], seconds)
            : new(parts[0], parts[1], parts[2], seconds, IsOrdered: false);
        return stamp.IsOrdered ? stamp.B is >= 1 and <= 12 && stamp.C is >= 1 and <= 31 : stamp.B is >= 1 and <= 31;
    }

    /// <summary>A clock time by itself, which has a colon.</summary>
    public static bool TryParseClock(ReadOnlySpan<char> text, out int seconds) =>
        Clock(text, out seconds) && text.Contains(':');

    /// <summary>Hours with optional minutes, seconds, AM or PM, and offset, as UTC seconds.</summary>
    public static bool Clock(ReadOnlySpan<char> text, out int seconds)
    {
        var at = seconds = 0;
        long hour = Digits(text, ref at, out var length),
            minute = 0;
        double second = 0;
        if (length is 0 or 5 or > 6)
            return false;
        if (length > 2)
            (hour, minute, second) =
                length == 6 ? (hour / 10_000, hour / 100 % 100, hour % 100) : (hour / 100, hour % 100, 0);
        else if (Field(text, ref at, out minute) && Field(text, ref at, out var whole))
            second = whole;
        if (at + 1 < text.Length && text[at] is '.' or ',' && at > 5 && ++at > 0)
            second += Digits(text, ref at, out length) / Math.Pow(10, Math.Min(length, 18));
        var rest = text[at..].TrimStart();
        if (rest is ['A' or 'a' or 'P' or 'p', 'M' or 'm', ..])
        {
            if (hour is < 1 or > 12)
                return false;
            hour = hour % 12 + (rest[0] is 'P' or 'p' ? 12 : 0);
            rest = rest[2..].TrimStart();
        }
        if (minute > 59 || second >= 61 || hour * 60 + minute > 24 * 60 || !Offset(rest, out var offset))
            return false;
        seconds = (int)(hour * 3600 + minute * 60 + (long)(second + 0.5)) - offset;
        return true;
    }

    private static bool Compact(ReadOnlySpan<char> text, long number, int length, int at, out Stamp stamp)
    {
        for (var missing = length; missing < 14; missing += 2)
            number *= 100;
        int date = (int)(number / 1_000_000),
            hour = (int)(number / 10_000 % 100),
            minute = (int)(number / 100 % 100),
            seconds = hour * 3600 + minute * 60 + (int)(number % 100);
        var valid =
            at == text.Length
            || text[at..] is "Z"
            || (length == 8 && text[at] is 'T' or ' ' or '_' or '-' && Clock(text[(at + 1)..], out seconds));
        stamp = new(date / 10_000, date / 100 % 100, date % 100, seconds);
        return valid
            && stamp.B is >= 1 and <= 12
            && stamp.C is >= 1 and <= 31
            && hour <= 24
            && minute < 60
            && number % 100 < 60;
    }

    /// <summary>Two digits after a colon. A hyphen also does, as in 1996-01-01-00-30, unless the text has colons and it starts an offset.</summary>
    private static bool Field(ReadOnlySpan<char> text, ref int at, out long value)
    {
        var found =
            text[at..] is [var mark, >= '0' and <= '9', ..]
            && (
                mark == ':'
                || (mark is '-' or '.' && !text.Contains(':') && text[at..] is [_, _, >= '0' and <= '9', ..])
            );
        value = found && ++at > 0 ? Digits(text, ref at, out _) : 0;
        return found;
    }

    private static bool Offset(ReadOnlySpan<char> text, out int seconds)
    {
        seconds = 0;
        text = (
            text.StartsWith("UTC") || text.StartsWith("GMT") ? text[3..]
            : text is "Z" or "z" ? []
            : text.EndsWith(" UTC") ? text[..^4]
            : text
        ).Trim();
        if (text is not ['+' or '-', ..])
            return text.IsEmpty;
        var at = 1;
        long hours = Digits(text, ref at, out var length),
            minutes = 0;
        if (length == 4)
            (hours, minutes) = (hours / 100, hours % 100);
        else if (text[at..] is [':', ..])
            Field(text, ref at, out minutes);
        seconds = (text[0] == '-' ? -1 : 1) * (int)(hours * 3600 + minutes * 60);
        return length is 1 or 2 or 4 && at == text.Length && hours <= 14 && minutes < 60;
    }

    private static long Digits(ReadOnlySpan<char> text, ref int at, out int length)
    {
        var value = 0L;
        for (length = 0; at < text.Length && char.IsAsciiDigit(text[at]); at++)
            if (length++ < 18)
                value = 10 * value + (text[at] - '0');
        return value;
    }

    private static bool Skip(ReadOnlySpan<char> text, ref int at)
    {
        var start = at;
        if (at < text.Length && text[at] is '-' or '/' or '.' or ',' or '_' or ':')
            at++;
        while (at < text.Length && text[at] is ' ' or '\u00A0')
            at++;
        return at > start;
    }

    /// <summary>The number from 1 of the word that the next three or more letters start; 0 if there is none.</summary>
    private static int Word(ReadOnlySpan<char> text, ref int at, string[] words)
    {
        var end = at;
        while (end < text.Length && char.IsAsciiLetter(text[end]))
            end++;
        for (var i = 0; i < words.Length && end - at >= 3; i++)
        {
            if (!words[i].AsSpan().StartsWith(text[at..end], StringComparison.OrdinalIgnoreCase))
                continue;
            at = end;
            return i + 1;
        }
        return 0;
    }
}
