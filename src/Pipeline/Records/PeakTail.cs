namespace Metocean.Pipeline;

/// <summary>A generalized Pareto tail that was fitted to the highest of some <see cref="StormPeaks"/>.</summary>
public sealed class PeakTail
{
    private readonly Func<double, double> returnValueAt;

    internal PeakTail(Func<double, double> returnValueAt) => this.returnValueAt = returnValueAt;

    /// <summary>True if the shape ended on its lower bound: the peaks ask for a tail that ends more sharply.</summary>
    public bool IsOnLowestShape { get; internal init; }

    /// <summary>True if the shape ended on its upper bound: the peaks ask for a heavier tail.</summary>
    public bool IsOnHighestShape { get; internal init; }

    /// <summary>The value of a return period in years; NaN if not even one peak falls in that time.</summary>
    public double ReturnValue(double period) => returnValueAt(period);
}
