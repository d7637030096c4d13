namespace Metocean.Pipeline;

/// <summary>The key <c>by:</c> of a statistic: months, the sectors of a direction, or the bins of a variable.</summary>
internal static class Breakdown
{
    private static readonly OptionType MonthType = OptionType.Choice(SubsetSplit.Month);
    private static readonly OptionType<MapEntry<Binning>[]> BinsType = Binning.ForVariables(1, 1, "{v: 2}");

    /// <summary>The declaration, which all kinds that take <c>by:</c> share.</summary>
    public static OptionKey<Setting?> Key { get; } =
        OptionKey.Optional(
            "by",
            OptionTypes.Unread(
                new NarrowedType(
                    OptionType.OneOf(MonthType, OptionType.Variable, SubsetSplit.SectorsType, BinsType),
                    TypeFor
                )
            ),
            "Also gives the table for each month, each sector of a direction, or each bin of a variable."
        );

    /// <summary>The parts that an entry asks for; a single one if it has no <c>by:</c>.</summary>
    public static Fin<Classes> Classify(Setting entry, SeaRecord record)
    {
        if (entry.Get(Key) is not { } by)
            return Classes.ForWhole(record);
        if (by.Text == SubsetSplit.Month)
            return ClassifyMonths(by, record);
        if (!by.IsMap)
            return ClassifySectors(by, record[by.Text], SubsetSplit.UsualSectors);
        if (CountsSectors(by))
            return ClassifySectors(by, record[by.Get(SubsetSplit.VariableKey)], by.Get(SubsetSplit.SectorsKey));
        var bins = BinsType.Read(by).Single();
        return bins.Value.Classify(record[bins.Name]);
    }

    /// <summary>True for the form that fits use: <c>{ variable: direction, sectors: 12 }</c>.</summary>
    private static bool CountsSectors(Setting by) => by[SubsetSplit.VariableKey].IsSet;

    private static OptionType TypeFor(Setting by, CheckScope scope)
    {
        if (by.IsMap)
            return CountsSectors(by) ? SubsetSplit.SectorsType : BinsType;
        return Scalars.DefinedName("variable", each => [SubsetSplit.Month, .. each.Variables]);
    }

    private static Fin<Classes> ClassifyMonths(Setting by, SeaRecord record)
    {
        if (record.Times is not { } times)
            return by.Mistake("no-times", "by: month needs a record with times.", "Load the times, or remove it.");
        return new Classes(SubsetSplit.Month, Almanac.Months, record.Almanac.MonthsOfYear(times));
    }

    private static Fin<Classes> ClassifySectors(Setting by, Variable direction, int count)
    {
        if (direction.Quantity.IsDirection())
            return Classes.FromSectors(direction.Name, Binning.InDegrees(direction), count, firstCentre: 0);
        return by.Mistake(
            "wrong-variable",
            $"{direction.Name} is no direction, so it has no sectors.",
            $"Give the width of its bins, as in by: {{{direction.Name}: 2}}."
        );
    }
}
