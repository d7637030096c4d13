using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The adopted wind at each height and averaging time: as JSON, as tables and in words.</summary>
internal static class DesignWindResults
{
    /// <summary>What the record's wind is taken to be, and how it is converted; null without a wind.</summary>
    public static JsonObject? DescribeBasis(DesignBasis design)
    {
        if (design.Wind is null)
            return null;
        var options = design.Options.Wind;
        return Json.Object(
            ("height", options.OfRecord.Height),
            ("heightAssumed", options.IsHeightAssumed),
            ("averagingSeconds", options.OfRecord.Seconds),
            ("averagingAssumed", options.IsAveragingAssumed),
            ("profile", options.ProfileName),
            ("exponent", options.Profile.Exponent)
        );
    }

    /// <summary>The winds of one return period; null without a wind.</summary>
    public static JsonArray? ListWinds(DesignRow row) =>
        row.WindAt.Count == 0 ? null : Json.Array(row.WindAt, FromWind);

    /// <summary>A row for each return period, height and averaging time; no table without a wind.</summary>
    public static IEnumerable<Table> ListTables(DesignBasis design)
    {
        if (design.Wind is null)
            yield break;
        var unit = DesignTables.InBrackets(design.Wind.Variable.Unit);
        (string Heading, Func<ConvertedWind, double?> Read)[] columns =
        [
            ("height (m)", each => each.Reference.Height),
            ("averaging (s)", each => each.Reference.Seconds),
            ($"wind{unit}", each => each.Wind?.Value),
            ($"wind lower{unit}", each => each.Wind?.Lower),
            ($"wind upper{unit}", each => each.Wind?.Upper),
            ($"wind with hs low{unit}", each => each.WithHs?.Low),
            ($"wind with hs median{unit}", each => each.WithHs?.Median),
            ($"wind with hs high{unit}", each => each.WithHs?.High),
        ];
        var rows =
            from row in design.Rows
            from wind in row.WindAt
            select (object?[])[row.Years, .. columns.Select(column => column.Read(wind))];
        yield return new(
            "design-wind",
            Caption(design),
            ["years", .. columns.Select(column => column.Heading)],
            [.. rows]
        );
    }

    /// <summary>The T-year winds for people, with a column for each return period; no table without a wind.</summary>
    public static IEnumerable<Table> ListReadableTables(DesignBasis design)
    {
        if (design.Wind is null)
            yield break;
        var rows =
            from row in design.Rows
            from wind in row.WindAt
            group DesignTables.WithInterval(wind.Wind) by wind.Reference into cells
            select (object?[])[cells.Key.ToString(), .. cells];
        var corner = $"Wind speed{DesignTables.InBrackets(design.Wind.Variable.Unit)}";
        yield return new(
            "",
            Caption(design),
            [corner, .. design.Rows.Select(row => DesignTables.NamePeriod(row.Years))],
            [.. rows]
        );
    }

    /// <summary>What the winds assume, in sentences.</summary>
    public static IEnumerable<string> ListAssumptions(DesignBasis design)
    {
        if (design.Wind is null)
            yield break;
        var options = design.Options.Wind;
        var profile = options.Profile.Exponent is { } exponent
            ? $"a power law with the exponent {Show.Number(exponent)}"
            : "Frøya's profile";
        yield return $"The record's wind is the {options.OfRecord}{DescribeAssumed(options)}. Other heights follow "
            + $"{profile}. Other averaging times follow Frøya's gust factor, and are the highest within the hour.";
        if (design.Rows.Any(row => row.WindWithHs is not null || row.HsWithWind is not null))
            yield return "The wind with that Hs, and the Hs with that wind, are the median and the range from 5 to "
                + "95 % at the moment of the other's peak, extrapolated from the severe storms.";
    }

    /// <summary>The method of conversion, for the report's appendix.</summary>
    public static IEnumerable<MethodNote> ListMethods(DesignBasis design)
    {
        if (design.Wind is null)
            yield break;
        var mean = design.Options.Wind.Profile.Exponent is { } exponent
            ? $"U (z/10)^{Show.Number(exponent)}"
            : "U (1 + C ln(z/10)), with C = 0.0573 √(1 + 0.148 U)";
        yield return new(
            "wind profile",
            $"From the hourly mean U at 10 m in m/s, that at z metres is {mean}. The highest mean over t seconds is "
                + "1 − 0.41 I ln(t/3600) times that, with I = 0.06 (1 + 0.043 U) (z/10)^−0.22.",
            "Andersen and Løvseth (2006), The Frøya database and maritime boundary layer wind description, "
                + "Marine Structures 19."
        );
    }

    private static string Caption(DesignBasis design)
    {
        var options = design.Options.Wind;
        return "The adopted wind by height and averaging time, "
            + $"from the record's {options.OfRecord}{DescribeAssumed(options)}";
    }

    private static string DescribeAssumed(DesignWindOptions options) =>
        (options.IsHeightAssumed, options.IsAveragingAssumed) switch
        {
            (true, true) => " (both assumed)",
            (true, false) => " (height assumed)",
            (false, true) => " (averaging time assumed)",
            _ => "",
        };

    private static JsonObject FromWind(ConvertedWind each) =>
        Json.Object(
            ("height", each.Reference.Height),
            ("averagingSeconds", each.Reference.Seconds),
            ("wind", each.Wind?.Value),
            ("lower", each.Wind?.Lower),
            ("upper", each.Wind?.Upper),
            ("withHs", DesignJson.FromRange(each.WithHs))
        );
}
