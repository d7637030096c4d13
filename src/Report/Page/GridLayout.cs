using System.Globalization;

namespace Metocean.Report;

/// <summary>How a table appears on the page: its length, alignment and shading.</summary>
internal static class GridLayout
{
    private const int MostRows = 200;

    /// <summary>The most characters of a cell that starts with a digit and is still aligned as a number.</summary>
    private const int LongestNumber = 28;

    private const double DarkestOpacity = 0.55;

    /// <summary>A longer table may run over the end of a printed page, so as not to leave that half empty.</summary>
    private const int MostRowsKeptTogether = 10;

    private const int ExtraDigitsIfPrecise = 2;

    /// <summary>For the template: a column is [name, is text], and a cell is [text, is text, opacity].</summary>
    public static Dictionary<string, object?> TemplateFields(Grid grid)
    {
        var table = grid.Table.WithoutEmptyColumns();
        bool[] isText = [.. table.Columns.Select((_, column) => table.Rows.Any(row => IsText(row[column])))];
        var columns = table.Columns.Select((name, column) => new object[] { name, isText[column] });
        var isCut = grid.Path is not null && table.Rows.Count > MostRows;
        var shown = isCut ? table with { Rows = [.. table.Rows.Take(MostRows)] } : table;
        var texts = Rounding.FormatRows(shown, grid.IsPrecise ? ExtraDigitsIfPrecise : 0);
        var rows = shown.Rows.Zip(texts, (row, rowTexts) => LayOutRow(grid, row, rowTexts, isText));
        var note = isCut ? $" (the first {MostRows} rows; {grid.Path} has all)" : "";
        return new()
        {
            ["caption"] = table.Caption + note,
            ["columns"] = columns.ToArray(),
            ["rows"] = rows.ToArray(),
            ["isShort"] = table.Rows.Count <= MostRowsKeptTogether,
        };
    }

    /// <summary>False for a number, also one that is written out with its unit or interval, or as a bound.</summary>
    private static bool IsText(object? cell) =>
        cell is string text
        && (text.Length > LongestNumber || !char.IsAsciiDigit(text.TrimStart('<').FirstOrDefault()));

    private static object?[][] LayOutRow(Grid grid, IReadOnlyList<object?> row, string[] texts, bool[] isText) =>
        [
            .. row.Select(
                (cell, i) => new object?[] { IsBlank(grid, cell) ? "" : texts[i], isText[i], Opacity(grid, cell) }
            ),
        ];

    /// <summary>A shaded table leaves a count of zero blank.</summary>
    private static bool IsBlank(Grid grid, object? cell) => grid.Shade is not null && cell is 0;

    /// <summary>The opacity of a cell's background; null for no background.</summary>
    private static string? Opacity(Grid grid, object? cell)
    {
        if (grid.Shade is null || cell is not (double or int))
            return null;
        var shade = grid.Shade(Convert.ToDouble(cell, CultureInfo.InvariantCulture));
        return shade > 0 ? Show.Number(DarkestOpacity * shade, 2) : null;
    }
}
