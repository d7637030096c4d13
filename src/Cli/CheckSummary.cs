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

    /// <summary>Prints whether a pipeline matches its snapshot and, if not, what moved and why.</summary>
    public static int PrintOutcome(CheckOutcome outcome, string pipeline, Terminal terminal)
    {
        var moved = outcome.Differences.Length;
        var verdict = moved == 0 ? "matches its snapshot" : $"{Show.Count(moved, "result")} moved";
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
        PrintDifferences(outcome.Differences, terminal);
        terminal.PrintLine("If the new results are right, store them with --accept.");
        return Terminal.Failed;
    }

    private static void PrintDifferences(Difference[] differences, Terminal terminal)
    {
        // Design values come first, since a long list is cut.
        var ordered = differences.OrderByDescending(IsDesignValue);
        var shown = terminal.IsVerbose ? differences.Length : Math.Min(differences.Length, MostDifferencesShown);
        var rows = ordered.Take(shown).Select(each => new object?[] { each.Field, each.Was, each.Now, each.Change });
        terminal.PrintTable(new Table("", "What moved", ["result", "snapshot", "now", "change"], [.. rows]));
        if (shown < differences.Length)
            terminal.PrintLine($"  and {differences.Length - shown} more, which --verbose lists");
    }

    /// <summary>True for a return value, and for a contour, which goes by the name of its file.</summary>
    private static bool IsDesignValue(Difference difference) =>
        difference.Field.Contains("returnValues", StringComparison.Ordinal)
        || difference.Field.EndsWith(".csv", StringComparison.Ordinal);
}
