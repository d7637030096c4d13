namespace Metocean.Formats;

/// <summary>What the Excel workbook of a results folder holds: its contents, the warnings, and every table.</summary>
internal static class ResultsWorkbook
{
    /// <summary>Its name within the results folder.</summary>
    public const string FileName = "tables.xlsx";

    /// <summary>A sheet could hold five times as many, but would be slow to write and to open.</summary>
    public const int MostRows = 200_000;

    /// <summary>The limit of a sheet.</summary>
    private const int MostColumns = 16_384;

    private static readonly string[] ContentsColumns = ["sheet", "CSV file", "rows", "content"];

    /// <summary>The workbook of one site.</summary>
    public static OutputFile FromStudy(Study study) =>
        FromTables(study.Plan.Name, WorkbookTables.ListFiles(study), study.Warnings);

    /// <summary>The workbook of these tables, each of which is also a CSV file.</summary>
    public static OutputFile FromTables(string title, IEnumerable<TableFile> files, IEnumerable<Notice> warnings) =>
        new(FileName, stream => Xlsx.Write(stream, ListSheets(title, files, warnings)));

    /// <summary>The sheets in order, as tables that bear their names.</summary>
    private static Table[] ListSheets(string title, IEnumerable<TableFile> files, IEnumerable<Notice> warnings)
    {
        var names = new SheetNames();
        var contentsName = names.Claim("contents");
        List<Table> sheets = [];
        List<object?[]> contents = [];

        void AddSheet(Table table, string wantedName, string? path)
        {
            var name = names.Claim(wantedName);
            sheets.Add(table with { Name = name });
            contents.Add([name, path, table.Rows.Count, table.Caption]);
        }

        var warningsTable = WorkbookTables.TabulateWarnings(warnings);
        if (warningsTable.Rows.Count > 0)
            AddSheet(warningsTable, warningsTable.Name, path: null);
        foreach (var (path, table) in files)
        {
            // Part of a table would pass for the whole, and give a wrong maximum or count.
            if (DescribeExcess(table) is { } excess)
                contents.Add(["(none)", path, null, $"Only in the CSV file, as it has {excess}. {table.Caption}"]);
            else
                AddSheet(table, Path.GetFileNameWithoutExtension(path), path);
        }
        return [new Table(contentsName, $"The tables of {title}", ContentsColumns, contents), .. sheets];
    }

    /// <summary>Why a table gets no sheet; null if it does.</summary>
    private static string? DescribeExcess(Table table)
    {
        if (table.Rows.Count > MostRows)
            return $"more than {Show.Count(MostRows)} rows";
        return table.Columns.Count > MostColumns ? $"more than {Show.Count(MostColumns)} columns" : null;
    }
}
