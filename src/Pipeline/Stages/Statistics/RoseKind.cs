namespace Metocean.Pipeline;

/// <summary>The numbers behind the figure of a rose.</summary>
/// <param name="Direction">The name of the direction.</param>
/// <param name="FirstCentre">The middle of the first sector, in degrees.</param>
/// <param name="Size">The variable whose bins are the bands; null for a rose of one band.</param>
/// <param name="Edges">The values that part the bands.</param>
/// <param name="Counts">The states by sector and band.</param>
internal sealed record RoseCounts(string Direction, double FirstCentre, Variable? Size, double[] Edges, int[][] Counts);

/// <summary>How often each direction occurs, split by the size of another variable.</summary>
internal sealed class RoseKind : StatisticKind
{
    private const string Example = "{direction: 30, hs: 1}";

    private static readonly OptionKey<MapEntry<Binning>[]?> RoseKey = OptionKey.Optional(
        "rose",
        Binning.ForVariables(1, 2, Example),
        "A rose: a direction with the width of its sectors in degrees, and then a variable with its bins."
    );

    public override OptionInfo Key => RoseKey;

    public override IReadOnlyList<OptionInfo> FurtherKeys => [Breakdown.Key, ScatterKind.AsKey];

    public override Fin<Statistic> Compute(Setting entry, SeaRecord record)
    {
        var axes = (entry.Get(RoseKey) ?? []).ToLookup(axis => record[axis.Name].Quantity.IsDirection());
        if (axes[true].ToArray() is not [var sectorAxis])
        {
            var remedy = $"Write it as {Example}. A direction of an unusual name needs its quantity under load.";
            return entry[RoseKey].Mistake("wrong-variable", "a rose needs exactly one direction.", remedy);
        }

        var direction = record[sectorAxis.Name];
        var bandAxis = axes[false].SingleOrDefault();
        var size = bandAxis is null ? null : record[bandAxis.Name];
        return from sectors in sectorAxis.Value.Classify(direction)
            from bands in bandAxis?.Value.Classify(record[bandAxis.Name]) ?? Classes.ForWhole(record)
            from states in CountedStates.Find(entry, record, direction.Data, (size ?? direction).Data)
            let table = new CrossTable(sectors, bands, ScatterKind.WantsPercent(entry) ?? true)
            from statistic in table.Tabulate(entry, states)
            let innerEdges = bands.Edges.Skip(1).SkipLast(1).ToArray()
            let centre = sectorAxis.Value.Centre ?? 0
            select statistic with
            {
                Rose = new(direction.Name, centre, size, innerEdges, table.CountRows(states.Rows)),
            };
    }
}
