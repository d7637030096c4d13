namespace Metocean.Cli;

/// <summary>What a check prints. Each public method gives the exit status.</summary>
internal static class CheckSummary
{
    private const int MostDifferencesShown = 60;

    /// <summary>Prints the warnings that were accepted with the results, and where these are stored.</summary>
    public static int PrintAccepted(Study study, string snapshot, Terminal terminal)
    {
        terminal.PrintWarnings(study.Warnings);
        terminal.PrintLine($"Stored {snapshot}");
        return Terminal.Done;
    }

    /// <summary>The same for many sites, with those that failed.</summary>
    public static int PrintAcceptedSites(AcceptedSites accepted, string snapshot, Terminal terminal)
    {
        terminal.PrintWarnings(accepted.Warnings);
        var status = Summary.ReportFailedSites(accepted.Sites, terminal, fullList: "--verbose");
        terminal.PrintLine($"Stored {snapshot}, with {Show.Count(accepted.Sites.Length, "site")}");
        return status;
    }

    /// <summary>Prints whether a pipeline matches its snapshot and, if not, what moved and why.</summary>
    public static int PrintOutcome(CheckOutcome outcome, string pipeline, Terminal terminal)
    {
        var moved = outcome.Differences.Length;
        var verdict = moved == 0 ? "matches its snapshot" : $"{Show.Count(moved, "result")} moved";
        string[] sites = [.. outcome.Differences.Select(each => each.Site).OfType<string>().Distinct()];
        if (sites.Length > 0)
            verdict += $" at {Show.Count(sites.Length, "site")}";
        terminal.PrintLine($"{pipeline}: {verdict} (tolerance {outcome.Tolerances}).");
        foreach (var sentence in outcome.Causes.Concat(outcome.Notes))
            terminal.PrintLine($"  {sentence}");
        if (moved == 0)
            return Terminal.Done;

        if (outcome.Causes.Length == 0)
        {
            terminal.PrintLine(
                "  The data and the pipeline are the same, so the tool was rebuilt or the snapshot was edited."
            );
        }
        if (ProvenanceChanges.ListNames("Results moved at", sites) is { } where)
            terminal.PrintLine($"  {where}");
        PrintDifferences(outcome.Differences, terminal);
        terminal.PrintLine("If the new results are right, store them with --accept.");
        return Terminal.Failed;
    }

    private static void PrintDifferences(Difference[] differences, Terminal terminal)
    {
        // Sites that came, went or failed come first and then design values, since a long list is cut.
        var ordered = differences
            .OrderByDescending(each => each.Field == SitesComparison.StatusField)
            .ThenByDescending(IsDesignValue);
        var shown = terminal.IsVerbose ? differences.Length : Math.Min(differences.Length, MostDifferencesShown);
        var hasSites = differences[0].Site is not null;
        var skipped = hasSites ? 0 : 1;
        string[] columns = ["site", "result", "snapshot", "now", "change"];
        object?[] CreateRow(Difference each) => [each.Site, each.Field, each.Was, each.Now, each.Change];
        var rows = ordered.Take(shown).Select(each => CreateRow(each)[skipped..]);
        terminal.PrintTable(new Table("", "What moved", columns[skipped..], [.. rows]));
        if (shown < differences.Length)
            terminal.PrintLine($"  and {differences.Length - shown} more, which --verbose lists");
    }

    /// <summary>
    /// True for an adopted or return value, and a contour, which goes by the name of its file.
    /// </summary>
    private static bool IsDesignValue(Difference difference) =>
        difference.Field.Contains("returnValues", StringComparison.Ordinal)
        || difference.Field.StartsWith("design.values", StringComparison.Ordinal)
        || difference.Field.EndsWith(".csv", StringComparison.Ordinal);
}
