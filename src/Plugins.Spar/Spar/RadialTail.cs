namespace Metocean.Plugins.Spar;

/// <summary>The threshold u of the radius r in one direction, and the tail beyond it.</summary>
/// <param name="Threshold">The threshold.</param>
/// <param name="Relative">The tail of the relative excess, (r − u)/u.</param>
/// <param name="IsSquared">
/// True for the radius of normal scores. Its square has the exponential tail that the radius of Laplace scores has, so
/// its relative excess is (r² − u²)/(2·u²).
/// </param>
internal readonly record struct RadialTail(double Threshold, ParetoTail Relative, bool IsSquared)
{
    /// <summary>The scale of r − u just beyond the threshold.</summary>
    public double Scale => Threshold * Relative.Scale;

    /// <summary>The relative excess of each radius beyond its threshold.</summary>
    public static double[] RelativeExcesses(Exceedances beyond, bool isSquared) =>
        Kernels.Map(beyond.RelativeExcesses(), share => ToRelativeExcess(1 + share, isSquared));

    /// <summary>The share of the tail beyond a radius.</summary>
    public double Survival(double radius) =>
        radius > Threshold ? Relative.Survival(ToRelativeExcess(radius / Threshold, IsSquared)) : 1;

    /// <summary>The logarithm of the tail's density at a radius.</summary>
    public double LogDensity(double radius)
    {
        var multiple = radius / Threshold;
        var excessPerRadius = (IsSquared ? multiple : 1) / Threshold;
        return Relative.LogDensity(ToRelativeExcess(multiple, IsSquared)) + Math.Log(excessPerRadius);
    }

    /// <summary>The radius beyond which this share of the tail lies.</summary>
    public double UpperQuantile(double share)
    {
        var excess = Relative.UpperQuantile(share);
        return Threshold * (IsSquared ? Math.Sqrt(1 + 2 * excess) : 1 + excess);
    }

    /// <summary>The relative excess of a radius that is this multiple of its threshold.</summary>
    private static double ToRelativeExcess(double multiple, bool isSquared) =>
        isSquared ? (multiple * multiple - 1) / 2 : multiple - 1;
}
