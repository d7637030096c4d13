namespace Metocean.Formats;

/// <summary>Reconciles the unit that each file states for a variable with the one that the pipeline wants.</summary>
internal sealed class UnitReconciler(WantedVariable wanted)
{
    /// <summary>The variable's unit: the pipeline's, or else the first that a file states.</summary>
    public string Unit { get; private set; } = Units.StandardName(wanted.Unit) ?? wanted.Unit;

    /// <summary>The factor that brings a column's values to <see cref="Unit"/>.</summary>
    public double FindFactor(Column column, Input input, List<Notice> warnings)
    {
        var stated = wanted.FileUnit == "" ? ReadStatedUnit(column) : wanted.FileUnit;
        stated = Units.StandardName(stated) ?? stated;
        WarnOfOverride(column, input, warnings);
        if (Unit == "")
        {
            Unit = stated == "" ? ChooseLabel(column) : stated;
            return 1;
        }
        if (stated == "")
        {
            WarnOfDoubtfulBracket(column, input, warnings);
            return 1;
        }
        return UnitText.AreSame(stated, Unit) ? 1 : Convert(stated, column, input, warnings);
    }

    private static bool IsFromHeading(Column column) => column.Unit == Headings.FindUnit(column.Heading);

    /// <summary>
    /// What only may be a unit still labels a variable, but a height or the name of a quantity does not.
    /// </summary>
    private static string ChooseLabel(Column column)
    {
        var isRemark = UnitText.IsRemark(column.Unit);
        var mayBeDuration = column.Quantity == Quantity.Other && column.Unit is ("min" or "h" or "d");
        return isRemark && !mayBeDuration ? "" : column.Unit;
    }

    private static string Describe(Column column, Input input) =>
        $"the column {Show.Quote(column.Heading)} of {input.Name}";

    /// <summary>The column's unit; empty if what it has in that place is not meant as one.</summary>
    private string ReadStatedUnit(Column column)
    {
        var text = column.Unit;
        var isInHeading = IsFromHeading(column);
        if ((isInHeading ? UnitText.FindUnitInBrackets(text) : UnitText.FindUnit(text)) is { } unit)
            return unit;

        if (UnitText.AreSame(text, Unit))
            return Unit;

        // By the letter this is a millisecond, but beside a speed it can only be m/s.
        var isSpeed = Units.BaseUnit(Unit) == WindSpeeds.BaseUnit || wanted.Quantity == Quantity.WindSpeed;
        if (isSpeed && text.Equals("ms", StringComparison.OrdinalIgnoreCase))
            return WindSpeeds.BaseUnit;

        if (isInHeading)
            return UnitText.LooksLikeUnit(text) ? text : "";
        return UnitText.IsPlaceholder(text) || UnitText.IsRemark(text) ? "" : text;
    }

    private double Convert(string stated, Column column, Input input, List<Notice> warnings)
    {
        var target = UnitText.FindUnit(Unit);
        if (!Units.IsUnderstood(stated))
            throw UnknownUnit(stated, column, input);
        if (target is null && wanted.Unit != "" && !UnitText.LooksLikeUnit(Unit))
        {
            var doubt =
                $"{wanted.Name} is said to be in {Show.Quote(Unit)}, which is no known unit, so its values stay in "
                + $"{stated}, which the file states. Set unit: {stated}, or a unit to convert to.";
            warnings.Add(new("unit-assumed", doubt));
            return 1;
        }

        var factor = Units.ConversionFactor(stated, target ?? Unit) ?? throw WrongUnit(stated, column, input);
        var source = wanted.FileUnit == "" ? "the file states" : "file-unit gives";
        if (factor != 1)
            warnings.Add(
                new("unit-converted", $"{wanted.Name} was converted from {stated}, which {source}, to {Unit}.")
            );
        return factor;
    }

    /// <summary>An unknown word in a heading's brackets may be a unit, or just as well the name of a sensor.</summary>
    private void WarnOfDoubtfulBracket(Column column, Input input, List<Notice> warnings)
    {
        var text = column.Unit == "" ? Headings.Split(column.Heading).Unit : column.Unit;
        if (UnitText.IsPlaceholder(text) || UnitText.IsRemark(text) || UnitText.AreSame(text, Unit))
            return;

        // A known unit that was passed over is that of a height, as in "Wind at 33 ft".
        if (Units.IsUnderstood(text))
            return;
        var doubt =
            $"{Show.Quote(text)} in {Describe(column, input)} is no known unit, so {wanted.Name} is taken to be in "
            + $"{Unit}. Confirm that with file-unit: {Unit}, or give the right unit there.";
        warnings.Add(new("unit-assumed", doubt));
    }

    /// <summary>The key file-unit holds for all files, of which some may rightly state another unit.</summary>
    private void WarnOfOverride(Column column, Input input, List<Notice> warnings)
    {
        var own = ReadStatedUnit(column);
        if (wanted.FileUnit == "" || Units.ConversionFactor(own, wanted.FileUnit) is null or 1)
            return;
        var doubt = $"{wanted.Name} is read in {wanted.FileUnit}, as file-unit says, but {input.Name} states {own}.";
        warnings.Add(new("unit-assumed", doubt));
    }

    private RefusalException UnknownUnit(string stated, Column column, Input input)
    {
        var cause = wanted.FileUnit == "" ? $"{Describe(column, input)} is in" : $"file-unit of {wanted.Name} is";
        var spelling = Units.IsUnderstood(Unit)
            ? $"spelt like {Show.List(Units.Names.Where(name => Units.BaseUnit(name) == Units.BaseUnit(Unit)))} "
                + $"or 0.1 {Units.BaseUnit(Unit)}"
            : $"which may be {Show.Quote(Unit)} itself";
        return new(
            "unknown-unit",
            $"{cause} {Show.Quote(stated)}, which cannot be converted to {Unit}.",
            $"Give {wanted.Name} a file-unit: that says what the file's numbers are in, {spelling}. "
                + "To keep them as they are, in the file's unit, leave out unit:.",
            wanted.Entry.Place
        );
    }

    private RefusalException WrongUnit(string stated, Column column, Input input) =>
        new(
            "wrong-unit",
            $"{wanted.Name} is in {Unit}, but {Describe(column, input)} is in {stated}.",
            "Check its column and unit. If the file is mistaken, give the right unit with file-unit:.",
            wanted.Entry.Place
        );
}
