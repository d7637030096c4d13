using System.Globalization;
using System.IO.Enumeration;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>A result that differs from the snapshot by more than its tolerance.</summary>
/// <param name="Field">Its path, such as <c>fits.tail.returnValues[50y].value</c>, or a contour's file.</param>
/// <param name="Was">Its value in the snapshot.</param>
/// <param name="Now">Its new value.</param>
/// <param name="Change">How far it moved, in words.</param>
internal sealed record Difference(string Field, string Was, string Now, string Change)
{
    /// <summary>The name of its site, if the pipeline has many.</summary>
    public string? Site { get; init; }
}

/// <summary>Compares new results with a snapshot.</summary>
internal sealed class Comparison(CheckOptions options)
{
    /// <summary>Lets a coefficient that is zero to rounding stay equal to zero.</summary>
    private const double AbsoluteTolerance = 1e-12;

    /// <summary>The items of a longer list are matched by position only.</summary>
    private const int MostItemsMatchedByYears = 50;

    private const int DigitsShown = 7;

    /// <summary>The top-level fields that are no results, or that are compared in a way of their own.</summary>
    private static readonly string[] SetApart =
    [
        "provenance",
        "geometry",
        StoredTables.Field,
        "warnings",
        "version",
        "name",
    ];

    /// <summary>
    /// Maps whose keys are the user's. Elsewhere a field that the snapshot lacks comes from a later release, and is
    /// no difference.
    /// </summary>
    private static readonly string[] OpenMaps =
    [
        "fits",
        "contours",
        "variables",
        "parameters",
        "responses",
        "statistics",
    ];

    /// <summary>Lists in which <c>years</c> is a result, which has a tolerance and so cannot name an item.</summary>
    private static readonly string[] ListsOfComputedYears = ["returnPeriods", "exceedances"];

    /// <summary>Which of the data, the pipeline and the tool are not what they were.</summary>
    public static string[] FindCauses(JsonObject was, JsonObject now) =>
        ProvenanceChanges.DescribeChanges(was["provenance"], now["provenance"]);

    /// <summary>The tolerances in words.</summary>
    public string DescribeTolerances()
    {
        var forNumbers = $"{Show.Number(options.Tolerance)} for numbers";
        var forContours = $"{Show.Number(options.ContourTolerance)} for contours";
        var byPattern = options.ByPattern.Select(pattern => $"{Show.Number(pattern.Value)} for {pattern.Name}");
        return string.Join(", ", [forNumbers, forContours, .. byPattern]);
    }

    /// <summary>What moved: first the fields, then the contours and tables, then the warnings.</summary>
    public Difference[] FindDifferences(JsonObject was, JsonObject now)
    {
        var results = was.Where(field => !SetApart.Contains(field.Key));
        var fields = results.SelectMany(field => CompareNodes(field.Key, field.Value, now[field.Key]));
        var contours = CompareGeometry(was["geometry"].Fields(), now["geometry"].Fields());
        var tables = StoredTables.FindDifferences(was, now, CompareNumbers);
        return [.. fields, .. contours, .. tables, .. WarningChanges.FindDifferences(was, now)];
    }

    private IEnumerable<Difference> CompareNodes(string path, JsonNode? was, JsonNode? now)
    {
        if (was is JsonObject oldMap && now is JsonObject newMap)
            return CompareMaps(path, oldMap, newMap);
        if (was is JsonArray oldList && now is JsonArray newList)
            return CompareLists(path, oldList, newList);
        if (ReadNumber(was) is { } oldNumber && ReadNumber(now) is { } newNumber)
            return CompareNumbers(path, oldNumber, newNumber);
        if (JsonNode.DeepEquals(was, now))
            return [];
        return [new Difference(path, DescribeNode(was), DescribeNode(now), Change: "")];
    }

    private IEnumerable<Difference> CompareMaps(string path, JsonObject was, JsonObject now)
    {
        var keys = was.Select(field => field.Key);
        if (OpenMaps.Contains(LastKeyOf(path)))
            keys = keys.Union(now.Select(field => field.Key));

        // A contour's extent is judged with its geometry: a lower end near zero has no meaningful relative change.
        var isCurve = path.StartsWith("contours.", StringComparison.Ordinal) && path.EndsWith(']');
        if (isCurve)
            keys = keys.Where(key => key != "extent");

        return keys.SelectMany(key => CompareNodes($"{path}.{key}", was[key], now[key]));
    }

