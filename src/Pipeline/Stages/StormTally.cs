namespace Metocean.Pipeline;

/// <summary>How often something happened in a record, in states and in storms.</summary>
/// <param name="States">The states in which it did.</param>
/// <param name="Storms">The runs of those states that lie more than 48 hours apart.</param>
/// <param name="Dispersion">
/// The variance of the count of states over its mean, if storms come at random: Σs²/Σs for storms of s states.
/// </param>
internal sealed record StormTally(int States, int Storms, double Dispersion)
{
    /// <summary>Counts ascending rows, given the time of every row in seconds.</summary>
    public static StormTally CountRows(int[] rows, long[] clock)
    {
        const double Separation = Physics.SecondsPerHour * Pipeline.Storms.UsualSeparation;
        var storms = 0;
        var squaredSizes = 0.0;
        var start = 0;
        for (var end = 1; end <= rows.Length; end++)
        {
            var continues = end < rows.Length && Math.Abs(clock[rows[end]] - clock[rows[end - 1]]) <= Separation;
            if (continues)
                continue;
            double size = end - start;
            squaredSizes += size * size;
            storms++;
            start = end;
        }
        return new(rows.Length, storms, storms == 0 ? 1 : squaredSizes / rows.Length);
    }

    /// <summary>The chance of at least these states, where so many are expected.</summary>
    public double ChanceOfAsMany(double expected) => Special.NormalCdf(-NormalScore(expected));

    /// <summary>The chance of at most these states.</summary>
    public double ChanceOfAsFew(double expected) => Special.NormalCdf(NormalScore(expected));

    /// <summary>The signed root of the Poisson deviance over the dispersion, as in quasi-likelihood.</summary>
    private double NormalScore(double expected)
    {
        var logRatioTerm = States == 0 ? 0 : States * Math.Log(States / expected);
        var deviance = Math.Max(0, 2 * (logRatioTerm - (States - expected)));
        return Math.CopySign(Math.Sqrt(deviance / Dispersion), States - expected);
    }
}
