namespace Metocean.Pipeline;

/// <summary>The periods that a high wave has, and the height at which it breaks.</summary>
internal static class WaveLimits
{
    // IEC 61400-3-1 takes the period of the extreme wave between these multiples of √(Hs/g).
    private const double ShortestPeriodFactor = 11.1;
    private const double LongestPeriodFactor = 14.3;

    /// <summary>Miche (1944): the steepest wave has H/L = 0.142·tanh(k·d).</summary>
    private const double SteepestWave = 0.142;

    /// <summary>McCowan (1894): the highest solitary wave on a level bed has H/d = 0.78.</summary>
    private const double HighestOverDepth = 0.78;

    /// <summary>The range of the period of the extreme wave, in seconds, for an Hs in metres.</summary>
    public static Bounds PeriodsOfExtremeWave(double hs)
    {
        var scale = Math.Sqrt(hs / Physics.Gravity);
        return new(ShortestPeriodFactor * scale, LongestPeriodFactor * scale);
    }

    /// <summary>The height in metres at which a wave of this period breaks, at a depth that may be infinite.</summary>
    public static double BreakingHeight(double period, double depth)
    {
        var waveNumber = Dispersion.WaveNumber(period, depth);
        var length = Math.Tau / waveNumber;
        var bySteepness = SteepestWave * length * Math.Tanh(waveNumber * depth);
        return Math.Min(bySteepness, HighestOverDepth * depth);
    }
}
