using System.Text;
using ExcelDataReader;

namespace Metocean.Formats;

/// <summary>One sheet of an Excel workbook, old or new.</summary>
internal sealed class ExcelRows(IExcelDataReader reader) : CellRows
{
    /// <summary>A sheet holds data if this many of its first rows have a number.</summary>
    private const int LeastRowsOfData = 3;

    /// <summary>Opens the sheet that the pipeline names, or else the only one with data.</summary>
    public static Sheet OpenSheet(Input input, ReadingOptions options)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var reader = ExcelReaderFactory.CreateReader(input.OpenSeekable());
        var sheets = ListSheets(reader);
        var chosen = ChooseSheets(sheets, options.Sheet);
        if (chosen.Length != 1)
        {
            reader.Dispose();
            throw options.Sheet is { } wanted
                ? NoSuchSheet(wanted, sheets, input)
                : AmbiguousSheet(chosen.Length, sheets, input);
        }

        reader.Reset();
        for (var skipped = 0; skipped < chosen[0]; skipped++)
            reader.NextResult();
        return new TableSheet(input, new ExcelRows(reader), options);
    }

    public override void Dispose() => reader.Dispose();

    protected override string[]? ReadCells()
    {
        if (!reader.Read())
            return null;
        var cells = new string[reader.FieldCount];
        for (var column = 0; column < cells.Length; column++)
            cells[column] = FormatCell(reader.GetValue(column));
        return cells;
    }

    private static List<SheetSummary> ListSheets(IExcelDataReader reader)
    {
        List<SheetSummary> sheets = [];
        do
        {
            var name = reader.Name;
            var rowsOfData = new ExcelRows(reader).Head.Count(row => row.HasNumber());
            sheets.Add(new(name, HasData: rowsOfData >= LeastRowsOfData));
        } while (reader.NextResult());
        return sheets;
    }

    private static int[] ChooseSheets(List<SheetSummary> sheets, Setting? wanted)
    {
        if (wanted is not null)
            return Kernels.IndicesWhere(sheets.Count, index => sheets[index].Name == wanted.Text);
        return sheets.Count == 1 ? [0] : Kernels.IndicesWhere(sheets.Count, index => sheets[index].HasData);
    }

    private static RefusalException NoSuchSheet(Setting wanted, List<SheetSummary> sheets, Input input)
    {
        var cause = $"{input.Name} has no sheet {Show.Quote(wanted.Text)}.";
        var remedy = Show.Nearest(wanted.Text, sheets.Select(sheet => sheet.Name));
        return new(wanted.Mistake("no-sheet", cause, remedy));
    }

    private static RefusalException AmbiguousSheet(int withData, List<SheetSummary> sheets, Input input)
    {
        var names = Show.List(sheets.Select(sheet => Show.Quote(sheet.Name)));
        var remedy = $"Set sheet: under load to one of {names}.";
        return new("ambiguous-sheet", $"{withData} sheets hold numbers.", remedy, input.PlaceAt());
    }

    /// <summary>What is known of a sheet before one is chosen.</summary>
    private sealed record SheetSummary(string Name, bool HasData);
}
