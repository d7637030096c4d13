using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The section <c>responses</c> of results.json.</summary>
internal static class ResponseJson
{
    /// <summary>An entry of the section.</summary>
    public static JsonObject FromResponse(ResponseOutcome outcome) =>
        Json.Object(("unit", outcome.Response.Unit), ("values", Json.Array(outcome.Values, FromValue)));

    private static JsonObject FromValue(ResponseValue value) =>
        Json.Object(
            ("years", value.Years),
            ("source", value.Source),
            ("name", value.Name),
            ("counts", ResultsJson.CountingName(value.Counts)),
            ("value", value.Value),
            ("lower", value.Posterior?.Lower),
            ("upper", value.Posterior?.Upper),
            ("median", value.Posterior?.Median),
            ("state", value.State is null ? null : Json.Numbers(value.State))
        );
}
