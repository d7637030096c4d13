using System.Text;
using ExcelDataReader;

namespace Metocean.Formats;

/// <summary>One sheet of an Excel workbook, old or new.</summary>
internal sealed class ExcelRows(IExcelDataReader reader) : CellRows
{
    private int line;

    public static bool Matches(Input input) =>
        input.Head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static Sheet Open(Input input, Setting load)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var reader = ExcelReaderFactory.CreateReader(input.OpenSeekable());
        List<(string Name, bool HasData)> sheets = [];
        do sheets.Add(
            (reader.Name, new ExcelRows(reader).Head.Count(row => row.Cells.Any(cell => Numbers.IsNumber(cell))) >= 3)
        );
        while (reader.NextResult());
        var wanted = load["sheet"];
        var chosen = Kernels.IndicesWhere(sheets.Count, i =>
            wanted.IsSet ? sheets[i].Name == wanted.Text : sheets[i].HasData || sheets.Count == 1
        );
        if (chosen.Length != 1)
        {
            reader.Dispose();
            throw wanted.IsSet
                ? new RefusalException(
                    wanted.Mistake(
                        "no-sheet",
                        $"{input.Name} has no sheet {Show.Quote(wanted.Text)}.",
                        Show.Nearest(wanted.Text, sheets.Select(sheet => sheet.Name))
                    )
                )
                : new RefusalException(
                    "ambiguous-sheet",
                    $"{chosen.Length} sheets hold numbers.",
                    $"Set sheet: under load to one of {Show.List(sheets.Select(sheet => Show.Quote(sheet.Name)))}.",
                    input.At()
                );
        }
        reader.Reset();
        for (var i = 0; i < chosen[0]; i++)
            reader.NextResult();
        return new TableSheet(input, new ExcelRows(reader), load);
    }

    public override void Dispose() => reader.Dispose();

    protected override (int Line, string[] Cells)? Next() =>
        reader.Read()
            ? (++line, [.. Enumerable.Range(0, reader.FieldCount).Select(i => Text(reader.GetValue(i)))])
            : null;
}
