namespace Metocean.Numerics;

/// <summary>
/// What is believed of a generalized Pareto tail before its excesses are seen. The prior is normal in the shape and
/// flat in the logarithm of the scale, so it does not depend on the unit.
/// </summary>
/// <param name="ShapeMean">The mean of the shape.</param>
/// <param name="ShapeDeviation">Its standard deviation.</param>
/// <param name="SecondPopulation">
/// The probability that a rarer and stronger kind of event is among the excesses.
/// </param>
internal sealed record TailPrior(double ShapeMean, double ShapeDeviation, double SecondPopulation)
{
    /// <summary>A second population is the rarer one.</summary>
    private const double HighestShare = 0.5;

    /// <summary>
    /// The events a year that a second population may have, equally likely and even in their logarithm.
    /// </summary>
    public static IReadOnlyList<double> SecondRates { get; } = [0.2, 0.45, 1];

    /// <summary>Its mean excess, as a multiple of the first population's scale; likewise.</summary>
    public static IReadOnlyList<double> SecondRatios { get; } = [2, 3, 4.5];

    /// <summary>The logarithm of the shape's density, less a constant.</summary>
    public double LogDensityOfShape(double shape)
    {
        var score = (shape - ShapeMean) / ShapeDeviation;
        return -score * score / 2;
    }

    /// <summary>The ways in which so many excesses a year may be made up, starting with one population alone.</summary>
    public Blend[] ListBlends(double excessesPerYear)
    {
        List<Blend> blends = [new(Share: 0, Ratio: 1, Math.Log(1 - SecondPopulation))];
        if (SecondPopulation == 0)
            return [.. blends];
        var logPrior = Math.Log(SecondPopulation / (SecondRates.Count * SecondRatios.Count));
        foreach (var ratio in SecondRatios)
        {
            foreach (var rate in SecondRates)
                blends.Add(new(Math.Min(HighestShare, rate / excessesPerYear), ratio, logPrior));
        }
        return [.. blends];
    }
}

/// <summary>
/// Excesses of which a share is exponential, and the rest generalized Pareto with scale σ and shape ξ:
/// P(Y &gt; y) = (1 − share)·(1 + ξ·y/σ)^(−1/ξ) + share·exp(−y/(ratio·σ)).
/// </summary>
/// <param name="Share">The share of the second population.</param>
/// <param name="Ratio">Its mean excess over σ.</param>
/// <param name="LogPrior">The logarithm of this blend's prior probability.</param>
internal readonly record struct Blend(double Share, double Ratio, double LogPrior)
{
    /// <summary>The excess, in units of σ, that is passed with a probability below one.</summary>
    public double UpperQuantile(double probability, double shape)
    {
        var first = new ParetoTail(1, shape);
        var ofFirst = first.UpperQuantile(probability);
        if (Share == 0)
            return ofFirst;

        // The blend's quantile lies between those of its two populations.
        var (share, ratio, _) = this;
        var ofSecond = -ratio * Math.Log(probability);
        double Miss(double y) =>
            Math.Log(((1 - share) * first.Survival(y) + share * Math.Exp(-y / ratio)) / probability);

        var between = Roots.FindBetween(Miss, ofFirst, ofSecond, tolerance: 1e-6);
        return double.IsNaN(between) ? ofFirst : between;
    }
}
