using System.Runtime.CompilerServices;

namespace Metocean.Numerics;

/// <summary>One excess's negative log density, with its derivatives.</summary>
/// <param name="Value">The negative log density, without ln(scale). The derivatives do include that term.</param>
/// <param name="ByScale">The first derivative by the scale.</param>
/// <param name="ByShape">The first derivative by the shape.</param>
/// <param name="ByScaleTwice">The second derivative by the scale.</param>
/// <param name="ByScaleAndShape">The mixed derivative by scale and shape.</param>
/// <param name="ByShapeTwice">The second derivative by the shape.</param>
internal readonly record struct ParetoTerm(
    double Value,
    double ByScale,
    double ByShape,
    double ByScaleTwice,
    double ByScaleAndShape,
    double ByShapeTwice
);

/// <summary>A fitted tail, and whether the search for it reached a maximum of the likelihood.</summary>
internal readonly record struct ParetoTailEstimate(ParetoTail Fit, bool Converged);

/// <summary>
/// The limit law of excesses over a high threshold, P(Y &gt; y) = (1 + shape·y/scale)^(−1/shape) (Pickands 1975).
/// Threshold choice and several plugins rest on it, so its arithmetic lives here.
/// </summary>
internal readonly record struct ParetoTail(double Scale, double Shape)
{
    /// <summary>Below −1 the likelihood has no maximum, and close to that it is too irregular to trust.</summary>
    public const double LowestShape = -0.9;

    /// <summary>The heaviest tail that a fit considers.</summary>
    public const double HighestShape = 2;

    /// <summary>Below this size of t, the derivatives of ln(1 + t)/t cancel, and their series take over.</summary>
    private const double SeriesLimit = 0.01;

    /// <summary>Shapes that differ by less than this count as the same.</summary>
    private const double ShapeTolerance = 1e-4;

    /// <summary>True if the shape is as good as this one, as when a fit has ended on that bound.</summary>
    public bool HasShape(double shape) => Math.Abs(Shape - shape) < ShapeTolerance;

    /// <summary>−ln of the survival; infinite beyond the upper end.</summary>
    public double Hazard(double y) => ToReducedVariate(y / Scale, Shape);

    /// <summary>The probability of an excess above <paramref name="y"/>.</summary>
    public double Survival(double y) => y <= 0 ? 1 : Math.Exp(-Hazard(y));

    /// <summary>ln f(y) = −ln(scale) − (1 + shape)·hazard; minus infinity outside the support.</summary>
    public double LogDensity(double y)
    {
        if (y < 0)
            return double.NegativeInfinity;

        var hazard = Hazard(y);
        return double.IsFinite(hazard) ? -Math.Log(Scale) - (1 + Shape) * hazard : double.NegativeInfinity;
    }

    /// <summary>The excess with this <see cref="Hazard"/>.</summary>
    public double ExcessAtHazard(double hazard) => Scale * FromReducedVariate(hazard, Shape);

    /// <summary>The excess that is exceeded with the probability <paramref name="q"/>.</summary>
    public double UpperQuantile(double q) => ExcessAtHazard(-Math.Log(q));

    /// <summary>ln(1 + shape·z)/shape, which is z for shape 0, and infinite outside the support.</summary>
    public static double ToReducedVariate(double z, double shape) =>
        shape == 0 ? z : TailMath.Log1p(Math.Max(-1, shape * z)) / shape;

    /// <summary>The inverse of <see cref="ToReducedVariate"/>: (exp(shape·reduced) − 1)/shape.</summary>
    public static double FromReducedVariate(double reduced, double shape) =>
        shape == 0 ? reduced : TailMath.Expm1(shape * reduced) / shape;

    /// <summary>
    /// The negative log density of an excess. Its value lacks the term ln(scale), which the caller adds, as it is often
    /// the same for all excesses.
    /// </summary>
    /// <remarks>
    /// With z = y/scale and t = shape·z, −ln f = ln(scale) + (1 + shape)·z·g(t), where g(t) = ln(1 + t)/t. This form
    /// holds at shape 0 as well.
    /// </remarks>
    public static ParetoTerm LikelihoodTerm(double y, double scale, double shape)
    {
        var inverseScale = 1 / scale;
        var z = y * inverseScale;
        var t = shape * z;
        var isInSupport = t > -1 && scale > 0;
        if (!isInSupport)
            return new(double.PositiveInfinity, 0, 0, 0, 0, 0);

        var w = 1 / (1 + t);
        var g = Math.Abs(t) < SeriesLimit ? LogRatioBySeries(t) : LogRatioExactly(t, w);
        var shapePlusOne = 1 + shape;
        var zw = z * w;

        var value = shapePlusOne * z * g.Value;
        var byScale = (1 - shapePlusOne * zw) * inverseScale;
        var byShape = z * g.Value + shapePlusOne * z * z * g.Slope;
        var byScaleTwice = (shapePlusOne * zw * (1 + w) - 1) * inverseScale * inverseScale;
        var byScaleAndShape = zw * (shapePlusOne * zw - 1) * inverseScale;
        var byShapeTwice = z * z * (2 * g.Slope + shapePlusOne * z * g.Curvature);
        return new(value, byScale, byShape, byScaleTwice, byScaleAndShape, byShapeTwice);
    }

    /// <summary>Maximum likelihood with the shape between bounds.</summary>
    /// <param name="excesses">The amounts by which values exceed the threshold.</param>
    /// <param name="counts">How often each excess occurs; null for once each.</param>
    /// <param name="lowest">The lowest shape.</param>
    /// <param name="highest">The highest shape.</param>
    public static ParetoTailEstimate FitByLikelihood(
        double[] excesses,
        double[]? counts,
        double lowest = LowestShape,
        double highest = HighestShape
    ) => new ParetoTailLikelihood(excesses, counts).Maximise(lowest, highest);

    /// <summary>The Taylor series 1 − t/2 + t²/3 − … and its derivatives, by Horner's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LogRatio LogRatioBySeries(double t)
    {
        var value = 1 + t * (-1 / 2.0 + t * (1 / 3.0 + t * (-1 / 4.0 + t * (1 / 5.0 + t * (-1 / 6.0 + t / 7)))));
        var slope = -1 / 2.0 + t * (2 / 3.0 + t * (-3 / 4.0 + t * (4 / 5.0 + t * (-5 / 6.0 + t * 6 / 7))));
        var curvature = 2 / 3.0 + t * (-3 / 2.0 + t * (12 / 5.0 - t * 10 / 3));
        return new(value, slope, curvature);
    }

    /// <summary>The closed forms, given w = 1/(1 + t).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static LogRatio LogRatioExactly(double t, double w)
    {
        var inverseT = 1 / t;
        var value = Math.Log(1 + t) * inverseT;
        var slope = (w - value) * inverseT;
        var curvature = (-w * w - 2 * slope) * inverseT;
        return new(value, slope, curvature);
    }

    /// <summary>g(t) = ln(1 + t)/t, with its first and second derivative.</summary>
    private readonly record struct LogRatio(double Value, double Slope, double Curvature);
}
