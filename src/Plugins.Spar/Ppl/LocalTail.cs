namespace Metocean.Plugins.Spar;

/// <summary>The distribution of an excess at some covariates.</summary>
/// <param name="BestFit">The generalized Pareto tail there.</param>
/// <param name="Predictive">The tail in units of its scale that takes its place, in a predictive fit.</param>
internal readonly record struct LocalTail(ParetoTail BestFit, ScaledTail? Predictive)
{
    public double Scale => BestFit.Scale;

    public double Survival(double excess) => Predictive?.Survival(excess / Scale) ?? BestFit.Survival(excess);

    public double Density(double excess) =>
        Predictive is null ? Math.Exp(BestFit.LogDensity(excess)) : Predictive.Density(excess / Scale) / Scale;

    public double UpperQuantile(double probability) =>
        Predictive is null ? BestFit.UpperQuantile(probability) : Scale * Predictive.UpperQuantile(probability);

    /// <summary>The same tail with another scale.</summary>
    public LocalTail WithScale(double scale) => this with { BestFit = new(scale, BestFit.Shape) };
}
