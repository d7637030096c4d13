namespace Metocean.Plugins.Spar;

/// <summary>
/// The probability of a state beyond the threshold whose scores pass given limits. Along one direction that is the
/// radial tail between two radii, so only the mean over directions is numerical.
/// </summary>
internal sealed class TailIntegral
{
    private const int DirectionsInPlane = 1440;
    private const int DirectionsPerFurtherVariable = 8000;

    private readonly double tailShare;
    private readonly IReadOnlyList<double> origin;
    private readonly Ray[] rays;

    public TailIntegral(SparDistribution joint)
    {
        tailShare = joint.TailProbability;
        origin = joint.Frame.Origin;
        var count = joint.Dimension == 2 ? DirectionsInPlane : DirectionsPerFurtherVariable * (joint.Dimension - 2);
        Ray RayAlong(double[] direction) => new(joint.Frame.ScoresPerRadius(direction), joint.TailAlong(direction));
        rays = Array.ConvertAll(joint.Angles.SpreadDirections(count), RayAlong);
    }

    /// <summary>The probability that one variable's score lies above a limit (sign 1), or below it (sign −1).</summary>
    public double ShareBeyond(int variable, int sign, double limit)
    {
        var distance = sign * (limit - origin[variable]);
        return Integrate(ray => RadiusRange.All.Passing(sign * ray.Rises[variable], distance));
    }

    /// <summary>The probability that all scores lie above their limits. Negative infinity leaves one free.</summary>
    public double ShareAboveAll(double[] limits) =>
        Integrate(ray =>
        {
            var range = RadiusRange.All;
            for (var i = 0; i < limits.Length; i++)
                range = range.Passing(ray.Rises[i], limits[i] - origin[i]);
            return range;
        });

    private double Integrate(Func<Ray, RadiusRange> findRange)
    {
        var sum = 0.0;
        foreach (var ray in rays)
        {
            var (from, to) = findRange(ray);
            if (from >= to)
                continue;
            var beyondEnd = double.IsFinite(to) ? ray.Tail.Survival(to) : 0;
            sum += ray.Tail.Survival(from) - beyondEnd;
        }
        return tailShare * sum / rays.Length;
    }

    /// <summary>A direction, as the rise of each score for a unit of radius, with its tail.</summary>
    private sealed record Ray(double[] Rises, RadialTail Tail);

    private readonly record struct RadiusRange(double From, double To)
    {
        public static RadiusRange All => new(0, double.PositiveInfinity);

        /// <summary>The part in which rise × radius is above a distance.</summary>
        public RadiusRange Passing(double rise, double distance)
        {
            if (rise > 0)
                return this with { From = Math.Max(From, distance / rise) };
            if (rise < 0)
                return this with { To = Math.Min(To, distance / rise) };
            return distance < 0 ? this : new(0, 0);
        }
    }
}
