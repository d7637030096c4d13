namespace Metocean.Formats;

/// <summary>One variable of a record that is being read: its values, and what the files tell about it.</summary>
internal sealed class VariableBuilder(WantedVariable wanted)
{
    private string unit = Units.StandardName(wanted.Unit) ?? wanted.Unit;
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
        var stated = Units.StandardName(column.Unit);
        if (unit == "")
            unit = stated ?? column.Unit;
        if (stated is null || stated == unit || Units.StandardName(unit) is null)
            return 1;

        var factor = Units.ConversionFactor(stated, unit) ?? throw WrongUnit(column, stated, input);
        var message = $"{wanted.Name} was converted from {stated}, which the file states, to {unit}.";
        warnings.Add(new("unit-converted", message));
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
        return new(wanted.Name, unit, isUnknown ? Bearings.Recognise(wanted.Name, unit, values) : quantity, values);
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

    private RefusalException WrongUnit(Column column, string stated, Input input) =>
        new(
            "wrong-unit",
            $"{wanted.Name} is in {unit}, but the column {Show.Quote(column.Heading)} of {input.Name} is in {stated}.",
            "Check its column and unit.",
            wanted.Entry.Place
        );
}
