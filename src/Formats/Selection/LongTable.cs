namespace Metocean.Formats;

/// <summary>A table with one column of values, whose rows each name their quantity and unit.</summary>
/// <param name="Value">The column of the values.</param>
/// <param name="Unit">The column of their units; null if there is none.</param>
internal sealed record LongTable(int Value, int? Unit)
{
    /// <summary>The long table that these columns make; null if they make none.</summary>
    public static LongTable? Find(IReadOnlyList<Column> columns)
    {
        if (Kernels.IndicesWhere(columns.Count, index => LabelColumns.IsValue(columns[index])) is not [var value])
            return null;
        var units = Kernels.IndicesWhere(columns.Count, index => LabelColumns.IsUnit(columns[index]));
        return new(value, units.Length > 0 ? units[0] : null);
    }

    /// <summary>
    /// The columns, in which that of the values answers to the quantity of the chosen rows. It has their unit too, if
    /// <c>where:</c> names it or one of them is among the first rows.
    /// </summary>
    public static Column[] DescribeValues(
        Column[] columns,
        IReadOnlyList<HeadRow> head,
        ReadingOptions options,
        Input input
    )
    {
        if (Find(columns) is not { } table)
            return columns;
        var finder = new ColumnFinder(columns, input, null);
        LabelKind[] kinds = [.. columns.Select(column => LabelColumns.KindOf(column, columns))];
        var measures = Kernels.IndicesWhere(kinds.Length, index => kinds[index] == LabelKind.Quantity);
        HeadRow[] examples = [.. head];
        List<string> names = [];
        string? chosenUnit = null;
        foreach (var condition in options.Where)
        {
            if (finder.FindColumn(condition.Column).Failed(out var column, out _))
                continue;
            var matching = Array.FindAll(examples, row => condition.Matches(row.CellOrEmpty(column)));

            // The first rows may all be of another station, which still shows the quantity and its unit.
            if (matching.Length > 0 || kinds[column] != LabelKind.Station)
                examples = matching;
            if (kinds[column] == LabelKind.Quantity)
                names.AddRange(condition.Values);
            if (column == table.Unit && condition.Values is [var only])
                chosenUnit = only;
        }
        names.AddRange(examples.SelectMany(row => measures.Select(row.CellOrEmpty)).Distinct());

        var values = columns[table.Value];
        string[] units = table.Unit is { } stated
            ? [.. examples.Select(row => row.CellOrEmpty(stated)).Distinct()]
            : [];
        var unit = units is [not ""] ? units[0] : values.Unit;
        Column[] described = [.. columns];
        described[table.Value] = values with { Aliases = [.. values.Aliases, .. names], Unit = chosenUnit ?? unit };
        return described;
    }

    /// <summary>The fault of a row whose value is not in the unit that the column is read in.</summary>
    public Problem? FindWrongUnit(Rows row, string expected, Input input)
    {
        var cell = Unit is { } column ? row.CellOrEmpty(column) : [];
        if (cell.IsEmpty || cell.SequenceEqual(expected) || Numbers.IsMissing(row.CellOrEmpty(Value)))
            return null;
        var stated = cell.ToString();
        if (Units.ConversionFactor(stated, expected) == 1)
            return null;
        var readAs = expected == "" ? "without a unit" : $"in {Show.Quote(expected)}";
        return Problem.Input(
            "wrong-unit",
            $"this row is in {Show.Quote(stated)}, but the values are read {readAs}.",
            "Name the column of units in where: under load too, with the unit of the rows to read.",
            input.PlaceAt(row.Line)
        );
    }
}
