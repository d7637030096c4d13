using System.Collections.Concurrent;

namespace Metocean.Pipeline;

/// <summary>
/// Weighted points of standard normal space, many of them in its tails: importance sampling on Halton's even sequence,
/// which needs no seed. All fits of one dimension share them.
/// </summary>
internal sealed class TailPoints
{
    /// <summary>The points for two variables.</summary>
    private const int PointsInPlane = 8192;

    private const int MostPoints = 65_536;

    /// <summary>The mean squared length that is added to the normal vectors, which puts many into the tails.</summary>
    private const double AddedSquaredLength = 8;

    private static readonly ConcurrentDictionary<int, TailPoints> ByDimension = new();

    private readonly int dimension;

    /// <summary>The coordinates of one point after another.</summary>
    private readonly double[] normals;

    private readonly double[] weights;

    private TailPoints(int dimension)
    {
        this.dimension = dimension;
        var count = Math.Min(PointsInPlane * (dimension - 1) * (dimension - 1), MostPoints);
        var widening = Math.Sqrt(1 + AddedSquaredLength / dimension);
        var primes = ListPrimes(dimension);
        normals = new double[count * dimension];
        weights = new double[count];
        for (var point = 0; point < count; point++)
        {
            for (var i = 0; i < dimension; i++)
                normals[point * dimension + i] = widening * Special.NormalQuantile(MirrorDigits(point + 1, primes[i]));
            weights[point] = DensityRatio(NormalAt(point), widening) / count;
        }
    }

    /// <summary>The probability that each point stands for.</summary>
    public ReadOnlySpan<double> Weights => weights;

    /// <summary>The points for so many variables.</summary>
    public static TailPoints ForDimension(int dimension) => ByDimension.GetOrAdd(dimension, own => new(own));

    /// <summary>The coordinates of a point.</summary>
    public ReadOnlySpan<double> NormalAt(int point) => normals.AsSpan(point * dimension, dimension);

    /// <summary>The probability that some points stand for.</summary>
    public double WeightOf(int[] points) => Kernels.PickRows(weights, points).Sum();

    /// <summary>The standard normal density at a point, over the widened one.</summary>
    private static double DensityRatio(ReadOnlySpan<double> normal, double widening)
    {
        var narrowing = 1 - 1 / (widening * widening);
        return Math.Pow(widening, normal.Length) * Math.Exp(-narrowing * Kernels.Dot(normal, normal) / 2);
    }

    /// <summary>The first so many prime numbers.</summary>
    private static int[] ListPrimes(int count)
    {
        List<int> primes = [];
        for (var candidate = 2; primes.Count < count; candidate++)
        {
            if (primes.TrueForAll(prime => candidate % prime != 0))
                primes.Add(candidate);
        }
        return [.. primes];
    }

    /// <summary>A coordinate of Halton's sequence: the digits of an index, mirrored at the point.</summary>
    private static double MirrorDigits(int index, int radix)
    {
        var mirrored = 0.0;
        var place = 1.0;
        for (var rest = index; rest > 0; rest /= radix)
        {
            place /= radix;
            mirrored += place * (rest % radix);
        }
        return mirrored;
    }
}
