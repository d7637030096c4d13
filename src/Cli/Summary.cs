namespace Metocean.Cli;

/// <summary>What a run prints.</summary>
internal static class Summary
{
    private const int MostFailures = 20;

    public static int Print(Study study, string folder, Terminal terminal)
    {
        terminal.Out.WriteLine(Show.Plain(study.Plan.Name));
        terminal.Out.WriteLine($"  record:  {study.Data.Describe()}");
        if (study.Holdout is not null)
            terminal.Out.WriteLine($"  holdout: {study.Holdout.Describe()}");
        terminal.Print(ResultTables.Steps(study));
        terminal.Print(
            new(
                "",
                "Fits",
                ["fit", "model", "estimator", "parameters"],
                [
                    .. study.Fits.Select(fit =>
                        new object?[] { fit.Name, fit.Model.Name, fit.Fitted.Estimator, Parameters(fit) }
                    ),
                ]
            )
        );
        terminal.Print(ResultTables.Assessments(study));
        terminal.Print(ResultTables.ReturnValues(study));
        terminal.Print(ResultTables.ReturnPeriods(study));
        terminal.Print(ResultTables.Exceedances(study));
        terminal.Print(ResultTables.Subsets(study));
        if (study.Ranking.Any(each => each.TailRank > 1))
            terminal.Print(ResultTables.Ranking(study));
        terminal.Print(ContourTables.Summary(study));
        terminal.Print(ContourTables.Responses(study));
        terminal.Out.WriteLine();
        terminal.Warn(study.Warnings);
        terminal.Out.WriteLine(Show.Plain($"Results are in {folder}"));
        return Terminal.Done;
    }

    public static int Print(Region region, string folder, Terminal terminal)
    {
        terminal.Out.WriteLine(Show.Plain($"{region.Name}: {region.Describe()}"));
        terminal.Print(region.Ranges());
        terminal.Out.WriteLine();
        terminal.Warn(region.Notices());
        return Failures(region.Sites, $"Results are in {folder}", terminal);
    }

    public static int Print(Shard shard, SiteOutcome[] sites, string folder, Terminal terminal) =>
        Failures(
            sites,
            $"Shard {shard} has run {Show.Count(sites.Length, "site")}. When all shards have, run metocean merge {folder}",
            terminal
        );

    private static int Failures(SiteOutcome[] sites, string closing, Terminal terminal)
    {
        var failed = Array.FindAll(sites, site => site.Failure is not null);
        foreach (var site in failed.Take(terminal.IsVerbose ? int.MaxValue : MostFailures))
            terminal.Error.WriteLine(Show.Plain($"error: site {Show.Quote(site.Name)}: {site.Failure?.Message}"));
        if (failed.Length > MostFailures && !terminal.IsVerbose)
            terminal.Error.WriteLine(
                $"error: {Show.Count(failed.Length - MostFailures)} more sites failed; the table of design values lists all."
            );
        terminal.Out.WriteLine(Show.Plain(closing));
        return failed.Length == 0 ? Terminal.Done : Terminal.Failed;
    }

    private static string Parameters(FitOutcome fit) =>
        fit.Fitted.Parameters.Count > 12
            ? $"{fit.Fitted.Parameters.Count}, in tables/parameters.csv"
            : Show.List(fit.Fitted.Parameters.Select(parameter => $"{parameter.Key} {Show.Number(parameter.Value)}"));
}
