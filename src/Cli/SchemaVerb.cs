using System.CommandLine;

namespace Metocean.Cli;

/// <summary><c>metocean schema</c>: prints what a pipeline may hold, for editors.</summary>
internal sealed class SchemaVerb : Verb
{
    private readonly PipelineArguments shared = new();

    public override Command Define() =>
        new("schema", "Print the JSON Schema of pipelines, for editors.") { shared.Plugins };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal) =>
        shared.LoadCatalog(parsed).Map(catalog => PrintSchema(catalog, terminal));

    private static int PrintSchema(Catalog catalog, Terminal terminal)
    {
        var schema = SchemaDefinitions.ShareRepeatedParts(PipelineFile.CreateType(catalog).Schema());
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "Metocean pipeline");
        terminal.Out.Write(Json.ToText(schema));
        return Terminal.Done;
    }
}
