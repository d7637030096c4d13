using MathNet.Numerics.Random;

namespace Metocean.Numerics;

/// <summary>A seeded stream of random numbers that is the same on every platform.</summary>
internal sealed class RandomDraws(int seed)
{
    /// <summary>Stands in for a draw of exactly zero.</summary>
    private const double SmallestUniform = 1e-17;

    private const uint FnvOffsetBasis = 2166136261;
    private const uint FnvPrime = 16777619;

    private readonly Xoshiro256StarStar source = new(seed, threadSafe: false);

    /// <summary>A number strictly between 0 and 1.</summary>
    public double Uniform() => Math.Max(source.NextDouble(), SmallestUniform);

    /// <summary>A standard normal number, by inversion of one uniform draw.</summary>
    public double Normal() => TailMath.NormalQuantile(Uniform());

    /// <summary>One of the whole numbers from 0 to count − 1, each as likely as the others.</summary>
    public int IndexBelow(int count) => (int)(source.NextDouble() * count);

    /// <summary>
    /// A seed for the part of the work with this name, so that no part depends on the order of the others. It is the
    /// FNV-1a hash of the seed and the name, with the high bits folded into the low ones after each of the two.
    /// </summary>
    public static int DeriveSeed(int seed, string name)
    {
        unchecked
        {
            var hash = (FnvOffsetBasis ^ (uint)seed) * FnvPrime;
            hash ^= hash >> 15;
            foreach (var letter in name)
                hash = (hash ^ letter) * FnvPrime;
            hash ^= hash >> 13;
            return (int)hash;
        }
    }
}
