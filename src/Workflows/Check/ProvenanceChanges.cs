using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>Says why results may have moved, from what each says that it was made from.</summary>
internal static class ProvenanceChanges
{
    private const int MostNamesShown = 8;

    /// <summary>Something that results depend on, by the name that is shown if it changes.</summary>
    private sealed record Fact(string Name, string Value);

    /// <summary>A sentence for each of the data, the pipeline and the tool that is not what it was.</summary>
    public static string[] DescribeChanges(JsonNode? was, JsonNode? now)
    {
        string?[] sentences =
        [
            DescribeChange("The data changed", ListInputs(was), ListInputs(now)),
            DescribeChange("The pipeline changed", ListSettings(was), ListSettings(now)),
            DescribeChange("The tool changed", ListToolAndPlugins(was), ListToolAndPlugins(now)),
        ];
        return [.. sentences.OfType<string>()];
    }

    /// <summary>A sentence with the first few names; null if there are none.</summary>
    public static string? ListNames(string opening, string[] names)
    {
        if (names.Length == 0)
            return null;
        var ellipsis = names.Length > MostNamesShown ? ", ..." : "";
        return $"{opening}: {Show.List(names.Take(MostNamesShown))}{ellipsis}.";
    }

    /// <summary>Null if the facts are the same.</summary>
    private static string? DescribeChange(string opening, Fact[] before, Fact[] after)
    {
        var changed = before.Except(after).Concat(after.Except(before));
        return ListNames(opening, [.. changed.Select(fact => fact.Name).Distinct()]);
    }

    private static Fact[] ListInputs(JsonNode? provenance)
    {
        var inputs = provenance.Fields()["inputs"].Objects();
        return [.. inputs.Select(input => new Fact(input.TextOf("file"), $"{input["role"]} {input["sha256"]}"))];
    }

    /// <summary>
    /// Every setting but the tolerances of the check and the title block, which cannot move a result.
    /// </summary>
    private static Fact[] ListSettings(JsonNode? provenance)
    {
        string[] setApart = [PipelineKeys.Check.Name, PipelineKeys.Report.Name];
        var leaves = ListLeaves("", provenance.Fields()["settings"]);
        return [.. leaves.Where(leaf => !setApart.Contains(leaf.Name.Split('.')[0]))];
    }

    /// <summary>Each value that is no map, under its dotted path.</summary>
    private static IEnumerable<Fact> ListLeaves(string path, JsonNode? node)
    {
        if (node is not JsonObject map)
            return [new Fact(path, node?.ToJsonString() ?? "")];
        return map.SelectMany(field => ListLeaves($"{path}.{field.Key}".TrimStart('.'), field.Value));
    }

    /// <summary>The tool's version stands for its bundled plugins, which have no hash.</summary>
    private static Fact[] ListToolAndPlugins(JsonNode? provenance)
    {
        var tool = new Fact($"Metocean {provenance.TextOf("tool")}", "");
        var plugins =
            from plugin in provenance.Fields()["plugins"].Objects()
            where plugin["sha256"] is not null
            select new Fact($"{plugin["name"]} {plugin["version"]}", plugin.TextOf("sha256"));
        return [tool, .. plugins];
    }
}
