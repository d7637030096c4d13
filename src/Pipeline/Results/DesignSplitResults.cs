using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The adopted values by month and sector, as JSON, tables and words.</summary>
internal static class DesignSplitResults
{
    /// <summary><c>design.by</c> of results.json; null without splits.</summary>
    public static JsonArray? ToJson(DesignBasis design) =>
        design.Splits.Count == 0 ? null : Json.Array(design.Splits, FromSplit);

    /// <summary>The name of a split's files, such as design-hs-by-month or design-hs-by-direction-8.</summary>
    public static string NameOf(DesignSplit split)
    {
        var sectors = split.Direction is null ? "" : $"-{split.Parts.Count}";
        return $"design-{(split.IsOfWind ? "wind" : "hs")}-by-{Paths.Slug(split.By)}{sectors}";
    }

    /// <summary>The tables that are written as CSV.</summary>
    public static IEnumerable<Table> ListTables(DesignBasis design) =>
        design.Splits.SelectMany(split => ListTables(split, value => value));

    /// <summary>The tables of one split for people, rounded as the adopted values are.</summary>
    public static IEnumerable<Table> ListReadableTables(DesignSplit split) => ListTables(split, DesignTables.Round);

    /// <summary>What a reader of a split's tables must know.</summary>
    public static IEnumerable<string> ListNotes(DesignSplit split)
    {
        var part = split.Direction is null ? "month" : "sector";
        yield return $"A {part}'s T-year value is passed there by one storm in T years, wherever that storm peaks.";
        yield return $"The column of storms counts all that passed through the {part}, wherever they peaked.";
        if (split.IsOfWind)
            yield return "These winds are at the record's height and averaging time.";
        if (split.Direction is not null)
            yield return "A structure that just withstands each sector's own value is overloaded more often than once "
                + "in T years. Design to the overall value from all sides, or to the whole combined set, which one "
                + "storm in T years passes anywhere. Its worst sectors lie above the overall value, to pay for the "
                + "lower ones.";

        string NameParts(Func<DesignPart, bool> isMeant) =>
            Show.List(split.Parts.Where(isMeant).Select(each => each.Name));
        var thin = NameParts(each => each is { IsThin: true, IsEmpty: false });
        var empty = NameParts(each => each.IsEmpty);
        if (thin != "")
            yield return $"Thin: {thin}. Few storms peak there, so the shape of the tail is borrowed from the whole.";
        if (empty != "")
            yield return $"Empty: {empty}. The record has nothing there, which does not show that nothing can come.";
        if (split.Parts.Any(each => !each.IsEmpty && each.Values.Any(value => value.Own is null)))
            yield return $"A value is left out where storms come to the {part} less often than once in T years.";
    }

    private static IEnumerable<Table> ListTables(DesignSplit split, Func<double?, object?> show)
    {
        var subject = $"{(split.IsOfWind ? "Wind speed" : "Hs")} by {split.By}";
        yield return CreateTable(split, NameOf(split), subject, value => value.Own, show);
        if (split.Direction is null)
            yield break;
        var caption = $"{subject}: the combined set, which is passed as often as the overall value";
        yield return CreateTable(split, $"{NameOf(split)}-combined", caption, value => value.Combined, show);
    }

    /// <summary>A row for each part and one for all, and a column for each quantity and return period.</summary>
    private static Table CreateTable(
        DesignSplit split,
        string name,
        string caption,
        Func<PartValue, PartLevel?> choose,
        Func<double?, object?> show
    )
    {
        var unit = DesignTables.InBrackets(split.Variable.Unit);
        (string Heading, Func<PartLevel, double?> Read)[] quantities =
        [
            ($"{(split.IsOfWind ? "wind" : "hs")}{unit}", level => level.Value),
            ("tz (s)", level => level.Tz),
            ("tp (s)", level => level.Tp),
            ($"hmax{unit}", level => level.Hmax),
        ];
        var known = Array.FindAll(quantities, quantity =>
            split.Overall.Any(value => value.Own is { } level && quantity.Read(level) is not null)
        );
        IEnumerable<object?> Cells(IEnumerable<PartLevel?> levels) =>
            from quantity in known
            from level in levels
            select show(level is null ? null : quantity.Read(level));

        var headings =
            from quantity in known
            from value in split.Overall
            select $"{DesignTables.NamePeriod(value.Years)} {quantity.Heading}";
        var rows =
            from part in split.Parts
            select (object?[])[part.Name, part.Status, part.Storms, .. Cells(part.Values.Select(choose))];
        object?[] all = ["all", null, null, .. Cells(split.Overall.Select(value => value.Own))];
        var first = split.Direction is null ? "month" : "sector";
        return new(name, caption, [first, "status", "storms", .. headings], [.. rows, all]);
    }

    private static JsonObject FromSplit(DesignSplit split) =>
        Json.Object(("variable", split.Variable.Name), ("by", split.By), ("parts", Json.Array(split.Parts, FromPart)));

    private static JsonObject FromPart(DesignPart part) =>
        Json.Object(
            ("name", part.Name),
            ("status", part.Status),
            ("storms", part.Storms),
            ("values", Json.Array(part.IsEmpty ? [] : part.Values, FromValue))
        );

    private static JsonObject FromValue(PartValue value) =>
        Json.Object([
            ("years", value.Years),
            .. FieldsOf(value.Own),
            ("combined", value.Combined is null ? null : Json.Object(FieldsOf(value.Combined))),
        ]);

    private static (string Name, JsonNode? Value)[] FieldsOf(PartLevel? level) =>
        [("value", level?.Value), ("tz", level?.Tz), ("tp", level?.Tp), ("hmax", level?.Hmax)];
}
