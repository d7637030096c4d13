using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Numerics;

/// <summary>Generalized Pareto tails on vectors, since a predictive contour evaluates tens of millions.</summary>
internal static class VectorTails
{
    /// <summary>
    /// Stands for the infinite hazard beyond a tail's end, and keeps its exponential a normal number.
    /// </summary>
    public const double HighestHazard = 600;

    /// <summary>At this shape ln(1 + ξ·z)/ξ is z to seven digits, and still has nine.</summary>
    private const double SmallestShape = 1e-7;

    /// <summary>A shape that can be divided by.</summary>
    public static double AwayFromZero(double shape) => Math.Abs(shape) < SmallestShape ? SmallestShape : shape;

    /// <summary>−ln of the survival, ln(1 + ξ·z)/ξ, of excesses z in units of the scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Hazard(Vector<double> z, Vector<double> shape)
    {
        var argument = Vector<double>.One + shape * z;
        var isInside = Vector.GreaterThan(argument, Vector<double>.Zero);
        var hazard = Vector.Log(Vector.ConditionalSelect(isInside, argument, Vector<double>.One)) / shape;
        var highest = new Vector<double>(HighestHazard);
        return Vector.ConditionalSelect(isInside, Vector.Min(hazard, highest), highest);
    }

    /// <summary>The values, followed by as much padding as fills the last vector.</summary>
    public static double[] Pad(IReadOnlyList<double> values, double padding)
    {
        var width = Vector<double>.Count;
        var length = (values.Count + width - 1) / width * width;
        return Kernels.Generate(length, i => i < values.Count ? values[i] : padding);
    }
}
