namespace Metocean.Pipeline;

/// <summary>A month or a sector of a fit, fitted by itself.</summary>
/// <param name="Name">Its name, such as Jan or 315 to 45.</param>
/// <param name="By">"month", or the direction's name.</param>
/// <param name="States">The sea states in it.</param>
/// <param name="Fit">Its fit; null if it has too little data.</param>
/// <param name="Note">Why it has no fit.</param>
internal sealed record Subset(string Name, string By, int States, FitOutcome? Fit, string? Note)
{
    public string Status =>
        Fit is not null ? "fitted"
        : States == 0 ? "empty"
        : "thin";
}

/// <summary>Return values by month and by direction sector.</summary>
internal static class Subsets
{
    /// <summary>Fewer independent storms than this say too little about a tail, however many hours they hold.</summary>
    private const int FewestStorms = 10;

    public static Fin<Subset[]> Of(FitOutcome fit) =>
        fit.Settings["by"]
            .Children.Select(by => Parts(by, fit.Request.Record))
            .Gather()
            .Map(groups =>
                groups.SelectMany(parts => parts).Select(part => Fit(fit, part.Name, part.By, part.Record)).ToArray()
            );

    /// <summary>The limits of equal sectors, of which the first is centred on zero.</summary>
    public static (double From, double To)[] Sectors(int count, double period = 360) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => (Kernels.Wrap((i - 0.5) * period / count, period), (i + 0.5) * period / count)),
        ];

    public static IEnumerable<Notice> Doubts(FitOutcome fit)
    {
        if (fit.Subsets.Where(subset => subset.Fit is null).ToArray() is { Length: > 0 } thin)
            yield return new(
                "thin-subset",
                $"there is too little data for return values in {Show.List(thin.Select(subset => $"{subset.Name} ({subset.Status})"))}. Use fewer sectors, or design to the overall value there."
            );
        foreach (
            var same in fit
                .Subsets.SelectMany(subset =>
                    subset.Fit?.Fitted.Warnings.Select(warning => (subset.Name, Warning: warning)) ?? []
                )
                .GroupBy(each => each.Warning.Code)
        )
            yield return same.First()
                .Warning.About(
                    $"in {same.First().Name}{(same.Count() > 1 ? $" (and likewise {Show.List(same.Skip(1).Select(each => each.Name))})" : "")}"
                );
        if (
            fit.ReturnValues.MaxBy(value => value.Years) is { } overall
            && fit
                .Subsets.Where(subset =>
                    subset.Fit?.ReturnValues.Any(value =>
                        value.Years == overall.Years && value.Value > 1.05 * overall.Value
                    ) == true
                )
                .ToArray()
                is { Length: > 0 } above
        )
        {
            yield return new(
                "subset-above-overall",
                $"the {Show.Number(overall.Years)}-year value in {Show.List(above.Select(subset => subset.Name))} exceeds the overall one, which cannot be true of both. "
                    + "Each part is fitted by itself; the model ppl gives values that agree."
            );
        }
    }

    private static Fin<(string Name, string By, SeaRecord Record)[]> Parts(Setting by, SeaRecord record)
    {
        if (by.Text == "month")
        {
            return record.Times is null
                ? by.Mistake("no-times", "by: month needs a record with times.", "Load the times, or remove it.")
                : Almanac.Months.Select((name, i) => (name, "month", Selections.InMonths(record, [i + 1]))).ToArray();
        }
        var direction = by.Kind == SettingKind.Scalar ? by.Text : by["variable"].Text;
        return Sectors((int)(by["sectors"].OptionalNumber ?? 8))
            .Select(sector =>
                (
                    $"{Show.Number(sector.From)} to {Show.Number(sector.To)}",
                    direction,
                    Selections.InSector(record, direction, sector.From, sector.To)
                )
            )
            .ToArray();
    }

    private static Subset Fit(FitOutcome whole, string name, string by, SeaRecord record)
    {
        var variable = record[whole.Settings["variable"].Text];
        var states = Kernels.CountValid(variable.Data);
        var storms = Storms.LocalPeaks(Storms.ClockOf(record), variable.Data, Storms.UsualSeparation).Length;
        if (storms < FewestStorms)
            return new(
                name,
                by,
                states,
                null,
                states == 0
                    ? "No sea state was observed."
                    : $"Its states come from only {Show.Count(storms, "separate spell")}."
            );
        var request = whole.Request with { Record = record, Work = whole.Request.Work.WithSeedFor($"{by} {name}") };
        return whole.Model.Fit(request).Failed(out var fitted, out var error)
                ? new(name, by, states, null, error.Message)
            : fitted.SampleSize < FewestStorms && fitted.Margin?.Counts == Counting.Storms
                ? new(name, by, states, null, $"It has only {Show.Count(fitted.SampleSize, "peak")}.")
            : new(name, by, states, new(whole.Model, request, fitted), null);
    }
}
