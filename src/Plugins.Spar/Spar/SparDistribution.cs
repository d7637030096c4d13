using MathNet.Numerics;

namespace Metocean.Plugins.Spar;

/// <summary>
/// Beyond the threshold u(θ), the density of angle and radius is f(θ)·ζ·f_GP(r) (Mackay 2022, eq. 3). The model says
/// nothing within it; there an even density stands in so that integrals are complete, and results that depend on it are
/// refused.
/// </summary>
/// <param name="frame">The way to polar coordinates.</param>
/// <param name="angles">The density f(θ).</param>
/// <param name="threshold">The threshold u(θ).</param>
/// <param name="relativeTail">The tail of the excess as a share of its threshold.</param>
/// <param name="tailShare">The probability ζ of a state beyond the threshold.</param>
internal sealed class SparDistribution(
    PolarFrame frame,
    AngularDensity angles,
    QuantileSurface threshold,
    TailSurface relativeTail,
    double tailShare
) : JointDistribution
{
    /// <summary>A state that lies no deeper within the threshold than this counts as on it.</summary>
    private const double OnThreshold = 1e-9;

    /// <summary>The logarithm of the area of the unit sphere in d dimensions, 2·π^(d/2)/Γ(d/2).</summary>
    private readonly double logSphereArea =
        Math.Log(2) + frame.Dimension * Math.Log(Math.PI) / 2 - SpecialFunctions.GammaLn(frame.Dimension / 2.0);

    public override int Dimension => frame.Dimension;

    public PolarFrame Frame => frame;

    public AngularDensity Angles => angles;

    public QuantileSurface Threshold => threshold;

    internal override double TailProbability => tailShare;

    /// <summary>The threshold and the tail in a direction.</summary>
    public RadialTail TailAlong(ReadOnlySpan<double> direction)
    {
        var point = PolarFrame.ToMeshPoint(direction, stackalloc double[1]);
        return new(threshold.ThresholdAt(point), relativeTail.TailAt(point), IsSquared: frame.Scale.IsNormal);
    }

    /// <summary>The same distribution of the scores, with another way from them to the variables.</summary>
    public SparDistribution WithScale(CommonScale scale) =>
        new(frame.WithScale(scale), angles, threshold, relativeTail, tailShare);

    /// <summary>Gives the state in a direction beyond which this share of that direction's states lie.</summary>
    public void FindStateAtLevel(ReadOnlySpan<double> direction, double probability, Span<double> state) =>
        frame.ToState(direction, RadiusAtLevel(direction, probability), state);

    /// <summary>How far a state lies within the return-level set of a probability.</summary>
    public double DepthWithinLevel(ReadOnlySpan<double> state, double probability)
    {
        if (!frame.Scale.IsPhysical(state))
            return double.NegativeInfinity;
        Span<double> direction = stackalloc double[Dimension];
        var radius = frame.ToPolar(state, direction);
        return RadiusAtLevel(direction, probability) - radius;
    }

    /// <summary>Mackay (2022, eq. 3), taken back to the variables through eq. 1 and the common scale.</summary>
    public override double LogDensity(ReadOnlySpan<double> x)
    {
        if (!frame.Scale.IsPhysical(x))
            return double.NegativeInfinity;
        Span<double> direction = stackalloc double[Dimension];
        var radius = frame.ToPolar(x, direction);

        var angular = Math.Log(angles.RelativeDensity(direction)) - logSphereArea;
        var radial = LogRadialDensity(radius, TailAlong(direction));
        var ofNorm = Dimension * Math.Log(frame.UnitRadius(direction));
        return angular + radial + ofNorm + frame.LogJacobian(x);
    }

    /// <summary>The normal vector's direction gives the angle, and its length the radius.</summary>
    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        Span<double> direction = stackalloc double[Dimension];
        u.CopyTo(direction);
        angles.TransportFromEven(direction);
        var length = Math.Sqrt(Kernels.Dot(u, u));
        FindStateAtLevel(direction, TailMath.ChiSurvival(Dimension, length), x);
    }

    internal override bool Describes(ReadOnlySpan<double> x) => DepthWithinLevel(x, tailShare) <= OnThreshold;

    /// <summary>
    /// The logarithm of the radius's density over r^(d − 1): ζ·f_GP(r)/r^(d − 1) beyond the threshold, and the constant
    /// (1 − ζ)·d/u^d within it.
    /// </summary>
    private double LogRadialDensity(double radius, RadialTail tail)
    {
        if (!(radius > tail.Threshold))
            return Math.Log((1 - tailShare) * Dimension) - Dimension * Math.Log(tail.Threshold);
        var ofRadius = Math.Log(tailShare) + tail.LogDensity(radius);
        return ofRadius - (Dimension - 1) * Math.Log(radius);
    }

    /// <summary>The radius that is passed with the probability α: u + σ/ξ·((α/ζ)^−ξ − 1) in the tail.</summary>
    private double RadiusAtLevel(ReadOnlySpan<double> direction, double probability)
    {
        var tail = TailAlong(direction);
        if (probability <= tailShare)
            return tail.UpperQuantile(probability / tailShare);
        var shareOfBody = (1 - probability) / (1 - tailShare);
        return tail.Threshold * Math.Pow(shareOfBody, 1.0 / Dimension);
    }
}
