namespace Metocean.Pipeline;

/// <summary>The largest single wave or crest within one sea state.</summary>
internal static class StateMaxima
{
    /// <summary>The median of the largest of the duration/Tz waves of a state, in metres.</summary>
    public static double FindMedian(ShortTermDistribution distribution, ShortTermState state, double hours)
    {
        var waves = hours * Physics.SecondsPerHour / state.Tz;

        // (1 − p)^N = 1/2.
        var probability = -TailMath.Expm1(Math.Log(0.5) / waves);
        double Shortfall(double logSize) => probability - distribution.Exceedance(Math.Exp(logSize), state);
        return Math.Exp(Roots.FindForIncreasing(Shortfall, Math.Log(state.Hs), step: 0.25));
    }
}
