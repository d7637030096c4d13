using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Extremes;

/// <summary>Matches the unbiased sample L-moments (Hosking 1990), which for small samples is often steadier than the likelihood.</summary>
[Export(typeof(Estimator))]
internal sealed class LMoments()
    : Estimator("l-moments", "Matches the first L-moments.", Gumbel.Key, Gev.Key, GeneralizedPareto.Key)
{
    public override string Citation =>
        "Hosking (1990), L-moments: analysis and estimation of distributions using linear combinations of order statistics, JRSS B 52.";

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var values = request.Sample.Values;
        double n = values.Length,
            b0 = 0,
            b1 = 0,
            b2 = 0;
        for (var i = 0; i < values.Length; i++)
            (b0, b1, b2) = (
                b0 + values[i] / n,
                b1 + values[i] * i / (n - 1) / n,
                b2 + values[i] * i * (i - 1) / (n - 1) / (n - 2) / n
            );
        double l2 = 2 * b1 - b0,
            l3 = 6 * b2 - 6 * b1 + b0;
        if (request.Family.Name == GeneralizedPareto.Key)
        {
            var mean = b0 - request.Fixed[0].GetValueOrDefault();
            var tail = request.Fixed[2] ?? 1 - request.Fixed[1] / mean ?? 2 - mean / l2;
            return new Estimate([request.Fixed[0].GetValueOrDefault(), request.Fixed[1] ?? mean * (1 - tail), tail]);
        }

        static double Growth(double factor, double shape) => ParetoTail.Expanded(Math.Log(factor), shape);
        var shape =
            request.Family.Name == Gumbel.Key
                ? 0
                : request.Fixed[2]
                    ?? Roots.Between(trial => 2 * Growth(3, trial) / Growth(2, trial) - 3 - l3 / l2, -10, 0.999);
        if (!(shape < 1))
            return Problem.Analysis(
                "no-solution",
                "no such distribution with a finite mean has the sample's L-moments.",
                "Use estimator: mle."
            );
        var gamma = SpecialFunctions.Gamma(1 - shape);
        var scale = request.Fixed[1] ?? l2 / (Growth(2, shape) * gamma);
        var location = request.Fixed[0]
            ?? b0 - scale * (Math.Abs(shape) < 1e-7 ? Constants.EulerMascheroni : (gamma - 1) / shape);
        return new Estimate([.. new[] { location, scale, shape }.Take(request.Fixed.Count)]);
    }
}
