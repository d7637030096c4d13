using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// The method of moments, as in DNV-RP-C205: β from the skewness, or from the coefficient of variation if the location is
/// known; then α from the variance and γ from the mean. Moments are those of the sample itself, with n in the denominator.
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
    public override bool AcceptsZeros => true;

    public override bool AcceptsHistogram => true;

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var (sample, gamma) = (request.Sample, request.Family.Name == Weibull.Key ? 0 : request.Fixed[2]);
        double mean = sample.Mean,
            deviation = sample.StandardDeviation * Math.Sqrt(1 - 1.0 / sample.Count),
            skewness = Kernels.Skewness(sample.Values);

        static double Raw(int order, double beta) => SpecialFunctions.Gamma(1 + order / beta);
        static double Deviation(double beta) => Math.Sqrt(Raw(2, beta) - Raw(1, beta) * Raw(1, beta));
        double Miss(double beta) =>
            gamma is { } location
                ? Deviation(beta) / Raw(1, beta) - deviation / (mean - location)
                : (Raw(3, beta) - 3 * Raw(1, beta) * Raw(2, beta) + 2 * Math.Pow(Raw(1, beta), 3))
                    / Math.Pow(Deviation(beta), 3)
                    - skewness;
        var shape = request.Fixed[1]
            ?? Math.Exp(Roots.Between(log => Miss(Math.Exp(log)), Math.Log(0.1), Math.Log(200)));
        if (double.IsNaN(shape))
            return Problem.Analysis(
                "no-solution",
                $"no Weibull distribution has the sample's {(gamma is null ? "skewness" : "coefficient of variation")}.",
                "Use estimator: mle, or another model."
            );
        var scale = request.Fixed[0] ?? (mean - gamma) / Raw(1, shape) ?? deviation / Deviation(shape);
        return new Estimate([
            .. new[] { scale, shape, gamma ?? mean - scale * Raw(1, shape) }.Take(request.Fixed.Count),
        ]);
    }
}
