namespace Metocean.Report;

/// <summary>The pieces of a figure of return values against their periods.</summary>
internal static class ReturnValueLayers
{
    /// <summary>Observations of a shorter return period are left out.</summary>
    private const double ShortestYears = 0.05;

    /// <summary>A profile is costly, so it is found at only one in so many periods of the curve.</summary>
    private const int PeriodsPerProfile = 3;

    /// <summary>An interval that passes this multiple of the highest return value runs out of the figure.</summary>
    private const double CeilingRatio = 2;

    /// <summary>A figure of return values, with a line at each period that the fits were asked for.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="caption">Its caption.</param>
    /// <param name="variable">The variable of the fits.</param>
    /// <param name="fits">The fits.</param>
    /// <param name="layers">Their curves, intervals and observations.</param>
    public static Figure CreateFigure(
        string name,
        string caption,
        Variable variable,
        IEnumerable<FitOutcome> fits,
        IReadOnlyList<Layer> layers
    )
    {
        var asked = fits.SelectMany(fit => fit.ReturnValues).Select(value => value.Years).Distinct();
        var periodAxis = new Axis("return period (years)")
        {
            IsLog = true,
            Rules = [.. asked.Select(years => (years, $"{Show.Number(years)}-year"))],
        };
        var figure = new Figure(name, caption, periodAxis, new Axis(variable.Title), layers);

        // The observations and the middle curve say what is sound, whatever one curve or interval does.
        double[] curveTops = [.. layers.Where(layer => layer.Mark == Mark.Line).Select(Framing.TopOf).Order()];
        var observations = layers.Where(layer => layer.Mark is Mark.Points or Mark.Crosses);
        var soundTop = observations.Select(Framing.TopOf).Append(curveTops[(curveTops.Length - 1) / 2]).Max();
        if (soundTop <= 0)
            return figure;
        return Framing.ConfineUpwards(figure, variable, double.NegativeInfinity, CeilingRatio * soundTop);
    }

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

    /// <summary>Both ends of the profile-likelihood interval at each period; null for a fit that has none.</summary>
    public static Layer? ProfileEnds(FitOutcome fit, Margin margin)
    {
        if (fit.ProfileLevel is not { } level || fit.CreateProfile() is not { } profile)
            return null;
        var curveYears = Bootstrap.CurveYears(margin, fit.ReturnValues.Select(value => value.Years));
        var periods = curveYears.Where((_, i) => i % PeriodsPerProfile == 0);
        ReturnValue[] values =
        [
            .. from years in periods
            let estimate = margin.ReturnValue(years) ?? double.NaN
            select profile.AddInterval(new(years, estimate), margin.FittedObservations.PerYear, level),
        ];

        var ceiling = CeilingRatio * values[^1].Value;
        var lower = values.Select(value => (value.Years, value.ProfileLower ?? double.NaN));
        var upper = values.Select(value => (value.Years, value.ProfileUpper ?? double.NaN));
        var label = $"{Show.Percent(level)} profile likelihood";
        var ends = Plots.Series(Mark.Dashed, label, [.. lower, (double.NaN, double.NaN), .. upper], Ink.Blue);
        return ends with { IsGuide = values.Any(value => value.ProfileUpper > ceiling) };
    }

    /// <summary>The posterior's interval at each period.</summary>
    public static Layer PosteriorBand(FitOutcome fit, Margin margin, PredictiveLevels predictive)
    {
        var periods = Bootstrap.CurveYears(margin, fit.ReturnValues.Select(value => value.Years));
        var intervals =
            from years in periods
            let interval = predictive.Interval(years)
            where interval is not null
            select (years, interval.Value.Lower, interval.Value.Upper);
        return Plots.Band($"{Show.Percent(predictive.Level)} of the posterior", intervals);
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
