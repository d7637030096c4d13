using System.Globalization;

namespace Metocean.Formats;

/// <summary>Reads the numbers of one file, and refuses a file in which the decimal mark is in doubt.</summary>
internal sealed class Numbers(Input input, Setting mark)
{
    private static readonly double[] Powers =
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

    private static readonly string[] Missing =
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

    private readonly char given = mark.Text switch
    {
        "point" => '.',
        "comma" => ',',
        _ => '\0',
    };
    private (int Line, string Text) point,
        comma;
    private bool commaIsDecimal;

    /// <summary>True for the usual spellings of a missing value.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell)
    {
        if (cell.Trim("-–—*?./").IsEmpty || IsSpreadsheetError(cell))
            return true;
        foreach (var word in Missing)
            if (cell.Equals(word, StringComparison.OrdinalIgnoreCase))
                return true;
        return false;
    }

    public static bool IsSpreadsheetError(ReadOnlySpan<char> text) =>
        text is ['#', >= 'A' and <= 'Z', ..]
        && (
            text.StartsWith("#N/A")
            || text.StartsWith("#VALUE!")
            || text.StartsWith("#DIV/0!")
            || text.StartsWith("#NUM!")
            || text.StartsWith("#REF!")
            || text.StartsWith("#NULL!")
            || text.StartsWith("#NAME?")
            || text is "#NV" or "#NA"
        );

    /// <summary>The ASCII form of a full-width character, as East Asian keyboards type digits and brackets.</summary>
    public static char Narrow(char c) => c is >= '\uFF01' and <= '\uFF5E' ? (char)(c - 0xFEE0) : c;

    /// <summary>True for a number with either decimal mark.</summary>
    public static bool IsNumber(ReadOnlySpan<char> cell) =>
        double.IsFinite(Lenient(cell)) || double.IsFinite(Grouped(cell, '.')) || double.IsFinite(Grouped(cell, ','));

    /// <summary>A number with either decimal mark and no grouping; NaN for anything else.</summary>
    public static double Lenient(ReadOnlySpan<char> cell) => Plain(cell, out var value, out _) ? value : Slow(cell);

    /// <summary>Takes note of a cell that is not read but shows the file's decimal mark.</summary>
    public void Witness(string cell, int line)
    {
        if (given == '\0' && cell.Contains(',') && double.IsFinite(Lenient(cell)) && !CouldBeGrouped(cell, ','))
            Note(cell, ',', line);
    }

    /// <summary>The number in a cell, or NaN for a missing one; false if it is neither.</summary>
    public bool TryRead(ReadOnlySpan<char> cell, int line, out double value)
    {
        if (!Plain(cell, out value, out var used))
        {
            value = double.NaN;
            if (IsMissing(cell))
                return true;
            (value, used) = (
                Slow(cell),
                cell.Contains(',') ? ','
                : cell.Contains('.') ? '.'
                : '\0'
            );
        }
        if (given != '\0' && used != '\0' && (used != given || double.IsNaN(value)))
            value = Grouped(cell, given);
        else if (
            given == '\0'
            && (used == '.' ? point.Line == 0 : used == ',' && !commaIsDecimal)
            && double.IsFinite(value)
        )
            Note(cell, used, line);
        return double.IsFinite(value);
    }

    /// <summary>Refuses the file if, taken as a whole, its numbers can be read in two ways.</summary>
    public void Settle()
    {
        const string Remedy = "Set decimal: comma or decimal: point under load.";
        if (point.Line > 0 && comma.Line > 0)
        {
            throw new RefusalException(
                "ambiguous-decimal",
                $"{Show.Quote(point.Text)} on line {point.Line} has a point, but {Show.Quote(comma.Text)} on line {comma.Line} a comma.",
                $"Correct the file, or if one of them groups thousands: {Remedy}",
                input.At(Math.Max(point.Line, comma.Line))
            );
        }
        if (comma.Line > 0 && !commaIsDecimal)
            throw new RefusalException(
                "ambiguous-decimal",
                $"the comma in {Show.Quote(comma.Text)} may be a decimal mark or group thousands.",
                Remedy,
                input.At(comma.Line)
            );
    }

    private void Note(ReadOnlySpan<char> cell, char used, int line)
    {
        if (used == '.')
            point = (line, cell.ToString());
        else if (comma.Line == 0)
            comma = (line, cell.ToString());
        commaIsDecimal |= used == ',' && !CouldBeGrouped(cell, ',');
    }

    private static bool CouldBeGrouped(ReadOnlySpan<char> cell, char group) =>
        cell.TrimStart("+-") is var digits
        && digits.IndexOf(group) is >= 1 and <= 3 and var at
        && digits[0] != '0'
        && digits.Length - at == 4
        && !digits.ContainsAny('e', 'E');

    /// <summary>The common case, exactly rounded since both the digits and the power of ten are exact.</summary>
    private static bool Plain(ReadOnlySpan<char> cell, out double value, out char used)
    {
        (value, used) = (0, '\0');
        int first = cell is ['-', ..] ? 1 : 0,
            markAt = cell.Length - 1;
        if (cell.Length - first > 15)
            return false;
        var digits = 0L;
        for (var i = first; i < cell.Length; i++)
        {
            if (char.IsAsciiDigit(cell[i]))
                digits = 10 * digits + (cell[i] - '0');
            else if (cell[i] is '.' or ',' && used == '\0')
                (used, markAt) = (cell[i], i);
            else
                return false;
        }
        if (cell.Length - first <= (used == '\0' ? 0 : 1))
            return false;
        value = (first == 1 ? -digits : digits) / Powers[cell.Length - 1 - markAt];
        return true;
    }

    private static double Slow(ReadOnlySpan<char> cell)
    {
        // Spreadsheets write '1.5 and ="1.5" to keep a number as text, and Fortran writes 1.5D0.
        cell = cell is ['=', '"', .. var inner, '"'] ? inner : cell.Trim('\'');
        if (cell.Length > 64)
            return double.NaN;
        Span<char> text = stackalloc char[cell.Length];
        for (var i = 0; i < text.Length; i++)
            text[i] = Narrow(cell[i]) switch
            {
                ',' => '.',
                '−' => '-',
                'D' or 'd' => 'e',
                var c => c,
            };
        return
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
            && double.IsFinite(value)
            ? value
            : double.NaN;
    }

    /// <summary>A number with this decimal mark whose thousands are properly grouped by the other mark or a space.</summary>
    private static double Grouped(ReadOnlySpan<char> cell, char decimalMark)
    {
        var parts = cell.ToString().Split(decimalMark);
        var groups = parts[0].TrimStart('-').Split(decimalMark == '.' ? ',' : '.', '\u00A0', '\u202F', '\'');
        return
            parts.Length <= 2
            && groups.Length > 1
            && groups[0] is [not '0', ..] and { Length: <= 3 }
            && groups.Skip(1).All(group => group.Length == 3)
            ? Slow($"{(cell is ['-', ..] ? "-" : "")}{string.Concat(groups)}.{parts.ElementAtOrDefault(1)}")
            : double.NaN;
    }
}
