namespace Metocean.Pipeline;

/// <summary>The section <c>assess.bootstrap</c>.</summary>
/// <param name="Samples">The number of resamples.</param>
/// <param name="Block">What is drawn.</param>
/// <param name="Level">The confidence level.</param>
internal sealed record BootstrapOptions(int Samples, BlockChoice Block, double Level)
{
    private static readonly OptionKey<int> SamplesKey = OptionKey.WithDefault(
        "samples",
        OptionTypes.Whole(5, 100_000),
        "200",
        "The number of resamples."
    );

    private static readonly OptionKey<BlockChoice> BlockKey = OptionKey.WithDefault(
        "block",
        BlockChoice.Type,
        "year",
        "What is drawn: whole years (months for a record under five years), blocks of a duration, or single rows."
    );

    private static readonly OptionKey<double> LevelKey = OptionKey.WithDefault(
        "level",
        OptionTypes.Probability,
        "0.95",
        "The confidence level of the intervals."
    );

    public static OptionType<BootstrapOptions> Type { get; } =
        OptionType.Group(SamplesKey, BlockKey, LevelKey).ReadAs(Read);

    private static BootstrapOptions Read(Setting bootstrap) =>
        new(bootstrap.Get(SamplesKey), bootstrap.Get(BlockKey), bootstrap.Get(LevelKey));
}
