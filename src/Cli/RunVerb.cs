using System.CommandLine;
using Metocean.Formats;

namespace Metocean.Cli;

internal sealed class RunVerb : Verb
{
    private readonly PipelineArguments pipeline = new();
    private readonly System.CommandLine.Option<string> output = new("--out")
    {
        Description = "The folder for the results; results/NAME-OF-THE-FILE by default.",
        HelpName = "DIR",
    };
    private readonly System.CommandLine.Option<bool> noReport = new("--no-report")
    {
        Description = "Write no report and no figures.",
    };
    private readonly System.CommandLine.Option<string> shard = new("--shard")
    {
        Description = "Run only part I of N of the pipeline's sites; metocean merge joins the parts.",
        HelpName = "I/N",
    };
    private readonly System.CommandLine.Option<bool> quiet = new("--quiet")
    {
        Description = "Print only warnings and errors.",
    };

    public override Command Define() =>
        new("run", "Run a pipeline and write its results.")
        {
            pipeline.File,
            output,
            noReport,
            pipeline.Set,
            pipeline.Plugins,
            pipeline.Threads,
            shard,
            quiet,
        };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetValue(output)
            ?? Path.Combine("results", Path.GetFileNameWithoutExtension(parsed.GetRequiredValue(pipeline.File)));
        if (parsed.GetValue(quiet))
            terminal = terminal with { Out = TextWriter.Null, IsInteractive = false };
        Shard? part = null;
        if (
            pipeline.Work(parsed, terminal).Failed(out var work, out var error)
            || (parsed.GetValue(shard) is { } text && Shard.Parse(text).Failed(out part, out error))
            || pipeline.Read(parsed).Failed(out var plan, out error)
        )
            return error;
        return plan[PipelineKeys.Sites.Name].IsSet ? Many(plan, part, folder, parsed.GetValue(noReport), work, terminal)
            : part is not null
                ? Problem.Input("bad-usage", "--shard needs a pipeline with sites:.", "Add it, or leave the flag out.")
            : One(plan, folder, parsed.GetValue(noReport), work, terminal);
    }

    private static Fin<int> One(Plan plan, string folder, bool noReport, Work work, Terminal terminal) =>
        ProgressBars
            .Around(terminal, work, each =>
                from study in Runner.Run(plan, each)
                from _ in Runner.Guarded(plan.Catalog, () =>
                    ResultsFolder.Write(
                        folder,
                        [.. OutputFile.Of(study), .. noReport ? [] : Reports.Of(study, each)],
                        each.Cancellation
                    )
                )
                select study
            )
            .Map(study => Summary.Print(study, folder, terminal));

    private static Fin<int> Many(Plan plan, Shard? part, string folder, bool noReport, Work work, Terminal terminal)
    {
        var run = new SiteRun(
            plan,
            folder,
            plan[PipelineKeys.Sites.Name]["reports"].IsTrue && !noReport
                ? study => Reports.Of(study, study.Work)
                : null,
            notice => terminal.Warn([notice])
        );
        if (
            ProgressBars
                .Around(terminal, work, each =>
                    run.Run(part ?? Shard.Whole, each, begun => ShardFiles.Forget(folder, begun.Run, part))
                )
                .Failed(out var set, out var error)
        )
            return error;
        if (run.Kept > 0)
            terminal.Out.WriteLine($"Kept the current results of {Show.Count(run.Kept, "site")}.");
        return part is null
            ? MergeVerb.Conclude(folder, set, noReport, work, terminal)
            : ShardFiles.Write(folder, part, set).Map(_ => Summary.Print(part, set.Sites, folder, terminal));
    }
}
