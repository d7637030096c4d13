namespace Metocean.Pipeline;

/// <summary>
/// How often each month of the calendar was observed, in a record that saw some seasons more than others. A year's rate
/// of storms is then the sum of the months' own rates.
/// </summary>
internal sealed class SeasonalExposure
{
    /// <summary>A month that was observed for less than half its length in all has no rate of its own.</summary>
    private const double LeastTimesObserved = 0.5;

    /// <summary>The share by which a run of three months may differ from the average in an even record.</summary>
    private const double EvenWithin = 0.15;

    // The storms whose seasons matter to a tail are the highest: so many in a year, and no fewer than so many in all.
    private const double SevereStormsPerYear = 6;
    private const int FewestSevereStorms = 20;

    /// <summary>A year that is no leap year, in which the lengths of the months are measured.</summary>
    private const int OrdinaryYear = 5;

    private readonly SeaRecord record;

    /// <summary>By month from 0, how many times over it was observed. A month outside a selection is absent.</summary>
    private readonly Dictionary<int, double> timesObserved;

    private SeasonalExposure(SeaRecord record, Dictionary<int, double> timesObserved)
    {
        this.record = record;
        this.timesObserved = timesObserved;
    }

    /// <summary>Null if the seasons were observed evenly, or the record cannot tell.</summary>
    /// <param name="record">The record.</param>
    /// <param name="steps">The steps for which each month of the year was observed.</param>
    public static SeasonalExposure? FindIfUneven(SeaRecord record, double[] steps)
    {
        if (record.Times is null || FindSelectedShares(record) is not { } selectedShares)
            return null;

        var almanac = record.Almanac;
        var hours = Kernels.Map(steps, count => count * record.StepHours);
        var timesObserved = Enumerable
            .Range(0, Almanac.MonthsPerYear)
            .Where(month => selectedShares[month] > 0)
            .ToDictionary(month => month, month => hours[month] / selectedShares[month] / HoursIn(almanac, month));
        var exposure = new SeasonalExposure(record, timesObserved);
        return exposure.IsUneven() ? exposure : null;
    }

    /// <summary>
    /// The mean of the times that the months were observed, weighted by their rates of severe storms. The count of
    /// those storms over it is the sum of the rates. Null if no storm falls in a month that has a rate.
    /// </summary>
    /// <param name="fromLowest">The rows of the peaks, from the lowest peak to the highest.</param>
    public double? YearsOfStorms(int[] fromLowest)
    {
        var rates = timesObserved.Keys.Where(HasRate).ToDictionary(month => month, _ => 0.0);
        var counted = 0;
        foreach (var month in Enumerable.Reverse(fromLowest).Select(MonthOfRow).Where(HasRate))
        {
            rates[month] += 1 / timesObserved[month];
            counted++;
            if (counted >= FewestSevereStorms && rates.Values.Sum() >= SevereStormsPerYear)
                break;
        }
        if (counted == 0)
            return null;

        // Nothing is known of a month without a rate, so it is taken to be like the others.
        var usualRate = rates.Values.Average();
        double RateIn(int month) => rates.GetValueOrDefault(month, usualRate);
        return timesObserved.Sum(month => RateIn(month.Key) * month.Value) / timesObserved.Keys.Sum(RateIn);
    }

    /// <summary>
    /// By month, the share of its observed states that lie in the selected months or sector. Null if a month was never
    /// observed, since its share is then unknown.
    /// </summary>
    private static double[]? FindSelectedShares(SeaRecord record)
    {
        if (record.TimesBeforeSelection is not { } observed)
            return Kernels.Generate(Almanac.MonthsPerYear, _ => 1.0);

        var all = record.Almanac.CountByMonthOfYear(observed);
        if (all.Contains(0))
            return null;
        var outside = record.Almanac.CountByMonthOfYear(record.TimesOutsideSelection);
        return Kernels.Generate(Almanac.MonthsPerYear, month => 1 - (double)outside[month] / all[month]);
    }

    private static double HoursIn(Almanac almanac, int month)
    {
        var seconds = almanac.StartOfDay(OrdinaryYear, month + 2, 1) - almanac.StartOfDay(OrdinaryYear, month + 1, 1);
        return (double)seconds / Physics.SecondsPerHour;
    }

    private int MonthOfRow(int row) => record.Almanac.DateOf(record.TimesInSeconds[row]).Month - 1;

    private bool HasRate(int month) => timesObserved.GetValueOrDefault(month) >= LeastTimesObserved;

    private bool IsUneven()
    {
        int[] months = [.. timesObserved.Keys.Where(HasRate)];
        if (months.Length == 0)
            return false;

        var average = months.Average(month => timesObserved[month]);
        double AverageAround(int month)
        {
            int[] season =
            [
                (month + Almanac.MonthsPerYear - 1) % Almanac.MonthsPerYear,
                month,
                (month + 1) % Almanac.MonthsPerYear,
            ];
            return season.Where(HasRate).Average(each => timesObserved[each]);
        }

        return months.Any(month => Math.Abs(AverageAround(month) / average - 1) > EvenWithin);
    }
}
