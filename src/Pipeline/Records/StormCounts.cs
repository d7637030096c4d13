using MathNet.Numerics;

namespace Metocean.Pipeline;

/// <summary>How likely a count of independent storms is, by Poisson's law.</summary>
internal static class StormCounts
{
    /// <summary>A count refutes a design value if chance gives one as high less often than this.</summary>
    public const double RefutingChance = 0.01;

    /// <summary>
    /// It must also be this many times the number expected, since a long record shows up even a harmless error.
    /// </summary>
    public const double FarTooMany = 2;

    /// <summary>P(N ≥ count), as the incomplete gamma function, which also takes a count that is not whole.</summary>
    public static double ChanceOfAtLeast(double count, double expected) =>
        count <= 0 ? 1 : SpecialFunctions.GammaLowerRegularized(count, expected);

    /// <summary>P(N ≤ count).</summary>
    public static double ChanceOfAtMost(double count, double expected) => 1 - ChanceOfAtLeast(count + 1, expected);
}
