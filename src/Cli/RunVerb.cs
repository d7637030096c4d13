using System.CommandLine;
using Metocean.Formats;

namespace Metocean.Cli;

internal sealed class RunVerb : Verb
{
    private readonly PipelineArguments pipeline = new();
    private readonly System.CommandLine.Option<string> output = new("--out") { Description = "The folder for the results; results/NAME-OF-THE-FILE by default.", HelpName = "DIR" };
    private readonly System.CommandLine.Option<bool> noReport = new("--no-report") { Description = "Write no report and no figures." };
    private readonly System.CommandLine.Option<bool> quiet = new("--quiet") { Description = "Print only warnings and errors." };

    public override Command Define() => new("run", "Run a pipeline and write its results.") { pipeline.File, output, noReport, pipeline.Set, pipeline.Plugins, pipeline.Threads, quiet };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetValue(output) ?? Path.Combine("results", Path.GetFileNameWithoutExtension(parsed.GetRequiredValue(pipeline.File)));
        if (parsed.GetValue(quiet)) terminal = terminal with { Out = TextWriter.Null, IsInteractive = false };
        return
            from work in pipeline.Work(parsed, terminal)
            from plan in pipeline.Read(parsed)
            from study in ProgressBars.Around(terminal, work, each => Runner.Run(plan, each))
            from written in Runner.Guarded(plan.Catalog, () => ResultsFolder.Write(folder, OutputFile.Of(study), terminal.Cancellation))
            select Summary.Print(study, folder, terminal);
    }
}
