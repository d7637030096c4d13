namespace Metocean.Pipeline;

/// <summary>Warnings about design values that the record does not bear out.</summary>
internal static class Plausibility
{
    /// <summary>Extrapolating to three or four times a record's length is the usual limit of trust.</summary>
    private const double TrustedReach = 4;

    /// <summary>The highest significant wave height measured at sea is about 20 m, and 10,000-year values stay below this.</summary>
    private const double HighestSea = 30;

    public static IEnumerable<Notice> OfPeriods(IEnumerable<double> periods, double years) =>
        periods.DefaultIfEmpty().Max() is var longest && longest > TrustedReach * years
            ?
            [
                new(
                    "short-record",
                    $"the {Show.Number(longest)}-year results reach {Show.Number(longest / years, 2)} times as far as the {Show.Number(years, 3)} years observed. "
                        + "They depend on the model more than on the data: compare several models, and their bootstrap intervals."
                ),
            ]
            : [];

    /// <summary>A design value that lies absurdly far above everything observed, or outside what is physical.</summary>
    public static IEnumerable<Notice> OfValue(Variable variable, double years, double value)
    {
        var sample = variable.Sample;
        var median = sample.Quantile(0.5);
        if (
            value - median > 3 * (sample.Max - median)
            || (variable.Quantity == Quantity.WaveHeight && value * Units.ToBase(variable.Unit) > HighestSea)
        )
        {
            yield return new(
                "implausible-extrapolation",
                $"at {Show.Number(years)} years {variable.Name} reaches {variable.FormatValue(value)}, while the highest observed is "
                    + $"{variable.FormatValue(sample.Max)}. That is hardly plausible: check the units and the tail of the fit, and compare other models."
            );
        }
    }

    /// <summary>One storm brings several states outside at once, so only a large excess over the expected number counts.</summary>
    public static IEnumerable<Notice> OfOutside(double years, int? outside, double? expected, string record) =>
        outside > 10 + 5 * expected
            ?
            [
                new(
                    "many-outside",
                    $"{outside} states of the {record} record lie outside the {Show.Number(years)}-year contour, where the model expects {Show.Number(expected ?? 0, 2)}. Look at where they are in its figure."
                ),
            ]
            : [];

    /// <summary>An observation that the model holds to be impossible, or to have less than one chance in a hundred in a record of that length.</summary>
    /// <remarks>It looks at the whole record, since a year that annual maxima leave out can still hold a storm that refutes them.</remarks>
    public static IEnumerable<Notice> OfObservations(Margin margin, SeaRecord observed, string record)
    {
        var variable = margin.Variable;
        var (count, _, _, highest) = Kernels.Summarise(observed[variable.Name].Data);
        var period = margin.ReturnPeriod(highest);
        var end = margin.Distribution.UpperQuantile(0);
        if (highest > end)
        {
            yield return new(
                "beyond-upper-end",
                $"the {record} record reaches {variable.FormatValue(highest)}, beyond this model's upper end of {variable.FormatValue(end)}. "
                    + "The model rules out what has happened, so its return values are too low."
            );
        }
        else if (observed.YearsOf(count) < 0.01 * period)
        {
            yield return new(
                "far-above-model",
                $"the {record} record reaches {variable.FormatValue(highest)}, which this model expects only once in "
                    + $"{(period < 1e6 ? Show.Number(period, 2) : "over a million")} years. Unless that value is faulty, the return values are too low."
            );
        }
    }
}
