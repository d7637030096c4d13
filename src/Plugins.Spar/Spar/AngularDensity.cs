using MathNet.Numerics;

namespace Metocean.Plugins.Spar;

/// <summary>
/// A von Mises-Fisher kernel estimate of the density of directions, in any number of dimensions. It is tabulated on cells of
/// equal area, in coordinates that map the sphere evenly to a cube: the angle in the first two dimensions, and then a height for each further one.
/// </summary>
internal sealed class AngularDensity
{
    private readonly int[] shape;
    private readonly double[] cumulative;

    /// <summary>Estimates it from unit vectors, with a bandwidth in radians.</summary>
    public AngularDensity(double[][] directions, double bandwidth)
    {
        var dimension = directions.Length;
        var heights = dimension switch
        {
            2 => 0,
            3 => 40,
            4 => 12,
            5 => 7,
            _ => 5,
        };
        shape = [dimension == 2 ? 720 : 2 * heights, .. Enumerable.Repeat(heights, dimension - 2)];
        var counts = new double[shape.Aggregate(1, (product, cells) => product * cells)];
        double[] direction = new double[dimension],
            cube = new double[dimension - 1];
        for (var row = 0; row < directions[0].Length; row++)
        {
            for (var i = 0; i < dimension; i++)
                direction[i] = directions[i][row];
            ToCube(direction, cube);
            counts[Cell(cube)]++;
        }
        double[] centres =
        [
            .. counts.SelectMany(
                (_, cell) =>
                {
                    for (int k = cube.Length - 1, rest = cell; k >= 0; rest /= shape[k--])
                        cube[k] = (rest % shape[k] + 0.5) / shape[k];
                    FromCube(cube, direction);
                    return direction[..];
                }
            ),
        ];

        // A trace of an even density keeps directions without any observation possible.
        var (density, kernel, concentration) = (
            Kernels.Generate(counts.Length, _ => 0.1 / counts.Length),
            new double[counts.Length],
            1 / (bandwidth * bandwidth)
        );
        foreach (var from in Kernels.IndicesWhere(counts.Length, cell => counts[cell] > 0))
        {
            var total = 0.0;
            for (var to = 0; to < counts.Length; to++)
                total += kernel[to] =
                    concentration
                        * (
                            Kernels.Dot(
                                centres.AsSpan(from * dimension, dimension),
                                centres.AsSpan(to * dimension, dimension)
                            ) - 1
                        )
                        is var power
                    && power > -16
                        ? Math.Exp(power)
                        : 0;
            Kernels.AddScaled(density, kernel, counts[from] / total);
        }
        cumulative = new double[density.Length + 1];
        for (var cell = 0; cell < density.Length; cell++)
            cumulative[cell + 1] = cumulative[cell] + density[cell];
    }

    /// <summary>The density as a multiple of the even one. Around the circle it is interpolated, so that contours have no steps.</summary>
    public double Relative(ReadOnlySpan<double> direction)
    {
        Span<double> cube = stackalloc double[shape.Length];
        ToCube(direction, cube);
        var position = cube[0] * shape[0] - 0.5;
        var sum = 0.0;
        for (var side = 0; side < 2; side++)
        {
            cube[0] = Kernels.Wrap(Math.Floor(position) + side + 0.5, shape[0]) / shape[0];
            sum +=
                (cumulative[Cell(cube) + 1] - cumulative[Cell(cube)])
                * (1 - Math.Abs(Math.Floor(position) + side - position));
        }
        return sum / cumulative[^1] * (cumulative.Length - 1);
    }

    /// <summary>Turns an evenly distributed direction into one with this density, by inverting one coordinate after another.</summary>
    public void Transport(Span<double> direction)
    {
        Span<double> cube = stackalloc double[shape.Length];
        ToCube(direction, cube);
        for (int k = 0, first = 0, length = cumulative.Length - 1; k < shape.Length; k++)
        {
            var target = double.Lerp(cumulative[first], cumulative[first + length], cube[k]);
            var cell =
                Math.Clamp(Kernels.CountUpTo(cumulative.AsSpan(first, length), target) - 1, 0, length - 1)
                / (length /= shape[k]);
            first += cell * length;
            cube[k] =
                (cell + (target - cumulative[first]) / (cumulative[first + length] - cumulative[first])) / shape[k];
        }
        FromCube(cube, direction);
    }

    private static void ToCube(ReadOnlySpan<double> direction, Span<double> cube)
    {
        cube[0] = Kernels.Wrap(double.Atan2Pi(direction[1], direction[0]) / 2, 1);
        for (var k = 2; k < direction.Length; k++)
        {
            var share = Math.Clamp(
                (1 + direction[k] / Math.Max(Math.Sqrt(Kernels.Dot(direction[..(k + 1)], direction)), 1e-300)) / 2,
                0,
                1
            );
            cube[k - 1] = k == 2 ? share : SpecialFunctions.BetaRegularized(k / 2.0, k / 2.0, share);
        }
    }

    private static void FromCube(ReadOnlySpan<double> cube, Span<double> direction)
    {
        (direction[1], direction[0]) = double.SinCosPi(2 * cube[0]);
        for (var k = 2; k < direction.Length; k++)
        {
            var (p, half) = (Math.Clamp(cube[k - 1], 0, 1), k / 2.0);
            direction[k] =
                2
                    * (
                        k == 2
                            ? p
                            : Roots.Between(
                                share => SpecialFunctions.BetaRegularized(half, half, share) - p,
                                0,
                                1,
                                1e-9
                            )
                    )
                - 1;
            foreach (ref var lower in direction[..k])
                lower *= Math.Sqrt(1 - direction[k] * direction[k]);
        }
    }

    private int Cell(ReadOnlySpan<double> cube)
    {
        var cell = 0;
        for (var k = 0; k < shape.Length; k++)
            cell = cell * shape[k] + Math.Min((int)(cube[k] * shape[k]), shape[k] - 1);
        return cell;
    }
}
