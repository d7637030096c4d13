using System.Globalization;

namespace Metocean.Formats;

/// <summary>Writes tables as comma-separated text, the same in every locale.</summary>
internal static class Csv
{
    private const string TenDigits = "G10";

    /// <summary>A table with its headings.</summary>
    public static string FormatTable(Table table) =>
        FormatLine(table.Columns) + string.Concat(table.Rows.Select(FormatLine));

    /// <summary>One row, with its line break.</summary>
    public static string FormatLine(IEnumerable<object?> cells) => string.Join(',', cells.Select(FormatCell)) + "\n";

    private static string FormatCell(object? value) =>
        value switch
        {
            null => "",
            double number when !double.IsFinite(number) => "",
            double number => number.ToString(TenDigits, CultureInfo.InvariantCulture),
            IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
            _ => QuoteIfNeeded(DisarmFormula($"{value}")),
        };

    /// <summary>A leading apostrophe keeps a spreadsheet from running text as a formula.</summary>
    private static string DisarmFormula(string text)
    {
        var startsWithOperator = text.TrimStart() is ['=' or '+' or '-' or '@', ..];
        var startsWithControl = text is ['\t' or '\r', ..];
        return startsWithOperator || startsWithControl ? "'" + text : text;
    }

    private static string QuoteIfNeeded(string text)
    {
        if (!text.Any(character => character is ',' or ';' or '"' or < ' '))
            return text;
        var escaped = text.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}
