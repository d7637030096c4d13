using System.Runtime.CompilerServices;

namespace Metocean.Formats;

/// <summary>Reads dates in their usual spellings, without allocating and whatever the locale.</summary>
internal static class Stamps
{
    /// <summary>The digits of yyyyMMdd.</summary>
    private const int CompactDateDigits = 8;

    /// <summary>The digits of yyyyMMddHHmmss.</summary>
    private const int CompactTimeDigits = 14;

    private const int YearDigits = 4;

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

    /// <summary>True for a date, with or without a clock time.</summary>
    public static bool IsDate(ReadOnlySpan<char> text) => TryParse(text, out _);

    /// <summary>Reads a date, which may have a clock time after or before it.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Stamp stamp) =>
        IsoStamps.TryParse(text, out stamp) || TryParseAnySpelling(text, out stamp);

    /// <summary>The same without the shortcut for the commonest spelling.</summary>
    public static bool TryParseAnySpelling(ReadOnlySpan<char> text, out Stamp stamp) =>
        TryParseDateFirst(text, out stamp) || TryParseClockFirst(text, out stamp);

    /// <summary>The month, from 1, that a text names; 0 if it names none.</summary>
    public static int MonthNamed(ReadOnlySpan<char> text)
    {
        var cursor = new TextCursor(text);
        var month = ReadMonth(ref cursor);
        return cursor.Rest is "" or "." ? month : 0;
    }

    /// <summary>As in 23:30 31/01/2001.</summary>
    private static bool TryParseClockFirst(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        var gap = text.IndexOf(' ');
        if (gap < 0 || !text[..gap].Contains(':') || !Clocks.TryParse(text[..gap], out var seconds))
            return false;
        var date = text[gap..].TrimStart();
        if (date.Contains(':') || !TryParseDateFirst(date, out stamp) || stamp.Seconds != 0)
            return false;
        stamp = stamp with { Seconds = seconds };
        return true;
    }

    /// <summary>Reads a date, with or without a weekday before it and a clock time and an offset after it.</summary>
    private static bool TryParseDateFirst(ReadOnlySpan<char> text, out Stamp stamp)
    {
        stamp = default;
        var cursor = new TextCursor(Unquote(text));
        if (cursor.ReadWord(Weekdays) > 0)
            cursor.SkipSeparator();

        var first = ReadPart(ref cursor);
        if (first.Digits is CompactDateDigits or 10 or 12 or CompactTimeDigits)
            return TryParseCompact(first, cursor, out stamp);
        if (!first.IsValid || !SkipToNextPart(ref cursor, first))
            return false;
        var second = ReadPart(ref cursor);
        if (!second.IsValid || !SkipToNextPart(ref cursor, second))
            return false;
        var third = ReadPart(ref cursor);
        if (!CanFormDate(first, second, third) || !TryReadClockAfterDate(cursor, out var seconds))
            return false;

        stamp = ArrangeParts(first, second, third, seconds);
        // In a date that is not ordered, the second number may be a day.
        return stamp.IsOrdered ? stamp.HasPossibleMonthAndDay : second.Value is >= 1 and <= Stamp.LastDay;
    }

    /// <summary>Spreadsheets write ="..." or a leading apostrophe to keep a date as text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> Unquote(ReadOnlySpan<char> text) =>
        text switch
        {
            ['=', '"', .. var inner, '"'] => inner,
            ['\'', ..] => text.Trim('\''),
            _ => text,
        };

    /// <summary>Reads a number or the name of a month.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DatePart ReadPart(ref TextCursor cursor)
    {
        var number = cursor.ReadDigits(out var digits);
        return new(digits > 0 ? number : ReadMonth(ref cursor), digits);
    }

    /// <summary>Reads the name of a month, in English or else in another language; 0 if there is none.</summary>
    private static int ReadMonth(ref TextCursor cursor)
    {
        var english = cursor.ReadWord(Months);
        if (english > 0)
            return english;
        var month = MonthNames.Find(cursor.ReadLetters());
        // French abbreviations end in a point, which a separator may follow, as in 10-janv.-2021.
        if (cursor.Rest is ['.', '-' or '/', ..])
            cursor.Advance();
        return month;
    }

