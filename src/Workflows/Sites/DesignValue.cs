using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>A design value of one site.</summary>
/// <param name="Quantity">What it is the value of.</param>
/// <param name="Value">The value, if there is one.</param>
/// <param name="Lower">The lower end of its interval, if there is one.</param>
/// <param name="Upper">The upper end of its interval, if there is one.</param>
internal sealed record DesignValue(DesignQuantity Quantity, double? Value, double? Lower, double? Upper)
{
    /// <summary>The lower end of its profile-likelihood interval, if there is one.</summary>
    public double? ProfileLower { get; init; }

    /// <summary>The upper end of its profile-likelihood interval, if there is one.</summary>
    public double? ProfileUpper { get; init; }

    /// <summary>
    /// Those in a results.json: adopted values, return values, the highest values on contours, and responses.
    /// </summary>
    public static List<DesignValue> ReadFromResults(JsonNode results) =>
        [
            .. AdoptedValues.ReadFromResults(results),
            .. ReadReturnValues(results),
            .. ReadContourMaxima(results),
            .. ReadResponses(results),
        ];

    private static IEnumerable<DesignValue> ReadReturnValues(JsonNode results)
    {
        foreach (var (name, fit) in results["fits"].Fields())
        {
            var variable = fit.TextOf("variable");
            var unit = ReadUnit(results, variable);
            foreach (var entry in fit.Fields()["returnValues"].Objects())
            {
                var quantity = new DesignQuantity("fit", name, variable, unit, fit.TextOf("counts"), ReadYears(entry));
                yield return new(quantity, entry.NumberOf("value"), entry.NumberOf("lower"), entry.NumberOf("upper"))
                {
                    ProfileLower = entry.NumberOf("profileLower"),
                    ProfileUpper = entry.NumberOf("profileUpper"),
                };
            }
        }
    }

    private static IEnumerable<DesignValue> ReadContourMaxima(JsonNode results) =>
        from contour in results["contours"].Fields()
        from curve in contour.Value.Objects()
        from maximum in ReadCurveMaxima(results, contour.Key, curve)
        select maximum;

    private static IEnumerable<DesignValue> ReadCurveMaxima(JsonNode results, string name, JsonObject curve)
    {
        var counts = curve.TextOf("counts");
        foreach (var (variable, extent) in curve["extent"].Fields())
        {
            var unit = ReadUnit(results, variable);
            var quantity = new DesignQuantity("contour", name, variable, unit, counts, ReadYears(curve));
            var highest = extent.NumberOf("max");
            yield return new(quantity, highest, extent.NumberOf("maxLower"), extent.NumberOf("maxUpper"));
        }
    }

    private static IEnumerable<DesignValue> ReadResponses(JsonNode results)
    {
        foreach (var (name, response) in results["responses"].Fields())
        {
            foreach (var entry in response.Fields()["values"].Objects())
            {
                // The response takes the place of the variable; the name is that of the contour or fit behind it.
                var quantity = new DesignQuantity(
                    Source: $"response-{entry.TextOf("source")}",
                    Name: entry.TextOf("name"),
                    Variable: name,
                    Unit: response.TextOf("unit"),
                    Counts: entry.TextOf("counts"),
                    Years: ReadYears(entry)
                );
                yield return new(quantity, entry.NumberOf("value"), entry.NumberOf("lower"), entry.NumberOf("upper"));
            }
        }
    }

    private static string ReadUnit(JsonNode results, string variable)
    {
        var description = results["data"]?["variables"]?[variable];
        return description.TextOf("unit");
    }

    private static double ReadYears(JsonObject entry) => entry.NumberOf("years") ?? 0;
}
