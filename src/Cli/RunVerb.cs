using System.CommandLine;

namespace Metocean.Cli;

/// <summary><c>metocean run</c>: analyses one site or many, and writes the results.</summary>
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
        Description = "Write no report, figures or workbook. All CSV tables are still written.",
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

    /// <summary>Where the results go, and which part of the sites to run; a null shard means all.</summary>
    private sealed record Request(ResultsTarget Target, Shard? Shard);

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
        if (parsed.GetValue(quiet))
            terminal = terminal with { Out = TextWriter.Null, IsInteractive = false };

        return from work in pipeline.ReadWork(parsed, terminal)
            from request in ReadRequest(parsed)
            from plan in pipeline.ReadPlan(parsed)
            from status in Dispatch(plan, request, new RunnerHost(plan.Catalog, work), terminal)
            select status;
    }

    private Fin<Request> ReadRequest(ParseResult parsed)
    {
        var pipelineName = Path.GetFileNameWithoutExtension(parsed.GetRequiredValue(pipeline.File));
        var folder = parsed.GetValue(output) ?? Path.Combine("results", pipelineName);
        var target = HtmlReports.CreateTarget(folder, parsed.GetValue(noReport));
        if (parsed.GetValue(shard) is not { } text)
            return new Request(target, Shard: null);
        return Shard.Parse(text).Map(part => new Request(target, part));
    }

    private static Fin<int> Dispatch(Plan plan, Request request, RunnerHost host, Terminal terminal)
    {
        if (plan.Sites is not null)
            return RunManySites(plan, request, host, terminal);
        if (request.Shard is not null)
            return BadUsage("--shard needs a pipeline with sites:.", "Add it, or leave the flag out.");
        return RunOneSite(plan, request.Target, host, terminal);
    }

    private static Fin<int> RunOneSite(Plan plan, ResultsTarget target, RunnerHost host, Terminal terminal)
    {
        using var folderLock = new FolderLock(target.Folder);
        var outcome = ProgressBars.RunJob(terminal, host, runner =>
            from claimed in folderLock.ClaimWhole()
            from study in runner.AnalysePlan(plan)
            from written in target.WriteStudy(study, runner.Work)
            select study
        );
        return outcome.Map(study => Summary.PrintStudy(study, target.Folder, terminal));
    }

    private static Fin<int> RunManySites(Plan plan, Request request, RunnerHost host, Terminal terminal)
    {
        GarbageWatch.Stop();
        using var folderLock = new FolderLock(request.Target.Folder);
        var outcome = ProgressBars.RunJob(terminal, host, runner =>
            SiteRun.RunSites(runner, plan, request.Target, folderLock, request.Shard, terminal.PrintWarning)
        );
        return outcome.Bind(run => ConcludeManySites(run, request, host.Work, terminal));
    }

    /// <summary>A whole run ends with the table of all sites, and a shard with its note for the merge.</summary>
    private static Fin<int> ConcludeManySites(SiteRunOutcome run, Request request, Work work, Terminal terminal)
    {
        if (run.Kept > 0)
            terminal.PrintLine($"Kept the current results of {Show.Count(run.Kept, "site")}.");

        var folder = request.Target.Folder;
        if (request.Shard is { } part)
        {
            return from written in ShardFiles.WriteNote(folder, part, run.Set)
                select Summary.PrintShard(part, run.Set.Sites, folder, terminal);
        }
        return from region in SiteTable.WriteRegion(run.Set, request.Target, work)
            select Summary.PrintRegion(region, folder, terminal);
    }
}
