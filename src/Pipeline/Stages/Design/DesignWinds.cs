namespace Metocean.Pipeline;

/// <summary>The T-year wind at one height and averaging time, in the unit of the record's wind.</summary>
/// <param name="Reference">The height and averaging time.</param>
/// <param name="Wind">The T-year wind.</param>
/// <param name="WithHs">The wind that goes with the T-year Hs.</param>
internal sealed record ConvertedWind(WindReference Reference, AdoptedValue? Wind, CompanionRange? WithHs);

/// <summary>The adopted wind at other heights and averaging times, and together with the waves.</summary>
internal static class DesignWinds
{
    /// <summary>The design basis with all that follows from its wind, if it adopts one.</summary>
    public static DesignBasis AddTo(DesignBasis design)
    {
        if (design.Wind is not { } wind)
            return design;
        var rows = design.Sea is { HasWholeStorms: true } sea ? AddCompanions(design.Rows, sea, wind) : design.Rows;
        return design with { Rows = [.. rows.Select(row => AddConversions(row, design.Options.Wind, wind))] };
    }

    private static IEnumerable<DesignRow> AddCompanions(IEnumerable<DesignRow> rows, DesignSea sea, AdoptedFit wind)
    {
        var speeds = sea.Record[wind.Variable.Name].Data;
        var heights = sea.Record[sea.Adopted.Variable.Name].Data;
        var gales = WholeStorms.Find(sea.Record, speeds, sea.Options.SeparationHours);
        var windGivenHs = StormCompanion.FromStorms(sea.Storms, speeds, StormCompanion.WindGivenHs);
        var hsGivenWind = StormCompanion.FromStorms(gales, heights, StormCompanion.HsGivenWind);
        foreach (var row in rows)
        {
            // The storms are in the record's states, and the table is in the design's.
            if (sea.Adopted.ValueOf(row.Years) is not { Value: > 0 } ofRecord || row.Hs is null)
            {
                yield return row;
                continue;
            }
            var durationFactor = row.Hs.Value / ofRecord.Value;
            yield return row with
            {
                WindWithHs = windGivenHs?.RangeAt(ofRecord.Value),
                HsWithWind = row.Wind is { Value: > 0 }
                    ? hsGivenWind?.RangeAt(row.Wind.Value).Times(durationFactor)
                    : null,
            };
        }
    }

    private static DesignRow AddConversions(DesignRow row, DesignWindOptions options, AdoptedFit wind)
    {
        var toMetresPerSecond = Units.ToBase(wind.Variable.Unit);
        ConvertedWind ConvertTo(WindReference wanted)
        {
            double? Convert(double? speed) =>
                speed is { } known
                    ? options.Profile.Convert(known * toMetresPerSecond, options.OfRecord, wanted) / toMetresPerSecond
                    : null;
            return new(wanted, ConvertValue(row.Wind, Convert), ConvertRange(row.WindWithHs, Convert));
        }
        return row with { WindAt = [.. options.Wanted.Select(ConvertTo)] };
    }

    private static AdoptedValue? ConvertValue(AdoptedValue? wind, Func<double?, double?> convert) =>
        convert(wind?.Value) is { } value ? new(value, convert(wind?.Lower), convert(wind?.Upper)) : null;

    private static CompanionRange? ConvertRange(CompanionRange? range, Func<double?, double?> convert) =>
        (convert(range?.Low), convert(range?.Median), convert(range?.High)) is ({ } low, { } median, { } high)
            ? new(low, median, high)
            : null;
}
