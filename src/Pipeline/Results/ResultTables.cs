namespace Metocean.Pipeline;

/// <summary>
/// The results as tables, which the terminal, the CSV files and the report share. This part lists the files; the
/// tables about the records and about the fits have parts of their own.
/// </summary>
internal static partial class ResultTables
{
    /// <summary>Every table with its path in the results folder.</summary>
    public static IEnumerable<TableFile> ListFiles(Study study) =>
        [
            .. OverviewFiles(study),
            .. study.Fits.SelectMany(FilesOfFit),
            .. study.Contours.SelectMany(ContourTables.PointFiles),
            .. study.Statistics.SelectMany(StatisticsResults.ListFiles),
        ];

    /// <summary>The file of a table about the whole study.</summary>
    public static string PathOf(Table table) => $"tables/{table.Name}.csv";

    /// <summary>The file of one fit's table.</summary>
    public static string PathOf(FitOutcome fit, Table table) =>
        $"fits/{Paths.Slug(fit.Name)}.{Paths.Slug(table.Name)}.csv";

    /// <summary>The table without the columns that are empty, for people to read.</summary>
    public static Table WithoutEmptyColumns(this Table table)
    {
        bool HasContent(int column) => table.Rows.Any(row => row[column] is not (null or ""));
        var kept = Kernels.IndicesWhere(table.Columns.Count, HasContent);
        T[] KeptCells<T>(IReadOnlyList<T> row) => Array.ConvertAll(kept, column => row[column]);

        return table with
        {
            Columns = KeptCells(table.Columns),
            Rows = [.. table.Rows.Select(row => KeptCells(row))],
        };
    }

    /// <summary>A cell as people read it.</summary>
    public static string CellText(object? cell) =>
        cell switch
        {
            double number => double.IsFinite(number) ? Show.Number(number) : "",
            int count => Show.Count(count),
            _ => $"{cell}",
        };

    /// <summary>The tables about the whole study, without those that have no rows.</summary>
    private static IEnumerable<TableFile> OverviewFiles(Study study)
    {
        Table?[] tables =
        [
            .. DesignTables.ListAll(study),
            VariablesTable(study),
            StepsTable(study),
            FlagsTable(study),
            MonthlyTables.TabulateCoverage(study.Record),
            .. MonthlyTables.TabulateVariables(study.Record),
            ScatterTable.Tabulate(study.Record),
            ParametersTable(study),
            AssessmentTable(study),
            ReturnValuesTable(study),
            ReturnPeriodsTable(study),
            ExceedancesTable(study),
            JointCountResults.ToTable(study.Fits),
            SubsetsTable(study),
            RankingTable(study),
            BacktestTable(study),
            ClusteringTable(study),
            ContourTables.SummaryTable(study),
            ContourTables.DesignPointsTable(study),
            ContourTables.ResponsesTable(study),
        ];
        return from table in tables.OfType<Table>()
            where table.Rows.Count > 0
            select new TableFile(PathOf(table), table);
    }

    /// <summary>A model's own tables, its events, and its synthetic values.</summary>
    private static IEnumerable<TableFile> FilesOfFit(FitOutcome fit)
    {
        Table?[] tables = [.. fit.Tables(), EventTable.ListEvents(fit), fit.Simulated];
        return from table in tables.OfType<Table>() select new TableFile(PathOf(fit, table), table);
    }

    private static object?[] Row(params object?[] cells) => cells;
}