    /// <summary>Parts need a separator between them, except beside a month's name, as in 01Feb2003.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool SkipToNextPart(ref TextCursor cursor, DatePart previous) =>
        cursor.SkipSeparator() || previous.IsMonthName || char.IsAsciiLetter(cursor.Next);

    /// <summary>A date has at most one named month, which is not last, and one long year, at either end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool CanFormDate(DatePart first, DatePart second, DatePart third)
    {
        if (!third.IsValid || third.IsMonthName || (first.IsMonthName && second.IsMonthName))
            return false;
        return !second.IsLongYear && !(first.IsLongYear && third.IsLongYear);
    }

    /// <summary>Reads what follows a date: nothing, Z, or a clock time after T or a separator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryReadClockAfterDate(TextCursor cursor, out int seconds)
    {
        seconds = 0;
        if (cursor.IsAtEnd || cursor.Rest is "Z" or "日" or "일")
            return true;
        if (cursor.Next is 'T' or 't')
            cursor.Advance();
        else if (!cursor.SkipSeparator())
            return false;
        return Clocks.TryParse(cursor.Rest, out seconds);
    }

    /// <summary>A long year in front or a named month settles the order; otherwise the whole column must.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Stamp ArrangeParts(DatePart first, DatePart second, DatePart third, int seconds)
    {
        var hasMonthName = first.IsMonthName || second.IsMonthName;
        if (first.IsLongYear || !hasMonthName)
            return new(first.Value, second.Value, third.Value, seconds, IsOrdered: first.IsLongYear);
        var year = third.IsLongYear ? third.Value : Stamp.FullYear(third.Value);
        if (first.IsMonthName)
            return new(year, Month: first.Value, Day: second.Value, seconds);
        return new(year, Month: second.Value, Day: first.Value, seconds);
    }

    /// <summary>Reads yyyyMMddHHmmss, which may stop after the day, the hour or the minute.</summary>
    private static bool TryParseCompact(DatePart digits, TextCursor after, out Stamp stamp)
    {
        var number = digits.Number;
        for (var length = digits.Digits; length < CompactTimeDigits; length += 2)
            number *= 100;
        var date = (int)(number / 1_000_000);
        var hour = (int)(number / 10_000 % 100);
        var minute = (int)(number / 100 % 100);
        var second = (int)(number % 100);
        var seconds = hour * Clocks.SecondsPerHour + minute * Clocks.SecondsPerMinute + second;

        var isComplete = after.IsAtEnd || after.Rest is "Z";
        // SWAN writes yyyyMMdd.HHmmss. With other than six digits, a point starts a fraction of the day.
        var isSwanClock = after.Next == '.' && after.Rest.Length == ".HHmmss".Length;
        var isClockNext = digits.Digits == CompactDateDigits && (isSwanClock || after.Next is 'T' or ' ' or '_' or '-');
        if (!isComplete && isClockNext)
            isComplete = Clocks.TryParse(after.Rest[1..], out seconds);

        // The older files of the German weather service have yyyyMMddHH:mm.
        if (digits.Digits == CompactDateDigits + 2 && after.Rest is [':', _, _])
            isComplete = Clocks.TryParse(after.Text[(after.Position - 2)..], out seconds);

        stamp = new(Year: date / 10_000, Month: date / 100 % 100, Day: date % 100, seconds);
        var isClockValid = hour <= 24 && minute < 60 && second < 60;
        return isComplete && stamp.HasPossibleMonthAndDay && isClockValid;
    }

    /// <summary>One of the three parts of a date.</summary>
    /// <param name="Number">Its number, or that of its month; 0 if neither stood there.</param>
    /// <param name="Digits">How many digits it was written with.</param>
    private readonly record struct DatePart(long Number, int Digits)
    {
        public int Value => (int)Number;

        public bool IsMonthName => Digits == 0 && Number > 0;

        public bool IsValid => Digits is > 0 and <= YearDigits || IsMonthName;

        /// <summary>Only a year has more than two digits.</summary>
        public bool IsLongYear => Digits > 2;
    }
}
