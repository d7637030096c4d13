using System.CommandLine;

namespace Metocean.Cli;

/// <summary><c>metocean init</c>: writes a first pipeline for a record.</summary>
internal sealed class InitVerb : Verb
{
    private readonly PipelineArguments shared = new();
    private readonly Argument<string> data = new("DATAFILE") { Description = "The record, or a glob of files." };

    private readonly System.CommandLine.Option<string> output = new("--out")
    {
        Description = "The pipeline to write; NAME-OF-THE-FILE.yaml by default.",
        HelpName = "FILE",
    };

    private readonly System.CommandLine.Option<bool> force = new("--force")
    {
        Description = "Replace a pipeline that exists.",
    };

    public override Command Define() =>
        new("init", "Inspect a record and write a first pipeline for it.") { data, output, force, shared.Set };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal) =>
        from request in ReadRequest(parsed)
        from catalog in Catalog.Load()
        let host = new RunnerHost(catalog, terminal.CreateWork())
        from outcome in host.RunJob(runner => StarterPipeline.WritePipeline(runner, request))
        select PrintWritten(request.Target, outcome, terminal);

    private Fin<StarterRequest> ReadRequest(ParseResult parsed)
    {
        var dataFile = parsed.GetRequiredValue(data);
        var target = parsed.GetValue(output);
        if (string.IsNullOrEmpty(target))
            target = StarterPipeline.DefaultTargetFor(dataFile);

        if (dataFile == "" || Path.GetFullPath(dataFile) == Path.GetFullPath(target))
            return BadUsage("init needs a data file other than the pipeline to write.");
        if (Path.Exists(target) && !parsed.GetValue(force))
        {
            const string Remedy = "Name another file with --out, or replace it with --force.";
            return Problem.Input("exists", $"{target} exists.", Remedy);
        }
        return new StarterRequest(dataFile, target, parsed.GetValue(shared.Set) ?? []);
    }

    private static int PrintWritten(string target, StarterOutcome outcome, Terminal terminal)
    {
        foreach (var choice in outcome.Choices)
            terminal.PrintLine(choice);
        terminal.PrintWarnings(outcome.Warnings);
        terminal.PrintLine($"Wrote {target}. Check its variables and units, and then: metocean run {target}");
        return Terminal.Done;
    }
}
