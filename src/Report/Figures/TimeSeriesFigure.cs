namespace Metocean.Report;

/// <summary>
/// A variable over time, as the range of its values in each column of pixels. That keeps every extreme and every
/// long gap.
/// </summary>
internal static class TimeSeriesFigure
{
    private const int Columns = 560;
    private const int SecondsPerHour = 3600;

    private const int FewestMonths = 4;
    private const int MostMonthTicks = 14;

    /// <summary>A gap breaks the line if it is longer than this many time steps, and than a column.</summary>
    private const int LongestBridgedSteps = 3;

    /// <summary>A shorter record is shown in months or days, and any other in years.</summary>
    private const long TwoYears = 2 * 366 * Almanac.Day;

    /// <summary>The figure, from the record's times in seconds.</summary>
    public static Figure CreateFigure(Variable variable, SeaRecord record, long[] times)
    {
        var first = times[0];
        var span = Math.Max(1, times[^1] - first);
        var isInDays = span < TwoYears;
        var longestBridgedGap = Math.Max(span / Columns, LongestBridgedSteps * SecondsPerHour * record.StepHours);

        List<(double X, double Y)> points = [];
        var start = 0;
        while (start < times.Length)
        {
            if (start > 0 && times[start] - times[start - 1] > longestBridgedGap)
                points.Add((double.NaN, double.NaN));
            var end = FindEndOfColumn(times, start, span);
            var (_, min, _, max) = Kernels.Summarise(variable.Data.AsSpan(start..end));
            var x = isInDays
                ? (double)(times[start] - first) / Almanac.Day
                : record.Almanac.FractionalYear(times[start]);
            points.Add((x, min));
            points.Add((x, max));
            start = end;
        }

        var caption = $"{variable.Name} over time, with every extreme kept. Blanks are gaps.";
        var timeAxis = isInDays ? CreateShortAxis(record.Almanac, first, times[^1]) : new Axis("year");
        var line = Plots.Series(Mark.Line, null, points, Ink.Blue);
        return new Figure($"{variable.Name}-series", caption, timeAxis, new Axis(variable.Title), [line]);
    }

    /// <summary>An axis in days from the first time, with ticks at the starts of months if it has enough.</summary>
    private static Axis CreateShortAxis(Almanac almanac, long first, long last)
    {
        var ends = almanac.MonthsOf([first, last]);
        var monthCount = ends[1] - ends[0] + 1;
        if (monthCount < FewestMonths)
            return new Axis($"days since {almanac.FormatTime(first)}");

        var stride = monthCount > MostMonthTicks ? 2 : 1;
        List<(double Position, string Text)> ticks = [];
        int? labelledYear = null;
        foreach (var month in Enumerable.Range(ends[0], monthCount + 1).Where(month => month % stride == 0))
        {
            var (year, monthOfYear) = Math.DivRem(month, Almanac.Months.Count);
            var days = (double)(almanac.StartOfDay(year, monthOfYear + 1, 1) - first) / Almanac.Day;
            if (days <= -1)
                continue;
            var name = Almanac.Months[monthOfYear];
            ticks.Add((days, year == labelledYear ? name : $"{name}\n{year}"));
            labelledYear = year;
        }
        return new Axis("start of month") { Ticks = ticks };
    }

    /// <summary>The first row after those that share a column with the row <paramref name="start"/>.</summary>
    private static int FindEndOfColumn(long[] times, int start, long span)
    {
        var first = times[0];
        var column = (times[start] - first) * Columns / span;
        var end = start;
        while (end < times.Length && (times[end] - first) * Columns / span == column)
            end++;
        return end;
    }
}
