using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The sections of results.json that describe the records.</summary>
internal static class RecordJson
{
    /// <summary>The section <c>data</c> or <c>holdout</c>.</summary>
    public static JsonObject FromRecord(PreparedRecord data)
    {
        var record = data.Record;
        var times = record.Times;
        return Json.Object(
            ("rows", record.Rows),
            ("stateDurationHours", record.StateHours),
            ("years", record.Years),
            ("start", times is null ? null : record.Almanac.FormatTime(times[0])),
            ("end", times is null ? null : record.Almanac.FormatTime(times[^1])),
            ("calendar", times is null ? null : record.Almanac.Name),
            ("point", FromPoint(data.Point)),
            ("variables", Json.Object(record.Variables, variable => variable.Name, FromVariable)),
            ("rowsRead", data.RowsRead),
            ("flags", data.Flags.Count == 0 ? null : Json.Array(data.Flags, FromFlags)),
            ("preprocessing", ListSteps(data))
        );
    }

    /// <summary>An item of the section <c>clustering</c>.</summary>
    public static JsonObject FromClustering(Clustering clustering) =>
        Json.Object(
            ("variable", clustering.Variable),
            ("quantile", clustering.Quantile),
            ("threshold", clustering.Threshold),
            ("states", clustering.States),
            ("storms", clustering.Storms),
            ("extremalIndex", clustering.ExtremalIndex)
        );

    private static JsonObject? FromPoint(GeoPoint? point) =>
        point is null ? null : Json.Object(("latitude", point.Latitude), ("longitude", point.Longitude));

    private static JsonObject FromVariable(Variable variable)
    {
        var summary = variable.Summary;
        return Json.Object(
            ("unit", variable.Unit),
            ("count", summary.Count),
            ("min", summary.Min),
            ("mean", Averages.StatedMean(variable)),
            ("max", summary.Max)
        );
    }

    private static JsonObject FromFlags(FlagCount count) =>
        Json.Object(("variable", count.Variable), ("column", count.Column), ("valuesRemoved", count.ValuesRemoved));

    private static JsonArray ListSteps(PreparedRecord data) =>
        Json.Array(data.Steps, step =>
            Json.Object(
                ("step", step.Step),
                ("rowsRemoved", step.RowsRemoved),
                ("valuesRemoved", step.ValuesRemoved),
                ("rowsLeft", step.RowsLeft)
            )
        );
}
