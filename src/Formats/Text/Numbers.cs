using System.Globalization;

namespace Metocean.Formats;

/// <summary>The spellings of numbers and of missing values, whatever the locale.</summary>
internal static class Numbers
{
    /// <summary>The decimal mark of a number that has none.</summary>
    public const char NoMark = '\0';

    /// <summary>A double holds any whole number of this many digits exactly.</summary>
    private const int MostExactDigits = 15;

    private const int LongestNumber = 64;
    private const int DigitsInGroup = 3;

    private static readonly double[] PowersOfTen =
    [
        1,
        1e1,
        1e2,
        1e3,
        1e4,
        1e5,
        1e6,
        1e7,
        1e8,
        1e9,
        1e10,
        1e11,
        1e12,
        1e13,
        1e14,
        1e15,
    ];

    private static readonly string[] MissingWords =
    [
        "na",
        "n/a",
        "n.a.",
        "nan",
        "-nan",
        "+nan",
        "nan(ind)",
        "-nan(ind)",
        "<na>",
        "nat",
        "null",
        "none",
        "nil",
        "mm",
        "missing",
        "nd",
        "n.d.",
        "nodata",
        "no data",
        "\\n",
        "k.a.",
    ];

    private static readonly string[] SpreadsheetErrors =
    [
        "#N/A",
        "#VALUE!",
        "#DIV/0!",
        "#NUM!",
        "#REF!",
        "#NULL!",
        "#NAME?",
    ];

    /// <summary>True for the usual spellings of a missing value.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell)
    {
        if (cell.Trim("-–—*?./").IsEmpty || IsSpreadsheetError(cell))
            return true;
        foreach (var word in MissingWords)
            if (cell.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        return false;
    }

    /// <summary>True for text that starts with what a spreadsheet shows for a failed formula.</summary>
    public static bool IsSpreadsheetError(ReadOnlySpan<char> text)
    {
        if (text is not ['#', >= 'A' and <= 'Z', ..])
            return false;
        foreach (var error in SpreadsheetErrors)
            if (text.StartsWith(error))
                return true;
        return text is "#NV" or "#NA";
    }

    /// <summary>The ASCII form of a full-width character, as East Asian keyboards type digits and brackets.</summary>
    public static char ToAscii(char character)
    {
        const char FullWidthExclamationMark = '\uFF01';
        const char FullWidthTilde = '\uFF5E';
        const int Shift = FullWidthExclamationMark - '!';
        return character is >= FullWidthExclamationMark and <= FullWidthTilde ? (char)(character - Shift) : character;
    }

    /// <summary>True for a number with either decimal mark, grouped or not.</summary>
    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        double.IsFinite(ParseOrNaN(cell))
        || double.IsFinite(ParseGrouped(cell, '.'))
        || double.IsFinite(ParseGrouped(cell, ','));

    /// <summary>A number with either decimal mark and no grouping; NaN for anything else.</summary>
    public static double ParseOrNaN(ReadOnlySpan<char> cell) =>
        TryParsePlain(cell, out var value, out _) ? value : ParseGeneral(cell);

    /// <summary>
    /// The common case of digits with at most a minus and a decimal mark. It is exactly rounded, since both the digits
    /// and the power of ten are exact.
    /// </summary>
    public static bool TryParsePlain(ReadOnlySpan<char> cell, out double value, out char mark)
    {
        value = 0;
        mark = NoMark;
        var isNegative = cell is ['-', ..];
        var unsigned = isNegative ? cell[1..] : cell;
        if (unsigned.Length > MostExactDigits)
            return false;

        var digits = 0L;
        var decimals = 0;
        for (var at = 0; at < unsigned.Length; at++)
        {
            var character = unsigned[at];
            if (char.IsAsciiDigit(character))
                digits = 10 * digits + (character - '0');
            else if (character is '.' or ',' && mark == NoMark)
            {
                mark = character;
                decimals = unsigned.Length - 1 - at;
            }
            else
                return false;
        }

        var digitCount = mark == NoMark ? unsigned.Length : unsigned.Length - 1;
        if (digitCount == 0)
            return false;
        value = (isNegative ? -digits : digits) / PowersOfTen[decimals];
        return true;
    }

    /// <summary>Any finite number without grouping, more slowly; NaN for anything else.</summary>
    public static double ParseGeneral(ReadOnlySpan<char> cell)
    {
        // Spreadsheets write '1.5 and ="1.5" to keep a number as text.
        var bare = cell is ['=', '"', .. var inner, '"'] ? inner : cell.Trim('\'');
        if (bare.Length > LongestNumber)
            return double.NaN;
        Span<char> text = stackalloc char[bare.Length];
        for (var at = 0; at < text.Length; at++)
            text[at] = ToInvariant(bare[at]);
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? value : double.NaN;
    }

    /// <summary>
    /// A number with this decimal mark whose thousands are properly grouped by the other mark, a space that does not
    /// break or an apostrophe; NaN for anything else.
    /// </summary>
    public static double ParseGrouped(ReadOnlySpan<char> cell, char decimalMark)
    {
        var parts = cell.ToString().Split(decimalMark);
        var otherMark = decimalMark == '.' ? ',' : '.';
        var groups = parts[0].TrimStart('-').Split(otherMark, '\u00A0', '\u202F', '\'');
        if (parts.Length > 2 || !AreThousands(groups))
            return double.NaN;
        var sign = cell is ['-', ..] ? "-" : "";
        var fraction = parts.ElementAtOrDefault(1);
        return ParseGeneral($"{sign}{string.Concat(groups)}.{fraction}");
    }

    /// <summary>True for a number such as 1,250, whose one comma may as well group thousands.</summary>
    public static bool CommaMayGroup(ReadOnlySpan<char> cell)
    {
        var digits = cell.TrimStart("+-");
        var digitsBefore = digits.IndexOf(',');
        var digitsAfter = digits.Length - digitsBefore - 1;
        var hasGroups = digitsBefore is >= 1 and <= DigitsInGroup && digitsAfter == DigitsInGroup;
        return hasGroups && digits[0] != '0' && !digits.ContainsAny('e', 'E');
    }

    private static bool AreThousands(string[] groups)
    {
        var hasLeadingGroup = groups[0] is [not '0', ..] and { Length: <= DigitsInGroup };
        return hasLeadingGroup && groups.Length > 1 && groups.Skip(1).All(group => group.Length == DigitsInGroup);
    }

    private static char ToInvariant(char character) =>
        ToAscii(character) switch
        {
            ',' => '.',
            '−' => '-',
            // Fortran writes 1.5D0.
            'D' or 'd' => 'e',
            var other => other,
        };
}
