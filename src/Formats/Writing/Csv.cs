using System.Globalization;

namespace Metocean.Formats;

internal static class Csv
{
    public static string Text(Table table) => Line(table.Columns) + string.Concat(table.Rows.Select(Line));

    public static string Line(IEnumerable<object?> cells) => string.Join(',', cells.Select(Cell)) + "\n";

    private static string Cell(object? value) =>
        value switch
        {
            null => "",
            double number => double.IsFinite(number) ? number.ToString("G10", CultureInfo.InvariantCulture) : "",
            IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
            _ => Quoted($"{value}"),
        };

    /// <summary>A leading apostrophe keeps a spreadsheet from running text as a formula.</summary>
    private static string Quoted(string text)
    {
        if (text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..])
            text = "'" + text;
        return text.Any(c => c is ',' or ';' or '"' or < ' ')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
