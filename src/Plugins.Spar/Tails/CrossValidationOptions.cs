namespace Metocean.Plugins.Spar;

/// <summary>The settings under <c>cross-validation:</c>.</summary>
/// <param name="Folds">The number of parts, each of which is held out in turn.</param>
/// <param name="Repeats">How often the parts are drawn anew.</param>
internal sealed record CrossValidationOptions(int Folds, int Repeats)
{
    private static readonly OptionKey<int> FoldsKey = OptionKey.WithDefault(
        "folds",
        OptionTypes.Whole(2, 50),
        "5",
        "The number of folds."
    );

    private static readonly OptionKey<int> RepeatsKey = OptionKey.WithDefault(
        "repeats",
        OptionTypes.Whole(1, 100),
        "3",
        "How often the folds are drawn anew."
    );

    public static OptionType<CrossValidationOptions> Type { get; } =
        OptionType.Group(FoldsKey, RepeatsKey).ReadAs(Read);

    private static CrossValidationOptions Read(Setting group) => new(group.Get(FoldsKey), group.Get(RepeatsKey));
}
