using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>The heights of a linear sea with a narrow spectrum.</summary>
[Export(typeof(ShortTermDistribution))]
internal sealed class RayleighHeights()
    : ShortTermDistribution(
        "rayleigh",
        WaveMeasure.Height,
        "P(H > h) = exp(−2 (h/Hs)²). It overstates the highest waves of a real sea."
    )
{
    public override string Citation =>
        "Longuet-Higgins (1952), On the statistical distribution of the heights of sea waves, J. Mar. Res. 11.";

    public override double Exceedance(double metres, ShortTermState state)
    {
        var ratio = metres / state.Hs;
        return Math.Exp(-2 * ratio * ratio);
    }
}

/// <summary>The Weibull distribution that Forristall (1978) fitted to waves measured in storms.</summary>
[Export(typeof(ShortTermDistribution))]
internal sealed class ForristallHeights()
    : ShortTermDistribution("forristall", WaveMeasure.Height, "P(H > h) = exp(−(4 h/Hs)^2.126 / 8.42).")
{
    private const double Exponent = 2.126;
    private const double Divisor = 8.42;

    public override string Citation =>
        "Forristall (1978), On the statistical distribution of wave heights in a storm, J. Geophys. Res. 83.";

    public override double Exceedance(double metres, ShortTermState state)
    {
        var overSurfaceDeviation = 4 * metres / state.Hs;
        return Math.Exp(-Math.Pow(overSurfaceDeviation, Exponent) / Divisor);
    }
}
