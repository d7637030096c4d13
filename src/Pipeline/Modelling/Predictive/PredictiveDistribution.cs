namespace Metocean.Pipeline;

/// <summary>The predictive distribution of the peak of a storm that passes the lowest threshold.</summary>
internal sealed class PredictiveDistribution(PredictiveRates rates) : Distribution
{
    public override double LogDensity(double x) =>
        x < rates.LowestThreshold ? double.NegativeInfinity : Math.Log(rates.RateDensity(x) / rates.HighestRate);

    public override double Cdf(double x) => 1 - Survival(x);

    public override double Survival(double x) =>
        x <= rates.LowestThreshold ? 1 : rates.RateAbove(x) / rates.HighestRate;

    public override double Quantile(double p) => UpperQuantile(1 - p);

    /// <summary>The prior never rules out a tail without an end.</summary>
    public override double UpperQuantile(double q) =>
        q <= 0 ? double.PositiveInfinity : rates.LevelAt(q * rates.HighestRate);
}
