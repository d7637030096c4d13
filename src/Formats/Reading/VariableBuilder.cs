namespace Metocean.Formats;

/// <summary>One variable of a record that is being read: its values, and what the files tell about it.</summary>
internal sealed class VariableBuilder(WantedVariable wanted)
{
    private readonly UnitReconciler units = new(wanted);
    private readonly SortedSet<double> factors = [];
    private Quantity quantity = Quantity.Other;

    public WantedVariable Wanted => wanted;

    public ChunkedList<double> Values { get; } = new();

    /// <summary>The grid point at which it was read.</summary>
    public GeoPoint? Point { get; private set; }

    /// <summary>
    /// Takes what a column tells about the variable, and returns the factor that brings the column's values to the
    /// variable's unit.
    /// </summary>
    public double AdoptColumn(Column column, Input input, List<Notice> warnings)
    {
        AdoptQuantity(column, input);
        if (WarnOfConvention(column) is { } warning)
            warnings.Add(warning);
        var factor = units.FindFactor(column, input, warnings);
        if (factor != 1)
            factors.Add(factor);
        return factor;
    }

    /// <summary>Takes the grid point that a sheet was read at, which must be that of the earlier sheets.</summary>
    public void AdoptPoint(Sheet sheet)
    {
        Point ??= sheet.Point;
        if (sheet.IsAt(Point))
            return;
        throw new RefusalException(
            "mixed-files",
            $"the nearest sea point for {wanted.Name} is not the same as in the earlier files.",
            "Give a point at which all files have data.",
            sheet.Input.PlaceAt()
        );
    }

    /// <summary>The variable with all its values. This empties the builder.</summary>
    public Variable Build()
    {
        var values = Values.Drain();
        var isUnknown = quantity == Quantity.Other && wanted.StatedQuantity is null;
        var settled = isUnknown ? Bearings.Recognise(wanted.Name, units.Unit, values) : quantity;
        return new(wanted.Name, units.Unit, settled, values) { Changes = new([.. factors]) };
    }

    /// <summary>Unless the pipeline states the quantity, the column may supply it and must not contradict it.</summary>
    private void AdoptQuantity(Column column, Input input)
    {
        if (quantity == Quantity.Other)
            quantity = wanted.Quantity;
        if (wanted.StatedQuantity is not null)
            return;
        var held = column.Quantity;
        if (quantity == Quantity.Other)
            quantity = held;
        if (held == Quantity.Other || Quantities.KindOf(quantity) == Quantities.KindOf(held))
            return;
        throw new RefusalException(
            "swapped-columns",
            $"{wanted.Name} would be read from the column {Show.Quote(column.Heading)} of {input.Name}, "
                + "which holds something else.",
            "Check its column; if that is right, say what it holds with quantity:.",
            wanted.Entry.Place
        );
    }

    /// <summary>Only the pipeline turns a direction, so it is told when a file disagrees with it.</summary>
    private Notice? WarnOfConvention(Column column)
    {
        var mayBeDirection = quantity == Quantity.Other && Units.BaseUnit(column.Unit) is ("deg" or "");
        if (!quantity.IsDirection() && (wanted.StatedQuantity is not null || !mayBeDirection))
            return null;
        var says = $"the file says that {Show.Quote(column.Heading)} is";
        return (wanted.Convention, column.Convention) switch
        {
            (null, DirectionConvention.To) => new(
                "direction-convention",
                $"{says} \"going to\", but all results take {wanted.Name} for \"coming from\". "
                    + "Set convention: to on it under load.variables, or convention: from if the file is mistaken."
            ),
            (DirectionConvention.To, DirectionConvention.From) => new(
                "direction-convention",
                $"{says} \"coming from\", but {wanted.Name} has convention: to, and was turned by 180°. "
                    + "Remove that key, unless the file is mistaken."
            ),
            _ => null,
        };
    }
}
