namespace Metocean.Pipeline;

/// <summary>Picks the highest value of each year that was observed well enough.</summary>
/// <param name="options">The settings.</param>
/// <param name="variableName">The variable.</param>
internal sealed class AnnualMaximaSampler(AnnualMaximaOptions options, string variableName) : EventSampler
{
    private const int MostYearsListed = 12;

    public override Counting Counts => Counting.Years;

    public override IReadOnlyList<MethodNote> Methods =>
        [
            new(
                "annual maxima",
                $"The highest value of each year from {Almanac.Months[options.StartMonth - 1]} on "
                    + $"that is {Show.Percent(options.MinCoverage)} observed or more.",
                null
            ),
        ];

    /// <summary>The sampler, if the fitted record has times.</summary>
    public static Fin<EventSampler> ForRecord(AnnualMaximaOptions options, SeaRecord record, Variable variable)
    {
        if (record.Times is not null)
            return new AnnualMaximaSampler(options, variable.Name);

        return options.Settings.Mistake(
            "no-times",
            "annual maxima need a record with times.",
            "Load the times. If each row already is a year's maximum, give years: and remove sample."
        );
    }

    public override PickedEvents Pick(SeaRecord record)
    {
        var variable = record[variableName];
        var values = variable.Data;
        var months = record.Almanac.CutIntoMonths(record.Times ?? []);
        var highestRows = FindHighestRows(values, months);

        // The states outside a selected season or sector were observed all the same, so they count towards coverage.
        var statesByYear = record.TimesBeforeSelection is { } times
            ? CountByYear(record.Almanac.CutIntoMonths(times), month => month.Rows)
            : CountByYear(months, month => Kernels.CountValid(values.AsSpan(month.Start, month.Rows)));
        double Coverage(int year) => ShareObserved(record, year, statesByYear.GetValueOrDefault(year));

        List<string> leftOut = [];
        foreach (var year in ListYearsSpanned(record))
        {
            if (statesByYear.GetValueOrDefault(year) == 0)
            {
                leftOut.Add($"{NameYear(year)} (no values)");
            }
            else if (!highestRows.TryGetValue(year, out var row))
            {
                leftOut.Add($"{NameYear(year)} (no state in the selection)");
            }
            else if (Coverage(year) < options.MinCoverage)
            {
                var highest = variable.FormatValue(values[row]);
                leftOut.Add($"{NameYear(year)} ({Show.Percent(Coverage(year))} observed, highest {highest})");
            }
        }

        var keptYears = highestRows.Keys.Where(year => Coverage(year) >= options.MinCoverage);
        var isKept = keptYears.ToHashSet();
        int[] maxima = [.. keptYears.Select(year => highestRows[year])];
        return new(maxima, PerYear: 1, leftOut.Count == 0 ? [] : [WarnOfYearsLeftOut(leftOut)])
        {
            RowsSearched = new(() => ListValidRows(values, months.Where(month => isKept.Contains(YearOf(month))))),
        };
    }

    private static int[] ListValidRows(double[] values, IEnumerable<MonthRun> months) =>
        [
            .. months
                .SelectMany(month => Enumerable.Range(month.Start, month.Rows))
                .Where(row => !double.IsNaN(values[row])),
        ];

    /// <summary>By year, the row of the highest value; of equal values, the first.</summary>
    private Dictionary<int, int> FindHighestRows(double[] values, List<MonthRun> months)
    {
        Dictionary<int, int> highestRows = [];
        foreach (var month in months)
        {
            var year = YearOf(month);
            var highest = highestRows.TryGetValue(year, out var earlier) ? values[earlier] : double.NegativeInfinity;
            for (var row = month.Start; row < month.End; row++)
            {
                if (!(values[row] > highest))
                    continue;
                highest = values[row];
                highestRows[year] = row;
            }
        }
        return highestRows;
    }

    private Dictionary<int, int> CountByYear(List<MonthRun> months, Func<MonthRun, int> countIn)
    {
        Dictionary<int, int> counts = [];
        foreach (var month in months)
            counts[YearOf(month)] = counts.GetValueOrDefault(YearOf(month)) + countIn(month);
        return counts;
    }

    /// <summary>Every year from the record's first to its last, whether or not it has a row.</summary>
    private IEnumerable<int> ListYearsSpanned(SeaRecord record)
    {
        if ((record.TimesBeforeSelection ?? record.Times) is not { Length: > 0 } times)
            return [];
        var ends = record.Almanac.CutIntoMonths([times[0], times[^1]]);
        var firstYear = YearOf(ends[0]);
        return Enumerable.Range(firstYear, YearOf(ends[^1]) - firstYear + 1);
    }

    /// <summary>The calendar year in which the year of maxima starts that holds a month.</summary>
    private int YearOf(MonthRun month)
    {
        // A year is added and taken off again, so that the division never meets a negative number.
        var shift = Almanac.MonthsPerYear - (options.StartMonth - 1);
        return (month.Month + shift) / Almanac.MonthsPerYear - 1;
    }

    /// <summary>The share of a year that so many states cover. A list of events covers all of its years.</summary>
    private double ShareObserved(SeaRecord record, int year, int states)
    {
        if (record.HasGivenLength)
            return 1;

        var start = record.Almanac.StartOfDay(year, options.StartMonth, 1);
        var end = record.Almanac.StartOfDay(year + 1, options.StartMonth, 1);
        return states * record.StepHours * Physics.SecondsPerHour / (end - start);
    }

    private string NameYear(int year) => options.StartMonth > 1 ? $"{year}/{year + 1}" : $"{year}";

    private Notice WarnOfYearsLeftOut(List<string> years)
    {
        var verb = years.Count == 1 ? "is" : "are";
        var others = years.Count > MostYearsListed ? $", and {years.Count - MostYearsListed} more" : "";
        return new(
            "years-left-out",
            $"{Show.Count(years.Count, "year")} with less than {Show.Percent(options.MinCoverage)} coverage "
                + $"{verb} left out: {Show.List(years.Take(MostYearsListed))}{others}."
        );
    }
}
