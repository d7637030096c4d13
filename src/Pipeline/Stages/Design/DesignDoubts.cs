namespace Metocean.Pipeline;

/// <summary>What a designer must know about the adopted values, and about those that are missing.</summary>
internal static class DesignDoubts
{
    private const string Incomplete = "design-incomplete";

    /// <summary>A contour that ends this much below the adopted Hs describes another sea.</summary>
    private const double ContourShortfall = 0.05;

    /// <summary>The share of the severe storms' states that may lack a period without a word.</summary>
    private const double ToleratedWithoutPeriod = 0.1;

    /// <summary>Fewer years than this have not shown the range of winters.</summary>
    private const double FewestYears = 5;

    /// <summary>All doubts about a design basis.</summary>
    public static IEnumerable<Notice> FindDoubts(Study study, DesignBasis design)
    {
        AdoptedFit?[] fits = [design.Sea?.Adopted, design.Wind];
        List<Notice> doubts = [.. fits.OfType<AdoptedFit>().SelectMany(fit => AboutFit(study, fit))];
        doubts.AddRange(AboutLength(study.Record));
        doubts.AddRange(DesignWindDoubts.FindDoubts(design));
        if (design.Sea is not { } sea)
            return doubts;

        doubts.AddRange(AboutMissingWaves(sea));
        doubts.AddRange(AboutFilledPeriods(sea));

        // The shortest period that meets a limit stands for the longer ones.
        DesignRow[] rows = [.. design.Rows.OrderBy(row => row.Years)];
        doubts.AddRange(rows.SelectMany(row => AboutBreaking(sea, row)).Take(1));
        doubts.AddRange(rows.SelectMany(row => AboutRange(sea, sea.Heights, row)).Take(1));
        doubts.AddRange(rows.SelectMany(row => AboutRange(sea, sea.Crests, row)).Take(1));
        if (design.Contour is { } contour)
            doubts.AddRange(contour.Curves.SelectMany(curve => AboutContour(sea, contour, curve)).TakeLast(1));
        return doubts;
    }

    private static IEnumerable<Notice> AboutFit(Study study, AdoptedFit adopted)
    {
        var fit = adopted.Fit;
        if (study.BacktestOf(fit)?.WorstLine.Verdict == BacktestVerdict.Fails)
            yield return new("adopted-fails", $"the adopted {fit.Subject} fails its backtest. Adopt another.");
        if (adopted.IntervalKind is null)
            yield return new(
                Incomplete,
                $"the adopted {fit.Subject} has no intervals. Use estimator: predictive, or add bootstrap under assess."
            );
    }

    private static IEnumerable<Notice> AboutLength(SeaRecord record)
    {
        if (record.Years < FewestYears)
            yield return new(
                "design-short-record",
                $"the adopted values rest on {Show.Number(record.Years, 2)} years of observation, which is too short "
                    + "for a design basis. Use a longer record, such as a hindcast."
            );
    }

    private static IEnumerable<Notice> AboutMissingWaves(DesignSea sea)
    {
        const string Lacking = "there are no periods, single waves or crests, since";
        var hasPeriod = sea.Record.Variables.Any(variable => variable.Quantity.IsPeriod());
        if (sea.Periods is null && sea.Adopted.Variable.BinEdges is not null)
            yield return new(Incomplete, $"{Lacking} a histogram shows neither periods nor storms. Use a time series.");
        else if (!hasPeriod)
            yield return new(
                Incomplete,
                $"{Lacking} the record has no wave period. Load Tz or Tp, or assume a steepness with a step such as "
                    + "derive: {tz: 3.6 * sqrt(hs)}, for Hs in metres."
            );
        else if (sea.Periods is null)
            yield return new(
                Incomplete,
                $"{Lacking} fewer than {WholeStorms.Fewest} storms have a period at their peak. Use a longer record."
            );
        else if (!sea.HasWholeStorms)
            yield return new(
                Incomplete,
                "there is no T-year wave or crest, since the record is a list and does not show whole storms. "
                    + DescribeStateAlone(sea)
            );
    }

    private static string DescribeStateAlone(DesignSea sea) =>
        sea.StateHours is null
            ? "With state-duration under design, those of the T-year sea state are given; they are lower."
            : "Those of the T-year sea state are given; they are lower.";

    private static IEnumerable<Notice> AboutFilledPeriods(DesignSea sea)
    {
        if (sea.Periods is not { } periods)
            yield break;
        var rows = sea.Storms.Severe.SelectMany(storm => storm.Rows);
        var share = rows.Average(row => periods.HasPeriod(row) ? 0.0 : 1.0);
        if (share > ToleratedWithoutPeriod)
            yield return new(
                "periods-filled",
                $"{Show.Percent(share)} of the states of the severe storms lack a period. The median at their wave "
                    + "height stands in for it, and the range of periods rests on the other storms."
            );
    }

    private static IEnumerable<Notice> AboutBreaking(DesignSea sea, DesignRow row)
    {
        if ((row.OfStorms ?? row.OfState) is not { } largest || row.WavePeriods is not { } periods)
            yield break;
        var limit = WaveLimits.BreakingHeight(periods.Lower, sea.Options.DepthOrInfinity) / sea.ToMetres;
        if (largest.Height <= limit)
            yield break;
        var hs = sea.Adopted.Variable;
        var where = sea.Options.Depth is { } depth ? $"{Show.Number(depth)} m of water" : "deep water";
        yield return new(
            "breaking",
            $"the {Show.Number(row.Years)}-year wave of {hs.FormatValue(largest.Height)} would break: in {where}, "
                + $"a wave of {Show.Number(periods.Lower, 3)} s reaches {hs.FormatValue(limit)} at most. The values "
                + "are not cut to that limit. Use a model of the surf zone, and allow for the loads of breaking waves."
        );
    }

    private static IEnumerable<Notice> AboutRange(DesignSea sea, ShortTermDistribution distribution, DesignRow row)
    {
        if (sea.StateOf(row) is not { } state || distribution.ExplainOutOfRange(state) is not { } reason)
            yield break;
        var measure = distribution.Measure == WaveMeasure.Height ? "heights" : "crests";
        yield return new(
            "formula-range",
            $"the {Show.Number(row.Years)}-year sea state is outside the range of the {distribution.Name} {measure}: "
                + $"{reason}. Check the depth, and take the {measure} from another method."
        );
    }

    private static IEnumerable<Notice> AboutContour(DesignSea sea, ContourSet contour, ContourOutcome curve)
    {
        var hs = sea.Adopted.Variable;
        var index = contour.Variables.ToList().FindIndex(variable => variable.Name == hs.Name);
        if (index < 0 || sea.Adopted.ValueOf(curve.Years) is not { } adopted)
            yield break;
        var highest = curve.HighestValue(index);
        if (highest < (1 - ContourShortfall) * adopted.Value)
            yield return new(
                "contour-below-fit",
                $"the adopted {Show.Number(curve.Years)}-year contour ends at {hs.FormatValue(highest)}, below the "
                    + $"adopted fit's {hs.FormatValue(adopted.Value)}. Adopt a fit and a contour of the same method."
            );
    }
}
