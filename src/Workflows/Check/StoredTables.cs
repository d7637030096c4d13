using System.Globalization;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>
/// The tables of <c>statistics:</c> in a snapshot, by the name of their file, with a row on each line.
/// </summary>
internal static class StoredTables
{
    /// <summary>Their field in a snapshot.</summary>
    public const string Field = "tables";

    private const string Separator = " | ";

    /// <summary>Every table of a study's statistics, with the headings as its first row.</summary>
    public static JsonObject FromStudy(Study study) =>
        Json.Object(
            study.Statistics.SelectMany(StatisticsResults.ListFiles),
            file => file.Path,
            file => FromTable(file.Table)
        );

    /// <summary>
    /// One difference for each table of both snapshots that has moved, which names its first such cell.
    /// </summary>
    /// <param name="was">The accepted snapshot.</param>
    /// <param name="now">The new one.</param>
    /// <param name="compareNumbers">Compares an old and a new number of a file within the tolerance.</param>
    public static IEnumerable<Difference> FindDifferences(
        JsonObject was,
        JsonObject now,
        Func<string, double, double, Difference[]> compareNumbers
    )
    {
        foreach (var (file, oldTable) in was[Field].Fields())
        {
            if (now[Field].Fields()[file] is not { } newTable)
                continue;
            var oldRows = ParseRows(oldTable);
            var newRows = ParseRows(newTable);
            if (!oldRows.Select(row => row.Length).SequenceEqual(newRows.Select(row => row.Length)))
            {
                yield return new(file, DescribeShape(oldRows), DescribeShape(newRows), "has other rows or columns");
                continue;
            }

            var moved = CompareCells(file, oldRows, newRows, compareNumbers).ToArray();
            if (moved is [var first, ..])
                yield return first with
                {
                    Field = file,
                    Change = $"{Show.Count(moved.Length, "cell")}, first {first.Field}",
                };
        }
    }

    /// <summary>The cells that differ, each with its place in the CSV file as its field.</summary>
    private static IEnumerable<Difference> CompareCells(
        string file,
        string[][] was,
        string[][] now,
        Func<string, double, double, Difference[]> compareNumbers
    )
    {
        for (var row = 0; row < was.Length; row++)
        {
            for (var column = 0; column < was[row].Length; column++)
            {
                var oldCell = was[row][column];
                var newCell = now[row][column];
                if (oldCell == newCell)
                    continue;
                var isWithinTolerance =
                    ParseNumber(oldCell) is { } oldNumber
                    && ParseNumber(newCell) is { } newNumber
                    && compareNumbers(file, oldNumber, newNumber).Length == 0;
                if (!isWithinTolerance)
                    yield return new($"in line {row + 1}, column {column + 1}", oldCell, newCell, Change: "");
            }
        }
    }

    private static JsonArray FromTable(Table table) =>
        Json.Array(table.Rows.Prepend(table.Columns), row => string.Join(Separator, row.Select(FormatCell)));

    private static string FormatCell(object? cell) =>
        cell is double number ? Show.Exact(number) : string.Create(CultureInfo.InvariantCulture, $"{cell}");

    private static string[][] ParseRows(JsonNode? table) =>
        table is JsonArray rows ? [.. rows.Select(row => $"{row}".Split(Separator))] : [];

    private static double? ParseNumber(string cell) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static string DescribeShape(string[][] rows) => $"{rows.Length} by {rows.FirstOrDefault()?.Length ?? 0}";
}
