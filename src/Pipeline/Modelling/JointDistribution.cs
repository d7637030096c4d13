namespace Metocean.Pipeline;

/// <summary>An immutable distribution of the variables of one sea state.</summary>
public abstract class JointDistribution
{
    /// <summary>The number of variables.</summary>
    public abstract int Dimension { get; }

    /// <summary>
    /// True if <see cref="FromNormal"/> is the inverse Rosenblatt transform in the order of the variables and
    /// <see cref="ToNormal"/> undoes it, as IFORM and ISORM need.
    /// </summary>
    public virtual bool IsRosenblatt => false;

    /// <summary>For a model of the tail alone, the share of the states that it describes.</summary>
    internal virtual double TailProbability => 1;

    /// <summary>
    /// The logarithm of the density: negative infinity outside the support, NaN where the model is not valid.
    /// </summary>
    public abstract double LogDensity(ReadOnlySpan<double> x);

    /// <summary>
    /// Turns independent standard normal values into a state with this distribution, with NaN where the model is not
    /// valid. Simulation and integration are built on it.
    /// </summary>
    public abstract void FromNormal(ReadOnlySpan<double> u, Span<double> x);

    /// <summary>The inverse of <see cref="FromNormal"/>. It is called only if <see cref="IsRosenblatt"/>.</summary>
    public virtual void ToNormal(ReadOnlySpan<double> x, Span<double> u) => throw new NotSupportedException();

    /// <summary>Says why the model is not valid at a state for which it gave NaN.</summary>
    public virtual Problem Explain(ReadOnlySpan<double> x) =>
        Problem.Analysis(
            "invalid-model",
            "the model is not valid within the contour's reach.",
            "Use a shorter return period or another model."
        );

    /// <summary>The state that a standard normal vector maps to.</summary>
    internal double[] StateAt(double[] u)
    {
        var x = new double[u.Length];
        FromNormal(u, x);
        return x;
    }

    /// <summary>False for a state within the threshold of a model of the tail alone.</summary>
    internal virtual bool Describes(ReadOnlySpan<double> x) => true;
}
