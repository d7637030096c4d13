using System.CommandLine;

namespace Metocean.Cli;

/// <summary><c>metocean check</c>: compares a pipeline's results with its snapshot, or accepts them.</summary>
internal sealed class CheckVerb : Verb
{
    private readonly PipelineArguments pipeline = new();

    private readonly System.CommandLine.Option<bool> accept = new("--accept")
    {
        Description = "Store the results as the new snapshot.",
    };

    private readonly System.CommandLine.Option<double?> tolerance = new("--tolerance")
    {
        Description = "How far numbers and contours may move, as a share; replaces the pipeline's.",
        HelpName = "SHARE",
    };

    public override Command Define()
    {
        pipeline.File.Description = "The YAML file, or a folder of them.";
        return new("check", "Rerun a pipeline and compare its results with the snapshot beside it.")
        {
            pipeline.File,
            accept,
            tolerance,
            pipeline.Set,
            pipeline.Plugins,
            pipeline.Threads,
        };
    }

    public override Fin<int> Run(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(tolerance) is { } share && (share < 0 || !double.IsFinite(share)))
            return BadUsage("--tolerance must be a share such as 0.001.");

        var path = parsed.GetRequiredValue(pipeline.File);
        var files = Directory.Exists(path) ? PipelineFolder.FindPipelines(path, parsed.GetValue(accept)) : [path];
        if (files.Length == 0)
            return Problem.Input("no-file", $"{path} holds no pipeline.", "Name a .yaml file, or a folder of them.");

        // A pipeline that fails does not keep the others from being checked.
        var statuses = Array.ConvertAll(files, file => terminal.ReportIfFailed(CheckFile(file, parsed, terminal)));
        if (files.Length > 1)
        {
            var passed = statuses.Count(status => status == Terminal.Done);
            var verdict = parsed.GetValue(accept) ? "accepted" : "match";
            terminal.PrintLine($"{passed} of {files.Length} pipelines {verdict}.");
        }
        return statuses.Max();
    }

    private Fin<int> CheckFile(string file, ParseResult parsed, Terminal terminal) =>
        from work in pipeline.ReadWork(parsed, terminal)
        from plan in pipeline.ReadPlan(parsed, file)
        from status in CheckPlan(file, plan, new RunnerHost(plan.Catalog, work), parsed, terminal)
        select status;

    private Fin<int> CheckPlan(string file, Plan plan, RunnerHost host, ParseResult parsed, Terminal terminal)
    {
        if (plan.Sites is not null)
            GarbageWatch.Stop();
        return parsed.GetValue(accept)
            ? AcceptResults(file, plan, host, terminal)
            : CompareResults(file, plan, parsed.GetValue(tolerance), host, terminal);
    }

    private static Fin<int> AcceptResults(string file, Plan plan, RunnerHost host, Terminal terminal)
    {
        var snapshot = Snapshot.PathFor(file);
        if (plan.Sites is not null)
        {
            var sites = ProgressBars.RunJob(terminal, host, runner =>
                new SitesCheck(runner, plan, terminal.PrintWarning).AcceptResults(snapshot)
            );
            return sites.Map(stored => CheckSummary.PrintAcceptedSites(stored, snapshot, terminal));
        }

        var accepted = ProgressBars.RunJob(terminal, host, runner =>
            SnapshotCheck.AcceptResults(runner, plan, snapshot)
        );
        return accepted.Map(study => CheckSummary.PrintAccepted(study, snapshot, terminal));
    }

    private static Fin<int> CompareResults(
        string file,
        Plan plan,
        double? tolerance,
        RunnerHost host,
        Terminal terminal
    )
    {
        var snapshot = Snapshot.PathFor(file);
        var compared = ProgressBars.RunJob(terminal, host, runner =>
            plan.Sites is null
                ? SnapshotCheck.CompareResults(runner, plan, snapshot, tolerance)
                : new SitesCheck(runner, plan, terminal.PrintWarning).CompareResults(snapshot, tolerance)
        );
        return compared.Map(outcome => CheckSummary.PrintOutcome(outcome, file, terminal));
    }
}
