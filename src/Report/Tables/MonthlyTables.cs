namespace Metocean.Report;

/// <summary>Tables of the record by month. A month's number is 12 × its year, plus 0 to 11.</summary>
internal static class MonthlyTables
{
    private const int MonthsPerYear = 12;
    private const int SecondsPerHour = 3600;

    /// <summary>The share of each month of each year that was observed. The less, the darker.</summary>
    public static Grid CreateCoverage(SeaRecord record)
    {
        var times = record.TimesBeforeSelection ?? record.Times ?? [];
        var statesByMonth = record.Almanac.MonthsOf(times).CountBy(month => month).ToDictionary();
        var firstYear = statesByMonth.Keys.Min() / MonthsPerYear;
        var lastYear = statesByMonth.Keys.Max() / MonthsPerYear;
        List<object?[]> rows = [];
        for (var year = firstYear; year <= lastYear; year++)
        {
            List<object?> row = [$"{year}"];
            for (var month = 1; month <= MonthsPerYear; month++)
            {
                var states = statesByMonth.GetValueOrDefault(MonthsPerYear * year + month - 1);
                row.Add(PercentObserved(record, year, month, states));
            }
            rows.Add([.. row]);
        }
        const string Caption = "Coverage: the share of each month that was observed, in %";
        var table = new Table("coverage", Caption, ["year", .. Almanac.Months], rows);
        return new Grid(table) { Path = "tables/coverage.csv", Shade = percent => 1 - percent / 100 };
    }

    /// <summary>The statistics of a variable in each month of the year, from the month's number of each row.</summary>
    public static Grid CreateStatistics(Variable variable, int[] months)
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
        return CreateGrid(variable, $"{variable.Label} by month", rows);
    }

    /// <summary>The same for a direction, which has no highest values.</summary>
    public static Grid CreateDirections(Variable direction, int[] months)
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
        return CreateGrid(direction, caption, rows);
    }

    private static Grid CreateGrid(Variable variable, string caption, object?[][] rows)
    {
        var table = new Table("monthly", caption, ["statistic", .. Almanac.Months], rows);
        return new Grid(table) { Path = $"tables/monthly-{Paths.Slug(variable.Name)}.csv" };
    }

    private static Sample[] SampleEachMonth(Variable variable, int[] months) =>
        [.. Enumerable.Range(0, MonthsPerYear).Select(month => SampleMonth(variable, months, month))];

    /// <summary>The whole percentage of a month, from 1 to 12, that a number of states covers.</summary>
    private static double PercentObserved(SeaRecord record, int year, int month, int states)
    {
        var monthSeconds = record.Almanac.StartOfDay(year, month + 1, 1) - record.Almanac.StartOfDay(year, month, 1);
        var percent = 100 * states * record.StepHours * SecondsPerHour / monthSeconds;
        return Math.Min(100, Math.Round(percent));
    }

    /// <summary>The values of one month of the year, from 0 to 11, in all years.</summary>
    private static Sample SampleMonth(Variable variable, int[] months, int monthOfYear)
    {
        var rows = Kernels.IndicesWhere(months.Length, row => months[row] % MonthsPerYear == monthOfYear);
        return Sample.FromValues(Kernels.PickRows(variable.Data, rows));
    }

    /// <summary>A month has an empty cell if it has no values, or if they have no such statistic.</summary>
    private static object?[] StatisticRow(string name, Sample[] samples, Func<Sample, double> statistic)
    {
        var values = samples.Select(sample => sample.Count > 0 ? statistic(sample) : double.NaN);
        return [name, .. values.Select(value => double.IsNaN(value) ? null : (object?)value)];
    }
}
