using System.Runtime.CompilerServices;

namespace Metocean.Formats;

/// <summary>Reads clock times in their usual spellings, without allocating and whatever the locale.</summary>
internal static class Clocks
{
    public const int SecondsPerMinute = 60;
    public const int SecondsPerHour = 3600;
    private const int MinutesPerDay = 24 * 60;
    private const int MostOffsetHours = 14;

    /// <summary>The length of HHmmss, before which a point or comma starts no fraction of a second.</summary>
    private const int CompactDigits = 6;

    /// <summary>True for a clock time by itself, which has a colon.</summary>
    public static bool IsClockTime(ReadOnlySpan<char> text) => TryParse(text, out _) && text.Contains(':');

    /// <summary>True for AM or PM.</summary>
    public static bool IsHalfOfDay(ReadOnlySpan<char> text) => text is ['A' or 'a' or 'P' or 'p', 'M' or 'm'];

    /// <summary>Reads hours with optional minutes, seconds, AM or PM, and offset, as UTC seconds.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out int seconds)
    {
        seconds = 0;
        var cursor = new TextCursor(text);
        if (!TryReadFields(ref cursor, out var hour, out var minute, out var wholeSecond))
            return false;
        var second = wholeSecond + ReadFraction(ref cursor);

        // The French write 23h30 and 23h, the Japanese 23時30分 and 23時.
        var rest = cursor.Rest is "h" or "時" or "时" or "分" ? [] : cursor.Rest.TrimStart();
        if (rest is ['A' or 'a' or 'P' or 'p', 'M' or 'm', ..])
        {
            if (hour is < 1 or > 12)
                return false;
            var isAfternoon = rest[0] is 'P' or 'p';
            hour = hour % 12 + (isAfternoon ? 12 : 0);
            rest = rest[2..].TrimStart();
        }

        // A leap second and 24:00 are allowed.
        var isInRange = minute <= 59 && second < 61 && hour * 60 + minute <= MinutesPerDay;
        if (!isInRange || !TryParseOffset(rest, out var offset))
            return false;
        var roundedSecond = (long)(second + 0.5);
        seconds = (int)(hour * SecondsPerHour + minute * SecondsPerMinute + roundedSecond) - offset;
        return true;
    }

    /// <summary>Reads H, H:mm, H:mm:ss, Hmm or HHmmss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadFields(ref TextCursor cursor, out long hour, out long minute, out long second)
    {
        var number = cursor.ReadDigits(out var digits);
        hour = number;
        minute = 0;
        second = 0;
        switch (digits)
        {
            case 1 or 2:
                if (TryReadField(ref cursor, out minute))
                    _ = TryReadField(ref cursor, out second);
                return true;
            case 3 or 4:
                hour = number / 100;
                minute = number % 100;
                return true;
            case CompactDigits:
                hour = number / 10_000;
                minute = number / 100 % 100;
                second = number % 100;
                return true;
            default:
                return false;
        }
    }

    /// <summary>Reads the minutes or seconds after their separator; 0 if there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadField(ref TextCursor cursor, out long value)
    {
        value = 0;
        if (!IsFieldNext(cursor))
            return false;
        cursor.Advance();
        value = cursor.ReadDigits(out _);
        return true;
    }

    /// <summary>
    /// Digits after a colon are a field. So are two after a hyphen or point, as in 1996-01-01-00-30, unless the text
    /// has colons, where a hyphen starts an offset.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsFieldNext(in TextCursor cursor) =>
        cursor.Rest switch
        {
            [':' or 'h' or '時' or '时', >= '0' and <= '9', ..] => true,
            ['-' or '.', >= '0' and <= '9', >= '0' and <= '9', ..] => !cursor.Text.Contains(':'),
            _ => false,
        };

    /// <summary>Reads the fraction of a second; 0 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double ReadFraction(ref TextCursor cursor)
    {
        if (cursor.Position < CompactDigits || cursor.Rest is not ['.' or ',', _, ..])
            return 0;
        cursor.Advance();
        var numerator = cursor.ReadDigits(out var digits);
        return numerator / Math.Pow(10, Math.Min(digits, TextCursor.MostDigits));
    }

    /// <summary>Reads an offset from UTC such as +1, +0100 or GMT-03:30, of which no text at all is one.</summary>
    private static bool TryParseOffset(ReadOnlySpan<char> text, out int seconds)
    {
        seconds = 0;
        if (text.IsEmpty)
            return true;
        var offset = WithoutZoneName(text).Trim();
        if (offset is not ['+' or '-', ..])
            return offset.IsEmpty;

        var cursor = new TextCursor(offset);
        cursor.Advance();
        var hours = cursor.ReadDigits(out var digits);
        var minutes = 0L;
        if (digits == 4)
        {
            minutes = hours % 100;
            hours /= 100;
        }
        else if (cursor.Next == ':')
            _ = TryReadField(ref cursor, out minutes);

        var sign = offset[0] == '-' ? -1 : 1;
        seconds = sign * (int)(hours * SecondsPerHour + minutes * SecondsPerMinute);
        return digits is 1 or 2 or 4 && cursor.IsAtEnd && hours <= MostOffsetHours && minutes < 60;
    }

    private static ReadOnlySpan<char> WithoutZoneName(ReadOnlySpan<char> text)
    {
        const string Suffix = " UTC";
        if (text.StartsWith("UTC") || text.StartsWith("GMT"))
            return text["UTC".Length..];
        if (text is "Z" or "z")
            return [];
        return text.EndsWith(Suffix) ? text[..^Suffix.Length] : text;
    }
}
