namespace Metocean.Plugins.Extremes;

/// <summary>
/// Direct IFORM with predictive return values. The posterior quantiles of each direction give the band, so it needs no
/// bootstrap.
/// </summary>
internal sealed class PredictiveContour(ContourRequest request, Projection projection, PredictiveMethod method)
{
    /// <summary>One contour for each return period, given the storm peaks of every direction.</summary>
    public Fin<Contour[]> DrawFromPeaks(StormPeaks[] peaks)
    {
        var scale = new PriorScale(projection, peaks);
        Fin<DirectionLimits> LimitsAlong(int direction) =>
            EstimateLimits(peaks[direction], scale.ForDirection(direction));

        var estimated = request.MapInParallel("Estimating tails", peaks.Length, LimitsAlong);

        // All directions would fail for one reason, so the first failure stands for them.
        if (Array.FindIndex(estimated, limits => limits.IsFail) is >= 0 and var failed)
            return estimated[failed].Map(_ => Array.Empty<Contour>());
        return from limits in estimated.Gather()
            from contours in request.Years.Select((_, period) => DrawPeriod(limits, period)).Gather()
            select contours;
    }

    private Fin<DirectionLimits> EstimateLimits(StormPeaks peaks, Rescaling rescaling) =>
        method.Estimate(peaks, rescaling.Forward).Bind(levels => ReadLimits(levels, rescaling.Back));

    private Fin<DirectionLimits> ReadLimits(PredictiveLevels levels, Func<double, double> back)
    {
        List<double> values = [];
        List<PosteriorInterval> intervals = [];
        foreach (var years in request.Years)
        {
            if (levels.ReturnValue(years) is not { } value)
                return TangentContour.ShortReturnPeriod;
            values.Add(back(value));
            if (request.NeedsPosterior && levels.Interval(years) is var (lower, median, upper))
                intervals.Add(new(back(lower), back(median), back(upper)));
        }
        return new DirectionLimits([.. values], [.. intervals], levels.Warnings);
    }

    private Fin<Contour> DrawPeriod(DirectionLimits[] limits, int period)
    {
        var warnings = limits[projection.AxisOf(0, isRising: true)].Warnings;
        var predictive =
            from contour in DrawWithin(limits, each => each.Values[period])
            select contour with
            {
                Methods = [method.Note],
                Warnings = warnings,
            };
        if (!request.NeedsPosterior)
            return predictive;
        return from contour in predictive
            from lower in DrawWithin(limits, each => each.Intervals[period].Lower)
            from median in DrawWithin(limits, each => each.Intervals[period].Median)
            from upper in DrawWithin(limits, each => each.Intervals[period].Upper)
            select contour with
            {
                Posterior = new(method.Level, lower, median, upper),
            };
    }

    private Fin<Contour> DrawWithin(DirectionLimits[] limits, Converter<DirectionLimits, double> limitOf) =>
        TangentContour.DrawReachingAxes(projection, Array.ConvertAll(limits, limitOf));

    /// <summary>One direction's value for each return period, and its posterior if that is needed.</summary>
    private sealed record DirectionLimits(
        double[] Values,
        PosteriorInterval[] Intervals,
        IReadOnlyList<Notice> Warnings
    );
}
