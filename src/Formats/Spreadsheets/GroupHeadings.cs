namespace Metocean.Formats;

/// <summary>
/// Gives each column what a heading that is merged over it says: a name, as in <c>Swell</c> over <c>Hs</c>, or a unit.
/// </summary>
internal static class GroupHeadings
{
    /// <summary>The layout, with these cells applied to its columns as far as they stand above the data.</summary>
    public static Layout Apply(Layout layout, IReadOnlyList<WideCell> wideCells)
    {
        Column[] columns = [.. layout.Columns];
        var nearestFirst = wideCells
            .Where(cell => cell.Line < layout.Data[0].Line)
            .OrderByDescending(cell => cell.Line);
        foreach (var group in nearestFirst)
        {
            var covered = Kernels.IndicesWhere(columns.Length, group.Covers);
            // A title reaches over the whole table, or begins over its times.
            var isTitle = covered.Length == columns.Length || (group.First == 0 && !columns[0].HasNumbers);
            foreach (var index in covered.Where(index => columns[index].HasNumbers))
                columns[index] = Describe(columns[index], group.Text, isTitle);
        }
        return layout with { Columns = columns };
    }

    private static Column Describe(Column column, string group, bool isTitle)
    {
        if (column.Heading == group || column.Heading == "")
            return column;
        var parts = Units.StandardName(group) is null ? Headings.Split(group) : new HeadingParts("", group);
        if (column.Unit == "" && SuitsColumn(parts, column))
            column = column with { Unit = parts.Unit };
        if (isTitle || parts.Name == "")
            return column;
        return column with { Aliases = [.. column.Aliases, $"{parts.Name} {Headings.WithoutUnit(column.Heading)}"] };
    }

    /// <summary>
    /// Metres over a group are not the unit of its periods. Brackets may hold a height or a remark, so what is no
    /// known unit counts only after the name of the column's own quantity.
    /// </summary>
    private static bool SuitsColumn(HeadingParts group, Column column)
    {
        if (group.Unit is [] or [>= '0' and <= '9', ..])
            return false;
        var quantity = Quantities.Known.FirstOrDefault(known => known.Quantity == column.Quantity);
        if (Units.StandardName(group.Unit) is not { } unit)
            return quantity is not null && Quantities.Recognise(group.Name) == quantity.Quantity;
        return quantity is null || Units.ConversionFactor(unit, quantity.Unit) is not null;
    }
}
