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
    public static Vector<double> Hazard(Vector<double> z, Vector<double> shape, Vector<double> inverseShape)
    {
        var argument = Vector<double>.One + shape * z;
        var isInside = Vector.GreaterThan(argument, Vector<double>.Zero);
        var hazard =
            VectorFunctions.Log(Vector.ConditionalSelect(isInside, argument, Vector<double>.One)) * inverseShape;
        var highest = new Vector<double>(HighestHazard);
        return Vector.ConditionalSelect(isInside, Vector.MinNative(hazard, highest), highest);
    }
}
