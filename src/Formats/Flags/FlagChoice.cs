namespace Metocean.Formats;

/// <summary>What the pipeline says of one column of flags.</summary>
/// <param name="Column">Its heading.</param>
/// <param name="Scale">The flags that remove a value; null if the column is to be ignored.</param>
/// <param name="Variables">The variables that it judges; empty for those that the file links to it.</param>
internal sealed record NamedFlags(Setting Column, FlagScale? Scale, IReadOnlyList<Setting> Variables);

/// <summary>The key <c>flags:</c> under <c>load:</c>.</summary>
/// <param name="Policy">What is done with the flags that a file explains itself.</param>
/// <param name="Named">The columns for which the pipeline decides.</param>
internal sealed record FlagChoice(string Policy, IReadOnlyList<NamedFlags> Named)
{
    public const string RemoveSuspect = "remove-suspect";
    public const string KeepSuspect = "keep-suspect";
    public const string Ignore = "ignore";

    private static readonly OptionKey<string[]> Keep = OptionKey.WithFallback(
        "keep",
        OptionTypes.ListOf(OptionTypes.Text),
        [],
        "The flags of the values to keep. All others are removed, also those without a flag."
    );

    private static readonly OptionKey<string[]> Remove = OptionKey.WithFallback(
        "remove",
        OptionTypes.ListOf(OptionTypes.Text),
        [],
        "The flags of the values to remove."
    );

    private static readonly OptionKey<Setting[]> Variables = OptionKey.WithFallback(
        "variables",
        OptionTypes.ListOf(OptionTypes.Unread(OptionType.Text)),
        [],
        "The variables that it judges. By default those that the file links to it, or else all."
    );

    private static readonly OptionType ColumnType = OptionType.OneOf(
        OptionType.Group(Keep, Remove, Variables).WithCheck((entry, _) => RequireOneList(entry)),
        OptionType.Choice(Ignore)
    );

    public static FlagChoice Default { get; } = new(RemoveSuspect, []);

    public static OptionType<FlagChoice> Type { get; } =
        OptionType
            .OneOf(OptionType.Choice(RemoveSuspect, KeepSuspect, Ignore), OptionType.MapOf(OptionType.Text, ColumnType))
            .ReadAs(Read);

    /// <summary>True if a value of this grade is removed.</summary>
    public bool Removes(FlagGrade grade) =>
        grade == FlagGrade.Bad || (grade == FlagGrade.Suspect && Policy == RemoveSuspect);

    private static FlagChoice Read(Setting flags) =>
        flags.IsMap ? new(RemoveSuspect, [.. flags.Children.Select(ReadColumn)]) : new(flags.Text, []);

    private static NamedFlags ReadColumn(Setting entry)
    {
        var column = Setting.Scalar(entry.NamePlace, entry.Name);
        if (!entry.IsMap)
            return new(column, null, []);
        var kept = entry.Get(Keep);
        var scale = kept.Length > 0 ? FlagScale.Keeping(kept) : FlagScale.Removing(entry.Get(Remove));
        return new(column, scale, entry.Get(Variables));
    }

    private static IEnumerable<Problem> RequireOneList(Setting entry)
    {
        if (entry[Keep].IsSet != entry[Remove].IsSet)
            yield break;
        var cause = $"the flags in {Show.Quote(entry.Name)} need either keep or remove.";
        yield return entry.Mistake("bad-flags", cause, "Give one of them, as in {keep: [1, 2]}.");
    }
}
