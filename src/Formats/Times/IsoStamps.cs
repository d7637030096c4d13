using System.Runtime.CompilerServices;

namespace Metocean.Formats;

/// <summary>
/// The commonest spelling of a time, read by position, which is quicker than through <see cref="Stamps"/>:
/// 2001-02-03 04:05:06, which may have T or a hyphen before the clock, and may stop after the hour or the minute.
/// </summary>
internal static class IsoStamps
{
    /// <summary>More than any field can be.</summary>
    private const int NoDigits = 100_000;

    /// <summary>False for any other text, and for a time that needs more thought, such as 24:00.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        if (text is not [_, _, _, _, '-', _, _, '-', _, _, ' ' or 'T' or '-', _, _, .. var rest])
            return false;

        var year = 100 * ReadPair(text[0], text[1]) + ReadPair(text[2], text[3]);
        var month = ReadPair(text[5], text[6]);
        var day = ReadPair(text[8], text[9]);
        var hour = ReadPair(text[11], text[12]);
        var (minute, second) = rest switch
        {
            [] => (0, 0),
            [':', var tens, var ones] => (ReadPair(tens, ones), 0),
            [':', var tens, var ones, ':', _, _] => (ReadPair(tens, ones), ReadPair(rest[4], rest[5])),
            _ => (NoDigits, NoDigits),
        };
        if (year > Stamp.LastYear || hour >= 24 || minute >= 60 || second >= 60)
            return false;

        stamp = new(year, month, day, hour * Clocks.SecondsPerHour + minute * Clocks.SecondsPerMinute + second);
        return stamp.HasPossibleMonthAndDay;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ReadPair(char tens, char ones) =>
        char.IsAsciiDigit(tens) && char.IsAsciiDigit(ones) ? 10 * (tens - '0') + (ones - '0') : NoDigits;
}
