using System.Globalization;
using System.IO.Compression;
using System.Text;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace Metocean.Formats;

/// <summary>
/// Writes tables as the sheets of an Excel workbook. It writes numbers and text, and never a formula.
/// </summary>
internal static class Xlsx
{
    /// <summary>The caption and the headings.</summary>
    private const int RowsAboveData = 2;

    private const int MostCharactersInCell = 32_767;
    private const int NarrowestColumn = 12;
    private const int WidestColumn = 100;
    private const int ColumnPadding = 2;
    private const int RowsMeasured = 200;

    /// <summary>The earliest time that a zip file can state.</summary>
    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Writes a sheet for each table, whose name must come from <see cref="SheetNames"/>.</summary>
    public static void Write(Stream stream, IReadOnlyList<Table> sheets)
    {
        // The library is asynchronous, but never has to wait for memory.
        using var draft = new MemoryStream();
        WriteSheets(draft, sheets).GetAwaiter().GetResult();
        CopyWithoutTimes(draft, stream);
    }

    private static async Task WriteSheets(Stream stream, IReadOnlyList<Table> sheets)
    {
        var options = new SpreadCheetahOptions
        {
            CompressionLevel = SpreadCheetahCompressionLevel.Fastest,
            // They would hold the time of writing.
            DocumentProperties = null,
            PreserveStringWhitespace = true,
            WriteCellReferenceAttributes = true,
        };
        using var workbook = await Spreadsheet.CreateNewAsync(stream, options);
        var bold = workbook.AddStyle(new Style { Font = { Bold = true } });
        var literal = workbook.AddStyle(new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) });
        foreach (var table in sheets)
        {
            await workbook.StartWorksheetAsync(table.Name, LayOut(table));
            await workbook.AddRowAsync(ToCells([table.Caption], style: null, literal));
            await workbook.AddRowAsync(ToCells(table.Columns, bold, literal));
            foreach (var row in table.Rows)
                await workbook.AddRowAsync(ToCells(row, style: null, literal));
        }
        await workbook.FinishAsync();
    }

    /// <summary>Keeps the headings in view, and makes each column as wide as its text.</summary>
    private static WorksheetOptions LayOut(Table table)
    {
        var layout = new WorksheetOptions { FrozenRows = RowsAboveData };
        for (var column = 0; column < table.Columns.Count; column++)
        {
            var longest = table.Columns[column].Length;
            foreach (var row in table.Rows.Take(RowsMeasured))
            {
                if (row.ElementAtOrDefault(column) is string text)
                    longest = Math.Max(longest, text.Length);
            }
            layout.Column(column + 1).Width = Math.Clamp(longest + ColumnPadding, NarrowestColumn, WidestColumn);
        }
        return layout;
    }

    /// <summary>Text that looks like a formula gets the literal style, so that it stays text when edited too.</summary>
    private static StyledCell[] ToCells(IReadOnlyList<object?> values, StyleId? style, StyleId literal)
    {
        var cells = new StyledCell[values.Count];
        for (var i = 0; i < cells.Length; i++)
        {
            var looksLikeFormula = values[i] is string and ['=' or '+' or '-' or '@', ..];
            cells[i] = ToCell(values[i], looksLikeFormula ? literal : style);
        }
        return cells;
    }

    private static StyledCell ToCell(object? value, StyleId? style)
    {
        if (value is null or "")
            return new StyledCell((string?)null, style);
        if (value is not (double or float or decimal or int or long or short or byte or uint or ulong))
            return new StyledCell(ToCellText(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""), style);
        var number = Convert.ToDouble(value, CultureInfo.InvariantCulture);
        return double.IsFinite(number) ? new StyledCell(number, style) : new StyledCell((string?)null, style);
    }

    /// <summary>The text within the length of a cell, with a mark for each character that XML cannot hold.</summary>
    private static string ToCellText(string text)
    {
        if (text.Length > MostCharactersInCell)
            text = text[..(MostCharactersInCell - 1)] + "…";
        var kept = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            var isAllowed = !rune.IsBmp || System.Xml.XmlConvert.IsXmlChar((char)rune.Value);
            kept.Append((isAllowed ? rune : Rune.ReplacementChar).ToString());
        }
        return kept.ToString();
    }

    /// <summary>The library stamps each part of the zip file with the present time, which no two runs share.</summary>
    private static void CopyWithoutTimes(Stream draft, Stream target)
    {
        using var stamped = new ZipArchive(draft, ZipArchiveMode.Read, leaveOpen: true);
        using var timeless = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var part in stamped.Entries)
        {
            var copy = timeless.CreateEntry(part.FullName, CompressionLevel.Optimal);
            copy.LastWriteTime = NoTime;
            using var source = part.Open();
            using var destination = copy.Open();
            source.CopyTo(destination);
        }
    }
}
