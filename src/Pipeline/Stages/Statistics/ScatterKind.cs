namespace Metocean.Pipeline;

/// <summary>The scatter table of any two variables.</summary>
internal sealed class ScatterKind : StatisticKind
{
    private const string Percent = "percent";

    /// <summary>Whether a table holds counts or shares. Roses share it.</summary>
    public static readonly OptionKey<string?> AsKey = OptionKey.Optional(
        "as",
        OptionTypes.Choice("counts", Percent),
        "What the cells hold; counts in a scatter table and percent in a rose by default."
    );

    public static readonly OptionKey<MapEntry<Binning>[]?> ScatterKey = OptionKey.Optional(
        "scatter",
        Binning.ForVariables(2, 2, "{hs: 0.5, tz: 1}"),
        "A scatter table: two variables, down and across, each with the width or the edges of its bins."
    );

    public override OptionInfo Key => ScatterKey;

    public override IReadOnlyList<OptionInfo> FurtherKeys => [Breakdown.Key, AsKey];

    /// <summary>True or false if the entry says whether it wants shares; otherwise null.</summary>
    public static bool? WantsPercent(Setting entry) => entry.Get(AsKey) is { } word ? word == Percent : null;

    public override Fin<Statistic> Compute(Setting entry, SeaRecord record)
    {
        var axes = entry.Get(ScatterKey) ?? [];
        var first = record[axes[0].Name];
        var second = record[axes[1].Name];
        return from down in axes[0].Value.Classify(first)
            from across in axes[1].Value.Classify(second)
            from states in CountedStates.Find(entry, record, first.Data, second.Data)
            from statistic in new CrossTable(down, across, WantsPercent(entry) ?? false).Tabulate(entry, states)
            select statistic;
    }
}
