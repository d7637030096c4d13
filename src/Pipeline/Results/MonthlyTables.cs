namespace Metocean.Pipeline;

/// <summary>Tables of the record by month.</summary>
internal static class MonthlyTables
{
    private const int SecondsPerHour = 3600;

    /// <summary>The share of each month of each year that was observed; null if the times do not tell.</summary>
    public static Table? TabulateCoverage(SeaRecord record)
    {
        if (record.Times is not { Length: > 0 } times || record.HasGivenLength)
            return null;
        var months = record.Almanac.CutIntoMonths(record.TimesBeforeSelection ?? times);
        var firstYear = months.Min(run => run.Month) / Almanac.MonthsPerYear;
        var years = months.Max(run => run.Month) / Almanac.MonthsPerYear - firstYear + 1;
        var states = new int[Almanac.MonthsPerYear * years];
        foreach (var run in months)
            states[run.Month - Almanac.MonthsPerYear * firstYear] += run.Rows;

        var rows = new object?[years][];
        for (var i = 0; i < years; i++)
        {
            var year = firstYear + i;
            rows[i] = new object?[1 + Almanac.MonthsPerYear];
            // An int would be shown as a count, with a separator of thousands.
            rows[i][0] = (long)year;
            for (var month = 1; month <= Almanac.MonthsPerYear; month++)
                rows[i][month] = PercentObserved(record, year, month, states[Almanac.MonthsPerYear * i + month - 1]);
        }
        const string Caption = "Coverage: the share of each month that was observed, in %";
        return new Table("coverage", Caption, ["year", .. Almanac.Months], rows);
    }

    /// <summary>A table for each variable, with the directions last; none for a record without times.</summary>
    public static List<Table> TabulateVariables(SeaRecord record)
    {
        if (record.Times is not { } times)
            return [];
        var months = record.Almanac.MonthsOfYear(times);
        List<Table> magnitudes = [];
        List<Table> directions = [];
        foreach (var variable in record.Variables)
        {
            if (variable.Quantity.IsDirection())
                directions.Add(TabulateDirection(variable, months));
            else
                magnitudes.Add(TabulateMagnitude(variable, months));
        }
        return [.. magnitudes, .. directions];
    }

    /// <summary>The mean of a direction in each month of the year, given that of each row from 0.</summary>
    public static Table TabulateDirection(Variable direction, int[] months)
    {
        var samples = SampleEachMonth(direction, months);
        var fullCircle = direction.FullCircle();
        object?[][] rows =
        [
            StatisticRow("mean", samples, sample => Circle.Mean(sample.Values, fullCircle)),
            StatisticRow("steadiness", samples, sample => Circle.Resultant(sample.Values, fullCircle)),
        ];
        var caption =
            $"{direction.Label} by month: the mean on the circle, "
            + "and its steadiness, from 0 where directions cancel to 1 where all agree";
        return CreateTable(direction, caption, rows);
    }

    private static Table TabulateMagnitude(Variable variable, int[] months)
    {
        var samples = SampleEachMonth(variable, months);
        object?[][] rows =
        [
            StatisticRow("mean", samples, sample => sample.Mean),
            StatisticRow("median", samples, sample => sample.Quantile(0.5)),
            StatisticRow("90 %", samples, sample => sample.Quantile(0.9)),
            StatisticRow("99 %", samples, sample => sample.Quantile(0.99)),
            StatisticRow("max", samples, sample => sample.Max),
        ];
        return CreateTable(variable, $"{variable.Label} by month", rows);
    }

    private static Table CreateTable(Variable variable, string caption, object?[][] rows) =>
        new($"monthly-{Paths.Slug(variable.Name)}", caption, ["statistic", .. Almanac.Months], rows);

    /// <summary>The whole percentage of a month, from 1 to 12, that a number of states covers.</summary>
    private static double PercentObserved(SeaRecord record, int year, int month, int states)
    {
        var monthSeconds = record.Almanac.StartOfDay(year, month + 1, 1) - record.Almanac.StartOfDay(year, month, 1);
        var percent = 100 * states * record.StepHours * SecondsPerHour / monthSeconds;
        return Math.Min(100, Math.Round(percent));
    }

    /// <summary>The values of each month of the year. Dealt out in ascending order, they need no sorting.</summary>
    private static Sample[] SampleEachMonth(Variable variable, int[] months)
    {
        var ascending = variable.Sample.Values;
        var rows = variable.RowOrder;
        var counts = new int[Almanac.MonthsPerYear];
        var data = variable.Data;
        for (var row = 0; row < data.Length; row++)
            counts[months[row]] += double.IsNaN(data[row]) ? 0 : 1;

        var values = new double[Almanac.MonthsPerYear][];
        for (var month = 0; month < Almanac.MonthsPerYear; month++)
            values[month] = GC.AllocateUninitializedArray<double>(counts[month]);
        var filled = new int[Almanac.MonthsPerYear];
        for (var i = 0; i < rows.Length; i++)
        {
            var month = months[rows[i]];
            values[month][filled[month]] = ascending[i];
            filled[month]++;
        }
        return Array.ConvertAll(values, sorted => Sample.FromSorted(sorted));
    }

    /// <summary>A month has an empty cell if it has no values, or if they have no such statistic.</summary>
    private static object?[] StatisticRow(string name, Sample[] samples, Func<Sample, double> statistic)
    {
        var cells = new object?[1 + samples.Length];
        cells[0] = name;
        for (var month = 0; month < samples.Length; month++)
        {
            var value = samples[month].Count > 0 ? statistic(samples[month]) : double.NaN;
            cells[1 + month] = double.IsNaN(value) ? null : value;
        }
        return cells;
    }
}
