namespace Metocean.Pipeline;

/// <summary>One way to split a record into parts that are fitted by themselves.</summary>
/// <param name="Direction">The variable whose sectors are the parts; null for months.</param>
/// <param name="Sectors">The number of sectors.</param>
/// <param name="Settings">The item under <c>by:</c>, for the place of a mistake.</param>
internal sealed record SubsetSplit(string? Direction, int Sectors, Setting Settings)
{
    public const string Month = "month";
    public const int UsualSectors = 8;

    public static readonly OptionKey<string> VariableKey = OptionKey.Required(
        "variable",
        OptionTypes.Variable,
        "The direction."
    );

    public static readonly OptionKey<int> SectorsKey = OptionKey.WithDefault(
        "sectors",
        OptionTypes.Whole(2, 36),
        $"{UsualSectors}",
        "The number of sectors, the first centred on north."
    );

    public static readonly OptionType SectorsType = OptionType.Group(VariableKey, SectorsKey);

    private static readonly OptionType<SubsetSplit> ItemType = OptionType
        .OneOf(OptionType.Choice(Month), OptionType.Variable, SectorsType)
        .ReadAs(Read);

    public static OptionKey<SubsetSplit[]> Key { get; } =
        OptionKey.WithFallback(
            "by",
            OptionTypes.ListOf(ItemType),
            [],
            "Also fits each month, or each sector of a direction, by itself."
        );

    /// <summary>The same key under <c>design:</c>.</summary>
    public static OptionKey<SubsetSplit[]> DesignKey { get; } =
        OptionKey.WithFallback(
            "by",
            OptionTypes.ListOf(ItemType),
            [],
            "Also gives the adopted values for each month, or each sector of a direction."
        );

    private static SubsetSplit Read(Setting by)
    {
        if (by.Kind == SettingKind.Map)
            return new(by.Get(VariableKey), by.Get(SectorsKey), by);
        return new(by.Text == Month ? null : by.Text, UsualSectors, by);
    }
}
