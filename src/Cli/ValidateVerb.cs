using System.CommandLine;

namespace Metocean.Cli;

/// <summary><c>metocean validate</c>: checks a pipeline without running it.</summary>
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
        pipeline.ReadPlan(parsed).Map(plan => PrintValid(parsed.GetRequiredValue(pipeline.File), plan, terminal));

    private static int PrintValid(string file, Plan plan, Terminal terminal)
    {
        var fits = Show.Count(plan.Fits.Count, "fit");
        var contours = Show.Count(plan.Contours.Count, "contour");
        terminal.PrintLine($"{file} is valid: {fits}, {contours}.");
        return Terminal.Done;
    }
}
