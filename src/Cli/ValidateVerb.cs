using System.CommandLine;

namespace Metocean.Cli;

internal sealed class ValidateVerb : Verb
{
    private readonly PipelineArguments pipeline = new();

    public override Command Define() =>
        new("validate", "Report every mistake in a pipeline, without reading its data.")
        {
            pipeline.File,
            pipeline.Set,
            pipeline.Plugins,
        };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal) =>
        pipeline
            .Read(parsed)
            .Map(plan =>
            {
                terminal.Out.WriteLine(
                    Show.Plain(
                        $"{parsed.GetValue(pipeline.File)} is valid: {Show.Count(plan["fit"].Children.Count, "fit")}, {Show.Count(plan["contour"].Children.Count, "contour")}."
                    )
                );
                return Terminal.Done;
            });
}
