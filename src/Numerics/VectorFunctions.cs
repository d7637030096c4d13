using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Numerics;

/// <summary>
/// The exponential and the logarithm on vectors, to within a few units of the last digit. The arguments are reduced as
/// in fdlibm. They are faster than the runtime's because they do not look for special cases: NaN, and for the logarithm
/// anything but a positive normal number, gives a finite but wrong result, so callers must keep those out.
/// </summary>
internal static class VectorFunctions
{
    /// <summary>The exponential of a number beyond this, on either side, is taken as that of this.</summary>
    public const double LargestExponent = 700;

    private const int FractionBits = 52;
    private const long ExponentBias = 1023;

    /// <summary>Adding 1.5·2^52 rounds a number to a whole one, and leaves that in the lowest bits.</summary>
    private const double Rounder = 6755399441055744;

    // ln 2 in two parts, of which the first times any exponent is exact.
    private const double Ln2High = 6.93147180369123816490e-01;
    private const double Ln2Low = 1.90821492927058770002e-10;

    private const double Log2OfE = 1.4426950408889634;
    private const double RootOfHalf = 0.7071067811865476;

    /// <summary>exp(x) = 2^k·exp(r) with |r| ≤ ln(2)/2, and Taylor's series for exp(r).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Exp(Vector<double> x)
    {
        x = Vector.ClampNative(x, new(-LargestExponent), new(LargestExponent));
        var rounded = MultiplyAdd(x, new(Log2OfE), Rounder);
        var k = rounded - new Vector<double>(Rounder);
        var r = x - k * Ln2High - k * Ln2Low;

        // The even and the odd terms are summed apart, so that neither waits for the other.
        var square = r * r;
        var even = MultiplyAdd(square, new(1 / 479_001_600.0), 1 / 3_628_800.0);
        even = MultiplyAdd(square, even, 1 / 40_320.0);
        even = MultiplyAdd(square, even, 1 / 720.0);
        even = MultiplyAdd(square, even, 1 / 24.0);
        even = MultiplyAdd(square, even, 1 / 2.0);
        even = MultiplyAdd(square, even, 1);
        var odd = MultiplyAdd(square, new(1 / 39_916_800.0), 1 / 362_880.0);
        odd = MultiplyAdd(square, odd, 1 / 5040.0);
        odd = MultiplyAdd(square, odd, 1 / 120.0);
        odd = MultiplyAdd(square, odd, 1 / 6.0);
        odd = MultiplyAdd(square, odd, 1);
        var series = Vector.MultiplyAddEstimate(r, odd, even);

        var powerBits = Vector.AsVectorInt64(rounded) << FractionBits;
        return Vector.AsVectorDouble(Vector.AsVectorInt64(series) + powerBits);
    }

    /// <summary>
    /// For x above zero, ln x = k·ln 2 + ln m with √½ ≤ m &lt; √2, and ln m = 2·(s + s³/3 + s⁵/5 + ...) with
    /// s = (m − 1)/(m + 1).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Log(Vector<double> x)
    {
        // Taking the bits of √½ from those of x leaves k in the exponent's field. The bias keeps it from being
        // negative.
        var bits = Vector.AsVectorInt64(x);
        var bias = new Vector<long>(ExponentBias);
        var overRootOfHalf = bits - Vector.AsVectorInt64(new Vector<double>(RootOfHalf));
        var biasedPower = (overRootOfHalf + (bias << FractionBits)) >>> FractionBits;
        var power = biasedPower - bias;
        var m = Vector.AsVectorDouble(bits - (power << FractionBits));

        // The reverse of the rounding in Exp turns that whole number into a double.
        var rounder = new Vector<double>(Rounder);
        var k = Vector.AsVectorDouble(Vector.AsVectorInt64(rounder) + power) - rounder;

        var s = (m - Vector<double>.One) / (m + Vector<double>.One);
        var square = s * s;
        var fourth = square * square;
        var even = MultiplyAdd(fourth, new(2 / 17.0), 2 / 13.0);
        even = MultiplyAdd(fourth, even, 2 / 9.0);
        even = MultiplyAdd(fourth, even, 2 / 5.0);
        even = MultiplyAdd(fourth, even, 2);
        var odd = MultiplyAdd(fourth, new(2 / 19.0), 2 / 15.0);
        odd = MultiplyAdd(fourth, odd, 2 / 11.0);
        odd = MultiplyAdd(fourth, odd, 2 / 7.0);
        odd = MultiplyAdd(fourth, odd, 2 / 3.0);
        var series = Vector.MultiplyAddEstimate(square, odd, even);
        return Vector.MultiplyAddEstimate(s, series, k * (Ln2High + Ln2Low));
    }

    /// <summary>ln(1 − exp(−t)) for t above zero, with the corrections of <see cref="TailMath.Log1mExp"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Log1mExp(Vector<double> t)
    {
        var one = Vector<double>.One;
        var isNearZero = Vector.LessThan(t, new Vector<double>(TailMath.NearZero));
        var exponential = Exp(-t);
        var rest = one - exponential;

        // One of the two is near 1, and has lost digits. Its own logarithm tells how it was rounded.
        var nearOne = Vector.ConditionalSelect(isNearZero, exponential, rest);
        var logOverDistance = Log(nearOne) / (nearOne - one);
        var correction = Vector.ConditionalSelect(Vector.Equals(nearOne, one), one, logOverDistance);
        var forSmallT = Log(t / correction);
        var forLargeT = -exponential * correction;
        return Vector.ConditionalSelect(isNearZero, forSmallT, forLargeT);
    }

    /// <summary>The values, followed by as much padding as fills the last vector.</summary>
    public static double[] Pad(ReadOnlySpan<double> values, double padding)
    {
        var padded = new double[PaddedLength(values.Length)];
        values.CopyTo(padded);
        for (var i = values.Length; i < padded.Length; i++)
            padded[i] = padding;
        return padded;
    }

    /// <summary>The length of as many whole vectors as hold so many values.</summary>
    public static int PaddedLength(int count)
    {
        var width = Vector<double>.Count;
        return (count + width - 1) / width * width;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> MultiplyAdd(Vector<double> left, Vector<double> right, double addend) =>
        Vector.MultiplyAddEstimate(left, right, new Vector<double>(addend));
}
