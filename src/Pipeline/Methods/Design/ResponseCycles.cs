namespace Metocean.Pipeline;

/// <summary>The single cycles of a linear response, whose amplitudes follow Rayleigh's distribution.</summary>
internal static class ResponseCycles
{
    /// <summary>The largest amplitude of a storm is close to its highest significant response.</summary>
    private const double UsualLargestOverSignificant = 1;

    /// <summary>The probability exp(−a²/(2·m0)) that an amplitude passes a, in a state whose size is 4·√m0.</summary>
    public static double Exceedance(double amplitude, StormState state)
    {
        var deviation = state.Size / 4;
        return Math.Exp(-amplitude * amplitude / (2 * deviation * deviation));
    }

    /// <summary>Joins the storms of a significant response with their tail; null if they are too few.</summary>
    /// <param name="storms">The observed storms of the significant response.</param>
    /// <param name="cyclePeriods">The response's mean zero-crossing period in each row.</param>
    /// <param name="tail">The rates of the high peaks.</param>
    /// <param name="lowestRate">The storms in a year that pass the rarest value that will be asked for.</param>
    public static StormMaxima<StormState>? JoinStorms(
        WholeStorms storms,
        double[] cyclePeriods,
        PeakRates tail,
        double lowestRate
    )
    {
        if (StormPeriods.Fit(storms, cyclePeriods) is not { } growth)
            return null;
        var cycles = new SingleWaves<StormState>(
            row => cyclePeriods[row],
            growth.Exponent,
            state => state,
            UsualLargestOverSignificant
        );
        return new(storms, cycles, tail, lowestRate);
    }
}
