using MathNet.Numerics;

namespace Metocean.Plugins.Spar;

/// <summary>
/// Beyond the threshold u(θ), the density of angle and radius is f(θ)·ζ·f_GP(r) (Mackay 2022, eq. 3). The model says nothing
/// within it; there an even density stands in so that integrals are complete, and results that depend on it are refused.
/// </summary>
internal sealed class SparDistribution(
    PolarFrame frame,
    AngularDensity angles,
    QuantileSurface threshold,
    TailSurface tail,
    double share
) : JointDistribution
{
    private readonly double logSphere =
        Math.Log(2) + frame.Dimension * Math.Log(Math.PI) / 2 - SpecialFunctions.GammaLn(frame.Dimension / 2.0);

    public override int Dimension => frame.Dimension;

    public AngularDensity Angles => angles;

    internal override double TailProbability => share;

    /// <summary>The threshold and the tail in a direction.</summary>
    public (double Threshold, ParetoTail Tail) Along(ReadOnlySpan<double> direction)
    {
        var point = PolarFrame.OnMesh(direction, stackalloc double[1]);
        var (level, relative) = (threshold.At(point), tail.At(point));
        return (level, relative with { Scale = level * relative.Scale });
    }

    /// <summary>The state in a direction beyond which this share of that direction's states lie.</summary>
    public void AtLevel(ReadOnlySpan<double> direction, double probability, Span<double> state) =>
        frame.ToState(direction, Radius(direction, probability), state);

    /// <summary>How far a state lies within the return-level set of a probability.</summary>
    public double Depth(ReadOnlySpan<double> state, double probability)
    {
        Span<double> direction = stackalloc double[Dimension];
        return frame.IsPhysical(state) && frame.ToPolar(state, direction) is var radius
            ? Radius(direction, probability) - radius
            : double.NegativeInfinity;
    }

    public override double LogDensity(ReadOnlySpan<double> x)
    {
        if (!frame.IsPhysical(x))
            return double.NegativeInfinity;
        Span<double> direction = stackalloc double[Dimension];
        var radius = frame.ToPolar(x, direction);
        var (level, excess) = Along(direction);
        var radial =
            radius > level
                ? Math.Log(share) + excess.LogDensity(radius - level) - (Dimension - 1) * Math.Log(radius)
                : Math.Log((1 - share) * Dimension) - Dimension * Math.Log(level);
        return Math.Log(angles.Relative(direction))
            - logSphere
            + radial
            + Dimension * Math.Log(frame.Stretch(direction))
            + frame.LogJacobian(x);
    }

    /// <summary>The normal vector's direction gives the angle, and its length the radius.</summary>
    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        Span<double> direction = stackalloc double[Dimension];
        u.CopyTo(direction);
        angles.Transport(direction);
        AtLevel(direction, TailMath.ChiSurvival(Dimension, Math.Sqrt(Kernels.Dot(u, u))), x);
    }

    internal override bool Describes(ReadOnlySpan<double> x) => Depth(x, share) <= 1e-9;

    private double Radius(ReadOnlySpan<double> direction, double probability)
    {
        var (level, excess) = Along(direction);
        return probability <= share
            ? level + excess.UpperQuantile(probability / share)
            : level * Math.Pow((1 - probability) / (1 - share), 1.0 / Dimension);
    }
}
