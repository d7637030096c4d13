namespace Metocean.Pipeline;

/// <summary>What a designer must know about the adopted wind.</summary>
internal static class DesignWindDoubts
{
    /// <summary>A median may pass its bound by this share without a word, since both are estimates.</summary>
    private const double ToleratedExcess = 0.05;

    /// <summary>All doubts about the wind; none if no wind is adopted.</summary>
    public static IEnumerable<Notice> FindDoubts(DesignBasis design)
    {
        if (design.Wind is not { } wind)
            return [];
        List<Notice> doubts = [.. AboutConversion(design, wind)];
        if (design.Sea is not { } sea)
            return doubts;

        doubts.AddRange(AboutMissingCompanions(design, sea));
        DesignRow[] rows = [.. design.Rows.OrderBy(row => row.Years)];
        doubts.AddRange(rows.SelectMany(row => AboutBound(row.Years, row.WindWithHs, wind, sea.Adopted)).Take(1));
        doubts.AddRange(
            rows.SelectMany(row => AboutBound(row.Years, InRecordStates(row, sea), sea.Adopted, wind)).Take(1)
        );
        return doubts;
    }

    private static IEnumerable<Notice> AboutConversion(DesignBasis design, AdoptedFit wind)
    {
        var options = design.Options.Wind;
        var ofRecord = options.OfRecord;
        if (options.Wanted.All(wanted => wanted == ofRecord))
            yield break;

        List<string> missing = [];
        if (options.IsHeightAssumed)
            missing.Add(DesignWindOptions.RecordHeightKey.Name);
        if (options.IsAveragingAssumed)
            missing.Add(DesignWindOptions.RecordAveragingKey.Name);
        if (missing.Count > 0)
            missing[^1] += " under design";
        var hasUnit = Units.BaseUnit(wind.Variable.Unit) == WindSpeeds.BaseUnit;
        if (!hasUnit)
            missing.Add("its unit under load");
        if (missing.Count > 0)
            yield return new(
                "wind-assumed",
                $"the winds at other heights and averaging times assume that {wind.Variable.Name} is the {ofRecord}"
                    + $"{(hasUnit ? "" : ", in m/s")}. Give {string.Join(" and ", missing)}."
            );

        if (ofRecord.Seconds > WindReference.Standard.Seconds)
            yield return new(
                "formula-range",
                $"the gust factor holds up to 1 h, and is stretched to the record's {ofRecord.AveragingText}. Check "
                    + "that the wind is a mean over that time, and not only reported that often."
            );
        if (design.Rows.Any(row => row.Wind is not null && row.WindAt.Any(each => each.Wind is null)))
            yield return new(
                "formula-range",
                "the wind profile has no wind as strong as the adopted one. Check the fit and its unit."
            );
    }

    private static IEnumerable<Notice> AboutMissingCompanions(DesignBasis design, DesignSea sea)
    {
        const string Lacking = "the wind that goes with the waves, or the reverse, is not given, since";
        var rowsWithBoth = design.Rows.Where(row => row is { Hs: not null, Wind: not null });
        if (!sea.HasWholeStorms)
            yield return new("design-incomplete", $"{Lacking} the record is a list. Use a time series of both.");
        else if (rowsWithBoth.Any(row => row.WindWithHs is null || row.HsWithWind is null))
            yield return new(
                "design-incomplete",
                $"{Lacking} fewer than {WholeStorms.Fewest} storms have both at their peak. Use a longer record."
            );
    }

    private static CompanionRange? InRecordStates(DesignRow row, DesignSea sea) =>
        sea.Adopted.ValueOf(row.Years) is { } ofRecord && row.Hs is { } hs
            ? row.HsWithWind?.Times(ofRecord.Value / hs.Value)
            : null;

    /// <summary>
    /// Half of the T-year storms pass the median of their companion, so that cannot be above its own 2T-year value.
    /// </summary>
    private static IEnumerable<Notice> AboutBound(double years, CompanionRange? range, AdoptedFit own, AdoptedFit given)
    {
        if (range is null || own.ValueOf(years) is null)
            yield break;
        var rate = PeakRates.RateOfPeriod(years, own.Margin.Counts);
        var bound = PeakRates.FromMargin(own.Margin).LevelAt(rate / 2);
        if (range.Median > (1 + ToleratedExcess) * bound)
            yield return new(
                "companion-above-fit",
                $"the median {own.Variable.Name} with the {Show.Number(years)}-year {given.Variable.Name} is "
                    + $"{own.Variable.FormatValue(range.Median)}, but {own.Fit.Subject} gives only "
                    + $"{own.Variable.FormatValue(bound)} in twice that time. Check both fits."
            );
    }
}
