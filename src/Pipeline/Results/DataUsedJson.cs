using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The field <c>dataUsed</c> of a fit or contour in results.json.</summary>
internal static class DataUsedJson
{
    public static JsonObject FromData(DataUsed used) =>
        Json.Object(
            ("rows", used.Rows),
            ("rowsLeftOut", used.RowsLeftOut),
            ("years", used.Years),
            ("storms", used.StormCount),
            ("stormYears", used.StormYears)
        );
}
