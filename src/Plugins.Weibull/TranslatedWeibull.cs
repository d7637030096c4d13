using System.Composition;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// F(x) = 1 − exp(−((x − γ)/α)^β), the usual model of offshore practice (Nordenström 1973; DNV-RP-C205).
/// </summary>
[Export(typeof(Family))]
internal sealed class TranslatedWeibull()
    : Family(
        Key,
        "The 3-parameter Weibull distribution, with a location.",
        Weibull.Scale,
        Weibull.Shape,
        Parameter.Real("gamma", "The location, which is the lowest possible value.", 0.3)
    )
{
    public const string Key = "translated-weibull";

    public override string Formula => "F(x) = 1 − exp(−((x − gamma)/alpha)^beta)";

    public override string Citation =>
        "DNV GL (2017), Recommended practice DNVGL-RP-C205: Environmental conditions and environmental loads.";

    public override bool IsPositive => false;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new WeibullDistribution(alpha: parameters[0], beta: parameters[1], gamma: parameters[2]);

    /// <summary>γ a little below the lowest value, and α and β from the moments above it.</summary>
    public override double[] Guess(Sample sample)
    {
        var deviation = sample.StandardDeviation;
        var gamma = sample.Min - deviation / Math.Sqrt(sample.Count);
        return [.. Weibull.GuessFromMoments(sample.Mean - gamma, deviation), gamma];
    }
}
