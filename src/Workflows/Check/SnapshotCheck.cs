using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>How new results stand to a snapshot.</summary>
/// <param name="Differences">The results that moved. The check passes if there are none.</param>
/// <param name="Causes">Sentences that say whether the data, the pipeline or the tool changed.</param>
/// <param name="Notes">Sentences about changes that do not fail the check.</param>
/// <param name="Tolerances">The tolerances that were applied, in words.</param>
internal sealed record CheckOutcome(Difference[] Differences, string[] Causes, string[] Notes, string Tolerances);

/// <summary>Reruns a pipeline to accept its results, or to compare them with those that were accepted.</summary>
internal static class SnapshotCheck
{
    /// <summary>Runs a plan and stores its results in the file <paramref name="snapshot"/>.</summary>
    public static Fin<Study> AcceptResults(Runner runner, Plan plan, string snapshot) =>
        from study in runner.AnalysePlan(plan)
        from written in Snapshot.Write(snapshot, study)
        select study;

    /// <summary>Runs a plan and compares its results with the file <paramref name="snapshot"/>.</summary>
    /// <param name="runner">Analyses the plan.</param>
    /// <param name="plan">The pipeline.</param>
    /// <param name="snapshot">The path of the snapshot.</param>
    /// <param name="tolerance">Replaces the pipeline's tolerances for numbers and contours, if it is given.</param>
    public static Fin<CheckOutcome> CompareResults(Runner runner, Plan plan, string snapshot, double? tolerance) =>
        from stored in ReadSnapshotFor(plan, snapshot)
        from study in runner.AnalysePlan(plan)
        select CompareSnapshots(stored, Snapshot.FromStudy(study), CreateComparison(plan, tolerance));

    /// <summary>A comparison with the pipeline's tolerances, or with the one that replaces them.</summary>
    public static Comparison CreateComparison(Plan plan, double? tolerance) =>
        new(tolerance is { } share ? plan.Check with { Tolerance = share, ContourTolerance = share } : plan.Check);

    /// <summary>Reads a snapshot, which must be of many sites if the plan is, and else of one.</summary>
    public static Fin<JsonObject> ReadSnapshotFor(Plan plan, string snapshot) =>
        Snapshot.Read(snapshot).Bind(stored => RequireSameKind(stored, plan, snapshot));

    private static Fin<JsonObject> RequireSameKind(JsonObject stored, Plan plan, string path)
    {
        var hasSites = plan.Sites is not null;
        if (SitesSnapshot.HoldsSites(stored) == hasSites)
            return stored;
        var cause = hasSites
            ? "this snapshot is of one site, but the pipeline has many."
            : "this snapshot is of many sites, but the pipeline has one.";
        const string Remedy = "Check with the flags that stored it, or store a new one with --accept.";
        return Problem.Input("bad-snapshot", cause, Remedy, new Place(path));
    }

    private static CheckOutcome CompareSnapshots(JsonObject was, JsonObject now, Comparison comparison) =>
        new(
            comparison.FindDifferences(was, now),
            Comparison.FindCauses(was, now),
            WarningChanges.FindNotes(was, now),
            comparison.DescribeTolerances()
        );
}
