namespace Metocean.Pipeline;

/// <summary>The dated list of the storm peaks or annual maxima behind a fit.</summary>
internal static class EventTable
{
    /// <summary>The events from the highest down; null for a fit of sea states.</summary>
    public static Table? ListEvents(FitOutcome fit)
    {
        if (fit.Fitted.Margin is not { HasReturnValues: true } margin)
            return null;
        var variable = margin.Variable;
        var rows = fit.IsOfListedEvents ? variable.RowOrder : fit.Fitted.EventRows;
        if (rows.Length == 0)
            return null;

        var record = fit.Request.Record;
        var areMaxima = margin.Counts == Counting.Years;
        var yearsObserved = fit.Fitted.StormYears ?? record.YearsOf(variable.Sample.Count);
        var years = areMaxima ? rows.Length : yearsObserved;
        Variable[] shown = [variable, .. record.Variables.Where(other => other.Name != variable.Name)];

        object?[] DescribeEvent(int row, int index)
        {
            var rank = index + 1;
            var time = record.Times is { } times ? record.Almanac.FormatTime(times[row]) : null;
            var values = shown.Select(each => double.IsNaN(each.Data[row]) ? null : (object)each.Data[row]);
            var modelled = new ReturnPeriod(variable.Data[row], margin);
            return [rank, time, .. values, years / rank, modelled.Years, modelled.Note];
        }

        var ranked = rows.OrderByDescending(row => variable.Data[row]).ThenBy(row => row);
        var kind = areMaxima ? "annual maxima" : "storm peaks";
        var name = fit.IsOfListedEvents ? "events" : kind;
        string[] columns =
        [
            "rank",
            "time",
            .. shown.Select(each => each.Label),
            "empirical return period (years)",
            "model return period (years)",
            "note",
        ];
        var caption =
            $"The highest {name}. An empirical return period is "
            + $"the {Show.Number(years, 3)} years observed over the rank";
        return new(name.Replace(' ', '-'), caption, columns, [.. ranked.Select(DescribeEvent)]);
    }
}
