using System.CommandLine;
using Metocean.Formats;
using Metocean.Report;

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
            from study in ProgressBars.Around(terminal, work, each => Runner.Run(plan, each).Bind(done => Write(done, folder, parsed.GetValue(noReport), each)))
            select Summary.Print(study, folder, terminal);
    }

    private static Fin<Study> Write(Study study, string folder, bool noReport, Work work) =>
        Runner.Guarded(study.Plan.Catalog, () => ResultsFolder.Write(folder, [.. OutputFile.Of(study), .. noReport ? [] : Files(HtmlReport.Of(study, work))], work.Cancellation)).Map(_ => study);

    private static IEnumerable<OutputFile> Files(HtmlReport report) =>
    [
        OutputFile.Of("report.html", report.Html),
        .. report.Figures.Select(figure => OutputFile.Of(figure.Path, figure.Svg)),
        .. report.Tables.Select(table => OutputFile.Of(table.Path, Csv.Text(table.Table))),
    ];
}
