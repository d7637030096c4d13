namespace Metocean.Pipeline;

/// <summary>A sea state and its water depth, in metres and seconds.</summary>
public sealed class ShortTermState
{
    /// <summary>Describes a sea state.</summary>
    /// <param name="hs">The significant wave height.</param>
    /// <param name="tz">The mean zero-crossing period.</param>
    /// <param name="tm01">The spectral mean period.</param>
    /// <param name="depth">The water depth; positive infinity for deep water.</param>
    public ShortTermState(double hs, double tz, double tm01, double depth)
    {
        Hs = hs;
        Tz = tz;
        Tm01 = tm01;
        Depth = depth;
        WaveNumber = Dispersion.WaveNumber(tm01, depth);
    }

    /// <summary>The significant wave height.</summary>
    public double Hs { get; }

    /// <summary>The mean zero-crossing period.</summary>
    public double Tz { get; }

    /// <summary>The spectral mean period.</summary>
    public double Tm01 { get; }

    /// <summary>The water depth; positive infinity for deep water.</summary>
    public double Depth { get; }

    /// <summary>The wave number k of <see cref="Tm01"/> at this depth, in rad/m.</summary>
    public double WaveNumber { get; }

    /// <summary>2π·Hs/(g·Tm01²).</summary>
    public double Steepness => Math.Tau * Hs / (Physics.Gravity * Tm01 * Tm01);

    /// <summary>Hs/(k²·d³), which is 0 in deep water.</summary>
    public double UrsellNumber => Hs / (WaveNumber * WaveNumber * Depth * Depth * Depth);
}
