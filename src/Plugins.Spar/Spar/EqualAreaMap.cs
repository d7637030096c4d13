using MathNet.Numerics;

namespace Metocean.Plugins.Spar;

/// <summary>
/// Coordinates that map the sphere evenly to the unit cube: the angle in the first two dimensions as a share of the
/// circle, and then for each further dimension the share of the sphere that lies below the direction's height.
/// </summary>
internal static class EqualAreaMap
{
    private const double InversionTolerance = 1e-9;

    /// <summary>Gives the place in the cube of a vector of any length.</summary>
    public static void ToCube(ReadOnlySpan<double> direction, Span<double> cube)
    {
        var turns = double.Atan2Pi(direction[1], direction[0]) / 2;
        cube[0] = Kernels.WrapToPeriod(turns, 1);
        for (var axis = 2; axis < direction.Length; axis++)
        {
            var leading = direction[..(axis + 1)];
            var length = Math.Max(Math.Sqrt(Kernels.Dot(leading, leading)), Floors.AboveZero);
            var height = Math.Clamp((1 + direction[axis] / length) / 2, 0, 1);
            cube[axis - 1] = ShareBelow(height, axis);
        }
    }

    /// <summary>Gives the unit vector of a place in the cube.</summary>
    public static void FromCube(ReadOnlySpan<double> cube, Span<double> direction)
    {
        var (sine, cosine) = double.SinCosPi(2 * cube[0]);
        direction[0] = cosine;
        direction[1] = sine;
        for (var axis = 2; axis < direction.Length; axis++)
        {
            var share = Math.Clamp(cube[axis - 1], 0, 1);
            direction[axis] = 2 * HeightWithShareBelow(share, axis) - 1;
            var shrink = Math.Sqrt(1 - direction[axis] * direction[axis]);
            foreach (ref var earlier in direction[..axis])
                earlier *= shrink;
        }
    }

    /// <summary>
    /// On the sphere in k + 1 dimensions, the height from 0 to 1 has the distribution Beta(k/2, k/2). For k = 2 that is
    /// the even one.
    /// </summary>
    private static double ShareBelow(double height, int k) =>
        k == 2 ? height : SpecialFunctions.BetaRegularized(k / 2.0, k / 2.0, height);

    private static double HeightWithShareBelow(double share, int k) =>
        k == 2 ? share : Roots.FindBetween(height => ShareBelow(height, k) - share, 0, 1, InversionTolerance);
}
