namespace Metocean.Pipeline;

/// <summary>A distribution of positive values whose quantiles have no closed form. They are solved for in logarithms, so both tails keep their digits.</summary>
internal abstract class InvertedDistribution : Distribution
{
    /// <summary>A value in the body, where the search starts.</summary>
    protected abstract double Typical { get; }

    protected virtual double UpperEnd => double.PositiveInfinity;

    public sealed override double Quantile(double p) =>
        p <= 0 ? 0
        : p > 0.5 ? UpperQuantile(1 - p)
        : Solve(x => Math.Log(Cdf(x) / p));

    public sealed override double UpperQuantile(double q) =>
        q <= 0 ? UpperEnd
        : q > 0.5 ? Quantile(1 - q)
        : Solve(x => -Math.Log(Survival(x) / q));

    private double Solve(Func<double, double> excess) =>
        Math.Min(UpperEnd, Math.Exp(Roots.Increasing(log => excess(Math.Exp(log)), Math.Log(Typical), 0.25)));
}
