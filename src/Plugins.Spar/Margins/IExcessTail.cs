namespace Metocean.Plugins.Spar;

/// <summary>The distribution of the excess over the body of a margin.</summary>
internal interface IExcessTail
{
    /// <summary>The probability of a higher excess.</summary>
    double Survival(double excess);

    /// <summary>The logarithm of the density of an excess.</summary>
    double LogDensity(double excess);

    /// <summary>The excess whose probability of being passed is exp(−hazard).</summary>
    double ExcessAtHazard(double hazard);
}

/// <summary>One generalized Pareto tail, with the parameters that fit best.</summary>
internal sealed record BestFitTail(ParetoTail Fit) : IExcessTail
{
    public double Survival(double excess) => Fit.Survival(excess);

    public double LogDensity(double excess) => Fit.LogDensity(excess);

    public double ExcessAtHazard(double hazard) => Fit.ExcessAtHazard(hazard);
}
