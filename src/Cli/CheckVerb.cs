using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using Metocean.Formats;

namespace Metocean.Cli;

internal sealed class CheckVerb : Verb
{
    private const int MostShown = 60;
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
        var path = parsed.GetRequiredValue(pipeline.File);
        if (parsed.GetValue(tolerance) is { } share && !(share >= 0 && double.IsFinite(share)))
            return Problem.Input("bad-usage", "--tolerance must be a share such as 0.001.", "");
        var files = Directory.Exists(path) ? PipelineFolder.In(path) : [path];
        if (files.Length == 0)
            return Problem.Input("no-file", $"{path} holds no pipeline.", "Name a .yaml file, or a folder of them.");
        var statuses = Array.ConvertAll(files, file =>
            Check(file, parsed, terminal).Failed(out var status, out var error) ? terminal.Report(error) : status
        );
        if (files.Length > 1)
            terminal.Out.WriteLine(
                $"{statuses.Count(status => status == Terminal.Done)} of {files.Length} pipelines {(parsed.GetValue(accept) ? "accepted" : "match")}."
            );
        return statuses.Max();
    }

    private Fin<int> Check(string file, ParseResult parsed, Terminal terminal) =>
        from work in pipeline.Work(parsed, terminal)
        from plan in pipeline.Read(parsed, file)
        from stored in parsed.GetValue(accept) ? new JsonObject() : Snapshot.Read(Snapshot.PathFor(file))
        from study in ProgressBars.Around(terminal, work, each => Runner.Run(plan, each))
        from status in parsed.GetValue(accept)
            ? Accept(Snapshot.PathFor(file), study, terminal)
            : Compare(file, stored, study, parsed.GetValue(tolerance), terminal)
        select status;

    private static Fin<int> Accept(string path, Study study, Terminal terminal) =>
        ResultsFolder
            .WriteFile(path, Encoding.UTF8.GetBytes(Json.Text(Snapshot.FromStudy(study))))
            .Map(_ =>
            {
                terminal.Warn(study.Warnings);
                terminal.Out.WriteLine(Show.Plain($"Stored {path}"));
                return Terminal.Done;
            });

    private static int Compare(string file, JsonObject stored, Study study, double? tolerance, Terminal terminal)
    {
        var check = study.Plan["check"];
        if (tolerance is not null)
            check = check
                .With("tolerance", check["tolerance"].Typed(tolerance))
                .With("contour-tolerance", check["tolerance"].Typed(tolerance));
        var (comparison, now) = (new Comparison(check), Snapshot.FromStudy(study));
        var (differences, causes) = (comparison.Between(stored, now), Comparison.Causes(stored, now));
        terminal.Out.WriteLine(
            Show.Plain(
                $"{file}: {(differences.Length == 0 ? "matches its snapshot" : Show.Count(differences.Length, "result") + " moved")} (tolerance {comparison.Tolerances})."
            )
        );
        foreach (var cause in causes)
            terminal.Out.WriteLine(Show.Plain($"  {cause}"));
        if (differences.Length == 0)
            return Terminal.Done;
        if (causes.Length == 0)
            terminal.Out.WriteLine(
                "  The data and the pipeline are the same, so the tool was rebuilt or the snapshot was edited."
            );
        // Design values come first, since a long list is cut.
        var shown = differences
            .OrderBy(each =>
                !each.Field.Contains("returnValues", StringComparison.Ordinal)
                && !each.Field.EndsWith(".csv", StringComparison.Ordinal)
            )
            .Take(terminal.IsVerbose ? int.MaxValue : MostShown);
        terminal.Print(
            new(
                "",
                "What moved",
                ["result", "snapshot", "now", "change"],
                [.. shown.Select(each => new object?[] { each.Field, each.Was, each.Now, each.Change })]
            )
        );
        if (differences.Length > MostShown && !terminal.IsVerbose)
            terminal.Out.WriteLine($"  and {differences.Length - MostShown} more, which --verbose lists");
        terminal.Out.WriteLine("If the new results are right, store them with --accept.");
        return Terminal.Failed;
    }
}
