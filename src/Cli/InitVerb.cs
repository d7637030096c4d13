using System.CommandLine;
using System.Text;
using Metocean.Formats;

namespace Metocean.Cli;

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

    public override Fin<int> Run(ParseResult parsed, Terminal terminal)
    {
        var file = parsed.GetRequiredValue(data);
        var target = parsed.GetValue(output) is { Length: > 0 } given
            ? given
            : Paths.Slug(StarterPipeline.Stem(file)) + ".yaml";
        if (file == "" || Path.GetFullPath(file) == Path.GetFullPath(target))
            return Problem.Input("bad-usage", "init needs a data file other than the pipeline to write.", "");
        if (Path.Exists(target) && !parsed.GetValue(force))
            return Problem.Input(
                "exists",
                $"{target} exists.",
                "Name another file with --out, or replace it with --force."
            );
        return from catalog in Catalog.Load()
            from starter in Runner.Guarded(catalog, () =>
                StarterPipeline.For(
                    file,
                    target,
                    parsed.GetValue(shared.Set) ?? [],
                    catalog,
                    new Work(1, Environment.ProcessorCount, Cancellation: terminal.Cancellation)
                )
            )
            from written in ResultsFolder.WriteFile(target, Encoding.UTF8.GetBytes(starter.Text))
            select Done(target, starter.Warnings, terminal);
    }

    private static int Done(string target, IEnumerable<Notice> warnings, Terminal terminal)
    {
        terminal.Warn(warnings);
        terminal.Out.WriteLine(
            Show.Plain($"Wrote {target}. Check its variables and units, and then: metocean run {target}")
        );
        return Terminal.Done;
    }
}
