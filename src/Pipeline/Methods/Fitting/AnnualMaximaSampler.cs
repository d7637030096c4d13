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
        var yearOfRow = FindYears(record.Almanac, record.Times ?? []);
        var rows = Kernels.IndicesWhere(yearOfRow.Length, row => !double.IsNaN(values[row]));
        var highestRows = FindHighestRows(values, rows, yearOfRow);

        // The states outside a selected season or sector were observed all the same, so they count towards coverage.
        var observed = record.TimesBeforeSelection is { } times
            ? FindYears(record.Almanac, times)
            : Kernels.PickRows(yearOfRow, rows);
        var statesByYear = observed.CountBy(year => year).ToDictionary();
        double Coverage(int year) => ShareObserved(record, year, statesByYear.GetValueOrDefault(year));

        List<string> leftOut = [];
        foreach (var year in ListYearsSpanned(record))
        {
            if (!statesByYear.ContainsKey(year))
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
            RowsSearched = Array.FindAll(rows, row => isKept.Contains(yearOfRow[row])),
        };
    }

    /// <summary>By year, the row of the highest value; of equal values, the first.</summary>
    private static Dictionary<int, int> FindHighestRows(double[] values, int[] rows, int[] yearOfRow)
    {
        Dictionary<int, int> highestRows = [];
        foreach (var row in rows)
        {
            var year = yearOfRow[row];
            if (!highestRows.TryGetValue(year, out var best) || values[row] > values[best])
                highestRows[year] = row;
        }
        return highestRows;
    }

    /// <summary>Every year from the record's first to its last, whether or not it has a row.</summary>
    private IEnumerable<int> ListYearsSpanned(SeaRecord record)
    {
        if ((record.TimesBeforeSelection ?? record.Times) is not { Length: > 0 } times)
            return [];
        var ends = FindYears(record.Almanac, [times[0], times[^1]]);
        return Enumerable.Range(ends[0], ends[1] - ends[0] + 1);
    }

    /// <summary>For each time, the calendar year in which its year of maxima starts.</summary>
    private int[] FindYears(Almanac almanac, long[] times)
    {
        // A year is added and taken off again, so that the division never meets a negative number.
        var shift = Almanac.MonthsPerYear - (options.StartMonth - 1);
        return Array.ConvertAll(almanac.MonthsOf(times), month => (month + shift) / Almanac.MonthsPerYear - 1);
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
