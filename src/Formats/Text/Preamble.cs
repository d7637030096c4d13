using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>What the lines above a table say of its columns: their units, and any CF names.</summary>
internal sealed partial class Preamble
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string UnitsAttribute = "units";

    /// <summary>A longer line is no description of a column.</summary>
    private const int LongestLine = 1000;

    private static readonly string[] AttributeNames = [UnitsAttribute, "standard_name", "long_name", "comment"];

    private readonly string[] lines;
    private readonly string[][] fieldsByLine;

    private Preamble(Layout layout)
    {
        string[] headings = [.. layout.Columns.Select(column => column.Heading).Where(heading => heading != "")];
        bool IsHeadings(HeadRow row) => headings.All(row.Cells.Contains);
        var texts = layout
            .Above.Where(row => !IsHeadings(row))
            .Select(row => row.Text.Trim().TrimStart('#', '%', '!', '/', ' ', '\t'));
        lines = [.. texts.Where(line => line.Length <= LongestLine)];
        fieldsByLine = Array.ConvertAll(lines, SplitFields);
    }

    /// <summary>The columns of a table, with what its preamble adds. A unit beside the heading goes first.</summary>
    public static Column[] DescribeColumns(Layout layout)
    {
        var preamble = new Preamble(layout);
        return [.. layout.Columns.Select(preamble.DescribeColumn)];
    }

    private static string[] SplitFields(string line)
    {
        var separator = line.Contains(';', StringComparison.Ordinal) ? ';' : ',';
        var fields = line.Split([separator, '\t']).Select(field => field.Trim(' ', '"'));
        return [.. fields.Reverse().SkipWhile(field => field == "").Reverse()];
    }

    private static string? UsualUnitOf(Column column) =>
        Quantities.Known.FirstOrDefault(known => known.Quantity == column.Quantity)?.Unit;

    /// <summary>Free text also gives heights of sensors and the like, so its unit must suit the column.</summary>
    private static bool Suits(string unit, Column column) =>
        !Units.IsUnderstood(unit) || UsualUnitOf(column) is not { } usual || Units.BaseUnit(unit) == usual;

    /// <summary>The units that a description gives in brackets, after "in", or as its last or only part.</summary>
    private static IEnumerable<string> ListUnits(string description)
    {
        foreach (Match match in UnitPlace().Matches(description))
        {
            var text = match.Groups["unit"].Value.Trim();
            if (UnitText.FindUnitInBrackets(text) is { } unit)
                yield return unit;
            else if (text.Length > 1 && UnitText.IsUnconverted(text))
                yield return text;
        }
    }

    /// <summary>A line that starts with a name, which a colon, an equals sign or a space parts from the rest.</summary>
    [GeneratedRegex(@"^\s*([:=;,(\[]|\s)")]
    private static partial Regex AfterName();

    [GeneratedRegex(
        @"[(\[](?<unit>[^()\[\]]+)[)\]]"
            + @"|\b(in|units?\s*[:=])\s*(?<=[\s:=])(?<unit>[^,;()]+?)(?=\s*([,;(]|\.(\s|$)|$)|\s(at|and|above|from)\s)"
            + @"|(^|[:=;,\t]|\s\s)\s*(?<unit>[^\s:=;,()\[\]]+( [^\s:=;,()\[\]]+){0,2})\s*$",
        AnyCase
    )]
    private static partial Regex UnitPlace();

    /// <summary>As in "Wave heights are in feet" and "Wind speed units: knots".</summary>
    [GeneratedRegex(
        @"^\W*(all )?(?<subject>[\p{L} ]*?)s?\s*((is|are) )?((given|measured|reported) )?"
            + @"(?<rest>(\bin |\bunits?\s*[:=]).+)",
        AnyCase
    )]
    private static partial Regex Statement();

    [GeneratedRegex(@"[,;]|\.\s| and ")]
    private static partial Regex ClauseEnd();

    private Column DescribeColumn(Column column, int index)
    {
        if (column.Heading == "" || !column.HasNumbers || lines.Length == 0)
            return column;
        var attributes = ReadAttributes(column, position: $"{index + 1}");
        var described = attributes.Count == 0 ? column : column with { Attributes = attributes };
        var hasUnit = !UnitText.IsPlaceholder(column.Unit) && !UnitText.IsRemark(column.Unit);
        if (hasUnit)
            return described;
        var unit = attributes.GetValueOrDefault(UnitsAttribute) ?? FindInLegend(described) ?? FindInProse(described);
        return unit is null || UnitText.IsPlaceholder(unit) ? described : described with { Unit = unit };
    }

    /// <summary>
    /// The attributes that the lines of BADC-CSV, of NCCSV, or of a table of variables give a column.
    /// </summary>
    private Dictionary<string, string> ReadAttributes(Column column, string position)
    {
        Dictionary<string, string> attributes = [];
        string[] tableKeys = [];
        foreach (var fields in fieldsByLine)
        {
            switch (fields)
            {
                case ["long_name", var name, .. var words, var unit] when IsColumn(name) && words.Length > 0:
                    attributes["long_name"] = string.Join(", ", words);
                    attributes[UnitsAttribute] = unit;
                    break;
                case ["standard_name", var name, var standardName, ..] when IsColumn(name):
                    attributes["standard_name"] = standardName;
                    break;
                case [var name, var key, var value] when name == column.Heading && AttributeNames.Contains(key):
                    attributes[key] = value;
                    break;
                case [_, .., "units" or "unit" or "Units" or "Unit"]:
                    tableKeys = [.. fields[..^1].Select(key => key.ToLowerInvariant()), UnitsAttribute];
                    break;
                case [var name, ..] when name == column.Heading && fields.Length == tableKeys.Length:
                    for (var field = 1; field < fields.Length; field++)
                        if (fields[field] != "-")
                            attributes[tableKeys[field]] = fields[field];
                    break;
            }
        }
        return attributes;

        bool IsColumn(string name) => name == column.Heading || name == position;
    }

    /// <summary>The unit in a line such as <c>FH = Hourly mean wind speed (in 0.1 m/s)</c>.</summary>
    private string? FindInLegend(Column column)
    {
        var name = Headings.WithoutUnit(column.Heading);
        var units =
            from line in lines
            where name != "" && line.StartsWith(name, StringComparison.OrdinalIgnoreCase)
            let description = line[name.Length..]
            where AfterName().IsMatch(description) && !IsAboutSensor(description)
            from unit in ListUnits(description)
            where Suits(unit, column)
            select unit;
        return units.FirstOrDefault();
    }

    /// <summary>The unit in a remark on the column's quantity, or on all columns, as in <c>Units: knots</c>.</summary>
    private string? FindInProse(Column column)
    {
        if (UsualUnitOf(column) is not { } usual)
            return null;
        var units =
            from clause in lines.SelectMany(line => ClauseEnd().Split(line))
            let statement = Statement().Match(clause)
            where statement.Success && IsAbout(statement, column.Quantity)
            from unit in ListUnits(statement.Groups["rest"].Value)
            where Units.BaseUnit(unit) == usual
            select unit;
        string[] distinct = [.. units.DistinctBy(Units.ToBase)];
        return distinct is [var only] ? only : null;
    }

    private static bool IsAbout(Match statement, Quantity quantity)
    {
        var subject = statement.Groups["subject"].Value.Trim();
        if (subject == "")
            return statement.Groups["rest"].Value.StartsWith("unit", StringComparison.OrdinalIgnoreCase);
        var isNamed = Quantities.Recognise(subject) == quantity || Quantities.Recognise(subject + "s") == quantity;
        return isNamed && !IsAboutSensor(subject);
    }

    private static bool IsAboutSensor(string text) => SensorWord().IsMatch(text);

    /// <summary>Words after which a unit is that of something else than the values.</summary>
    [GeneratedRegex(@"\b(accuracy|resolution|precision|threshold|uncertainty|(sensor|anemometer) height)\b", AnyCase)]
    private static partial Regex SensorWord();
}
