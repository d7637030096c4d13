namespace Metocean.Plugins.Ochi;

/// <summary>
/// F(x) = 1 − exp(−q(x)) with ln q = ln a + m·ln x − p·x^k (Ochi and Whalen 1980, eq. 4 and 6). It ends where q turns
/// back, and its probabilities are NaN if that happens too soon.
/// </summary>
internal sealed class OchiDistribution(double logA, double m, double p, double k) : InvertedDistribution
{
    /// <summary>Beyond this q, the probability that remains, exp(−q), is negligible.</summary>
    private const double AmpleQ = 30;

    private readonly bool keepsRising = KeepsRising(logA, m, p, k);

    protected override double Typical => Math.Min(1, UpperEnd / 2);

    protected override double UpperEnd { get; } = TurningPoint(m, p, k);

    /// <summary>True if q rises from zero until the probability that remains is negligible.</summary>
    public static bool KeepsRising(double logA, double m, double p, double k)
    {
        if (!(m > 0))
            return false;
        var neverTurns = p * k <= 0;
        if (neverTurns)
            return true;

        // With a negative k, q falls before it rises.
        var logQAtTurn = logA + m * Math.Log(TurningPoint(m, p, k)) - m / k;
        return k > 0 && logQAtTurn > Math.Log(AmpleQ);
    }

    /// <summary>f = q·exp(−q)·d(ln q)/dx.</summary>
    public override double LogDensity(double x)
    {
        var logQ = LogQ(x);
        if (!double.IsFinite(logQ))
            return double.NegativeInfinity;
        var slopeOfLogQ = (m - p * k * Math.Pow(x, k)) / x;
        return logQ - Math.Exp(logQ) + Math.Log(slopeOfLogQ);
    }

    public override double Cdf(double x) => -Special.Expm1(-Math.Exp(LogQ(x)));

    public override double Survival(double x) => Math.Exp(-Math.Exp(LogQ(x)));

    /// <summary>q turns where p·k·x^k = m, which happens only if p and k have one sign.</summary>
    private static double TurningPoint(double m, double p, double k) =>
        p * k > 0 ? Math.Pow(m / (p * k), 1 / k) : double.PositiveInfinity;

    private double LogQ(double x)
    {
        if (!keepsRising)
            return double.NaN;
        if (x <= 0)
            return double.NegativeInfinity;
        if (x >= UpperEnd)
            return double.PositiveInfinity;
        return logA + m * Math.Log(x) - p * Math.Pow(x, k);
    }
}
