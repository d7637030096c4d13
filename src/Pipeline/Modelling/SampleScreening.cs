namespace Metocean.Pipeline;

/// <summary>What keeps a family from being fitted to some values, and what makes its fit doubtful.</summary>
/// <param name="estimation">The family, estimator and fixed parameters.</param>
/// <param name="all">The values, with any zeros.</param>
/// <param name="variable">The variable that they come from.</param>
internal sealed class SampleScreening(Estimation estimation, Sample all, Variable variable)
{
    private const int FewestValues = 5;
    private const int SmallSample = 20;

    /// <summary>A parameter within this share of its bound has ended on it.</summary>
    private const double BoundTolerance = 1e-6;

    /// <summary>Directions without a unit that stay below this are taken for radians.</summary>
    private const double AboveFullTurnInRadians = 7;

    private Family Family => estimation.Family;

    /// <summary>Values that no member of the family could give.</summary>
    public Problem? FindValuesOutsideSupport()
    {
        if (all.Count == 0)
            return null;
        if (Family.IsPositive && all.Min < 0)
        {
            return Problem.Analysis(
                "negative-values",
                $"{Family.Name} describes positive values, "
                    + $"but {variable.Name} goes down to {variable.FormatValue(all.Min)}.",
                "If that is a code for a missing value, remove it with the step "
                    + $"range: {{{variable.Name}: [0, .inf]}}; if not, use another model."
            );
        }
        if (
            Family.ThresholdIndex >= 0
            && estimation.Fixed[Family.ThresholdIndex] is { } threshold
            && threshold > all.Min
        )
        {
            return Problem.Analysis(
                "outside-support",
                $"{variable.Name} goes down to {variable.FormatValue(all.Min)}, below the fixed threshold.",
                $"Use sample: {{peaks: {{threshold: {Show.Exact(threshold)}}}}}."
            );
        }
        return null;
    }

    /// <summary>Why the usable part of the values cannot settle the parameters; null if it can.</summary>
    public Problem? FindObstacle(Sample usable)
    {
        var informative = Family.IsPositive ? usable.Above(0) : usable;
        return FindConstant() ?? FindTooFew(informative) ?? FindTooFewDifferent(informative) ?? FindNotDegrees();
    }

    /// <summary>Doubts about parameters that were estimated from the usable part of the values.</summary>
    public IEnumerable<Notice> FindDoubts(double[] values, Sample usable)
    {
        if (Family.IsPositive && all.Min == 0)
            yield return DescribeZeros(usable);
        if (estimation.FreeCount > 0 && usable.Count < SmallSample)
            yield return new("small-sample", $"the fit rests on only {usable.Count} values, so it is very uncertain.");
        foreach (var (i, parameter) in Family.Parameters.Index())
        {
            if (estimation.Fixed[i] is not null || !IsOnBound(parameter, values[i]))
                continue;
            yield return new(
                "on-bound",
                $"{parameter.Name} ended on its bound, {Show.Number(values[i])}: the best fit lies at a limit of "
                    + $"{Family.Name}, so its parameters mean little. Compare it with another model."
            );
        }
    }

    private static bool IsOnBound(Parameter parameter, double value)
    {
        var slack = BoundTolerance * Math.Abs(value);
        return Math.Abs(value - parameter.Lower) <= slack || Math.Abs(value - parameter.Upper) <= slack;
    }

    /// <summary>
    /// The number of different values, or of filled bins, counted no further than <paramref name="most"/>.
    /// </summary>
    private static int CountDifferent(Sample sample, int most)
    {
        var different = 0;
        var next = 0;
        while (next < sample.Count && different < most)
        {
            var value = sample.AtRank(next);
            var endOfClass = sample.BinEdges?.First(edge => edge > value) ?? value;
            next = sample.CountUpTo(endOfClass);
            different++;
        }
        return different;
    }

    private Problem? FindConstant()
    {
        if (all.Count <= 1 || all.Min != all.Max || estimation.FreeCount == 0)
            return null;
        return Problem.Analysis(
            "constant-values",
            $"every value of {variable.Name} is {variable.FormatValue(all.Min)}, so it has no distribution to fit.",
            "Check that the right column is read."
        );
    }

    private Problem? FindTooFew(Sample sample)
    {
        var needed = estimation.FreeCount == 0 ? 1 : Math.Max(FewestValues, 2 * estimation.FreeCount + 1);
        if (sample.Count >= needed)
            return null;
        var counted = Show.Count(sample.Count, "value") + (sample.Count < all.Count ? " above zero" : "");
        return Problem.Analysis(
            "too-few-values",
            $"{variable.Name} has {counted}, but {Family.Name} needs at least {needed}.",
            "Use a longer record, or fix some parameters."
        );
    }

    private Problem? FindTooFewDifferent(Sample sample)
    {
        var free = estimation.FreeCount;
        var different = CountDifferent(sample, most: free + 1);
        if (different > free)
            return null;
        var noun = sample.BinEdges is null ? "different value" : "bin";
        return Problem.Analysis(
            "too-few-values",
            $"{variable.Name} takes only {Show.Count(different, noun)}, too few for {free} parameters.",
            "Check that the right column is read, or fix some parameters."
        );
    }

    private Problem? FindNotDegrees()
    {
        if (!Family.IsCircular)
            return null;
        var isRadians =
            Units.StandardName(variable.Unit) == "rad" || (variable.Unit == "" && all.Max < AboveFullTurnInRadians);
        if (all.Min >= 0 && all.Max <= 360 && !isRadians)
            return null;
        return Problem.Analysis(
            "not-degrees",
            $"{Family.Name} takes directions from 0 to 360 degrees, but {variable.Name} runs from "
                + $"{Show.Number(all.Min)} to {variable.FormatValue(all.Max)}.",
            "Convert it with a convert or derive step."
        );
    }

    private Notice DescribeZeros(Sample usable)
    {
        var treatment =
            usable.Count < all.Count
                ? "The fit leaves them out and describes the positive values; return values allow for that."
                : "They keep their rank but have no weight.";
        return new(
            "zeros",
            $"{variable.Name} is zero in {Show.Count(all.CountUpTo(0))} of {Show.Count(all.Count)} values. {treatment} "
                + $"If zero marks a missing value, add the step missing: {{{variable.Name}: 0}}."
        );
    }
}
