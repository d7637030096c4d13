namespace Metocean.Workflows;

/// <summary>A column of a data file that becomes a variable of the first pipeline.</summary>
/// <param name="Usual">Its quantity, with the usual name and unit.</param>
/// <param name="Reference">How the pipeline names the column, as YAML.</param>
/// <param name="Remark">A comment on its unit, or nothing.</param>
internal sealed record RecognisedColumn(KnownQuantity Usual, string Reference, string Remark)
{
    /// <summary>The first column with numbers for each known quantity, except the direction of the wind.</summary>
    public static List<RecognisedColumn> RecogniseColumns(IReadOnlyList<Column> columns)
    {
        var all = columns.ToList();
        List<RecognisedColumn> recognised = [];
        foreach (var usual in Quantities.Known.Where(known => known.Quantity != Quantity.WindDirection))
        {
            var index = all.FindIndex(column => column.HasNumbers && column.Quantity == usual.Quantity);
            if (index >= 0)
                recognised.Add(new(usual, ReferToColumn(all, index), RemarkOnUnit(all[index], usual)));
        }
        return recognised;
    }

    /// <summary>A column's name or, if another answers to that too, its position.</summary>
    private static string ReferToColumn(List<Column> columns, int index)
    {
        var name = Headings.WithoutUnit(columns[index].Heading);
        var letters = Quantities.ToLetters(name);
        var namesakes = columns.Count(column => column.Names.Any(each => Quantities.ToLetters(each) == letters));
        return namesakes == 1 ? StarterText.QuoteIfNeeded(name) : $"{index + 1}";
    }

    private static string RemarkOnUnit(Column column, KnownQuantity usual)
    {
        var stated = Units.StandardName(column.Unit);
        if (stated is null)
            return " # the file states no unit: check it";
        return stated == usual.Unit ? "" : $" # converted from {stated}";
    }
}
