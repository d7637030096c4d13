using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The section <c>design</c> of results.json.</summary>
internal static class DesignJson
{
    /// <summary>What is adopted, and the values of each return period.</summary>
    public static JsonObject FromBasis(DesignBasis design)
    {
        var sea = design.Sea;
        return Json.Object(
            ("fit", sea?.Adopted.Fit.Name),
            ("contour", design.Contour?.Name),
            ("windFit", design.Wind?.Fit.Name),
            ("variable", sea?.Adopted.Variable.Name),
            ("unit", sea?.Adopted.Variable.Unit),
            ("counts", sea is null ? null : ResultsJson.CountingName(sea.Adopted.Margin.Counts)),
            ("interval", sea?.Adopted.IntervalKind),
            ("level", sea?.Adopted.IntervalLevel),
            ("stateDurationHours", sea?.StateHours),
            ("depth", design.Options.Depth),
            ("periodVariable", sea?.Periods?.Variable.Name),
            ("heights", sea?.Heights.Name),
            ("crests", sea?.Crests.Name),
            ("windUnit", design.Wind?.Variable.Unit),
            ("windCounts", design.Wind is null ? null : ResultsJson.CountingName(design.Wind.Margin.Counts)),
            ("windBasis", DesignWindResults.DescribeBasis(design)),
            ("responses", DesignResponseResults.ToJson(design)),
            ("values", Json.Array(design.Rows, FromRow)),
            ("by", DesignSplitResults.ToJson(design))
        );
    }

    private static JsonObject FromRow(DesignRow row) =>
        Json.Object(
            ("years", row.Years),
            ("hs", row.Hs?.Value),
            ("lower", row.Hs?.Lower),
            ("upper", row.Hs?.Upper),
            ("period", FromRange(row.Period)),
            ("tz", FromRange(row.Tz)),
            ("tp", FromRange(row.Tp)),
            ("hmax", row.OfStorms?.Height),
            ("hmaxPeriod", row.WavePeriods is { } periods ? FromBounds(periods) : null),
            ("crest", row.OfStorms?.Crest),
            ("stateHmax", row.OfState?.Height),
            ("stateCrest", row.OfState?.Crest),
            ("wind", row.Wind?.Value),
            ("windLower", row.Wind?.Lower),
            ("windUpper", row.Wind?.Upper),
            ("windAt", DesignWindResults.ListWinds(row)),
            ("windWithHs", FromRange(row.WindWithHs)),
            ("hsWithWind", FromRange(row.HsWithWind))
        );

    /// <summary>The three quantiles, if they are known.</summary>
    public static JsonObject? FromRange(CompanionRange? range) =>
        range is null ? null : Json.Object(("low", range.Low), ("median", range.Median), ("high", range.High));

    private static JsonObject FromBounds(Bounds bounds) => Json.Object(("low", bounds.Lower), ("high", bounds.Upper));
}
