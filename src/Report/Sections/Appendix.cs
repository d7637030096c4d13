using System.Text.Json.Nodes;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace Metocean.Report;

/// <summary>The close of the report: what is needed to understand and repeat it.</summary>
internal static class Appendix
{
    public static IEnumerable<Block> Of(Study study)
    {
        IEnumerable<MethodNote> methods =
        [
            .. study.Fits.SelectMany(fit =>
                fit.Fitted.Methods.Prepend(new(fit.Model.Name, fit.Model.Summary, fit.Model.Citation))
            ),
            .. study.Fits.Any(fit => fit.OnFitted is not null) ? [Assessment.Method] : Array.Empty<MethodNote>(),
            .. study.Plan["assess"]["bootstrap"].IsSet ? [Bootstrap.Method] : Array.Empty<MethodNote>(),
            .. study.Contours.Select(set => new MethodNote(set.Method.Name, set.Method.Summary, set.Method.Citation)),
        ];
        return
        [
            new Heading("Methods"),
            new Bullets([
                .. methods.Distinct().Select(method => $"{method.Name}: {method.Summary} {method.Citation}".Trim()),
                "A year is 365.25 days, and the years observed leave out gaps.",
            ]),
            new Heading("The resolved pipeline"),
            new Listing(YamlText(study.Plan.Settings.ToJson())),
            new Heading("Provenance"),
            new Grid(
                new(
                    "",
                    "Inputs",
                    ["file", "format", "SHA-256"],
                    [
                        .. study
                            .Data.Files.Concat(study.Holdout?.Files ?? [])
                            .Concat(study.ResponseFiles.Values.Select(file => file.Source))
                            .Distinct()
                            .Select(file => new object?[] { file.Name, file.Format, file.Sha256 }),
                    ]
                )
            ),
            new Grid(
                new(
                    "",
                    $"Metocean {Provenance.ToolVersion}, with these plugins",
                    ["plugin", "version", "SHA-256"],
                    [
                        .. study.Plan.Catalog.Plugins.Select(plugin =>
                            new object?[] { plugin.Name, plugin.Version, plugin.Sha256 }
                        ),
                    ]
                )
            ),
        ];
    }

    private static string YamlText(JsonNode? settings)
    {
        using var text = new StringWriter { NewLine = "\n" };
        new YamlStream(new YamlDocument(Node(settings))).Save(
            new Emitter(text, new EmitterSettings().WithNewLine("\n").WithBestWidth(110)),
            assignAnchors: false
        );
        return text.ToString().TrimEnd().TrimEnd('.').TrimEnd();
    }

    private static YamlNode Node(JsonNode? node) =>
        node switch
        {
            JsonObject map => new YamlMappingNode(
                map.Select(field => KeyValuePair.Create<YamlNode, YamlNode>(field.Key, Node(field.Value)))
            )
            {
                Style = map.All(field => field.Value is JsonValue || field.Value is JsonArray and [JsonValue, ..])
                    ? MappingStyle.Flow
                    : MappingStyle.Block,
            },
            JsonArray list => new YamlSequenceNode(list.Select(Node))
            {
                Style = list.All(item => item is JsonValue) ? SequenceStyle.Flow : SequenceStyle.Block,
            },
            _ => new YamlScalarNode($"{node}"),
        };
}
