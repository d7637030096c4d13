using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>
/// Compares warnings by their codes. Releases add and drop warnings, so a change is a difference only within one
/// version of the tool, and a note between versions.
/// </summary>
internal static class WarningChanges
{
    /// <summary>How many warnings with a code the snapshot has, and the new results.</summary>
    private sealed record Counts(string Code, int Was, int Now);

    /// <summary>The changes that fail the check; none if the snapshot comes from another version.</summary>
    public static IEnumerable<Difference> FindDifferences(JsonObject was, JsonObject now)
    {
        if (!AreOfSameVersion(was, now))
            return [];
        return from counts in FindChangedCounts(was, now)
            select new Difference($"warnings.{counts.Code}", $"{counts.Was}", $"{counts.Now}", Change: "");
    }

    /// <summary>A sentence for each change; none if the snapshot comes from this version.</summary>
    public static string[] FindNotes(JsonObject was, JsonObject now)
    {
        if (AreOfSameVersion(was, now))
            return [];
        return [.. FindChangedCounts(was, now).Select(DescribeChange)];
    }

    private static bool AreOfSameVersion(JsonObject was, JsonObject now) =>
        was["provenance"].TextOf("tool") == now["provenance"].TextOf("tool");

    private static IEnumerable<Counts> FindChangedCounts(JsonObject was, JsonObject now)
    {
        var before = ReadCodes(was);
        var after = ReadCodes(now);
        return from code in before.Union(after)
            let counts = new Counts(code, before.Count(code.Equals), after.Count(code.Equals))
            where counts.Was != counts.Now
            select counts;
    }

    private static string[] ReadCodes(JsonObject results) =>
        [.. results["warnings"].Objects().Select(warning => warning.TextOf("code"))];

    private static string DescribeChange(Counts counts)
    {
        var change = counts.Now > counts.Was ? "appeared" : "vanished";
        return $"Note: a warning [{counts.Code}] {change} ({counts.Was} in the snapshot, {counts.Now} now). "
            + "Between versions, that is no difference.";
    }
}
