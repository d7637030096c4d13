using System.CommandLine;

namespace Metocean.Cli;

internal sealed class SchemaVerb : Verb
{
    private readonly PipelineArguments shared = new();

    public override Command Define() =>
        new("schema", "Print the JSON Schema of pipelines, for editors.") { shared.Plugins };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal) =>
        shared
            .Catalog(parsed)
            .Map(catalog =>
            {
                var schema = PipelineFile.Type(catalog).Schema();
                schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
                schema.Insert(1, "title", "Metocean pipeline");
                terminal.Out.Write(Json.Text(schema));
                return Terminal.Done;
            });
}
