using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Metocean.Formats;

/// <summary>Opens an Excel workbook, old or new, at the sheet with the record.</summary>
internal static class Workbook
{
    /// <summary>A sheet holds data if this many of its first rows have a number.</summary>
    private const int LeastRowsOfData = 3;

    /// <summary>Opens the sheet that the pipeline names, or else the only one with data.</summary>
    public static Sheet OpenSheet(Input input, ReadingOptions options)
    {
        var stream = input.OpenSeekable();
        try
        {
            return OpenChosenSheet(CreateReader(stream, input), input, options);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private static IExcelDataReader CreateReader(Stream stream, Input input)
    {
        if (Signatures.IsZip(input) && IsBinaryWorkbook(stream))
            throw Unsupported("Excel's binary workbooks (.xlsb) are not supported.", "Save it as .xlsx or CSV.", input);
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return ExcelReaderFactory.CreateReader(stream);
        }
        catch (InvalidPasswordException)
        {
            throw Unsupported("workbooks with a password are not supported.", "Save a copy without it.", input);
        }
    }

    private static bool IsBinaryWorkbook(Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        var isBinary = archive.GetEntry("xl/workbook.bin") is not null;
        stream.Position = 0;
        return isBinary;
    }

    private static TableSheet OpenChosenSheet(IExcelDataReader reader, Input input, ReadingOptions options)
    {
        var calendar = ExcelCalendar.FromWorkbook(reader);
        var chosen = ChooseSheet(ListSheets(reader, calendar), options.Sheet, input);
        reader.Reset();
        for (var skipped = 0; skipped < chosen; skipped++)
            reader.NextResult();

        var rows = new ExcelRows(reader, calendar);
        Layout FindLayout(Rows _) => GroupHeadings.Apply(Layout.Detect(rows, input, options), rows.WideCells);
        return new(input, rows, options with { ExcelCountsFrom1904 = calendar.CountsFrom1904 }, FindLayout);
    }

    private static List<SheetSummary> ListSheets(IExcelDataReader reader, ExcelCalendar calendar)
    {
        List<SheetSummary> sheets = [];
        do
        {
            var name = reader.Name;
            sheets.Add(new(name, new ExcelRows(reader, calendar).Head.Count(row => row.HasNumber())));
        } while (reader.NextResult());
        return sheets;
    }

    private static int ChooseSheet(List<SheetSummary> sheets, Setting? wanted, Input input)
    {
        if (wanted is not null)
        {
            var named = sheets.FindIndex(sheet => sheet.Name == wanted.Text);
            return named >= 0 ? named : throw NoSuchSheet(wanted, sheets, input);
        }
        if (sheets.Count == 1)
            return 0;

        var withData = Kernels.IndicesWhere(sheets.Count, index => sheets[index].RowsOfData >= LeastRowsOfData);
        return withData switch
        {
            [var only] => only,
            [] => throw NoSheetOfData(sheets, input),
            _ => throw AmbiguousSheet(withData.Length, sheets, input),
        };
    }

    private static RefusalException Unsupported(string cause, string remedy, Input input) =>
        new("unknown-format", cause, remedy, input.PlaceAt());

    private static RefusalException NoSheetOfData(List<SheetSummary> sheets, Input input)
    {
        var names = Show.List(sheets.Select(sheet => Show.Quote(sheet.Name)));
        var cause = $"none of the sheets {names} starts with {LeastRowsOfData} rows of numbers.";
        const string Remedy = "Check that it is the right file, and name the sheet with sheet: under load if it is.";
        return new("no-data", cause, Remedy, input.PlaceAt());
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
    private sealed record SheetSummary(string Name, int RowsOfData);
}
