using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>The numbers of a site's <c>design:</c> and <c>statistics:</c> that the table of many sites lists.</summary>
internal static class AdoptedValues
{
    private const string Source = DesignQuantity.AdoptedSource;

    /// <summary>Those in a results.json; none if it has neither section.</summary>
    public static IEnumerable<DesignValue> ReadFromResults(JsonNode results)
    {
        var design = results["design"];
        var values = design.Fields()["values"].Objects().SelectMany(row => ReadRow(design, row));
        var statistics = results["statistics"].Fields().SelectMany(entry => ReadWindows(entry.Key, entry.Value));
        return values.Concat(statistics).Where(value => value.Value is not null);
    }

    /// <summary>
    /// The two numbers that sum up weather windows. Other statistics are tables, in each site's folder.
    /// </summary>
    private static IEnumerable<DesignValue> ReadWindows(string name, JsonNode? statistic)
    {
        DesignValue Read(string field, string variable, string unit) =>
            new(
                new("statistics", name, variable, unit, Counts: "", Years: null),
                statistic.NumberOf(field),
                null,
                null
            );
        return [Read("workableShare", "workable share", ""), Read("meanWaitHours", "mean wait", "h")];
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
