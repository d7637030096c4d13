using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace Metocean.Report;

/// <summary>The pipeline with its defaults filled in, from which the study can be repeated.</summary>
internal static class PipelineSection
{
    private const int LineWidth = 110;

    /// <summary>The settings as a listing of YAML.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        yield return Heading.Folded("The resolved pipeline");
        yield return new Listing(WriteYaml(study.Plan.Settings.ToJson()));
    }

    private static string WriteYaml(JsonNode? settings)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var layout = new EmitterSettings().WithNewLine("\n").WithBestWidth(LineWidth);
        var stream = new YamlStream(new YamlDocument(ToYamlNode(settings)));
        stream.Save(new Emitter(text, layout), assignAnchors: false);

        // The emitter closes a document with a line of dots.
        return text.ToString().TrimEnd().TrimEnd('.').TrimEnd();
    }

    private static YamlNode ToYamlNode(JsonNode? node) =>
        node switch
        {
            JsonObject map => ToYamlMap(map),
            JsonArray list => ToYamlList(list),
            _ => new YamlScalarNode($"{node}"),
        };

    /// <summary>A map of plain values, and of lists of them, is written in braces.</summary>
    private static YamlMappingNode ToYamlMap(JsonObject map)
    {
        var entries = map.Select(entry => KeyValuePair.Create<YamlNode, YamlNode>(entry.Key, ToYamlNode(entry.Value)));
        var isFlat = map.All(entry => entry.Value is JsonValue || entry.Value is JsonArray and [JsonValue, ..]);
        return new YamlMappingNode(entries) { Style = isFlat ? MappingStyle.Flow : MappingStyle.Block };
    }

    /// <summary>A list of plain values is written in brackets.</summary>
    private static YamlSequenceNode ToYamlList(JsonArray list)
    {
        var isFlat = list.All(item => item is JsonValue);
        var style = isFlat ? SequenceStyle.Flow : SequenceStyle.Block;
        return new YamlSequenceNode(list.Select(ToYamlNode)) { Style = style };
    }
}
