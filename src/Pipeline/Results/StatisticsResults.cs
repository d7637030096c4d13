using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The entries of <c>statistics:</c> in results.json and as CSV files.</summary>
internal static class StatisticsResults
{
    /// <summary>The field <c>statistics</c>; null if the pipeline asks for none.</summary>
    public static JsonObject? ToJson(IReadOnlyList<Statistic> statistics) =>
        statistics.Count == 0 ? null : Json.Object(statistics, statistic => statistic.Name, FromStatistic);

    /// <summary>The tables of an entry with their paths, the main one first.</summary>
    public static IEnumerable<TableFile> ListFiles(Statistic statistic) =>
        [
            new(statistic.FilePath, statistic.Table),
            .. statistic.FurtherTables.Select(table => new TableFile(statistic.FilePathOf(table), table)),
        ];

    private static JsonObject FromStatistic(Statistic statistic)
    {
        var fields = Json.Object(("kind", statistic.Kind), ("file", statistic.FilePath));
        if (statistic.FurtherTables.Count > 0)
            fields["furtherFiles"] = Json.Array(statistic.FurtherTables, table => statistic.FilePathOf(table));
        foreach (var (name, number) in statistic.Numbers)
            fields[name] = number;
        return fields;
    }
}
