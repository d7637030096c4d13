namespace Metocean.Pipeline;

/// <summary>
/// The tables as the workbook has them. Scripts rely on the headings of the CSV files, so the units that some of
/// those lack are added here.
/// </summary>
internal static class WorkbookTables
{
    /// <summary>Every table of a study, with its units, and the path of its CSV file.</summary>
    public static IEnumerable<TableFile> ListFiles(Study study) =>
        ResultTables.ListFiles(study).Select(file => file with { Table = AddUnits(file, study) });

    /// <summary>The warnings, which go wherever the values go.</summary>
    public static Table TabulateWarnings(IEnumerable<Notice> warnings)
    {
        var rows = warnings.Select(warning => new object?[] { warning.Code, warning.Message });
        return new Table("warnings", "Warnings: read them before using the values", ["code", "message"], [.. rows]);
    }

    private static Table AddUnits(TableFile file, Study study)
    {
        var table = file.Table;
        if (file.Path.StartsWith("contours/", StringComparison.Ordinal))
            return LabelVariables(table, study.Record);
        if (study.Fits.FirstOrDefault(fit => ResultTables.PathOf(fit, table) == file.Path) is { } owner)
            return DescribeTableOfFit(table, owner, study.Record);

        string? UnitOfFit(object? name) =>
            study.Fits.FirstOrDefault(fit => fit.Name.Equals(name))?.Fitted.Margin?.Variable.Unit;
        string? UnitOfVariable(object? name) => FindVariable(study.Record, name)?.Unit;
        return file.Path switch
        {
            "tables/assessment.csv" => AppendColumn(table, "unit of MAE", row => UnitOfFit(row[0])),
            "tables/subsets.csv" => AppendColumn(table, "unit", row => UnitOfFit(row[0])),
            "tables/clustering.csv" => AppendColumn(table, "unit of threshold", row => UnitOfVariable(row[0])),
            _ => table,
        };
    }

    /// <summary>A model's table does not say which fit it belongs to, nor always in what units.</summary>
    private static Table DescribeTableOfFit(Table table, FitOutcome fit, SeaRecord record)
    {
        var labels = FitSettings.VariableNames(fit.Settings).Select(name => FindVariable(record, name)?.Label ?? name);
        var caption = $"Fit {Show.Quote(fit.Name)} of {string.Join(" and ", labels)}. {table.Caption}";
        var labelled = ReferenceEquals(table, fit.Simulated) ? LabelVariables(table, record) : table;
        return labelled with { Caption = caption };
    }

    /// <summary>Adds its unit to each heading that is a variable's name.</summary>
    private static Table LabelVariables(Table table, SeaRecord record) =>
        table with
        {
            Columns = [.. table.Columns.Select(heading => FindVariable(record, heading)?.Label ?? heading)],
        };

    private static Variable? FindVariable(SeaRecord record, object? nameOrLabel) =>
        record.Variables.FirstOrDefault(each => each.Name.Equals(nameOrLabel) || each.Label.Equals(nameOrLabel));

    private static Table AppendColumn(Table table, string heading, Func<IReadOnlyList<object?>, string?> cellOf) =>
        table with
        {
            Columns = [.. table.Columns, heading],
            Rows = [.. table.Rows.Select(row => (object?[])[.. row, cellOf(row)])],
        };
}
