using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>Where a table's data starts and what its columns are called, judged from its first rows.</summary>
/// <param name="Data">The first rows of data.</param>
/// <param name="Above">The titles, headings and units above them.</param>
/// <param name="Columns">The columns.</param>
/// <param name="WhyUnnamed">Why the columns have no names, if they have none.</param>
internal sealed partial record Layout(
    IReadOnlyList<HeadRow> Data,
    IReadOnlyList<HeadRow> Above,
    IReadOnlyList<Column> Columns,
    string? WhyUnnamed
)
{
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

    public static bool IsValue(ReadOnlySpan<char> cell) =>
        Stamps.TryParse(cell, out _) || Stamps.TryParseClock(cell, out _) || Numbers.IsNumber(cell);

    public static Layout Of(Rows rows, Input input, Setting load)
    {
        var header = load["header"];
        var body = rows.Head.Where(row => !row.IsComment && row.Line > (header.OptionalNumber ?? 0)).ToList();
        var last = body.Where(row => row.Cells.Any(cell => IsValue(cell))).TakeLast(30).ToArray();
        if (last.Length == 0)
            throw new RefusalException(
                "no-data",
                "no rows of numbers were found.",
                "Check that it is the right file, and set separator: under load if it is.",
                input.At(rows.Head.Count > 0 ? rows.Head[^1].Line : 0)
            );
        var width = last.CountBy(row => row.Cells.Length).MaxBy(each => (each.Value, each.Key)).Key;
        last = Array.FindAll(last, row => row.Cells.Length == width);
        var valued = Kernels.IndicesWhere(width, i =>
            2 * last.Count(row => IsValue(row.Cells[i]) || Numbers.IsMissing(row.Cells[i])) > last.Length
            && last.Any(row => row.Cells[i] != "")
        );
        var dated = Array.FindIndex(last[0].Cells, cell => !Numbers.IsNumber(cell) && Stamps.TryParse(cell, out _));
        bool IsData(HeadRow row) =>
            dated >= 0
                ? dated < row.Cells.Length
                    && Stamps.TryParse(row.Cells[dated], out _)
                    && (row.Cells.Length == width || row.Cells.Skip(1).Any(cell => IsValue(cell)))
                : row.Cells.Length == width
                    && 2
                        * valued.Count(i =>
                            IsValue(row.Cells[i]) || (row.Cells[i] != "" && Numbers.IsMissing(row.Cells[i]))
                        )
                        >= valued.Length + (width == 1 ? 0 : 1);
        var first = body.FindIndex(IsData);
        // A damaged first row is still data, and is reported as such rather than taken for a title.
        bool IsDamaged(HeadRow row) =>
            Math.Abs(row.Cells.Length - width) <= 1
            && row.Cells[0] is [] or [>= '0' and <= '9' or '-' or '.', ..]
            && row.Cells.Any(cell => Numbers.IsNumber(cell));
        for (first = first < 0 ? body.IndexOf(last[0]) : first; first > 0 && IsDamaged(body[first - 1]); )
            first--;

        HeadRow[] data = [.. body.Skip(first)],
            above = [.. rows.Head.TakeWhile(row => row.Line < data[0].Line)];
        var (names, units, whyUnnamed) = Titles(above, last[0].Cells, rows.Separator, input, header);
        return new(
            data,
            above,
            [
                .. Enumerable
                    .Range(0, width)
                    .Select(i => new Column(
                        names.ElementAtOrDefault(i) ?? "",
                        UnitOf(names.ElementAtOrDefault(i) ?? "", units.ElementAtOrDefault(i) ?? "")
                    )
                    {
                        HasNumbers = data.Any(row => i < row.Cells.Length && Numbers.IsNumber(row.Cells[i])),
                    }),
            ],
            whyUnnamed
        );
    }

    private static string UnitOf(string heading, string below) =>
        below.Trim('(', ')', '[', ']') is { Length: > 0 } unit and not "-" ? unit
        : Headings.Split(heading).Unit is var inner && (Units.StandardName(inner) is not null || inner.Length <= 8)
            ? inner
        : "";

    private static bool IsUnits(string[] cells) =>
        cells.Where(cell => cell != "").ToArray() is var filled
        && 2
            * filled.Count(cell =>
                cell is ['(' or '[', ..]
                || Units.StandardName(cell) is not null
                || OtherUnits.Contains(cell.ToLowerInvariant())
            )
            >= filled.Length
        && filled.All(cell => Quantities.Recognise(cell) == Quantity.Other);

    private static (string[] Names, string[] Units, string? WhyUnnamed) Titles(
        HeadRow[] above,
        string[] example,
        char? separator,
        Input input,
        Setting header
    )
    {
        const string ByPosition = "Give the column's position, as in column: 2.";
        var candidates = above
            .Where(row => row.Cells.Any(cell => cell.Any(c => c is not ('-' or '=' or '_' or '*'))))
            .Select(row => (Row: row, Cells: Aligned(row, example, separator), IsUnits: IsUnits(row.Cells)))
            .Reverse()
            .ToArray();
        var named = candidates
            .Where(each => header.IsSet ? each.Row.Line == header.OptionalNumber : !each.IsUnits)
            .ToArray();
        if (
            named
                .Where(each => each.Cells is not null)
                .OrderByDescending(each =>
                    each.Cells?.Count(cell => Quantities.Recognise(Headings.Name(cell)) != Quantity.Other)
                )
                .ThenBy(each => each.Row.IsComment)
                .FirstOrDefault() is
            { Cells: { } names } chosen
        )
            return (
                names,
                candidates.LastOrDefault(each => each.IsUnits && each.Row.Line > chosen.Row.Line).Cells ?? [],
                null
            );
        if (named.FirstOrDefault(each => !each.Row.IsComment).Row is not { Cells.Length: > 1 } nearest)
            return ([], [], $"It has no headings. {ByPosition}");
        var cause =
            $"line {nearest.Line} has {nearest.Cells.Length} headings, but the rows have {example.Length} cells.";
        // With positions that cannot be trusted, reading on would give plausible numbers from the wrong cells.
        return separator == ' '
            ? ([], [], $"Its {cause} {ByPosition}")
            : throw new RefusalException(
                "bad-header",
                cause,
                (separator == ',' ? "Decimal commas need quotes, or another separator. " : "")
                    + "If that line is only a title, set header: none under load.",
                input.At(nearest.Line)
            );
    }

    /// <summary>A row's cells if they line up with the columns of the data.</summary>
    private static string[]? Aligned(HeadRow row, string[] example, char? separator)
    {
        if (separator != ' ')
        {
            var fits =
                row.Cells.Skip(example.Length).All(cell => cell == "")
                && example.Skip(row.Cells.Length).All(cell => cell == "");
            return
                fits
                && (IsUnits(row.Cells) || 2 * row.Cells.Count(cell => cell != "") >= example.Count(cell => cell != ""))
                ? row.Cells
                : null;
        }
        // Among blanks, a heading may have spaces of its own, and one heading may cover a date and its clock time.
        var text = row.Text.TrimStart('#', '%', '!', '/', ' ').Trim();
        var clock = Array.FindIndex(example, cell => Stamps.TryParseClock(cell, out _));
        string[][] ways =
        [
            [.. WithUnit().Matches(text).Select(match => match.Value.Trim('"'))],
            row.Cells,
            WideGap().Split(text),
            AfterUnit().Split(text),
            [text],
        ];
        return ways.Select(cells =>
                cells.Length == example.Length ? cells
                : clock > 0 && cells.Length == example.Length - 1 ? [.. cells[..clock], "", .. cells[clock..]]
                : null
            )
            .FirstOrDefault(cells =>
                cells is not null && (row.Cells[0] is ['(' or '[', ..] || !cells.Any(cell => cell is ['(' or '[', ..]))
            );
    }

    [GeneratedRegex("""("[^"]*"|[^\s(\[]+)\s*(\([^)]*\)|\[[^\]]*\])?|\S+""")]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"(?<=[)\]])\s+")]
    private static partial Regex AfterUnit();
}
