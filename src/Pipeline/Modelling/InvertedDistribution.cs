namespace Metocean.Pipeline;

/// <summary>
/// A distribution of positive values whose quantiles have no closed form. They are solved for in logarithms, so both
/// tails keep their digits.
/// </summary>
public abstract class InvertedDistribution : Distribution
{
    private const double FirstStepInLogarithm = 0.25;

    /// <summary>A value in the body, where the search starts.</summary>
    protected abstract double Typical { get; }

    /// <summary>The upper end of the support.</summary>
    protected virtual double UpperEnd => double.PositiveInfinity;

    /// <inheritdoc/>
    public sealed override double Quantile(double p)
    {
        if (p <= 0)
            return 0;
        return p > 0.5 ? UpperQuantile(1 - p) : FindRoot(x => Math.Log(Cdf(x) / p));
    }

    /// <inheritdoc/>
    public sealed override double UpperQuantile(double q)
    {
        if (q <= 0)
            return UpperEnd;
        return q > 0.5 ? Quantile(1 - q) : FindRoot(x => -Math.Log(Survival(x) / q));
    }

    private double FindRoot(Func<double, double> increasing)
    {
        var logRoot = Roots.FindForIncreasing(
            log => increasing(Math.Exp(log)),
            Math.Log(Typical),
            FirstStepInLogarithm
        );
        return Math.Min(UpperEnd, Math.Exp(logRoot));
    }
}
