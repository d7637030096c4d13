namespace Metocean.Report;

/// <summary>The pieces of a figure of return values against their periods.</summary>
internal static class ReturnValueLayers
{
    /// <summary>Observations of a shorter return period are left out.</summary>
    private const double ShortestYears = 0.05;

    public static Axis PeriodAxis { get; } = new("return period (years)") { IsLog = true };

    /// <summary>The model's return values, as far as twice the longest period that the pipeline asks for.</summary>
    public static Layer ModelCurve(FitOutcome fit, Margin margin, string label, int colour)
    {
        var periods = Bootstrap.CurveYears(margin, fit.ReturnValues.Select(value => value.Years));
        return Plots.Curve(label, periods, years => margin.ReturnValue(years) ?? double.NaN, colour);
    }

    /// <summary>The bootstrap's interval at each period.</summary>
    public static Layer ConfidenceBand(Uncertainty uncertainty)
    {
        var intervals =
            from entry in uncertainty.ReturnValues
            orderby entry.Key
            select (entry.Key, entry.Value.Lower, entry.Value.Upper);
        return Plots.Band($"{Show.Percent(uncertainty.Run.Level)} interval", intervals);
    }

    /// <summary>The highest observations, at the return periods that their ranks give.</summary>
    public static Layer RankedObservations(Observations observed, Mark mark, string label, int colour)
    {
        var points = Plots.Ranked(mark, label, observed.Sample, (value, exceedance) =>
        {
            var years = 1 / (exceedance * observed.PerYear);
            return (years >= ShortestYears ? years : double.NaN, value);
        });
        return points with { Colour = colour };
    }
}
