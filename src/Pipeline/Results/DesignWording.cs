namespace Metocean.Pipeline;

/// <summary>What a reader of the adopted values must know to use them.</summary>
internal static class DesignWording
{
    /// <summary>One statement for each thing that the table of adopted values assumes.</summary>
    public static IEnumerable<string> ListAssumptions(DesignBasis design)
    {
        if (design.Sea is { } sea)
        {
            yield return $"Hs is that of {DescribeFit(sea.Adopted)} {DescribeDuration(sea)}";
            if (sea.Periods is { } periods)
            {
                yield return DescribePeriods(periods, sea.Options);
                yield return DescribeSingleWaves(sea);
                if (!Units.IsUnderstood(sea.Adopted.Variable.Unit))
                    yield return "Hs has no known unit, and is taken to be in metres.";
            }
            if (design.Rows.Any(row => row is { OfStorms: not null, OfState: not null }))
                yield return "Design to the highest wave and crest: one storm in T years passes them. "
                    + "They allow for whole storms, and for a lesser storm that brings a larger wave. Those of the "
                    + "sea state alone are the medians within the T-year Hs, and are passed more often.";
        }
        if (design.Wind is { } wind)
            yield return $"The wind is that of {DescribeFit(wind)} It need not come in the same storm as the waves.";
        foreach (var statement in DesignWindResults.ListAssumptions(design))
            yield return statement;
        if (design.Rows.Any(row => row.Hs?.Value > row.Hs?.Upper || row.Wind?.Value > row.Wind?.Upper))
            yield return "A value above its own interval is governed by the heaviest tails that the record allows. "
                + "The record says little about that return period.";
        if (design.Contour is { } contour)
            yield return $"For a response that depends on the period, check the sea states along {contour.Subject}.";
    }

    /// <summary>The methods behind the values, for the report's appendix.</summary>
    public static IEnumerable<MethodNote> ListMethods(DesignBasis design)
    {
        foreach (var note in DesignWindResults.ListMethods(design))
            yield return note;
        if (design.Sea is not { Periods: not null } sea)
            yield break;
        yield return new(
            "single waves in storms",
            "The rate of storms whose highest wave passes a level sums over whole storms and the scatter of the "
                + "waves in each state. Lesser storms count as observed; the peaks of the fitted tail take the "
                + "courses of the severe ones, scaled.",
            "Tromans and Vanderschuren (1995), Response based design conditions in the North Sea, OTC 7683."
        );
        yield return new($"{sea.Heights.Name} heights", sea.Heights.Summary, sea.Heights.Citation);
        yield return new($"{sea.Crests.Name} crests", sea.Crests.Summary, sea.Crests.Citation);
    }

    private static string DescribeFit(AdoptedFit adopted)
    {
        var counts = ResultsJson.CountingName(adopted.Margin.Counts).Replace('-', ' ');
        var interval = adopted is { IntervalKind: { } kind, IntervalLevel: { } level }
            ? $", with its {Show.Percent(level)} {kind} interval"
            : "";
        return $"{adopted.Fit.Subject}, which counts {counts}{interval}.";
    }

    private static string DescribeDuration(DesignSea sea)
    {
        if (sea.StateHours is not { } hours)
            return "The record does not say how long its sea states last.";
        var stated = $"A sea state lasts {Show.Hours(hours)}";
        if (sea.RecordStateHours is not { } recordHours || Show.Hours(recordHours) == Show.Hours(hours))
            return $"{stated}.";
        if (hours > recordHours && hours <= sea.Record.StepHours)
            return $"{stated}; Hs is left at that of the record's {Show.Hours(recordHours)}, and errs high.";
        var how = hours > recordHours ? "as averaging lowers the observed storms" : "so as to keep the highest wave";
        return $"{stated}; Hs is converted from the record's {Show.Hours(recordHours)}, {how}.";
    }

    private static string DescribePeriods(DesignPeriods periods, DesignOptions options)
    {
        var source = periods.JointFit?.Subject ?? "the peaks of the severe storms";
        var text = $"Periods are the median and the range from 5 to 95 % at that Hs, from {source}.";
        PeriodType[] converted = [.. new[] { PeriodType.Tz, PeriodType.Tp }.Where(type => !periods.IsObserved(type))];
        if (converted.Length == 0)
            return text;
        return $"{text} The record's {periods.Variable.Name} is taken as {periods.Type}, and gives "
            + $"{string.Join(" and ", converted)} by a JONSWAP spectrum with γ = {Show.Number(options.Gamma)}.";
    }

    private static string DescribeSingleWaves(DesignSea sea)
    {
        var water = sea.Options.Depth is { } depth
            ? $"{Show.Number(depth)} m of water"
            : "deep water, since no depth is given; in shallower water crests are higher";
        return $"Single waves follow the {sea.Heights.Name} heights and the {sea.Crests.Name} crests, in {water}. "
            + "A crest is measured from the still water level, without tide or surge. "
            + "The highest wave's period is 11.1 to 14.3 √(Hs/g).";
    }
}
