namespace Metocean.Plugins.Hierarchical;

/// <summary>What a level must observe if its variable, or one that it is given, is a direction.</summary>
internal static class CircularLevels
{
    private const string Code = "circular-variable";

    /// <summary>By how much a quantile may differ across north, as a share of the range between the two.</summary>
    private const double ClosureTolerance = 1e-6;

    private const double LowProbability = 0.1;
    private const double HighProbability = 0.9;

    /// <summary>The level, unless it would describe a direction by a family on a line.</summary>
    public static Fin<Level> RequireCircularFamily(Level level, Variable own)
    {
        if (!own.Quantity.IsDirection() || (level.Family.IsCircular && level.Transform is null))
            return level;
        var method = level.Family.IsCircular ? "a transform" : level.Family.Name;
        return Problem.Input(
            Code,
            $"{Show.Quote(own.Name)} is circular, and {method} would cut it open at north, "
                + "so the results would depend on where north is.",
            $"Give its level model: von-mises and no transform. {SuggestPpl(own)}"
        );
    }

    /// <summary>The level, unless its distribution jumps where a given direction passes north.</summary>
    public static Fin<FittedLevel> RequireClosed(FittedLevel fitted)
    {
        var given = fitted.Observed.Given;
        foreach (var (index, variable) in given.Index())
        {
            if (!variable.Quantity.IsDirection() || IsClosed(fitted.Link, given, index))
                continue;
            return Problem.Input(
                Code,
                $"{fitted.Level.Variable} depends on the direction {variable.Name} in a way that jumps at north.",
                $"Use a formula that goes round, such as a + b * cos(radians(x - c)). {SuggestPpl(variable)}"
            );
        }
        return fitted;
    }

    /// <summary>
    /// The estimates with each mean direction written near the mean of them all, so that a curve through them does
    /// not take the long way from 359° to 1°. A refit stays near the curve of the earlier fit.
    /// </summary>
    public static IntervalFit[] UnwrapDirections(Family family, IntervalFit[] fits, Link? earlier)
    {
        foreach (var index in Kernels.IndicesWhere(family.Parameters.Count, i => family.Parameters[i].IsDirection))
        {
            var unwrapped = earlier is null
                ? UnwrapAboutMean(Array.ConvertAll(fits, fit => fit.Estimates[index]))
                : Array.ConvertAll(fits, fit =>
                    NearDirection(fit.Estimates[index], earlier.ParametersAt(fit.At)[index])
                );
            fits = [.. fits.Zip(unwrapped, (fit, direction) => fit.WithEstimate(index, direction))];
        }
        return fits;
    }

    /// <summary>None is left negative, since some of the named functions cannot be.</summary>
    private static double[] UnwrapAboutMean(double[] directions)
    {
        var mean = Circle.Mean(directions, Circle.Degrees);
        var unwrapped = Kernels.Map(directions, direction => NearDirection(direction, mean));
        var turn = unwrapped.Any(direction => direction < 0) ? Circle.Degrees : 0;
        return Kernels.Map(unwrapped, direction => direction + turn);
    }

    private static double NearDirection(double direction, double reference) =>
        double.IsFinite(reference) ? Circle.Nearest(direction, reference, Circle.Degrees) : direction;

    /// <summary>Compares both ends of the direction's range, with any other variables at their medians.</summary>
    private static bool IsClosed(Link link, Variable[] given, int direction)
    {
        var fullCircle = Circle.Degrees / Units.ToBase(given[direction].Unit);
        var start = given[direction].Sample.Min < 0 ? -fullCircle / 2 : 0;
        Distribution? DistributionAt(double angle) =>
            link.DistributionAt(
                Kernels.Generate(given.Length, i => i == direction ? angle : given[i].Sample.Quantile(0.5))
            );

        if (DistributionAt(start) is not { } first || DistributionAt(start + fullCircle) is not { } last)
            return false;
        var tolerance = ClosureTolerance * (first.Quantile(HighProbability) - first.Quantile(LowProbability));
        bool AgreeAt(double p) => Math.Abs(first.Quantile(p) - last.Quantile(p)) <= tolerance;

        return AgreeAt(LowProbability) && AgreeAt(HighProbability);
    }

    private static string SuggestPpl(Variable direction) =>
        $"For extremes by direction, use model: ppl with covariates: [{direction.Name}].";
}
