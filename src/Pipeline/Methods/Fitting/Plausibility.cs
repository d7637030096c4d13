namespace Metocean.Pipeline;

/// <summary>Warnings about design values that the record does not bear out.</summary>
internal static class Plausibility
{
    /// <summary>Extrapolating to three or four times a record's length is the usual limit of trust.</summary>
    private const double TrustedReach = 4;

    /// <summary>
    /// The highest significant wave height measured at sea is about 20 m, and 10,000-year values stay below this.
    /// </summary>
    private const double HighestSea = 30;

    /// <summary>
    /// A design value may lie this many times as far above the median as the highest observation does.
    /// </summary>
    private const double FurthestAboveMedian = 3;

    // One storm brings several states outside a contour at once, so only a large excess over the expected number
    // counts: more than this many states plus this multiple of it.
    private const int ToleratedOutside = 10;
    private const double ToleratedMultiple = 5;

    /// <summary>
    /// An observation refutes a model that gives it less than this chance in a record of that length.
    /// </summary>
    private const double LeastChance = 0.01;

    private const double MillionYears = 1e6;

    /// <summary>A return period that reaches too far beyond the years observed.</summary>
    public static IEnumerable<Notice> CheckReturnPeriods(IEnumerable<double> periods, double years)
    {
        var longest = periods.DefaultIfEmpty().Max();
        if (longest > TrustedReach * years)
        {
            yield return new(
                "short-record",
                $"the {Show.Number(longest)}-year results reach {Show.Number(longest / years, 2)} times as far as "
                    + $"the {Show.Number(years, 3)} years observed. They depend on the model more than on the data: "
                    + "compare several models, and their intervals."
            );
        }
    }

    /// <summary>A design value that lies absurdly far above everything observed, or outside what is physical.</summary>
    public static IEnumerable<Notice> CheckDesignValue(Variable variable, double years, double value)
    {
        var highest = variable.Sample.Max;
        var median = variable.Sample.Quantile(0.5);
        var isFarAbove = value - median > FurthestAboveMedian * (highest - median);
        var isUnphysical = variable.Quantity == Quantity.WaveHeight && value * Units.ToBase(variable.Unit) > HighestSea;
        if (isFarAbove || isUnphysical)
        {
            yield return new(
                "implausible-extrapolation",
                $"at {Show.Number(years)} years {variable.Name} reaches {variable.FormatValue(value)}, "
                    + $"while the highest observed is {variable.FormatValue(highest)}. That is hardly plausible: "
                    + "check the units and the tail of the fit, and compare other models."
            );
        }
    }

    /// <summary>Far more states outside a contour than its model expects, where both numbers are known.</summary>
    public static IEnumerable<Notice> CheckStatesOutside(double years, int? outside, double? expected, string record)
    {
        if (expected is { } mean && outside > ToleratedOutside + ToleratedMultiple * mean)
        {
            yield return new(
                "many-outside",
                $"{outside} states of the {record} record lie outside the {Show.Number(years)}-year contour, "
                    + $"where the model expects {Show.Number(mean, 2)}. Look at where they are in its figure."
            );
        }
    }

    /// <summary>An observation that the model holds to be impossible, or very unlikely.</summary>
    /// <remarks>
    /// It looks at the whole record, since a year that annual maxima leave out can still hold a storm that refutes
    /// them.
    /// </remarks>
    public static IEnumerable<Notice> CheckHighestObserved(Margin margin, SeaRecord observed, string record)
    {
        var variable = margin.Variable;
        var summary = observed[variable.Name].Summary;
        var returnPeriod = margin.ReturnPeriod(summary.Max);
        var upperEnd = margin.Distribution.UpperQuantile(0);
        var reached = $"the {record} record reaches {variable.FormatValue(summary.Max)}";
        if (summary.Max > upperEnd)
        {
            yield return new(
                "beyond-upper-end",
                $"{reached}, beyond this model's upper end of {variable.FormatValue(upperEnd)}. "
                    + "The model rules out what has happened, so its return values are too low."
            );
        }
        else if (observed.YearsOf(summary.Count) < LeastChance * returnPeriod)
        {
            var years = returnPeriod < MillionYears ? Show.Number(returnPeriod, 2) : "over a million";
            yield return new(
                "far-above-model",
                $"{reached}, which this model expects only once in {years} years. "
                    + "Unless that value is faulty, the return values are too low."
            );
        }
    }
}
