namespace Metocean.Pipeline;

/// <summary>Fits by month and by direction sector.</summary>
internal static class Subsets
{
    /// <summary>Fewer independent storms than this say too little about a tail, however many hours they hold.</summary>
    private const int FewestStorms = 10;

    private const double FullCircle = 360;

    /// <summary>Fits each month and sector that a fit asks for.</summary>
    public static Fin<Subset[]> FitEach(FitOutcome whole)
    {
        var splits = whole.Settings.Get(SubsetSplit.Key);
        return from partsBySplit in splits.Select(split => SplitRecord(whole.Request.Record, split)).Gather()
            let parts = partsBySplit.SelectMany(ofSplit => ofSplit)
            select parts.Select(part => FitPart(whole, part)).ToArray();
    }

    /// <summary>The limits of equal sectors, of which the first is centred on zero.</summary>
    public static SectorLimits[] EqualSectors(int count, double period = FullCircle)
    {
        var sectors = new SectorLimits[count];
        for (var i = 0; i < count; i++)
        {
            var start = (i - 0.5) * period / count;
            var end = (i + 0.5) * period / count;
            sectors[i] = new(Kernels.WrapToPeriod(start, period), end);
        }
        return sectors;
    }

    private static Fin<Part[]> SplitRecord(SeaRecord record, SubsetSplit split)
    {
        if (split.Direction is { } direction)
            return Array.ConvertAll(EqualSectors(split.Sectors), sector => SelectSector(record, direction, sector));
        if (record.Times is null)
            return split.Settings.Mistake(
                "no-times",
                "by: month needs a record with times.",
                "Load the times, or remove it."
            );
        return Almanac
            .Months.Select((name, i) => new Part(name, SubsetSplit.Month, Selections.InMonths(record, [i + 1])))
            .ToArray();
    }

    private static Part SelectSector(SeaRecord record, string direction, SectorLimits sector)
    {
        var name = $"{Show.Number(sector.From)} to {Show.Number(sector.To)}";
        return new(name, direction, Selections.InSector(record, direction, sector.From, sector.To));
    }

    /// <summary>A part that cannot be fitted is no failure: it gets a note that says why.</summary>
    private static Subset FitPart(FitOutcome whole, Part part)
    {
        var variable = part.Record[whole.Settings.Get(FitKeys.Variable)];
        var values = variable.Quantity.IsDirection() ? variable.DeparturesFromMean() : variable.Data;
        var states = Kernels.CountValid(values);
        Subset Unfitted(string note) => new(part.Name, part.By, states, null, note);

        if (states == 0)
            return Unfitted("No sea state was observed.");
        var storms = Storms.LocalPeaks(Storms.ClockOf(part.Record), values, Storms.UsualSeparation).Length;
        if (storms < FewestStorms)
            return Unfitted($"Its states come from only {Show.Count(storms, "separate spell")}.");

        if (FitStage.FitToPart(whole, part.Record, $"{part.By} {part.Name}").Failed(out var fit, out var error))
            return Unfitted(error.Message);
        var fitted = fit.Fitted;
        if (fitted.SampleSize < FewestStorms && fitted.Margin?.Counts == Counting.Storms)
            return Unfitted($"It has only {Show.Count(fitted.SampleSize, "peak")}.");
        return new(part.Name, part.By, states, fit, null);
    }

    /// <summary>Where a sector starts and ends, clockwise.</summary>
    internal readonly record struct SectorLimits(double From, double To);

    /// <summary>The states of one month or sector, named as its <see cref="Subset"/> will be.</summary>
    private sealed record Part(string Name, string By, SeaRecord Record);
}
