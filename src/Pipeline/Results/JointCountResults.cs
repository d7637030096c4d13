using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The comparison of joint fits with counting, as a field of results.json and as a table.</summary>
internal static class JointCountResults
{
    /// <summary>The field <c>jointCounts</c> of a fit; null for a fit of one variable.</summary>
    public static JsonObject? ToJson(JointCounting? counting)
    {
        if (counting is null)
            return null;
        return Json.Object(("events", Json.Array(counting.Counts, FromCount)), ("note", counting.Note));
    }

    /// <summary>A row for each event of each of these fits.</summary>
    public static Table ToTable(IEnumerable<FitOutcome> fits)
    {
        const string Caption = "Joint exceedances in the fitted record: states counted and modelled";
        string[] columns = ["fit", "event", "storms", "observed", "modelled", "chance", "verdict"];
        var rows = from fit in fits from count in fit.JointCounting?.Counts ?? [] select ToRow(fit, count);
        return new("joint-counts", Caption, columns, [.. rows]);
    }

    private static object?[] ToRow(FitOutcome fit, JointCount count) =>
        [
            fit.Name,
            count.Event.Description,
            count.Observed.Storms,
            count.Observed.States,
            count.Modelled,
            count.Chance,
            count.Verdict,
        ];

    private static JsonObject FromCount(JointCount count)
    {
        var joint = count.Event;
        return Json.Object(
            ("above", Json.Object(joint.Members, i => joint.Variables[i].Name, i => joint.Levels[i])),
            ("storms", count.Observed.Storms),
            ("observed", count.Observed.States),
            ("modelled", count.Modelled),
            ("chance", count.Chance),
            ("verdict", count.Verdict)
        );
    }
}
