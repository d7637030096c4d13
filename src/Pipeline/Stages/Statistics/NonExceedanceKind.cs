namespace Metocean.Pipeline;

/// <summary>The share of the states below each level of a variable, with a column for each month or sector.</summary>
internal sealed class NonExceedanceKind : StatisticKind
{
    private static readonly OptionKey<MapEntry<Binning>[]?> LevelsKey = OptionKey.Optional(
        "non-exceedance",
        Binning.ForVariables(1, 1, "{hs: 0.5}"),
        "A non-exceedance table: a variable with the step between its levels, or with a list of them."
    );

    public override OptionInfo Key => LevelsKey;

    public override IReadOnlyList<OptionInfo> FurtherKeys => [Breakdown.Key];

    public override Fin<Statistic> Compute(Setting entry, SeaRecord record)
    {
        var levels = (entry.Get(LevelsKey) ?? []).Single();
        var variable = record[levels.Name];
        if (variable.Quantity.IsDirection())
        {
            var cause = $"{variable.Name} is a direction, which has no higher and lower values.";
            return levels.Setting.Mistake("wrong-variable", cause, "Use rose for it, or name it under by.");
        }
        return from bins in levels.Value.Classify(variable)
            from states in CountedStates.Find(entry, record, variable.Data)
            select states.Account(new Statistic(Tabulate(variable, bins, states)));
    }

    private static Table Tabulate(Variable variable, Classes bins, CountedStates states)
    {
        var parts = states.ListParts();
        var counts = Array.ConvertAll(parts, part => bins.CountRows(part.Rows));
        var values = Array.ConvertAll(parts, part => Kernels.PickRows(variable.Data, part.Rows));

        // The bins before an edge hold what lies below it. A listed level has its row even if nothing does.
        object?[] LevelRow(int edge) =>
            [
                Classes.NameBin(double.NegativeInfinity, bins.Edges[edge]),
                .. counts.Select(ofPart => CountedStates.Percent(ofPart.Take(edge).Sum(), ofPart.Sum())),
            ];
        object?[] SummaryRow(string name, Func<double[], double> summarise) =>
            [name, .. values.Select(ofPart => ofPart.Length == 0 ? null : (object)summarise(ofPart))];

        var firstEdge = bins.SpansValues ? 1 : 0;
        var levels = Kernels.IndicesWhere(bins.Edges.Length, i => i >= firstEdge && double.IsFinite(bins.Edges[i]));
        object?[][] rows =
        [
            .. levels.Select(LevelRow),
            SummaryRow("mean", ofPart => Kernels.Mean(ofPart)),
            SummaryRow("max", ofPart => ofPart.Max()),
            ["states", .. parts.Select(part => part.Rows.Length)],
        ];
        var split = states.IsSplit ? $", by {states.By.Heading}" : "";
        var caption = $"The share of the states in % with {variable.Label} below each level{split}";
        return new("non-exceedance", caption, [variable.Label, .. parts.Select(part => part.Name)], rows);
    }
}
