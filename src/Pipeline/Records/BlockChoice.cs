namespace Metocean.Pipeline;

/// <summary>What a pipeline asks a bootstrap to draw.</summary>
/// <param name="IsSingleRows">True to draw rows one by one.</param>
/// <param name="Hours">The length of a block; null for whole years.</param>
/// <param name="Place">Where the pipeline says so.</param>
internal sealed record BlockChoice(bool IsSingleRows, double? Hours, Place Place)
{
    private const string WholeYears = "year";
    private const string SingleRows = "none";

    public static OptionType<BlockChoice> Type { get; } =
        OptionType
            .OneOf(OptionType.Choice(WholeYears, SingleRows), OptionType.Duration)
            .ReadAs(block => new BlockChoice(block.Text == SingleRows, block.OptionalNumber, block.Place));
}
