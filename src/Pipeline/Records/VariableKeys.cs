namespace Metocean.Pipeline;

/// <summary>The keys of one variable under <c>load.variables</c>. A bare value stands for its column.</summary>
internal static class VariableKeys
{
    private const int MostColumns = 1_000_000;

    /// <summary>A position from 1, or a heading.</summary>
    public static readonly OptionType ColumnType = OptionType.OneOf(OptionType.Whole(1, MostColumns), OptionType.Text);

    public static readonly OptionKey<Setting?> Column = OptionKey.Optional(
        "column",
        OptionTypes.Unread(ColumnType),
        "Its heading (case and unit ignored) or its position from 1. The variable's name by default."
    );

    public static readonly OptionKey<string> Unit = OptionKey.WithFallback(
        "unit",
        OptionTypes.Text,
        "",
        "Its unit, such as m. A file that states another is converted."
    );

    public static readonly OptionKey<string> FileUnit = OptionKey.WithFallback(
        "file-unit",
        OptionTypes.Text,
        "",
        "The unit of the numbers in the file, such as cm or 0.1 m/s, in place of any that the file states."
    );

    public static readonly OptionKey<DirectionConvention?> Convention = OptionKey.OptionalValue(
        "convention",
        OptionType.Choice("from", "to").ReadAs(ReadConvention),
        "Whether the file gives a direction as coming from or going to. The latter is turned to coming from."
    );

    public static readonly OptionKey<Quantity?> Quantity = OptionKey.OptionalValue(
        "quantity",
        OptionType.Choice([.. Quantities.Known.Select(known => known.Key), "other"]).ReadAs(ReadQuantity),
        "What it measures, if its name does not tell."
    );

    /// <summary>The type of one variable.</summary>
    public static OptionType Type { get; } =
        OptionType.OneOf(OptionType.Group(Column, Unit, FileUnit, Quantity, Convention), ColumnType);

    /// <summary>A variable of made-up values, with the unit and quantity that a load section gives its name.</summary>
    public static Variable CreateVariable(Setting load, string name, double[] values, double[]? binEdges = null)
    {
        var settings = load[LoadKeys.Variables].Entry(name);
        var quantity = Quantities.FromSettings(settings);
        if (quantity == Pipeline.Quantity.Other && settings.Get(Quantity) is null)
            quantity = Bearings.Recognise(name, settings.Get(Unit), values);
        return new(name, settings.Get(Unit), quantity, values) { BinEdges = binEdges };
    }

    private static DirectionConvention ReadConvention(Setting word) =>
        word.Text == "to" ? DirectionConvention.To : DirectionConvention.From;

    private static Quantity ReadQuantity(Setting word) =>
        Quantities.Known.FirstOrDefault(known => known.Key == word.Text)?.Quantity ?? Pipeline.Quantity.Other;
}
