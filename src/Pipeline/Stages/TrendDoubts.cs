namespace Metocean.Pipeline;

/// <summary>The warning that a variable's annual maxima rise or fall, which no return value allows for.</summary>
internal static class TrendDoubts
{
    /// <summary>With fewer maxima the test has no power, and its normal approximation fails.</summary>
    private const int FewestYears = 10;

    private const double LeastCoverage = 0.8;
    private const double Significance = 0.05;
    private const double SmallestShownPValue = 0.001;
    private const int YearsPerDecade = 10;

    /// <summary>At most one warning for each variable of which some fit gives return values.</summary>
    public static IEnumerable<Notice> FindDoubts(SeaRecord record, IEnumerable<FitOutcome> fits)
    {
        var valued = fits.Where(fit => fit.ReturnValues.Count > 0);
        foreach (var fit in valued.DistinctBy(fit => fit.Fitted.Margin?.Variable.Name))
        {
            var name = fit.Fitted.Margin?.Variable.Name;
            var variable = record.Variables.FirstOrDefault(each => each.Name == name);
            var calendarYears = new AnnualMaximaOptions(fit.Settings, StartMonth: 1, LeastCoverage);
            if (variable is not null && CheckMaxima(record, variable, calendarYears) is { } warning)
                yield return warning;
        }
    }

    private static Notice? CheckMaxima(SeaRecord record, Variable variable, AnnualMaximaOptions options)
    {
        if (record.Times is not { } times)
            return null;
        var rows = new AnnualMaximaSampler(options, variable.Name).Pick(record).Rows;
        if (rows.Length < FewestYears)
            return null;

        var years = Array.ConvertAll(rows, row => (double)record.Almanac.DateOf(times[row]).Year);
        var trend = MannKendall.Test(years, Kernels.PickRows(variable.Data, rows));
        if (trend.PValue >= Significance)
            return null;

        var verb = trend.Slope < 0 ? "fall" : "rise";
        var perDecade = $"{Show.Number(YearsPerDecade * Math.Abs(trend.Slope), 2)} {variable.Unit}".TrimEnd();
        var chance =
            trend.PValue < SmallestShownPValue
                ? $"p < {Show.Number(SmallestShownPValue)}"
                : $"p = {Show.Number(trend.PValue, 2)}";
        return new(
            "trend",
            $"the {rows.Length} annual maxima of {variable.Name} {verb} by {perDecade} a decade "
                + $"(Sen's slope; Mann-Kendall test, {chance}), but return values assume a steady climate. "
                + "Look for a change of instrument or hindcast, and compare with a fit to the later years alone."
        );
    }
}