    private IEnumerable<Difference> CompareLists(string path, JsonArray was, JsonArray now)
    {
        var mayMatchByYears = !ListsOfComputedYears.Contains(LastKeyOf(path));
        var oldItems = KeyItems(was, mayMatchByYears);
        var newItems = KeyItems(now, mayMatchByYears);
        var keys = oldItems.Keys.Union(newItems.Keys);
        return keys.SelectMany(key =>
            CompareNodes($"{path}[{key}]", oldItems.GetValueOrDefault(key), newItems.GetValueOrDefault(key))
        );
    }

    /// <summary>Items with a return period are matched by it, so that adding one does not shift the others.</summary>
    private static Dictionary<string, JsonNode?> KeyItems(JsonArray list, bool mayMatchByYears)
    {
        var isByYears = mayMatchByYears && list.Count <= MostItemsMatchedByYears && HasDistinctReturnPeriods(list);
        Dictionary<string, JsonNode?> items = [];
        for (var i = 0; i < list.Count; i++)
        {
            var key = isByYears ? $"{list[i].TextOf("years")}y" : $"{i}";
            items.Add(key, list[i]);
        }
        return items;
    }

    private static string LastKeyOf(string path) => path[(path.LastIndexOf('.') + 1)..];

    private static bool HasDistinctReturnPeriods(JsonArray list) =>
        list.All(item => item.Fields()["years"] is not null)
        && list.DistinctBy(item => item.TextOf("years")).Count() == list.Count;

    private Difference[] CompareNumbers(string path, double was, double now)
    {
        var allowed = FindTolerance(path, options.Tolerance) * Math.Abs(was) + AbsoluteTolerance;
        if (Math.Abs(now - was) <= allowed)
            return [];
        var change = was == 0 ? "from zero" : ShowSignedPercent((now - was) / Math.Abs(was));
        return [new Difference(path, Show.Number(was, DigitsShown), Show.Number(now, DigitsShown), change)];
    }

    /// <summary>Compares the contours that both have as curves, by their relative Hausdorff distance.</summary>
    private IEnumerable<Difference> CompareGeometry(JsonObject was, JsonObject now)
    {
        foreach (var (file, oldContour) in was)
        {
            if (now[file] is not { } newContour)
                continue;
            var distance = Hausdorff.RelativeDistance(
                Snapshot.ParseContour(oldContour),
                Snapshot.ParseContour(newContour)
            );
            if (distance <= FindTolerance(file, options.ContourTolerance))
                continue;
            var isComparable = double.IsFinite(distance);
            var change = isComparable ? $"moved {Show.Percent(distance)} of its extent" : "has other variables";
            yield return new Difference(file, Was: "", Now: "", change);
        }
    }

    /// <summary>The tolerance of the last pattern that covers a field, or else the usual one.</summary>
    private double FindTolerance(string path, double usual) =>
        options.ByPattern.LastOrDefault(pattern => PatternCovers(pattern.Name, path))?.Value ?? usual;

    /// <summary>True if a pattern matches a field, or a map or list that holds it.</summary>
    private static bool PatternCovers(string pattern, string path) =>
        FileSystemName.MatchesSimpleExpression(pattern, path, ignoreCase: false)
        || FileSystemName.MatchesSimpleExpression(pattern + ".*", path, ignoreCase: false)
        || FileSystemName.MatchesSimpleExpression(pattern + "[*", path, ignoreCase: false);

    /// <summary>The number as it is written, whichever type holds it in memory; null for anything else.</summary>
    private static double? ReadNumber(JsonNode? node)
    {
        if (node?.GetValueKind() != JsonValueKind.Number)
            return null;
        return double.Parse(node.ToJsonString(), CultureInfo.InvariantCulture);
    }

    private static string DescribeNode(JsonNode? node) =>
        node switch
        {
            null => "absent",
            JsonValue => $"{node}",
            _ => "present",
        };

    private static string ShowSignedPercent(double share) => (share > 0 ? "+" : "") + Show.Percent(share);
}
