namespace Metocean.Pipeline;

/// <summary>
/// The profile-likelihood interval of a quantile of any family (Coles 2001, section 2.6.6): all values z at which the
/// best parameters that give z have a deviance below the χ² quantile with one degree of freedom.
/// </summary>
/// <remarks>
/// A family cannot be asked for the parameters that give z. So the search adds a penalty that pulls the quantile
/// towards a target. Wherever that search ends, no parameters with the same quantile have a higher likelihood, so it
/// has found an exact point of the profile. The target moves outwards until the deviance of that point is the limit.
/// </remarks>
internal sealed class ProfileLikelihood
{
    /// <summary>The confidence level in a pipeline without a bootstrap.</summary>
    public const double UsualLevel = 0.95;

    /// <summary>Each step takes the target about e times as far from the estimate.</summary>
    private const int MostSteps = 25;

    private const int MostIterations = 100;
    private const double SearchTolerance = 1e-11;

    /// <summary>How closely the root of the deviance must meet its limit.</summary>
    private const double LimitTolerance = 1e-5;

    /// <summary>A deviance below this shows that the fit is no maximum, as where a likelihood is unbounded.</summary>
    private const double LeastDeviance = -1e-3;

    /// <summary>
    /// The weights of the penalty, in units of the deviance. A weak one is quick, but jumps over a sharp bend of the
    /// profile; then the next is tried.
    /// </summary>
    private static readonly double[] Pulls = [10, 300, 10_000];

    private readonly Family family;
    private readonly FamilyFit fit;
    private readonly int[] free;
    private readonly SearchBox box;
    private readonly double bestLogLikelihood;

    /// <summary>The profile around a fit by maximum likelihood. Fixed parameters and a threshold stay.</summary>
    public ProfileLikelihood(Estimation estimation, FamilyFit fit)
    {
        family = estimation.Family;
        this.fit = fit;
        free = Kernels.IndicesWhere(fit.Parameters.Count, i =>
            estimation.Fixed[i] is null && i != family.ThresholdIndex
        );
        box = new(ToPoint(i => family.Parameters[i].Lower), ToPoint(i => family.Parameters[i].Upper));
        bestLogLikelihood = fit.Distribution.LogLikelihood(fit.Sample.Distinct);
    }

    public static MethodNote Method { get; } =
        new(
            "profile likelihood",
            "The interval holds every return value that a likelihood-ratio test does not reject. "
                + "The threshold and the number of events in a year are held.",
            "Coles (2001), An Introduction to Statistical Modeling of Extreme Values, Springer."
        );

    /// <summary>False if every parameter is given.</summary>
    public bool HasFreeParameters => free.Length > 0;

    /// <summary>The return value with those ends of its interval that the likelihood settles.</summary>
    /// <param name="value">The return value of the fit.</param>
    /// <param name="eventsPerYear">The rate of the events that were fitted.</param>
    /// <param name="level">The confidence level.</param>
    public ReturnValue AddInterval(ReturnValue value, double eventsPerYear, double level)
    {
        var probability = 1 / (value.Years * eventsPerYear);
        var limit = Special.NormalQuantile((1 + level) / 2);
        return value with
        {
            ProfileLower = value.Value + FindOffset(probability, limit, side: -1),
            ProfileUpper = value.Value + FindOffset(probability, limit, side: 1),
        };
    }

    /// <summary>One end less the estimate; null if the likelihood does not fall that far.</summary>
    private double? FindOffset(double probability, double limit, int side)
    {
        foreach (var pull in Pulls)
        {
            var search = new EndSearch(this, probability, limit, side, pull);
            var offset = search.FindOffset();
            if (!search.HasJumped)
                return offset;
        }
        return null;
    }

    /// <summary>The free parameters as the search sees them, with the positive ones as logarithms.</summary>
    private double[] ToPoint(Func<int, double> valueOf) =>
        Array.ConvertAll(free, i => family.Parameters[i].IsPositive ? Math.Log(Math.Max(0, valueOf(i))) : valueOf(i));

