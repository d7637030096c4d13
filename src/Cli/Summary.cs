namespace Metocean.Cli;

/// <summary>What a run prints. Each public method gives the exit status.</summary>
internal static class Summary
{
    private const int MostFailuresShown = 20;
    private const int MostParametersShown = 12;
    private const int LabelWidth = 9;

    /// <summary>Prints what the report's first screen has, the warnings, and the other results of one site.</summary>
    public static int PrintStudy(Study study, string folder, Terminal terminal)
    {
        terminal.PrintLine(study.Plan.Name);
        foreach (var (label, text) in Headlines.ListTitleLines(study))
            terminal.PrintLine($"  {label.ToLowerInvariant() + ":", -LabelWidth} {text}");
        terminal.Out.WriteLine($"  record:   {study.Data.Describe()}");
        if (study.Holdout is not null)
            terminal.Out.WriteLine($"  holdout:  {study.Holdout.Describe()}");
        PrintHeadlines(study, terminal);
        terminal.PrintWarnings(Headlines.GroupWarnings(study).SelectMany(group => group.Warnings));
        foreach (var table in ListTables(study))
            terminal.PrintTable(table);
        terminal.Out.WriteLine();
        PrintVerdicts(study, terminal);
        terminal.PrintLine($"Results are in {folder}");
        return Terminal.Done;
    }

    /// <summary>Prints the range of each design value over all sites, and the sites that failed.</summary>
    public static int PrintRegion(Region region, string folder, Terminal terminal)
    {
        terminal.PrintLine($"{region.Name}: {region.Describe()}");
        terminal.PrintTable(region.RangesTable());
        terminal.Out.WriteLine();
        terminal.PrintWarnings(region.SummariseWarnings());
        var status = ReportFailedSites(region.Sites, terminal);
        terminal.PrintLine($"Results are in {folder}");
        return status;
    }

    /// <summary>Prints the sites of a shard that failed, and what to do next.</summary>
    public static int PrintShard(Shard shard, SiteOutcome[] sites, string folder, Terminal terminal)
    {
        var status = ReportFailedSites(sites, terminal);
        var count = Show.Count(sites.Length, "site");
        terminal.PrintLine($"Shard {shard} has run {count}. When all shards have, run metocean merge {folder}");
        return status;
    }

    private static void PrintHeadlines(Study study, Terminal terminal)
    {
        var values = study.Design is { } design
            ? DesignTables.ReadableTable(design)
            : ResultTables.ReturnValuesTable(study);
        terminal.PrintTable(values);
        terminal.Out.WriteLine();
        foreach (var sentence in study.Design is null ? [Headlines.NothingAdopted] : Headlines.ListVerdicts(study))
            terminal.PrintLine($"  {sentence}");
        if (Headlines.PointToGraveWarnings(study) is { } pointer)
            terminal.PrintLine($"  {pointer}");
    }

    private static IEnumerable<Table> ListTables(Study study)
    {
        yield return ResultTables.StepsTable(study);
        yield return TabulateFits(study);
        yield return ResultTables.AssessmentTable(study);
        if (study.Design is not null)
            yield return ResultTables.ReturnValuesTable(study);
        yield return ResultTables.ReturnPeriodsTable(study);
        yield return ResultTables.ExceedancesTable(study);
        yield return ResultTables.SubsetsTable(study);

        var hasRivalFits = study.Ranking.Any(each => each.TailRank > 1) || study.Backtests.Any(each => each.Rank > 1);
        var hasCaution = study.Ranking.Any(each => each.Caution(study) is not null);
        if (hasRivalFits || hasCaution)
            yield return ResultTables.ComparisonTable(study);

        yield return ContourTables.SummaryTable(study);
        yield return ContourTables.ResponsesTable(study);
        yield return ResultTables.BacktestTable(study);
    }

    private static void PrintVerdicts(Study study, Terminal terminal)
    {
        BacktestOutcome[] others = [.. study.Backtests.Except(Headlines.AdoptedBacktests(study))];
        foreach (var backtest in others)
            terminal.PrintLine($"  {BacktestWording.DescribeOutcome(study, backtest)}");
        if (others.Length > 0)
            terminal.Out.WriteLine();
    }

    private static Table TabulateFits(Study study) =>
        new("", "Fits", ["fit", "model", "estimator", "parameters"], [.. study.Fits.Select(DescribeFit)]);

    private static object?[] DescribeFit(FitOutcome fit) =>
        [fit.Name, fit.Model.Name, fit.Fitted.Estimator, DescribeParameters(fit)];

    private static string DescribeParameters(FitOutcome fit)
    {
        var parameters = fit.Fitted.Parameters;
        if (parameters.Count > MostParametersShown)
            return $"{parameters.Count}, in tables/parameters.csv";
        return Show.List(parameters.Select(parameter => $"{parameter.Key} {Show.Number(parameter.Value)}"));
    }

    /// <summary>Prints the errors of the sites that failed.</summary>
    /// <param name="sites">All sites.</param>
    /// <param name="terminal">Takes the errors.</param>
    /// <param name="fullList">What lists them all, if they are too many to print.</param>
    public static int ReportFailedSites(
        SiteOutcome[] sites,
        Terminal terminal,
        string fullList = "the table of design values"
    )
    {
        var failed = Array.FindAll(sites, site => site.Failure is not null);
        var shown = terminal.IsVerbose ? failed.Length : Math.Min(failed.Length, MostFailuresShown);
        foreach (var site in failed.Take(shown))
            terminal.Error.WriteLine(Show.Plain($"error: site {Show.Quote(site.Name)}: {site.Failure?.Message}"));
        if (shown < failed.Length)
        {
            var more = Show.Count(failed.Length - shown);
            terminal.Error.WriteLine($"error: {more} more sites failed; {fullList} lists all.");
        }
        return failed.Length == 0 ? Terminal.Done : Terminal.Failed;
    }
}
