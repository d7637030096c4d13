using MathNet.Numerics.Random;

namespace Metocean.Numerics;

/// <summary>A seeded stream of random numbers that is the same on every platform.</summary>
internal sealed class RandomDraws(int seed)
{
    private readonly Xoshiro256StarStar source = new(seed, false);

    /// <summary>A number strictly between 0 and 1.</summary>
    public double Uniform() => Math.Max(source.NextDouble(), 1e-17);

    public double Normal() => TailMath.NormalQuantile(Uniform());

    public int Below(int count) => (int)(source.NextDouble() * count);

    /// <summary>A seed for the part of the work with this name, so that no part depends on the order of the others (FNV-1a).</summary>
    public static int DeriveSeed(int seed, string name)
    {
        var hash = unchecked((2166136261 ^ (uint)seed) * 16777619);
        hash ^= hash >> 15;
        foreach (var letter in name)
            hash = unchecked((hash ^ letter) * 16777619);
        return unchecked((int)(hash ^ (hash >> 13)));
    }
}