    /// <summary>Null if a parameter is outside its domain.</summary>
    private Distribution? DistributionAt(double[] point)
    {
        double[] values = [.. fit.Parameters];
        for (var k = 0; k < free.Length; k++)
        {
            var parameter = family.Parameters[free[k]];
            values[free[k]] = parameter.IsPositive ? Math.Exp(point[k]) : point[k];
            if (!parameter.Allows(values[free[k]]))
                return null;
        }
        return family.Create(values);
    }

    private double DevianceOf(Distribution distribution) =>
        2 * (bestLogLikelihood - distribution.LogLikelihood(fit.Sample.Distinct));

    /// <summary>Follows the profile from the estimate to one end of the interval.</summary>
    /// <param name="profile">The likelihood.</param>
    /// <param name="probability">The probability with which one event exceeds the quantile.</param>
    /// <param name="limit">The root of the deviance at the end.</param>
    /// <param name="side">−1 for the lower end, and 1 for the upper.</param>
    /// <param name="pull">The weight of the penalty.</param>
    private sealed class EndSearch(ProfileLikelihood profile, double probability, double limit, int side, double pull)
    {
        private readonly double estimate = profile.fit.Distribution.UpperQuantile(probability);
        private readonly int count = profile.fit.Sample.Count;

        /// <summary>The standard error of the mean, which frees the search of the variable's unit.</summary>
        private readonly double unit = profile.fit.Sample.StandardDeviation / Math.Sqrt(profile.fit.Sample.Count);

        /// <summary>Where the last search ended, and the next one starts.</summary>
        private double[] point = profile.ToPoint(i => profile.fit.Parameters[i]);

        private bool hasConverged;

        /// <summary>True if the search passed the limit without finding a point on it.</summary>
        public bool HasJumped { get; private set; }

        /// <summary>The end less the estimate; null if the likelihood does not fall that far.</summary>
        public double? FindOffset()
        {
            var inside = -limit;
            for (var target = 1; target <= MostSteps; target++)
            {
                var excess = ExcessOverLimit(target);
                if (double.IsNaN(excess))
                    return null;
                if (excess >= 0)
                    return FindOffsetBetween(target - 1, inside, target, excess);
                inside = excess;
            }
            return null;
        }

        private double? FindOffsetBetween(double near, double nearExcess, double far, double farExcess)
        {
            var target = Roots.FindBetween(ExcessOverLimit, near, nearExcess, far, farExcess, LimitTolerance / 100);
            HasJumped = ExcessOverLimit(target) != 0;

            // An upper end at which the tail is as heavy as it may be comes from that bound, and not from the data.
            var isCutOff = side > 0 && point.Where((x, k) => x >= profile.box.Upper[k]).Any();
            if (HasJumped || !hasConverged || isCutOff)
                return null;
            return profile.DistributionAt(point)?.UpperQuantile(probability) - estimate;
        }

        /// <summary>Moves to the point of the profile that a target draws: its root deviance less the limit.</summary>
        private double ExcessOverLimit(double target)
        {
            var objective = Differences.WithDerivatives(trial => PenalisedMisfit(trial, target), profile.box);
            var optimum = Newton.Minimize(objective, point, profile.box, SearchTolerance, MostIterations);
            point = optimum.Point;
            hasConverged = optimum.Converged;

            var deviance = profile.DistributionAt(point) is { } found ? profile.DevianceOf(found) : double.NaN;
            if (!double.IsFinite(deviance) || deviance < LeastDeviance)
                return double.NaN;
            var excess = Math.Sqrt(Math.Max(0, deviance)) - limit;
            return Math.Abs(excess) < LimitTolerance ? 0 : excess;
        }

        /// <summary>For each observation, the loss of log-likelihood plus the penalty for missing the target.</summary>
        private double PenalisedMisfit(double[] trial, double target)
        {
            if (profile.DistributionAt(trial) is not { } distribution)
                return double.PositiveInfinity;

            // Far from the estimate the distance is logarithmic, since an upper end may lie very far away.
            var distance = side * Math.Asinh((distribution.UpperQuantile(probability) - estimate) / unit);
            var miss = distance - target;
            var misfit = (profile.DevianceOf(distribution) + pull * miss * miss) / (2 * count);
            return double.IsFinite(misfit) ? misfit : double.PositiveInfinity;
        }
    }
}
