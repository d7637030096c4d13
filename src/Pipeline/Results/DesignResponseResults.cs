using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The extremes of the RAO responses, for results.json, CSV and the report.</summary>
internal static class DesignResponseResults
{
    /// <summary>How to read the table.</summary>
    public const string Explanation =
        "The extreme amplitude is that of a single cycle, from the mean to the peak; one storm in the return period "
        + "passes it. Its range is about twice as large. The significant response 4·√m0 is a range, and no load to "
        + "design to. Both come from the predictive tail of the response's own storms, and not from the adopted fit.";

    /// <summary>Each response under its name; null if there is none.</summary>
    public static JsonObject? ToJson(DesignBasis design) =>
        design.Responses.Count == 0 ? null : Json.Object(design.Responses, each => each.Response.Name, FromResponse);

    /// <summary>One table with a row for each response and return period; none without responses.</summary>
    public static IEnumerable<Table> ListTables(DesignBasis design)
    {
        if (design.Responses.Count == 0)
            yield break;
        var rows =
            from each in design.Responses
            from value in each.Values
            select (object?[])
                [
                    each.Response.Name,
                    each.Response.Unit,
                    value.Years,
                    value.Amplitude,
                    value.Significant.Value,
                    value.Significant.Lower,
                    value.Significant.Upper,
                ];
        string[] columns =
        [
            "response",
            "unit",
            "years",
            "extreme amplitude",
            "significant range",
            "significant lower",
            "significant upper",
        ];
        yield return new("design-responses", "Extremes of the responses", columns, [.. rows]);
    }

    private static JsonObject FromResponse(DesignResponse each) =>
        Json.Object(("unit", each.Response.Unit), ("values", Json.Array(each.Values, FromExtreme)));

    private static JsonObject FromExtreme(ResponseExtreme value) =>
        Json.Object(
            ("years", value.Years),
            ("amplitude", value.Amplitude),
            ("significant", value.Significant.Value),
            ("significantLower", value.Significant.Lower),
            ("significantUpper", value.Significant.Upper)
        );
}
