namespace Metocean.Pipeline;

/// <summary>
/// <c>by:</c> under <c>design:</c>. The storms give each part's value as a share of the overall one, and that share is
/// taken of the adopted value.
/// </summary>
internal static class DesignSplits
{
    /// <summary>The share of the severe storms that may lack a direction at their peak without a word.</summary>
    private const double ToleratedWithoutDirection = 0.1;

    /// <summary>The study with the splits that its design basis asks for.</summary>
    public static Fin<Study> AddTo(Study study)
    {
        if (study.Design is not { } design)
            return study;
        var splits = design.Options.Settings.Get(SubsetSplit.DesignKey);
        return from usable in splits.Select(split => RequireUsable(study.Record, split)).Gather()
            select SplitAll(study, design, [.. usable.DistinctBy(split => (split.Direction, split.Sectors))]);
    }

    private static Fin<SubsetSplit> RequireUsable(SeaRecord record, SubsetSplit split)
    {
        var item = split.Settings;
        if (split.Direction is null && !record.HasTimes)
            return item.Mistake("no-times", "by: month needs a record with times.", "Load the times, or remove it.");
        if (split.Direction is { } name && !record[name].Quantity.IsDirection())
            return item.Mistake(
                "wrong-variable",
                $"{name} is no direction.",
                "Name another, or give it its quantity under load."
            );
        return split;
    }

    private static Study SplitAll(Study study, DesignBasis design, SubsetSplit[] splits)
    {
        if (splits.Length == 0)
            return study;
        var record = study.Record;
        List<DesignSplit> results = [];
        List<Notice> doubts = [];
        foreach (var adopted in new[] { design.Sea?.Adopted, design.Wind }.OfType<AdoptedFit>())
        {
            var variable = record[adopted.Variable.Name];
            var isWind = WindSpeeds.IsWind(variable);
            var sea = isWind ? null : design.Sea;
            var storms = sea?.Storms ?? WholeStorms.Find(record, variable.Data, design.Options.SeparationHours);
            var source = new Source(record, design, adopted, sea, storms);
            foreach (var split in splits.Where(split => Applies(record, design, split, isWind)))
            {
                var result = Split(source, split);
                if (result is null)
                {
                    var message =
                        $"there are no values of {variable.Name} by {split.Direction ?? SubsetSplit.Month}, since "
                        + $"fewer than {WholeStorms.Fewest} storms can be placed, or all are alike. "
                        + "Use a longer record.";
                    doubts.Add(new("design-incomplete", message));
                    continue;
                }
                results.Add(result);
                doubts.AddRange(AboutMissingDirections(source, split));
            }
        }
        var withSplits = study with { Design = design with { Splits = results } };
        return withSplits.WithWarnings(doubts.Select(doubt => doubt.About("design")));
    }

    /// <summary>Where both waves and wind are adopted, each is split by its own kind of direction only.</summary>
    private static bool Applies(SeaRecord record, DesignBasis design, SubsetSplit split, bool isWind)
    {
        if (split.Direction is not { } name || design.Sea is null || design.Wind is null)
            return true;
        return isWind == (record[name].Quantity == Quantity.WindDirection);
    }

    private static IEnumerable<Notice> AboutMissingDirections(Source source, SubsetSplit split)
    {
        if (split.Direction is not { } name)
            yield break;
        var directions = source.Record[name].Data;
        var share = source.Storms.Severe.Average(storm => double.IsNaN(directions[storm.PeakRow]) ? 1.0 : 0.0);
        if (share > ToleratedWithoutDirection)
            yield return new(
                "directions-missing",
                $"{Show.Percent(share)} of the severe storms lack {name} at their peak. The sectors' shares of the "
                    + "overall value rest on the other states, and are wrong if those came from elsewhere."
            );
    }

