namespace Metocean.Formats;

/// <summary>Reads headings, and finds the column that a variable means.</summary>
internal static class Headings
{
    /// <summary>Units that are taken for one even without brackets, as in <c>hs_ft</c>.</summary>
    private static readonly string[] BareUnits =
    [
        "m",
        "ft",
        "feet",
        "cm",
        "mm",
        "kn",
        "kt",
        "kts",
        "knots",
        "mph",
        "kmh",
        "km/h",
        "m/s",
        "s",
        "sec",
        "deg",
    ];

    /// <summary>A heading without its unit.</summary>
    public static string Name(string heading) => Split(heading).Name;

    public static (string Name, string Unit) Split(string heading)
    {
        heading = string.Concat(heading.Select(Numbers.Narrow)).Trim();
        if (heading is [.., ')' or ']'] && heading.LastIndexOf(heading[^1] == ')' ? '(' : '[') is >= 0 and var open)
            return (heading[..open].TrimEnd(' ', '_'), heading[(open + 1)..^1].Trim());
        foreach (var (suffix, unit) in new[] { ("_m_s", "m/s"), ("_cm_s", "cm/s"), ("_km_h", "km/h") })
            if (heading.EndsWith(suffix, StringComparison.OrdinalIgnoreCase))
                return (heading[..^suffix.Length], unit);
        var cut = heading.LastIndexOfAny(['_', ' ']);
        if (cut <= 0 || !BareUnits.Contains(heading[(cut + 1)..]))
            return (heading, "");
        var name = heading[..cut].TrimEnd(' ', ',', '/');
        return (name.EndsWith(" in", StringComparison.Ordinal) ? name[..^3] : name, heading[(cut + 1)..]);
    }

    /// <summary>The index of the column that an entry of <c>variables:</c> names.</summary>
    public static Fin<int> Find(Sheet sheet, Setting variable)
    {
        var given = variable.Kind == SettingKind.Scalar ? variable : variable["column"];
        return Find(
            sheet.Columns,
            given.IsSet ? given : Setting.Scalar(variable.NamePlace, variable.Name),
            given.IsSet ? Quantity.Other : Quantities.FromSettings(variable),
            sheet.Input,
            sheet.WhyUnnamed
        );
    }

    /// <summary>The column at a position, or with a heading, or failing that the only one of a quantity.</summary>
    public static Fin<int> Find(
        IReadOnlyList<Column> columns,
        Setting wanted,
        Quantity quantity,
        Input input,
        string? whyUnnamed
    )
    {
        if (wanted.IsNumber)
            return wanted.Whole <= columns.Count
                ? wanted.Whole - 1
                : wanted.Mistake(
                    "no-column",
                    $"{input.Name} has only {Show.Count(columns.Count, "column")}.",
                    "Positions count from 1."
                );
        var (text, name) = (wanted.Text.Trim(), Quantities.Letters(Name(wanted.Text)));
        Func<Column, bool>[] tests =
        [
            column => column.Heading == text,
            column => column.Heading.Equals(text, StringComparison.OrdinalIgnoreCase),
            column => name != "" && column.Names.Any(each => Quantities.Letters(each) == Quantities.Letters(text)),
            column => name != "" && column.Names.Any(each => Quantities.Letters(each) == name),
            column => quantity != Quantity.Other && column.Quantity == quantity,
        ];
        return tests
            .Select(test => Kernels.IndicesWhere(columns.Count, i => test(columns[i])))
            .FirstOrDefault(found => found.Length > 0) switch
        {
            [var only] => only,
            { } several => wanted.Mistake(
                "ambiguous-column",
                $"{Show.Quote(text)} could mean the columns {Show.List(several.Select(i => $"{i + 1} ({Show.Quote(columns[i].Heading)})"))} of {input.Name}.",
                $"Give its position, as in column: {several[0] + 1}."
            ),
            null => wanted.Mistake(
                "no-column",
                $"{input.Name} has no column {Show.Quote(text)}.",
                whyUnnamed
                    ?? Show.Nearest(
                        text,
                        columns.Select(column => Name(column.Heading)).Where(heading => heading != "")
                    )
            ),
        };
    }
}
