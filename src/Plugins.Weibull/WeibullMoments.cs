using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// The method of moments, as in DNV-RP-C205: β from the skewness, or from the coefficient of variation if the location
/// is known; then α from the variance and γ from the mean. Moments are those of the sample itself, with n in the
/// denominator.
/// </summary>
[Export(typeof(Estimator))]
internal sealed class WeibullMoments()
    : Estimator(
        "moments",
        "Matches the mean, the variance and, for a third parameter, the skewness.",
        Weibull.Key,
        TranslatedWeibull.Key
    )
{
    private const double LowestShape = 0.1;
    private const double HighestShape = 200;

    public override bool AcceptsZeros => true;

    public override bool AcceptsHistogram => true;

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var isTranslated = request.Family.Name != Weibull.Key;
        var fixedAlpha = request.Fixed[0];
        var fixedBeta = request.Fixed[1];
        var fixedGamma = isTranslated ? request.Fixed[2] : 0;

        var sample = request.Sample;
        var mean = sample.Mean;
        var deviation = sample.StandardDeviation * Math.Sqrt(1 - 1.0 / sample.Count);
        var meanAboveGamma = mean - fixedGamma;

        var beta = fixedBeta ?? MatchShape(sample, variation: deviation / meanAboveGamma);
        if (double.IsNaN(beta))
            return NoSolution(fixedGamma is null ? "skewness" : "coefficient of variation");

        var unitMean = RawMoment(1, beta);
        var matchedAlpha = meanAboveGamma is null ? deviation / UnitDeviation(beta) : meanAboveGamma.Value / unitMean;
        var alpha = fixedAlpha ?? matchedAlpha;
        var gamma = fixedGamma ?? mean - alpha * unitMean;
        return new Estimate(isTranslated ? [alpha, beta, gamma] : [alpha, beta]);
    }

    /// <summary>β from the coefficient of variation of x − γ where that is known, else from the skewness.</summary>
    private static double MatchShape(Sample sample, double? variation) =>
        variation is { } known
            ? SolveForShape(CoefficientOfVariation, known)
            : SolveForShape(Skewness, Kernels.Skewness(sample.Values));

    /// <summary>The β at which a moment has the observed value; NaN if there is none.</summary>
    private static double SolveForShape(Func<double, double> moment, double observed)
    {
        double Miss(double logBeta) => moment(Math.Exp(logBeta)) - observed;
        return Math.Exp(Roots.FindBetween(Miss, Math.Log(LowestShape), Math.Log(HighestShape)));
    }

    /// <summary>The mean of x^order for α = 1 and γ = 0: Γ(1 + order/β).</summary>
    private static double RawMoment(int order, double beta) => SpecialFunctions.Gamma(1 + order / beta);

    /// <summary>The standard deviation for α = 1.</summary>
    private static double UnitDeviation(double beta)
    {
        var mean = RawMoment(1, beta);
        return Math.Sqrt(RawMoment(2, beta) - mean * mean);
    }

    private static double CoefficientOfVariation(double beta) => UnitDeviation(beta) / RawMoment(1, beta);

    private static double Skewness(double beta)
    {
        var mean = RawMoment(1, beta);
        var thirdCentralMoment = RawMoment(3, beta) - 3 * mean * RawMoment(2, beta) + 2 * Math.Pow(mean, 3);
        return thirdCentralMoment / Math.Pow(UnitDeviation(beta), 3);
    }

    private static Problem NoSolution(string moment) =>
        Problem.Analysis(
            "no-solution",
            $"no Weibull distribution has the sample's {moment}.",
            "Use estimator: mle, or another model."
        );
}
