using System.Text;
using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>All that a compact run keeps of a site: what the table takes, and what it was made from.</summary>
/// <param name="InputHashes">The hashes of its data and of the responses' files.</param>
/// <param name="Point">The grid point that was read, if there is one.</param>
/// <param name="Values">Its design values.</param>
/// <param name="Warnings">The first warning with each code.</param>
internal sealed record CompactEntry(
    string[] InputHashes,
    GeoPoint? Point,
    IReadOnlyList<DesignValue> Values,
    IReadOnlyList<Notice> Warnings
)
{
    /// <summary>Drawn from the text of the site's results.json, so that both forms give the same table.</summary>
    public static CompactEntry FromStudy(Study study)
    {
        var results = JsonNode.Parse(ResultsJson.FromStudy(study).ToJsonString()).Fields();
        var inputs = results["provenance"].Fields()["inputs"].Objects();
        return new(
            [.. inputs.Select(input => input.TextOf("sha256"))],
            SiteResults.ReadGridPoint(results),
            DesignValue.ReadFromResults(results),
            SiteResults.ReadWarnings(results)
        );
    }

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    public static CompactEntry Parse(ReadOnlySpan<byte> json)
    {
        var entry = JsonNode.Parse(json).Fields();
        var inputs = entry["inputs"]?.AsArray() ?? [];
        var values = entry["values"]?.AsArray() ?? [];
        return new(
            [.. inputs.Select(hash => $"{hash}")],
            SiteResults.ReadGridPoint(entry),
            [.. values.OfType<JsonArray>().Select(ParseValue)],
            SiteResults.ReadWarnings(entry)
        );
    }

    /// <summary>JSON on one line. The point and the warnings stand where results.json has them.</summary>
    public byte[] ToBytes()
    {
        var point = Point is null ? null : Json.Object(("latitude", Point.Latitude), ("longitude", Point.Longitude));
        var entry = Json.Object(
            ("inputs", Json.Array(InputHashes, hash => hash)),
            ("data", Json.Object(("point", point))),
            ("values", Json.Array(Values, FormatValue)),
            ("warnings", Json.Array(Warnings, each => Json.Object(("code", each.Code), ("message", each.Message))))
        );
        return Encoding.UTF8.GetBytes(entry.ToJsonString());
    }

    /// <summary>A value is a list without names, since these would double the size of the file.</summary>
    private static JsonArray FormatValue(DesignValue value) =>
        new(
            value.Quantity.Source,
            value.Quantity.Name,
            value.Quantity.Variable,
            value.Quantity.Unit,
            value.Quantity.Counts,
            value.Quantity.Years,
            value.Value,
            value.Lower,
            value.Upper,
            value.ProfileLower,
            value.ProfileUpper
        );

    private static DesignValue ParseValue(JsonArray cells)
    {
        var quantity = new DesignQuantity(
            Source: $"{cells[0]}",
            Name: $"{cells[1]}",
            Variable: $"{cells[2]}",
            Unit: $"{cells[3]}",
            Counts: $"{cells[4]}",
            Years: (double?)cells[5]
        );
        return new(quantity, Value: (double?)cells[6], Lower: (double?)cells[7], Upper: (double?)cells[8])
        {
            ProfileLower = (double?)cells[9],
            ProfileUpper = (double?)cells[10],
        };
    }
}
