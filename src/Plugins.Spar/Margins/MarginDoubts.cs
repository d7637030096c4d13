namespace Metocean.Plugins.Spar;

/// <summary>The doubts about the tails of a margin.</summary>
internal static class MarginDoubts
{
    public const double LowestShape = -0.5;
    public const double HighestShape = 0.5;

    /// <summary>Tails of waves and wind have shapes within about ±0.2. One above this runs away.</summary>
    public const double RunawayShape = 0.25;

    /// <summary>A level of once in the record may lie this many times as far above the median as its top.</summary>
    private const double FurthestOnceInRecord = 1.5;

    // A shape is refuted if it falls by this much, and by so many standard errors, at a higher threshold.
    private const double LeastFall = 0.1;
    private const double LeastStandardErrors = 3;
    private const double LeastStandardErrorsFarOut = 2.5;

    /// <summary>
    /// True if a runaway shape is not borne out by the outer half of its excesses. A generalized Pareto tail keeps its
    /// shape at any higher threshold (Coles 2001, section 4.3.4), so such a one has taken in a part of the body.
    /// </summary>
    public static bool IsRefuted(ParetoTail tail, ParetoTail ofOuterHalf, double excesses)
    {
        var standardError = (1 + tail.Shape) / Math.Sqrt(excesses);
        var fall = tail.Shape - ofOuterHalf.Shape;
        return RunsAway(tail) && fall > Math.Max(LeastFall, LeastStandardErrors * standardError);
    }

    /// <summary>The same for a much higher threshold, which leaves so many excesses.</summary>
    public static bool IsRefutedFarOut(ParetoTail tail, ParetoTail farOut, double excessesFarOut)
    {
        var standardError = (1 + tail.Shape) / Math.Sqrt(excessesFarOut);
        var fall = tail.Shape - farOut.Shape;
        return RunsAway(tail) && !RunsAway(farOut) && fall > LeastStandardErrorsFarOut * standardError;
    }

    /// <summary>For a tail whose shape was held, in place of the one that fits best.</summary>
    public static Notice TailHeld(string name, double freeShape) =>
        new(
            "tail-held",
            $"a marginal tail of {name} ran away with the shape {Show.Number(freeShape, 2)}, which the most extreme "
                + $"values do not bear out, so its shape is held at {Show.Number(RunawayShape)}. A few storms decide "
                + "it, and rare values may be far off either way: compare with a predictive fit of the storm peaks."
        );

    /// <summary>True for a tail far heavier than those of waves and wind.</summary>
    public static bool RunsAway(ParetoTail tail) => tail.Shape > RunawayShape && !tail.HasShape(RunawayShape);

    /// <summary>For tails that were fitted to a smaller share of the values than was asked for.</summary>
    public static Notice TailMoved(string name, double askedShare, double usedShare) =>
        new(
            "tail-moved",
            $"a marginal tail of {name} ran away on the outer {Show.Percent(askedShare)} of the values, which the most "
                + $"extreme ones do not bear out, so its tails rest on the outer {Show.Percent(usedShare)}. "
                + "The record may hold two kinds of storm: compare with a predictive fit of the storm peaks."
        );

    /// <summary>
    /// A predictive tail averages the hours above a level over all tails that the storms allow. With few storms, the
    /// long hours of the heaviest ones decide that average, even within the length of the record.
    /// </summary>
    public static Notice[] AboutPredictiveStates(Variable variable, LaplaceMargin margin)
    {
        var sample = variable.Sample;
        var median = sample.Quantile(0.5);
        var onceInRecord = margin.UpperQuantile(1.0 / sample.Count);
        if (onceInRecord - median <= FurthestOnceInRecord * (sample.Max - median))
            return [];
        var message =
            $"the predictive margin of {variable.Name} expects one state above {variable.FormatValue(onceInRecord)} "
            + $"in a record of this length, whose highest is {variable.FormatValue(sample.Max)}. The storms leave the "
            + "tail so uncertain that the hours of unlikely ones decide it, and rare values may be much too extreme. "
            + "Use a longer record, or take the extreme from a predictive fit of the storm peaks.";
        return [new("runaway-tail", message)];
    }

    /// <summary>Warns of a shape on a bound, or of one that runs away in a tail that has no limit.</summary>
    public static Notice[] AboutShape(ParetoTail tail, string subject, bool hasLimit)
    {
        var shape = Show.Number(tail.Shape, 2);
        var isHighest = tail.HasShape(HighestShape);
        if (isHighest || tail.HasShape(LowestShape))
        {
            var meaning = isHighest
                ? "The data asks for a heavier tail, or the tail is no generalized Pareto one, so rare values may be "
                    + "far off either way."
                : "The tail ends sharply there.";
            var onBound =
                $"the shape of the marginal {subject} ended on its bound, {shape}. {meaning} "
                + "Check the most extreme values, and try another margin-tail.";
            return [new("on-bound", onBound)];
        }
        if (hasLimit || !RunsAway(tail))
            return [];
        var message =
            $"the marginal {subject} has the shape {shape}, far heavier than is usual for waves and wind, so rare "
            + "values may be much too extreme. Check the most extreme values, and compare with a predictive fit of "
            + "the storm peaks.";
        return [new("runaway-tail", message)];
    }
}