    private static DesignSplit? Split(Source source, SubsetSplit split)
    {
        var record = source.Record;
        if (source.Storms.Descending.Count < WholeStorms.Fewest)
            return null;
        var parts = split.Direction is { } direction
            ? RowParts.BySector(record[direction], split.Sectors, source.Storms)
            : RowParts.ByMonth(record, record.Times ?? [], source.Storms);
        if (PartRates.Fit(source.Storms, parts) is not { } rates)
            return null;

        var periodFactors = Kernels.Generate(parts.Count, part => FindPeriodFactor(source.Sea, rates, part));
        List<PartValue> overall = [];
        List<PartValue[]> byPeriod = [];
        foreach (var row in source.Design.Rows)
        {
            var rate = PeakRates.RateOfPeriod(row.Years, source.Adopted.Margin.Counts);
            if (TakeShare(source, row, 1, 1) is not { } adopted || rates.OverallLevelAt(rate) is not { } whole)
                continue;
            var combined = split.Direction is null ? new double?[parts.Count] : rates.CombinedLevelsAt(rate);
            PartValue ValueOf(double periodFactor, int part)
            {
                // The share passes one only by the tolerance of the search.
                var own = rates.LevelAt(part, rate) is { } level ? Math.Min(1, level / whole) : (double?)null;
                return new(
                    row.Years,
                    TakeShare(source, row, own, periodFactor),
                    TakeShare(source, row, combined[part] / whole, periodFactor)
                );
            }

            overall.Add(new(row.Years, adopted, null));
            byPeriod.Add([.. periodFactors.Select(ValueOf)]);
        }

        DesignPart Describe(string name, int part) =>
            new(name, rates.CountStorms(part), rates.IsThin(part), [.. byPeriod.Select(values => values[part])]);
        return new(source.Adopted.Variable, split.Direction, [.. NameParts(split).Select(Describe)], overall);
    }

    private static IEnumerable<string> NameParts(SubsetSplit split) =>
        split.Direction is null
            ? Almanac.Months
            : Subsets.EqualSectors(split.Sectors).Select(each => $"{Show.Number(each.From)} to {Show.Number(each.To)}");

    /// <summary>A share of a row's adopted value, with what goes with it.</summary>
    private static PartLevel? TakeShare(Source source, DesignRow row, double? shareIfAny, double periodFactor)
    {
        var adopted = source.Sea is null ? row.Wind : row.Hs;
        if (adopted is null || shareIfAny is not { } share)
            return null;
        if (source.Sea?.Periods is not { } periods || source.Adopted.ValueOf(row.Years) is not { } ofRecord)
            return new(share * adopted.Value);
        double MedianOf(PeriodType type) => periodFactor * periods.RangeAt(share * ofRecord.Value, type).Median;
        return new(
            share * adopted.Value,
            MedianOf(PeriodType.Tz),
            MedianOf(PeriodType.Tp),
            share * row.OfStorms?.Height
        );
    }

    /// <summary>
    /// How much longer the periods of a part's highest storms are than those of all storms at that Hs.
    /// </summary>
    private static double FindPeriodFactor(DesignSea? sea, PartRates rates, int part)
    {
        if (sea?.Periods is not { } periods)
            return 1;
        var sizes = sea.Storms.Sizes;
        var observed = periods.Variable.Data;
        var toSeconds = Units.ToBase(periods.Variable.Unit);
        var logRatios = rates
            .HighestRows(part)
            .Where(row => observed[row] > 0)
            .OrderByDescending(row => sizes[row])
            .Take(WholeStorms.Fewest)
            .Select(row => Math.Log(observed[row] * toSeconds / periods.RangeAt(sizes[row], periods.Type).Median));
        return Math.Exp(logRatios.Where(double.IsFinite).DefaultIfEmpty().Average());
    }

    /// <summary>An adopted variable with its storms. The sea is null for the wind.</summary>
    private sealed record Source(
        SeaRecord Record,
        DesignBasis Design,
        AdoptedFit Adopted,
        DesignSea? Sea,
        WholeStorms Storms
    );
}
