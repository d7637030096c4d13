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
    public static Fin<CheckOutcome> CompareResults(Runner runner, Plan plan, string snapshot, double? tolerance)
    {
        var options = plan.Check;
        if (tolerance is { } share)
            options = options with { Tolerance = share, ContourTolerance = share };
        return from stored in Snapshot.Read(snapshot)
            from study in runner.AnalysePlan(plan)
            select CompareSnapshots(stored, Snapshot.FromStudy(study), new Comparison(options));
    }

    private static CheckOutcome CompareSnapshots(JsonObject was, JsonObject now, Comparison comparison) =>
        new(
            comparison.FindDifferences(was, now),
            Comparison.FindCauses(was, now),
            WarningChanges.FindNotes(was, now),
            comparison.DescribeTolerances()
        );
}
