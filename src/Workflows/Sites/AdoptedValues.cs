using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>The numbers of a site's <c>design:</c> and <c>statistics:</c> that the table of many sites lists.</summary>
internal static class AdoptedValues
{
    /// <summary>The source of an adopted value in that table.</summary>
    public const string Source = "design";

    /// <summary>Those in a results.json; none if it has neither section.</summary>
    public static IEnumerable<DesignValue> ReadFromResults(JsonNode results)
    {
        var design = results["design"];
        var values = design.Fields()["values"].Objects().SelectMany(row => ReadRow(design, row));
        return values.Where(value => value.Value is not null);
    }

    private static IEnumerable<DesignValue> ReadRow(JsonNode? design, JsonObject row)
    {
        var years = row.NumberOf("years") ?? 0;
        var unit = design.TextOf("unit");
        DesignQuantity OfWaves(string variable, string itsUnit) =>
            new(Source, design.TextOf("fit"), variable, itsUnit, design.TextOf("counts"), years);

        yield return new(OfWaves("hs", unit), row.NumberOf("hs"), row.NumberOf("lower"), row.NumberOf("upper"));
        foreach (var period in (string[])["tz", "tp"])
        {
            var range = row[period].Fields();
            yield return new(
                OfWaves(period, "s"),
                range.NumberOf("median"),
                range.NumberOf("low"),
                range.NumberOf("high")
            );
        }
        yield return new(OfWaves("hmax", unit), row.NumberOf("hmax"), null, null);
        yield return new(OfWaves("crest", unit), row.NumberOf("crest"), null, null);

        var windFit = design.TextOf("windFit");
        var wind = new DesignQuantity(
            Source,
            windFit,
            "wind",
            design.TextOf("windUnit"),
            design.TextOf("windCounts"),
            years
        );
        yield return new(wind, row.NumberOf("wind"), row.NumberOf("windLower"), row.NumberOf("windUpper"));
    }
}
