using System.IO.Enumeration;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>A result that differs from the snapshot by more than its tolerance.</summary>
internal sealed record Difference(string Field, string Was, string Now, string Change);

/// <summary>Compares new results with a snapshot.</summary>
internal sealed class Comparison(Setting check)
{
    /// <summary>Lets a coefficient that is zero to rounding stay equal to zero.</summary>
    private const double Floor = 1e-12;

    /// <summary>Maps whose keys are the user's. Elsewhere a field that the snapshot lacks comes from a later release, and is no difference.</summary>
    private static readonly string[] Open = ["fits", "contours", "variables", "parameters", "responses"];

    public string Tolerances =>
        $"{Show.Number(check["tolerance"].Number)} for numbers, {Show.Number(check["contour-tolerance"].Number)} for contours"
        + string.Concat(check["tolerances"].Children.Select(each => $", {Show.Number(each.Number)} for {each.Name}"));

    public Difference[] Between(JsonObject was, JsonObject now) =>
        [
            .. was.Where(field => field.Key is not ("provenance" or "geometry" or "warnings" or "version" or "name"))
                .SelectMany(field => Compare(field.Key, field.Value, now[field.Key])),
            .. Geometry(was["geometry"] as JsonObject ?? [], now["geometry"] as JsonObject ?? []),
            .. Warnings(was, now),
        ];

    /// <summary>Which of the data, the pipeline and the tool are not what they were.</summary>
    public static string[] Causes(JsonObject was, JsonObject now)
    {
        string[] Changed(Func<JsonNode?, IEnumerable<(string Name, string Value)>> facts) =>
            [
                .. facts(was["provenance"])
                    .Except(facts(now["provenance"]))
                    .Concat(facts(now["provenance"]).Except(facts(was["provenance"])))
                    .Select(fact => fact.Name)
                    .Distinct(),
            ];
        static IEnumerable<JsonObject> Objects(JsonNode? list) => (list as JsonArray ?? []).OfType<JsonObject>();
        static IEnumerable<(string, string)> Leaves(string path, JsonNode? node) =>
            node is JsonObject map
                ? map.SelectMany(field => Leaves($"{path}.{field.Key}".TrimStart('.'), field.Value))
                : [(path, node?.ToJsonString() ?? "")];
        (string What, string[] Names)[] causes =
        [
            (
                "The data changed",
                Changed(origin =>
                    Objects(origin?["inputs"])
                        .Select(input => ($"{input["file"]}", $"{input["role"]} {input["sha256"]}"))
                )
            ),
            (
                "The pipeline changed",
                Changed(origin =>
                    Leaves("", origin?["settings"])
                        .Where(leaf => !leaf.Item1.StartsWith("check.", StringComparison.Ordinal))
                )
            ),
            (
                "The tool changed",
                Changed(origin =>
                    Objects(origin?["plugins"])
                        .Where(plugin => plugin["sha256"] is not null)
                        .Select(plugin => ($"{plugin["name"]} {plugin["version"]}", $"{plugin["sha256"]}"))
                        .Prepend(($"Metocean {origin?["tool"]}", ""))
                )
            ),
        ];
        return
        [
            .. causes
                .Where(cause => cause.Names.Length > 0)
                .Select(cause =>
                    $"{cause.What}: {Show.List(cause.Names.Take(8))}{(cause.Names.Length > 8 ? ", ..." : "")}."
                ),
        ];
    }

    private IEnumerable<Difference> Compare(string path, JsonNode? was, JsonNode? now)
    {
        if (was is JsonObject before && now is JsonObject after)
        {
            var keys = before
                .Select(field => field.Key)
                .Union(Open.Contains(path[(path.LastIndexOf('.') + 1)..]) ? after.Select(field => field.Key) : []);
            // A contour's extent is judged with its geometry, since a lower end near zero has no meaningful relative change.
            return keys.Where(key =>
                    key != "extent" || !path.StartsWith("contours.", StringComparison.Ordinal) || path[^1] != ']'
                )
                .SelectMany(key => Compare($"{path}.{key}", before[key], after[key]));
        }
        if (was is JsonArray first && now is JsonArray second)
        {
            // Items that have a return period are matched by it, so that adding one does not shift the others.
            static string Key(JsonArray list, int i) =>
                list.All(item => item is JsonObject map && map["years"] is not null)
                && list.DistinctBy(item => $"{item?["years"]}").Count() == list.Count
                    ? $"{list[i]?["years"]}y"
                    : $"{i}";
            static Dictionary<string, JsonNode?> Keyed(JsonArray list) =>
                list.Select((item, i) => (Key: list.Count > 50 ? $"{i}" : Key(list, i), Item: item))
                    .ToDictionary(each => each.Key, each => each.Item);
            var (old, fresh) = (Keyed(first), Keyed(second));
            return old
                .Keys.Union(fresh.Keys)
                .SelectMany(key => Compare($"{path}[{key}]", old.GetValueOrDefault(key), fresh.GetValueOrDefault(key)));
        }
        if (Number(was) is { } x && Number(now) is { } y)
            return Math.Abs(y - x) <= Tolerance(path, "tolerance") * Math.Abs(x) + Floor
                ? []
                :
                [
                    new(
                        path,
                        Show.Number(x, 7),
                        Show.Number(y, 7),
                        x == 0 ? "from zero" : Signed((y - x) / Math.Abs(x))
                    ),
                ];
        static string Text(JsonNode? node) =>
            node switch
            {
                null => "absent",
                JsonValue => $"{node}",
                _ => "present",
            };
        return JsonNode.DeepEquals(was, now) ? [] : [new(path, Text(was), Text(now), "")];
    }

    private IEnumerable<Difference> Geometry(JsonObject was, JsonObject now) =>
        from contour in was
        where now[contour.Key] is not null
        let distance = Hausdorff.Relative(Snapshot.Parts(contour.Value), Snapshot.Parts(now[contour.Key]))
        where !(distance <= Tolerance(contour.Key, "contour-tolerance"))
        select new Difference(
            contour.Key,
            "",
            "",
            double.IsFinite(distance) ? $"moved {Show.Percent(distance)} of its extent" : "has other variables"
        );

    private static IEnumerable<Difference> Warnings(JsonObject was, JsonObject now)
    {
        static string[] Codes(JsonObject results) =>
            [.. (results["warnings"] as JsonArray ?? []).OfType<JsonObject>().Select(warning => $"{warning["code"]}")];
        string[] before = Codes(was),
            after = Codes(now);
        return before
            .Union(after)
            .Select(code => new Difference(
                $"warnings.{code}",
                $"{before.Count(code.Equals)}",
                $"{after.Count(code.Equals)}",
                ""
            ))
            .Where(each => each.Was != each.Now);
    }

    private double Tolerance(string path, string usual) =>
        (
            check["tolerances"]
                .Children.LastOrDefault(each =>
                    FileSystemName.MatchesSimpleExpression(each.Name, path, false)
                    || FileSystemName.MatchesSimpleExpression(each.Name + ".*", path, false)
                    || FileSystemName.MatchesSimpleExpression(each.Name + "[*", path, false)
                ) ?? check[usual]
        ).Number;

    private static double? Number(JsonNode? node) =>
        node?.GetValueKind() == JsonValueKind.Number
            ? double.Parse(node.ToJsonString(), System.Globalization.CultureInfo.InvariantCulture)
            : null;

    private static string Signed(double share) => (share > 0 ? "+" : "") + Show.Percent(share);
}
