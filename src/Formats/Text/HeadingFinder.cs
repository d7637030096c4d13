using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>The rows that describe a table's columns.</summary>
/// <param name="Names">The headings; empty if there are none.</param>
/// <param name="Units">The cells of the row of units; empty if there is none.</param>
/// <param name="WhyUnnamed">Why there are no headings, if there are none.</param>
internal sealed record HeadingRows(string[] Names, string[] Units, string? WhyUnnamed = null)
{
    /// <summary>True if the program that wrote them marks a missing value by -1E-30 or -1E-35, as MIKE does.</summary>
    public bool HasDeleteValues { get; init; }
}

/// <summary>Finds the headings and the units among the rows above a table's data.</summary>
/// <param name="example">The cells of a typical row of data.</param>
/// <param name="separator">The separator of the cells, if they have one.</param>
/// <param name="input">The file.</param>
internal sealed partial class HeadingFinder(string[] example, char? separator, Input input)
{
    private const string UsePosition = "Give the column's position, as in column: 2.";

    /// <summary>What a row of units may hold besides the units that can be converted.</summary>
    private static readonly string[] OtherUnits =
    [
        "-",
        "yr",
        "mo",
        "dy",
        "hr",
        "mn",
        "utc",
        "gmt",
        "hpa",
        "degc",
        "°c",
        "nmi",
        "%",
        "1",
        "ts",
        "rn",
        "unit",
        "units",
    ];

    /// <summary>
    /// The headings are on the given line, or else in the row that names the most known quantities. Of equals, a row
    /// goes before a comment, and then the one nearest to the data.
    /// </summary>
    public HeadingRows FindHeadings(HeadRow[] above, int? headerLine)
    {
        Candidate[] nearestFirst = [.. above.Where(row => !IsRule(row)).Select(Examine).Reverse()];
        bool MayBeHeadings(Candidate each) => headerLine is null ? !each.IsUnits : each.Row.Line == headerLine;
        var eligible = Array.FindAll(nearestFirst, MayBeHeadings);
        var chosen = eligible
            .Where(each => each.Aligned is not null)
            .OrderByDescending(each => each.Aligned?.Count(NamesQuantity))
            .ThenBy(each => each.Row.IsComment)
            .FirstOrDefault();
        if (chosen?.Aligned is not { } names)
            return ExplainMissingHeadings(eligible);
        var units = nearestFirst.LastOrDefault(each => each.IsUnits && each.Row.Line > chosen.Row.Line);
        return new(names, units?.Aligned ?? []);
    }

    /// <summary>True for a line that is only drawn across the table.</summary>
    private static bool IsRule(HeadRow row) =>
        row.Cells.All(cell => cell.All(character => character is '-' or '=' or '_' or '*'));

    private static bool NamesQuantity(string heading) =>
        Quantities.Recognise(Headings.WithoutUnit(heading)) != Quantity.Other;

    /// <summary>True if at least half of the filled cells are units, and none names a quantity.</summary>
    private static bool IsUnitRow(HeadRow row)
    {
        var filled = Array.FindAll(row.Cells, cell => cell != "");
        // "MO", "DY" and "HR" are units under NDBC's headings, but headings themselves after "YEAR".
        if (filled.Any(cell => cell.ToLowerInvariant() is "year" or "yyyy") && !filled.Any(IsConvertible))
            return false;
        var isMostlyUnits = 2 * filled.Count(IsUnit) >= filled.Length;
        return isMostlyUnits && filled.All(cell => Quantities.Recognise(cell) == Quantity.Other);
    }

    private static bool IsUnit(string cell) =>
        OpensBracket(cell) || Units.StandardName(cell) is not null || OtherUnits.Contains(cell.ToLowerInvariant());

    private static bool IsConvertible(string cell) => Units.StandardName(cell.Trim('(', ')', '[', ']')) is not null;

    private static bool OpensBracket(string cell) => cell is ['(' or '[', ..];

    private static int CountFilled(string[] cells) => cells.Count(cell => cell != "");

