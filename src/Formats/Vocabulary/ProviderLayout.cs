using System.Globalization;

namespace Metocean.Formats;

/// <summary>The column in which a provider flags another's values. One of the two lists is empty.</summary>
/// <param name="Heading">The heading of the flags' column, as the file writes it.</param>
/// <param name="Good">The flags of the values to keep.</param>
/// <param name="Bad">The flags of the values to remove.</param>
internal sealed record ProviderFlag(string Heading, IReadOnlyList<double> Good, IReadOnlyList<double> Bad)
{
    /// <summary>The flags of the values that are only doubted.</summary>
    public IReadOnlyList<double> Suspect { get; init; } = [];
}

/// <summary>What a provider's layout says of a column.</summary>
/// <param name="Provider">The name of the layout.</param>
/// <param name="Measure">What it measures, as a word of quantities.yaml; null if the layout does not say.</param>
/// <param name="Unit">Its unit; null if the layout does not say.</param>
/// <param name="Convention">For a direction, <c>from</c> or <c>to</c>; null if the layout does not say.</param>
/// <param name="Flag">Its quality flags; null if the table has none for it.</param>
internal sealed record ProviderColumn(
    string Provider,
    string? Measure,
    string? Unit,
    string? Convention,
    ProviderFlag? Flag
);

/// <summary>The layout of a provider's tables, as providers.yaml describes it.</summary>
/// <param name="Name">The provider or product.</param>
/// <param name="Entry">Its entry in that file.</param>
internal sealed record ProviderLayout(string Name, DataFile Entry)
{
    /// <summary>In the order in which they are tried.</summary>
    public static IReadOnlyList<ProviderLayout> Known { get; } =
    [.. DataFile.ReadEmbedded("providers.yaml").Entries.Select(each => new ProviderLayout(each.Name, each.Entry))];

    /// <summary>The columns of a table, with what its provider's layout adds if that is a known one.</summary>
    /// <param name="columns">The columns as the file describes them.</param>
    /// <param name="preamble">The text above the data.</param>
    public static Column[] DescribeColumns(IReadOnlyList<Column> columns, string preamble)
    {
        Column[] described = [.. columns];
        if (Known.FirstOrDefault(known => known.Fits(columns, preamble)) is not { } layout)
            return described;
        foreach (var (heading, entry) in layout.Entry.MappingAt("columns")?.Entries ?? [])
        {
            var known = layout.ReadColumn(entry, columns);
            foreach (var index in Kernels.IndicesWhere(columns.Count, each => IsHeaded(columns[each], heading)))
            {
                var unit = columns[index].Unit == "" ? known.Unit : columns[index].Unit;
                described[index] = columns[index] with { Provider = known, Unit = unit ?? "" };
                known = known with { Measure = known.Measure == "other" ? known.Measure : null };
            }
        }
        return described;
    }

    private static bool IsHeaded(Column column, string heading)
    {
        var letters = Quantities.ToLetters(heading);
        return column.Names.Any(name => Quantities.ToLetters(name) == letters);
    }

    private static ProviderFlag? ReadFlag(DataFile? flag, IReadOnlyList<Column> columns)
    {
        if (flag?.TextAt("column") is not { } heading)
            return null;
        var column = columns.FirstOrDefault(each => IsHeaded(each, heading));
        if (column is null)
            return null;
        return new(column.Heading, ReadNumbers(flag, "good"), ReadNumbers(flag, "bad"))
        {
            Suspect = ReadNumbers(flag, "suspect"),
        };
    }

    private static double[] ReadNumbers(DataFile flag, string key) =>
        Array.ConvertAll(flag.TextsAt(key), text => double.Parse(text, CultureInfo.InvariantCulture));

    private bool Fits(IReadOnlyList<Column> columns, string preamble) =>
        Entry.TextsAt("preamble").All(text => preamble.Contains(text, StringComparison.OrdinalIgnoreCase))
        && Entry.TextsAt("headings").All(heading => columns.Any(column => IsHeaded(column, heading)));

    private ProviderColumn ReadColumn(DataFile entry, IReadOnlyList<Column> columns) =>
        new(
            Name,
            entry.TextAt("quantity"),
            entry.TextAt("unit"),
            entry.TextAt("convention"),
            ReadFlag(entry.MappingAt("flag"), columns)
        );
}
