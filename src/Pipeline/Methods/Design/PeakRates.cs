namespace Metocean.Pipeline;

/// <summary>How often storm peaks pass each level, by a fitted tail.</summary>
/// <param name="HighestRate">The storms in a year that the tail describes.</param>
/// <param name="LevelAt">The level that so many storms a year pass, for rates below the highest.</param>
internal sealed record PeakRates(double HighestRate, Func<double, double> LevelAt)
{
    /// <summary>
    /// Nineteen annual maxima in twenty pass the level of this rate, so they say little about lower ones.
    /// </summary>
    private const double HighestRateFromMaxima = 3;

    /// <summary>
    /// The rates that a margin gives. One that counts sea states is read as if each were a storm's peak, which
    /// overstates the number of storms and agrees with its own return values.
    /// </summary>
    public static PeakRates FromMargin(Margin margin)
    {
        var distribution = margin.Distribution;
        var perYear = margin.FittedObservations.PerYear;
        if (margin.Counts != Counting.Years)
            return new(perYear, rate => distribution.UpperQuantile(rate / perYear));

        // With storms that come independently, a year's maximum passes a level with probability 1 − exp(−rate).
        return new(HighestRateFromMaxima, rate => distribution.UpperQuantile(-TailMath.Expm1(-rate)));
    }

    /// <summary>The storms in a year that pass a T-year value, as a margin counts its return periods.</summary>
    public static double RateOfPeriod(double years, Counting counts) =>
        counts == Counting.Years ? -TailMath.Log1p(-1 / years) : 1 / years;
}