    /// <summary>A word or a quoted text with any unit in brackets after it, or any other run without blanks.</summary>
    [GeneratedRegex("""("[^"]*"|[^\s(\[]+)\s*(\([^)]*\)|\[[^\]]*\])?|\S+""")]
    private static partial Regex HeadingWithUnit();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"(?<=[)\]])\s+")]
    private static partial Regex GapAfterUnit();

    /// <summary>Text in brackets, as each cell of SWAN's row of units is, even the empty "[ ]".</summary>
    [GeneratedRegex(@"\([^)]*\)|\[[^\]]*\]")]
    private static partial Regex Bracketed();

    private static int CountOpenBrackets(string text) =>
        text.Count(character => character is '(' or '[') - text.Count(character => character is ')' or ']');

    /// <summary>Joins the cells that a separator within brackets has split, as in <c>WDIR (deg, TN)</c>.</summary>
    private HeadRow JoinWithinBrackets(HeadRow row)
    {
        if (separator is null or NamedMark.Blanks)
            return row;
        List<string> cells = [];
        foreach (var cell in row.Cells)
        {
            if (cells.Count > 0 && CountOpenBrackets(cells[^1]) > 0)
                cells[^1] += $"{separator} {cell}";
            else
                cells.Add(cell);
        }
        var isClosed = CountOpenBrackets(cells[^1]) <= 0;
        var fitsAsSplit = row.Cells.Length == example.Length && cells.Count < CountUpToLastFilled(example);
        return isClosed && !fitsAsSplit ? row with { Cells = [.. cells] } : row;
    }

    private static int CountUpToLastFilled(string[] cells) => Array.FindLastIndex(cells, cell => cell != "") + 1;

    private Candidate Examine(HeadRow split)
    {
        var row = JoinWithinBrackets(split);
        var isUnits = IsUnitRow(row);
        var aligned = separator == NamedMark.Blanks ? AlignAmongBlanks(row) : AlignDelimited(row, isUnits);
        return new(row, aligned, isUnits);
    }

    /// <summary>A row's cells if they line up with the data and, unless they are units, head half of it.</summary>
    private string[]? AlignDelimited(HeadRow row, bool isUnits)
    {
        // What stands beyond an empty column is a note in the margin.
        var hasMargin =
            CountFilled([.. row.Cells.Take(example.Length)]) == example.Length && row.CellOrEmpty(example.Length) == "";
        var overhangs = !hasMargin && row.Cells.Skip(example.Length).Any(cell => cell != "");
        var fallsShort = example.Skip(row.Cells.Length).Any(cell => cell != "");
        var isFullEnough = isUnits || 2 * CountFilled(row.Cells) >= CountFilled(example);
        return !overhangs && !fallsShort && isFullEnough ? row.Cells : null;
    }

    /// <summary>Among blanks, a heading may have spaces of its own, so several ways to split a row are tried.</summary>
    private string[]? AlignAmongBlanks(HeadRow row)
    {
        var text = row.Text.TrimStart('#', '%', '!', '/', ' ').Trim();
        string[] headingsWithUnits = [.. HeadingWithUnit().Matches(text).Select(match => match.Value.Trim('"'))];
        string[][] splits = [headingsWithUnits, row.Cells, WideGap().Split(text), GapAfterUnit().Split(text), [text]];
        if (Bracketed().Replace(text, "").Trim() == "")
            splits =
            [
                [.. Bracketed().Matches(text).Select(match => match.Value)],
            ];
        foreach (var split in splits)
        {
            if (FitToColumns(split) is not { } cells)
                continue;
            var seversUnit = !OpensBracket(row.Cells[0]) && cells.Any(OpensBracket);
            if (!seversUnit)
                return cells;
        }
        return null;
    }

    /// <summary>A heading for each column, or null. One heading may cover a date and its clock time.</summary>
    private string[]? FitToColumns(string[] headings)
    {
        if (headings.Length == example.Length)
            return headings;
        var clock = Array.FindIndex(example, cell => Clocks.IsClockTime(cell));
        if (clock <= 0 || headings.Length != example.Length - 1)
            return null;
        return [.. headings[..clock], "", .. headings[clock..]];
    }

    /// <summary>Says why no row gives the headings, and refuses a file whose headings do not match its data.</summary>
    private HeadingRows ExplainMissingHeadings(Candidate[] eligible)
    {
        var nearest = eligible.FirstOrDefault(each => !each.Row.IsComment)?.Row;
        if (nearest is not { Cells.Length: > 1 })
            return new([], [], $"It has no headings. {UsePosition}");
        var cause =
            $"line {nearest.Line} has {nearest.Cells.Length} headings, but the rows have {example.Length} cells.";
        if (separator == NamedMark.Blanks)
            return new([], [], $"Its {cause} {UsePosition}");

        // With positions that cannot be trusted, reading on would give plausible numbers from the wrong cells.
        var commaHint = separator == ',' ? "Decimal commas need quotes, or another separator. " : "";
        var remedy =
            commaHint
            + "Give each column one heading. If that line is only a title, set header: none under load "
            + "and state each variable's unit as the file has it.";
        throw new RefusalException("bad-header", cause, remedy, input.PlaceAt(nearest.Line));
    }

    /// <summary>A row above the data.</summary>
    /// <param name="Row">The row.</param>
    /// <param name="Aligned">Its cells by column; null if they do not line up with the data.</param>
    /// <param name="IsUnits">True if it looks like a row of units.</param>
    private sealed record Candidate(HeadRow Row, string[]? Aligned, bool IsUnits);
}
