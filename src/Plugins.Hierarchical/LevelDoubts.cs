namespace Metocean.Plugins.Hierarchical;

/// <summary>The checks of a fitted level. Each gives one warning or none.</summary>
internal static class LevelDoubts
{
    /// <summary>
    /// The root mean square miss of the intervals' quantiles, in their standard deviations, above which a curve is
    /// poor.
    /// </summary>
    private const double PoorMiss = 0.5;

    /// <summary>The 90 % quantile of the standard normal distribution.</summary>
    private const double UpperDecile = 1.28;

    /// <summary>The probability whose quantile stands for the lower end of a distribution.</summary>
    private const double LowerEndProbability = 1e-9;

    /// <summary>Warns if the curves miss the 10 % and 90 % quantiles of the intervals' own fits.</summary>
    public static Notice[] CheckCurves(Link link, IntervalFit[] intervals)
    {
        if (intervals.Length == 0)
            return [];
        var miss = Math.Sqrt(intervals.Average(interval => MeanSquareMiss(link, interval)));
        if (miss <= PoorMiss)
            return [];

        var shown = double.IsFinite(miss) ? Show.Number(miss, 2) : "many";
        var message =
            $"the dependence curves miss the intervals' own 10 % and 90 % quantiles by {shown} "
            + "standard deviations on average. Look at their figures, and choose other functions.";
        return [new("poor-dependence", message)];
    }

    /// <summary>Warns if a distribution reaches below zero, though its sample does not.</summary>
    public static Notice[] CheckLowerEnd(Distribution distribution, Sample sample, Variable variable)
    {
        var overreaches = sample.Min >= 0 && distribution.Quantile(LowerEndProbability) < 0;
        if (!overreaches)
            return [];
        var message =
            $"the fitted distribution reaches below zero, though {variable.Name} never does, so a contour may too. "
            + "Fix its location at 0, or use a family of positive values.";
        return [new("negative-location", message)];
    }

    /// <summary>The same for a conditional level, in any of its intervals.</summary>
    public static Notice[] CheckLowerEnds(Link link, IntervalFit[] intervals, Variable variable)
    {
        foreach (var interval in intervals)
        {
            if (link.FamilyMemberAt(interval.At) is not { } onCurves)
                continue;
            var warnings = CheckLowerEnd(onCurves, interval.Fit.Sample, variable);
            if (warnings.Length > 0)
                return warnings;
        }
        return [];
    }

    private static double MeanSquareMiss(Link link, IntervalFit interval)
    {
        var onCurves = link.FamilyMemberAt(interval.At);
        var lower = QuantileMiss(onCurves, interval.Fit.Distribution, -UpperDecile);
        var upper = QuantileMiss(onCurves, interval.Fit.Distribution, UpperDecile);
        return (Math.Pow(lower, 2) + Math.Pow(upper, 2)) / 2;
    }

    /// <summary>
    /// The miss of the quantile at the standard normal value u, in standard deviations of the interval's own fit.
    /// </summary>
    private static double QuantileMiss(Distribution? onCurves, Distribution own, double u)
    {
        var modelled = onCurves?.FromNormal(u) ?? double.PositiveInfinity;
        var twoDeviations = own.FromNormal(1) - own.FromNormal(-1);
        return 2 * (modelled - own.FromNormal(u)) / twoDeviations;
    }
}
